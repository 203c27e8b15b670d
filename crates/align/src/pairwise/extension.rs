//! The best alignment of two strings from their starts: to any end, or to both of theirs.
//!
//! Equal letters at the start are always taken, a word at a time. A [leg](super::leg) leads from a
//! difference to the next such start.

use std::io;

use stringkin_core::vector::Instructions;
use stringkin_core::{common_prefix, dispatch};

use super::leg::{Cell, Floors, Leg, Tables};
use super::memory::Memory;
use crate::cigar::{Cigar, Op};
use crate::score::{MATCH, MISMATCH};

/// A table of this many blocks, 128 MB, starts anew from the best cell of its last row.
const MOST_BLOCKS: usize = 1 << 22;
/// What a leg costs beside its rows, in blocks of cells.
const LEG_COST: u64 = 16;
/// A rising floor is a multiple of this, so that the legs of similar targets have the same.
const FLOOR_STEP: i32 = 32;

/// Letters of the target. Unless they are all that it has, an extension may ask for more.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Target<'a> {
    pub(crate) letters: &'a [u8],
    pub(crate) is_whole: bool,
}

/// The paths that an extension follows.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Limits {
    /// How far a score may lie below 0,
    pub(crate) credit: i32,
    /// and below the best so far.
    pub(crate) drop: i32,
    /// A score that some such path has. A path is given up once it cannot reach that.
    pub(crate) known: i32,
}

