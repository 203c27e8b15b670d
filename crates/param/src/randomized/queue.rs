//! The compressed match queue (Jalsenius, Porat and Sach, Lemma 5 and Corollary 6).
//!
//! Apart from O(σ) of them, the waiting matches of a prefix lie one p-period apart, and the text's
//! codes between them repeat. So the fingerprint gained from one to the next is the previous gain
//! times a constant, and a whole progression is four numbers. A match joins a progression only if
//! it is exactly what the progression predicts, so the compression loses nothing.

use crate::fifo::Fifo;
use stringkin_core::internal::Field127;

/// A match of a prefix of the pattern.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) struct Candidate {
    pub(super) end: u64,
    /// Of the stream up to `end`.
    pub(super) fingerprint: Field127,
}

#[derive(Clone, Copy, Debug)]
struct Progression {
    end: u64,
    count: u64,
    fingerprint: Field127,
    /// From the first fingerprint to the second, if there is one.
    gain: Field127,
}

#[derive(Clone, Debug)]
pub(super) struct MatchQueue {
    progressions: Fifo<Progression>,
    period: u64,
    /// The base to the power of the period.
    ratio: Field127,
    last: Candidate,
    last_gain: Field127,
}

impl MatchQueue {
    pub(super) fn new(period: usize, base: Field127, capacity: usize) -> Self {
        Self {
            progressions: Fifo::new(capacity),
            period: period as u64,
            ratio: base.pow(period as u128),
            last: Candidate::default(),
            last_gain: Field127::ZERO,
        }
    }

    pub(super) fn push(&mut self, candidate: Candidate) {
        let Candidate { end, fingerprint } = candidate;
        let gain = fingerprint - self.last.fingerprint;
        let in_step = end == self.last.end + self.period;
        match self.progressions.back_mut() {
            Some(back) if in_step && back.count == 1 => (back.count, back.gain) = (2, gain),
            Some(back) if in_step && gain == self.last_gain * self.ratio => back.count += 1,
            _ => {
                self.progressions.push(Progression { end, count: 1, fingerprint, gain });
            }
        }
        (self.last, self.last_gain) = (candidate, gain);
    }

    #[inline]
    pub(super) fn first_end(&self) -> Option<u64> {
        self.progressions.front().map(|front| front.end)
    }

    pub(super) fn pop(&mut self) -> Option<Candidate> {
        let front = self.progressions.front_mut()?;
        let candidate = Candidate { end: front.end, fingerprint: front.fingerprint };
        if front.count == 1 {
            self.progressions.pop_front();
        } else {
            front.count -= 1;
            front.end += self.period;
            front.fingerprint = front.fingerprint + front.gain;
            front.gain = front.gain * self.ratio;
        }
        Some(candidate)
    }

    pub(super) fn clear(&mut self) {
        self.progressions.clear();
    }

    /// How many matches each stored progression stands for.
    #[cfg(test)]
    pub(super) fn counts(&self) -> impl Iterator<Item = u64> {
        self.progressions.iter().map(|progression| progression.count)
    }
}
