//! All runs (maximal repetitions) of a text in linear time, without a suffix array.
//!
//! Under one of the two orders of the alphabet, each whole Lyndon root of a run is the longest
//! Lyndon word at its position (Bannai et al., "The 'Runs' Theorem"). So it is enough to extend each
//! such word both ways, which is linear when an extension inside an earlier one is copied from
//! there (Ellert and Fischer, "Linear Time Runs over General Ordered Alphabets").
//!
//! Only O(n / p) runs have a period between p and 2p (Crochemore and Ilie, "Maximal Repetitions in
//! Strings"), so O(log p) steps for a run of period p add up to O(n) too.

use std::ops::Range;

use crate::error::{TextTooLong, check_len};
use crate::lyndon::{Word, find_words, packed, per_word};
use crate::{Symbol, common_suffix};

/// A fragment at least twice as long as its shortest period, which ends on both sides where that
/// period does. Runs are ordered by start, then period.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Run {
    start: u32,
    period: u32,
    end: u32,
    root: u32,
}

impl Run {
    /// The first position.
    #[inline]
    pub fn start(&self) -> usize {
        self.start as usize
    }

    /// The position after the last.
    #[inline]
    pub fn end(&self) -> usize {
        self.end as usize
    }

    /// The positions covered.
    #[inline]
    pub fn span(&self) -> Range<usize> {
        self.start()..self.end()
    }

    /// The shortest period.
    #[inline]
    pub fn period(&self) -> usize {
        self.period as usize
    }

    /// The first occurrence in the run of its Lyndon root, the smallest rotation of its period.
    #[inline]
    pub fn lyndon_root(&self) -> Range<usize> {
        self.root as usize..self.root as usize + self.period()
    }

    #[inline]
    fn key(&self) -> u64 {
        u64::from(self.start) << 32 | u64::from(self.period)
    }
}

/// Every run of `text`, ordered by start, then period. There are fewer runs than symbols.
///
/// Takes linear time, and 12 bytes per symbol beside the result.
///
/// ```
/// let runs = stringkin_core::runs(b"mississippi")?;
/// let found: Vec<_> = runs.iter().map(|run| (run.span(), run.period())).collect();
/// assert_eq!(found, [(1..8, 3), (2..4, 1), (5..7, 1), (8..10, 1)]);
/// # Ok::<(), stringkin_core::TextTooLong>(())
/// ```
///
/// # Errors
/// If the text is longer than [`MAX_TEXT_LEN`](crate::MAX_TEXT_LEN).
pub fn runs<S: Symbol>(text: &[S]) -> Result<Vec<Run>, TextTooLong> {
    long_runs(text, 0)
}

/// The [`runs`] of at least `min_len` symbols. The others are never stored.
///
/// # Errors
/// If the text is longer than [`MAX_TEXT_LEN`](crate::MAX_TEXT_LEN).
pub fn long_runs<S: Symbol>(text: &[S], min_len: usize) -> Result<Vec<Run>, TextTooLong> {
    check_len(text.len())?;
    let mut words = Vec::new();
    find_words::<S, true>(text, &mut words);
    let mut rising = extend_words(text, &mut words, min_len);
    // A run that ends with the text is found under both orders.
    rising.retain(|run| run.end() < text.len());
    find_words::<S, false>(text, &mut words);
    let falling = extend_words(text, &mut words, min_len);
    move_to_smallest_roots(&mut rising, &mut words);
    drop(words);
    Ok(merge(falling, &rising))
}

/// The runs whose first whole root is one of `words`, in descending order.
fn extend_words<S: Symbol>(text: &[S], words: &mut [Word], min_len: usize) -> Vec<Run> {
    let mut found = Vec::new();
    // Runs that one found later may still have to follow, in ascending order.
    let mut waiting: Vec<Run> = Vec::new();
    // The match that reaches furthest left: from `copy_start` on, the text repeats `shift` later.
    let (mut copy_start, mut shift) = (text.len(), 0);
    for root in (0..text.len()).rev() {
        let (end, ahead) = (words[root].end as usize, words[root].ahead as usize);
        let difference = root
            .checked_sub(per_word::<S>())
            .map_or(0, |before| packed(text, before) ^ packed(text, end - per_word::<S>()));
        let behind = if difference != 0 {
            difference.trailing_zeros() as usize / (8 * size_of::<S>())
        } else if root > copy_start && (words[root + shift].scratch as usize) < root - copy_start {
            words[root + shift].scratch as usize
        } else {
            let known = root.saturating_sub(copy_start);
            let behind = known + common_suffix(&text[..root - known], &text[..end - known]);
            (copy_start, shift) = (root - behind, end - root);
            behind
        };
        words[root].scratch = behind as u32;

        let period = end - root;
        let len = behind + period + ahead;
        if (behind < period) & (len >= min_len.max(2 * period)) {
            while let Some(run) = waiting.pop_if(|run| run.start() > root) {
                found.push(run);
            }
            let start = root - behind;
            let [start, period, end, root] = [start, period, start + len, root].map(|n| n as u32);
            let run = Run { start, period, end, root };
            let mut slot = waiting.len();
            waiting.push(run);
            while slot > 0 && waiting[slot - 1].key() > run.key() {
                waiting.swap(slot - 1, slot);
                slot -= 1;
            }
        }
    }
    found.extend(waiting.iter().rev());
    found
}

/// Points each of the descending `runs` at its root under the order of `words`. That is the
/// smallest suffix in its first period: the last one there in the chain of next smaller suffixes.
fn move_to_smallest_roots(runs: &mut [Run], words: &mut [Word]) {
    // `chain[..=depth]` is that chain from `position` on, backwards; `scratch` keeps each depth.
    let mut chain = vec![0_u32; words.len()];
    let (mut position, mut depth) = (words.len(), 0);
    for run in runs.iter_mut().filter(|run| run.period > 1) {
        while position > run.start() {
            position -= 1;
            let next = words.get(words[position].end as usize);
            depth = next.map_or(0, |next| next.scratch as usize + 1);
            words[position].scratch = depth as u32;
            chain[depth] = position as u32;
        }
        let near = &chain[(depth + 1).saturating_sub(run.period())..=depth];
        run.root = near[near.partition_point(|&start| start >= run.start + run.period)];
    }
}

/// Merges two descending lists into an ascending one, in the memory of the first.
fn merge(mut runs: Vec<Run>, others: &[Run]) -> Vec<Run> {
    runs.reverse();
    let mut unmoved = runs.len();
    runs.reserve_exact(others.len());
    runs.extend_from_slice(others);
    let mut others = others;
    while let (Some(&other), 1..) = (others.first(), unmoved) {
        let own = runs[unmoved - 1];
        let own_is_last = own.key() > other.key();
        runs[unmoved + others.len() - 1] = std::hint::select_unpredictable(own_is_last, own, other);
        unmoved -= usize::from(own_is_last);
        others = &others[usize::from(!own_is_last)..];
    }
    runs.iter_mut().zip(others.iter().rev()).for_each(|(slot, &other)| *slot = other);
    runs
}