impl Limits {
    /// The floors of a leg that starts with `score`, where the query has `rest` letters left.
    #[inline(always)]
    fn floors(self, (score, best): (i32, i32), rest: usize) -> Floors {
        let lowest = (-self.credit).max(best - self.drop) - score;
        let rising = (self.known - MATCH * rest as i32 - score) & -FLOOR_STEP;
        let rising = if rising > lowest { rising } else { Floors::NONE.rising };
        Floors { lowest: lowest.max(rising), best: best - score, drop: self.drop, rising }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Outcome {
    /// The best alignment has been found.
    Ended,
    /// It may need more letters of the target.
    Cut,
    /// The caller has stopped it at a run of matches.
    Stopped,
    /// The work that was allowed is spent.
    Spent,
}

/// An alignment from the start of two strings.
#[derive(Clone, Debug, Default)]
pub(crate) struct Extension {
    /// Its columns, if it has [ended](Outcome::Ended).
    pub(crate) cigar: Cigar,
    /// Its score. If it has not ended, the best has no less.
    pub(crate) score: i32,
    /// It is the same for any target with this many letters in common, where an end counts as a letter.
    pub(crate) read: usize,
}

/// Takes the letters of the query before a run of matches and its length, and says whether to stop.
pub(crate) trait Stop: Fn(usize, usize) -> bool {}

impl<F: Fn(usize, usize) -> bool> Stop for F {}

/// The working memory of extensions.
#[derive(Debug)]
pub(crate) struct Extender {
    tables: Tables,
    leg: Leg,
    /// The path to the best cell so far from the start of its leg.
    to_best: Cigar,
    /// The work that is left, in blocks of cells.
    pub(crate) allowance: u64,
}

impl Extender {
    pub(crate) fn new() -> Self {
        Self::tuned(Instructions::detect(), MOST_BLOCKS)
    }

    pub(super) fn tuned(instructions: Instructions, most_blocks: usize) -> Self {
        let (tables, (leg, to_best)) = (Tables::new(instructions, most_blocks), Default::default());
        Self { tables, leg, to_best, allowance: u64::MAX }
    }

    /// Finds the best alignment of a prefix of `query` and one of `target` within `limits`, and of several
    /// the shortest. It may `stop` at a run of matches, if a best alignment is sure to have that. `memory`
    /// serves the suffixes of one query.
    pub(crate) fn extend(
        &mut self,
        both: (&[u8], Target),
        (mut limits, stop): (Limits, &impl Stop),
        memory: &mut Memory,
        out: &mut Extension,
    ) -> io::Result<Outcome> {
        if is_cut_without_gaps(both, &mut limits, stop, out) {
            return Ok(Outcome::Cut);
        }
        dispatch!(self.tables.instructions, self.run::<false>(both, (limits, stop), memory, out))
    }

    /// Finds the best alignment of all of `query` and all of `target`.
    pub(crate) fn fill(
        &mut self,
        query: &[u8],
        letters: &[u8],
        out: &mut Extension,
    ) -> io::Result<Outcome> {
        let (both, unused) =
            ((query, Target { letters, is_whole: true }), Limits { credit: 0, drop: 0, known: 0 });
        let memory = &mut Memory::none();
        dispatch!(
            self.tables.instructions,
            self.run::<true>(both, (unused, &|_, _| false), memory, out)
        )
    }

    #[inline(always)]
    fn run<const GLOBAL: bool>(
        &mut self,
        (query, Target { letters: target, is_whole }): (&[u8], Target),
        (limits, stop): (Limits, &impl Stop),
        memory: &mut Memory,
        Extension { cigar: path, score: best, read }: &mut Extension,
    ) -> io::Result<Outcome> {
        let (Cell { mut at, mut score }, mut best_mark) = (Cell::default(), (0, 0));
        path.clear();
        self.to_best.clear();
        *best = 0;
        loop {
            let run = common_prefix(&query[at[0]..], &target[at[1]..]);
            path.push(Op::Match, run);
            (at, score) = (at.map(|at| at + run), score + MATCH * run as i32);
            let rest = [&query[at[0]..], &target[at[1]..]];
            if score > *best {
                (*best, best_mark) = (score, path.mark());
                self.to_best.clear();
                if run > 0 && stop(at[0] - best_mark.1, best_mark.1) {
                    *read = (*read).max(at[1] + 1);
                    return Ok(Outcome::Stopped);
                }
            }
            if rest[0].is_empty() || rest[1].is_empty() {
                *read = (*read).max(at[1] + usize::from(!rest[0].is_empty()));
                path.push(Op::Insertion, rest[0].len());
                path.push(Op::Deletion, rest[1].len());
                break;
            }
            let floors =
                if GLOBAL { Floors::NONE } else { limits.floors((score, *best), rest[0].len()) };
            let leg = match memory.get((rest[0].len(), floors), rest[1]) {
                Some(leg) => leg,
                None => {
                    let room = if is_whole { usize::MAX } else { rest[1].len() };
                    self.tables.find::<GLOBAL>(
                        rest,
                        (room, &mut self.allowance),
                        floors,
                        &mut self.leg,
                    )?;
                    if self.allowance == 0 {
                        return Ok(Outcome::Spent);
                    }
                    memory.keep((rest[0].len(), floors), rest[1], &self.leg);
                    &self.leg
                }
            };
            self.allowance = self.allowance.saturating_sub(LEG_COST);
            *read = (*read).max(at[1] + leg.reach);
            if let Some(highest) = leg.highest {
                (*best, best_mark) = (score + highest.score, path.mark());
                self.to_best.clone_from(&leg.paths[1]);
            }
            let Some(ruler) = leg.ruler else { break };
            path.append(&leg.paths[0]);
            (at, score) = ([0, 1].map(|side| at[side] + ruler.at[side]), score + ruler.score);
        }
        if !GLOBAL {
            path.go_back(best_mark);
            path.append(&self.to_best);
        }
        Ok(if is_whole || *read <= target.len() { Outcome::Ended } else { Outcome::Cut })
    }
}

/// Extends without gaps while there are few differences. That gives `limits` a score that is within reach,
/// and so narrows the tables. Returns whether it has run out of the target's letters.
#[inline(always)]
fn is_cut_without_gaps(
    (query, Target { letters: target, is_whole }): (&[u8], Target),
    limits: &mut Limits,
    stop: &impl Stop,
    out: &mut Extension,
) -> bool {
    let (len, mut at, mut score, mut best) = (query.len().min(target.len()), 0, 0, 0);
    let mut may_stop = false;
    while at < len
        && MATCH * at as i32 - score <= limits.drop
        && score >= -limits.credit
        && !may_stop
    {
        let run = common_prefix(&query[at..], &target[at..]);
        best = best.max(score + MATCH * run as i32);
        // The legs are likely to stop here too, and need not know of what follows.
        may_stop = run > 0 && stop(at, run);
        (at, score) = (at + run + 1, score + MATCH * run as i32 + MISMATCH);
    }
    (limits.known, out.score, out.read) =
        (limits.known.max(best), best, at.max(1).min(query.len()));
    !is_whole && !may_stop && at >= target.len() && target.len() < query.len()
}
