//! The runs of a text of bytes, one period after another.
//!
//! A run of period p and length l is l − p letters in a row that equal those p later. `windows` finds
//! where a few such matches start, and `probes` where many do. Each start is extended, and is a run
//! unless its first p letters are a power of a shorter word.
//!
//! With periods up to P, random text takes O(n log P) steps. Periodic text takes up to O(nP), so the
//! scan counts its `cost`, and gives up when the search for all runs would have been done.

mod cost;
mod probes;
#[cfg(test)]
mod tests;
mod windows;

use self::cost::Budget;
use self::windows::Windows;
use super::{Run, RunOptions};
use crate::common_prefix;
use crate::vector::Instructions;

/// From so many matches in a row, probes are quicker than windows.
const PROBED_MATCHES: usize = 24;
const _: () = assert!(PROBED_MATCHES <= windows::MAX_PERIOD);

/// The scan takes all periods through so many letters before it goes on, so they stay in the cache.
const BLOCK_LEN: usize = 16 << 10;
/// For long periods, a block is so many times the longest.
const BLOCK_PERIODS: usize = 8;

#[derive(Clone, Debug)]
pub(super) struct Scanner {
    cpu: Instructions,
    block_len: usize,
    /// Where the runs of one period may start in one block.
    starts: Vec<u32>,
}

/// What the scan looks for at one period.
#[derive(Clone, Copy)]
struct Wanted {
    period: usize,
    min_len: usize,
    /// Every such run starts with so many letters that equal those a period later.
    matches: usize,
}

impl Wanted {
    #[inline]
    fn new(options: &RunOptions, period: usize, block_len: usize) -> Self {
        let min_len = options.min_len_at(period).max(2 * period);
        // A probe is extended back to the last one, which must not take longer than its block.
        Self { period, min_len, matches: (min_len - period).min(block_len.max(PROBED_MATCHES)) }
    }

    /// What it costs in a block without any repeat.
    fn least_cost(self, block_len: usize) -> u64 {
        let (stride, each) = match (self.matches, block_len) {
            (..PROBED_MATCHES, _) => (windows::STRIDE, cost::WINDOW),
            (_, ..=cost::CACHED_LEN) => (probes::stride(self.matches), cost::PROBE),
            _ => (probes::stride(self.matches), cost::FAR_PROBE),
        };
        cost::PERIOD + (block_len / stride) as u64 * each
    }
}

impl Scanner {
    pub(super) fn new() -> Self {
        Self { cpu: Instructions::detect(), block_len: BLOCK_LEN, starts: Vec::new() }
    }

    /// Replaces `found` by the runs that meet the options, in order. Returns `false`, with only some
    /// of them, if it is cheaper to find all runs.
    pub(super) fn scan_if_cheaper(
        &mut self,
        text: &[u8],
        options: &RunOptions,
        found: &mut Vec<Run>,
    ) -> bool {
        self.scan(text, options, Budget::of_all_runs(text.len()), found)
    }

    fn scan(
        &mut self,
        text: &[u8],
        options: &RunOptions,
        mut budget: Budget,
        found: &mut Vec<Run>,
    ) -> bool {
        found.clear();
        let periods = options.periods_within(text.len());
        let block_len = self.block_len.max(periods.end().saturating_mul(BLOCK_PERIODS));
        let block_len = block_len.min(text.len()).max(1);
        let wanted = periods.map(|period| Wanted::new(options, period, block_len));
        let wanted = wanted.filter(|wanted| wanted.min_len <= text.len());
        let blocks = text.len().div_ceil(block_len) as u64;
        for wanted in wanted.clone() {
            budget.spend(blocks * wanted.least_cost(block_len));
            if budget.is_spent() {
                return false;
            }
        }

        let mut room = [0; windows::ROOM];
        let padded = if text.len() < room.len() {
            room[..text.len()].copy_from_slice(text);
            &room
        } else {
            text
        };
        for first in (0..text.len()).step_by(block_len) {
            let (block, earlier) = (first..text.len().min(first + block_len), found.len());
            for wanted in wanted.clone() {
                let Wanted { period, matches, .. } = wanted;
                let (block, starts) = (block.clone(), &mut self.starts);
                starts.clear();
                if matches < PROBED_MATCHES {
                    let windows = Windows { padded, len: text.len(), period, matches };
                    windows.starts(self.cpu, block, starts);
                } else {
                    probes::starts(text, period, matches, block, starts, &mut budget);
                }
                let run_at = |&start: &u32| run_at(text, start as usize, wanted, &mut budget);
                found.extend(starts.iter().filter_map(run_at));
                if budget.is_spent() {
                    return false;
                }
            }
            // The sort is stable, so runs with one start stay in the order of their periods.
            found[earlier..].sort_by_key(|run| run.start);
        }
        true
    }
}

/// The wanted run, if any, that begins at `start`, where its period extends no further left.
#[inline]
fn run_at(text: &[u8], start: usize, wanted: Wanted, budget: &mut Budget) -> Option<Run> {
    let (rest, period) = (&text[start..], wanted.period);
    let matches = common_prefix(rest, &rest[period..]);
    budget.spend(cost::comparison(matches));
    if period + matches < wanted.min_len {
        return None;
    }
    let root = start + smallest_rotation(&rest[..2 * period], budget)?;
    Some(Run::new(start..start + period + matches, root..root + period))
}

/// Where the smallest rotation of a word starts in its `square`, unless the word is a power.
#[inline]
fn smallest_rotation(square: &[u8], budget: &mut Budget) -> Option<usize> {
    let len = square.len() / 2;
    // No rotation before `rival` is the smallest, except perhaps `best`.
    let (mut best, mut rival) = (0, 1);
    while rival < len {
        let shared = common_prefix(&square[best..best + len], &square[rival..]);
        budget.spend(cost::comparison(shared));
        if shared == len {
            return None;
        }
        // The larger rotation is out, and so is each that starts within the shared letters.
        if square[best + shared] > square[rival + shared] {
            best = rival.max(best + shared + 1);
            rival = best + 1;
        } else {
            rival += shared + 1;
        }
    }
    Some(best)
}
