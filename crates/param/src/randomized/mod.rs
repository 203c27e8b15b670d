//! Real-time matching in O(σ log m) words (Jalsenius, Porat and Sach, Theorem 1).
//!
//! Let δ = σ⌈log₂ m⌉. Process A finds the shortest prefix whose p-period exceeds 3δ. Without its
//! last letter that prefix has a small period, so the deterministic matcher finds it in O(δ)
//! words. Its matches are more than 3δ apart, which leaves process B (the [`levels`]) the time to
//! extend them by fingerprints, and process C (the [`tail`]) the time to finish them.
//!
//! A check errs only if the base is a root of a non-zero polynomial whose degree is below the
//! length of the stretch. The stretches of one start add up to less than m, so a stream of n
//! letters has a wrong answer with probability below nm / (2¹²⁷ − 2).

mod extender;
mod history;
mod level;
mod levels;
mod queue;
mod shape;
mod tail;
#[cfg(test)]
mod tests;

use crate::batch::Ends;
use crate::code::{FIRST, agree};
use crate::deterministic::Deterministic;
use crate::options::Options;
use extender::Extender;
use shape::Shape;
use stringkin_core::internal::Field127;

/// The prefixes: each at least 3δ longer than the one before and less than three times as long,
/// and the last 4δ short of the pattern. If there is no room for a second, the tail is below 7δ.
fn prefix_lengths(shortest: usize, len: usize, delay: usize) -> Vec<usize> {
    let longest = len - 4 * delay;
    let mut lengths = vec![shortest];
    let mut current = shortest;
    while current + 3 * delay <= longest {
        current = if 2 * current + 3 * delay <= longest { 2 * current } else { longest };
        lengths.push(current);
    }
    lengths
}

#[derive(Clone, Debug)]
pub(crate) struct Randomized {
    /// Finds the shortest prefix but for its last letter.
    opening: Deterministic,
    opening_len: usize,
    opening_matched: bool,
    /// The code that follows the opening.
    after_opening: i32,
    extender: Extender,
}

impl Randomized {
    /// None if the pattern is so short or periodic that the deterministic matcher is as small.
    pub(crate) fn new(pattern: &[i32], borders: &[usize], options: &Options) -> Option<Self> {
        let len = pattern.len();
        let letters = pattern.iter().filter(|&&code| code == FIRST).count().max(1);
        let delay = letters.saturating_mul(len.next_power_of_two().ilog2().max(1) as usize);
        if len <= delay.saturating_mul(14) {
            return None;
        }
        let shortest = (1..=len).find(|&prefix| prefix - borders[prefix] > 3 * delay)?;
        let base = Field127::random(&mut options.generator());
        let shape = Shape { len, letters, delay, base, inverse: base.inverse() };
        let lengths = prefix_lengths(shortest, len, delay);
        Some(Self {
            opening: Deterministic::new(&pattern[..shortest - 1], borders),
            opening_len: shortest - 1,
            opening_matched: false,
            after_opening: pattern[shortest - 1],
            extender: Extender::new(pattern, borders, &lengths, &shape),
        })
    }

    pub(crate) fn levels(&self) -> usize {
        self.extender.levels.as_ref().map_or(0, |levels| levels.levels.len())
    }

    pub(crate) fn reset(&mut self) {
        self.opening.reset();
        self.opening_matched = false;
        self.extender.clear();
    }

    /// Whether a match ends with `code`.
    pub(crate) fn push(&mut self, code: i32, steps: &mut u32) -> bool {
        let is_candidate =
            self.opening_matched && agree(code, self.after_opening, self.opening_len);
        *steps += 1 + u32::from(is_candidate);
        self.opening_matched = self.opening.push(code, steps);
        self.extender.push(code, steps) | (is_candidate && self.extender.admit())
    }

    /// Adds the matches in a batch to `ends`.
    pub(crate) fn scan(&mut self, codes: &[i32], ends: &mut Ends) {
        let mut openings = Ends::new();
        self.opening.scan(codes, &mut openings);
        let carried = std::mem::take(&mut self.opening_matched).then_some(&0);
        let mut followed = 0;
        for at in carried.into_iter().chain(openings.take()).map(|&end| usize::from(end)) {
            let Some(&code) = codes.get(at) else {
                self.opening_matched = true;
                break;
            };
            if agree(code, self.after_opening, self.opening_len) {
                self.extender.scan(&codes[followed..=at], |end| ends.push(followed + end));
                followed = at + 1;
                if self.extender.admit() {
                    ends.push(followed);
                }
            }
        }
        self.extender.scan(&codes[followed..], |end| ends.push(followed + end));
    }
}
