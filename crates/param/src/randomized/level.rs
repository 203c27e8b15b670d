//! One level of process B: it extends matches of one prefix to the next longer one.
//!
//! The stretch between the two prefixes is compared by fingerprint. The stream's fingerprint holds
//! distances that reach back past the candidate's start, where the pattern's has zeros. Each of
//! those is longer than the shorter prefix, so they are few, and the level keeps them to subtract.

use super::history::{History, value};
use super::queue::{Candidate, MatchQueue};
use super::shape::Shape;
use crate::fifo::Fifo;
use stringkin_core::internal::Field127;

/// Far letters that one turn looks at. A level keeps 4σ, so a check takes at most σ turns.
const PER_TURN: usize = 4;

/// A letter whose previous occurrence is farther back than the shortest prefix is long.
#[derive(Clone, Copy, Debug)]
pub(super) struct FarLetter {
    pub(super) position: u64,
    pub(super) distance: u64,
    /// What it added to the stream's fingerprint.
    pub(super) term: Field127,
}

#[derive(Clone, Copy, Debug)]
struct Check {
    candidate: Candidate,
    /// The fingerprint of the stretch, less the terms that have been zeroed.
    actual: Field127,
    expected: Field127,
    /// The far letters that were recorded before this many are yet to be looked at.
    unseen: u64,
}

pub(super) enum Verdict {
    Pending,
    Failed,
    Matched(Candidate),
}

#[derive(Clone, Debug)]
pub(super) struct Level {
    /// Matches of the shorter prefix.
    pub(super) queue: MatchQueue,
    pub(super) shorter: u64,
    longer: u64,
    /// The fingerprint of the pattern's stretch, as if the stretch ended at position 0.
    stretch: Field127,
    far: Fifo<FarLetter>,
    recorded: u64,
    check: Option<Check>,
}

impl Level {
    /// Extends the prefix of length `shorter`, which has this p-period, to all of `prefix`.
    pub(super) fn new(prefix: &[i32], shorter: usize, period: usize, shape: &Shape) -> Self {
        let stretch = prefix[shorter..].iter().fold(Field127::ZERO, |sum, &code| {
            (sum + Field127::from(value(code, shape.len as i32))) * shape.inverse
        });
        // A match waits for the stretch and then for at most 3δ letters. Among starts within half
        // the prefix, at most 2σ + 2 matches are outside one progression.
        let wait = prefix.len() - shorter + 3 * shape.delay;
        let progressions = wait.div_ceil(shorter / 2) * (2 * shape.letters + 3);
        Self {
            queue: MatchQueue::new(period, shape.base, progressions.min(wait / period + 1)),
            shorter: shorter as u64,
            longer: prefix.len() as u64,
            stretch,
            far: Fifo::new(PER_TURN * shape.letters),
            recorded: 0,
            check: None,
        }
    }

    /// Keeps a letter whose distance is longer than the shorter prefix.
    ///
    /// From the start of a stretch to the end of its check is less than four times that prefix,
    /// and lies inside the candidate's window. If the window matches, each of its σ letters is
    /// recorded at most four times in there, so nothing that matters is dropped.
    pub(super) fn record(&mut self, letter: FarLetter) {
        if self.far.is_full() {
            self.far.pop_front();
        }
        self.far.push(letter);
        self.recorded += 1;
    }

    /// Whether a check is under way, or a stretch ended at `settled` or before.
    #[inline(always)]
    pub(super) fn has_work(&self, settled: u64) -> bool {
        self.check.is_some()
            || self.queue.first_end().is_some_and(|end| end + self.longer - self.shorter <= settled)
    }

    /// Does a constant amount of the work that there is.
    pub(super) fn turn(&mut self, stream: &History, steps: &mut u32) -> Verdict {
        let Some(mut check) = self.check.take().or_else(|| self.begin(stream, steps)) else {
            return Verdict::Pending;
        };
        let end = check.candidate.end;
        let stretch_start = end - (self.longer - self.shorter);
        let dropped = self.recorded - self.far.len() as u64;
        for _ in 0..PER_TURN {
            *steps += 1;
            let index = check.unseen.checked_sub(dropped + 1);
            let letter = index.map(|index| self.far[index as usize]);
            let Some(letter) = letter.filter(|letter| letter.position >= stretch_start) else {
                let equal = check.actual == check.expected;
                return if equal { Verdict::Matched(check.candidate) } else { Verdict::Failed };
            };
            let offset = self.shorter + (letter.position - stretch_start);
            if letter.position < end && letter.distance > offset {
                check.actual = check.actual - letter.term;
            }
            check.unseen -= 1;
        }
        self.check = Some(check);
        Verdict::Pending
    }

    fn begin(&mut self, stream: &History, steps: &mut u32) -> Option<Check> {
        *steps += 2;
        let shorter = self.queue.pop()?;
        let end = shorter.end + (self.longer - self.shorter);
        let fingerprint = stream.prefix(end);
        Some(Check {
            candidate: Candidate { end, fingerprint },
            actual: fingerprint - shorter.fingerprint,
            expected: self.stretch * stream.power(end),
            unseen: self.recorded,
        })
    }

    pub(super) fn clear(&mut self) {
        self.queue.clear();
        self.check = None;
    }
}
