//! Real-time matching in O(σ log m) words (Jalsenius, Porat and Sach, Theorem 1).
//!
//! Let δ = σ⌈log₂ m⌉. Process A finds the shortest prefix whose p-period exceeds 3δ. Without its
//! last symbol that prefix has a small period, so the deterministic matcher finds it in O(δ)
//! words. Its matches are more than 3δ apart, which leaves process B (the [`ladder`]) the time to
//! extend them by fingerprints, and process C (the [`tail`]) the time to finish them.
//!
//! B and C sleep while they hold no candidate, and their clock counts only the symbols they read.
//!
//! A check errs only if the base is a root of a non-zero polynomial whose degree is below the
//! length of the stretch. The stretches of one start add up to less than m, so a stream of n
//! symbols has a wrong answer with probability below nm / (2¹²⁷ − 2).

mod field;
mod fingerprints;
mod ladder;
mod level;
mod queue;
mod tail;
#[cfg(test)]
mod tests;

use std::ops::ControlFlow;

use crate::code::{FIRST, agree};
use crate::deterministic::Deterministic;
use crate::options::Options;
use field::Element;
use ladder::Ladder;
use tail::Tail;

/// What the parts need to know of the whole.
struct Shape {
    /// m
    len: usize,
    /// σ
    symbols: usize,
    /// δ
    delay: usize,
    base: Element,
    inverse: Element,
}

/// A code as it is fingerprinted: 0 if no window of `len` symbols holds its predecessor.
#[inline(always)]
fn value(code: i64, len: usize) -> u32 {
    if code < len as i64 { code as u32 } else { 0 }
}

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
    len: usize,
    /// Finds the shortest prefix but for its last symbol.
    opening: Deterministic,
    opening_len: usize,
    opening_matched: bool,
    /// The code that follows the opening.
    after_opening: i64,
    ladder: Option<Ladder>,
    tail: Tail,
    awake: bool,
    clock: u64,
}

impl Randomized {
    /// None if the pattern is so short or periodic that the deterministic matcher is as small.
    pub(crate) fn new(pattern: &[i32], borders: &[usize], options: &Options) -> Option<Self> {
        let len = pattern.len();
        let symbols = pattern.iter().filter(|&&code| code == FIRST).count().max(1);
        let delay = symbols.saturating_mul(len.next_power_of_two().ilog2().max(1) as usize);
        if len <= delay.saturating_mul(14) {
            return None;
        }
        let shortest = (1..=len).find(|&prefix| prefix - borders[prefix] > 3 * delay)?;
        let base = Element::random(&mut options.generator());
        let shape = Shape { len, symbols, delay, base, inverse: base.inverse() };
        let lengths = prefix_lengths(shortest, len, delay);
        Some(Self {
            len,
            opening: Deterministic::new(&pattern[..shortest - 1], borders),
            opening_len: shortest - 1,
            opening_matched: false,
            after_opening: pattern[shortest - 1].into(),
            ladder: (lengths.len() > 1).then(|| Ladder::new(pattern, borders, &lengths, &shape)),
            tail: Tail::new(pattern, lengths[lengths.len() - 1], &shape),
            awake: false,
            clock: 0,
        })
    }

    pub(crate) fn levels(&self) -> usize {
        self.ladder.as_ref().map_or(0, |ladder| ladder.levels.len())
    }

    pub(crate) fn reset(&mut self) {
        self.opening.reset();
        self.opening_matched = false;
        if let Some(ladder) = &mut self.ladder {
            ladder.clear();
        }
        self.tail.clear();
        self.awake = false;
    }

    /// Whether a match ends with `code`.
    #[inline(always)]
    pub(crate) fn push(&mut self, code: i64, steps: &mut u32) -> bool {
        *steps += 1;
        let is_candidate =
            self.opening_matched && agree(code, self.after_opening, self.opening_len);
        self.opening_matched = self.opening.push(code, steps);
        let mut matched = self.awake && self.follow_candidates(value(code, self.len), steps);
        if is_candidate {
            *steps += 1;
            matched |= self.admit();
        }
        matched
    }

    #[inline(always)]
    fn follow_candidates(&mut self, value: u32, steps: &mut u32) -> bool {
        self.clock += 1;
        let mut climbing = false;
        if let Some(ladder) = &mut self.ladder {
            if let Some(end) = ladder.push(value, self.clock, steps) {
                self.tail.admit(end);
            }
            climbing = ladder.candidates > 0;
        }
        let matched = self.tail.push(value, self.clock, steps);
        self.awake = climbing || !self.tail.is_idle();
        matched
    }

    /// Takes a match of the shortest prefix, and tells whether that is the whole pattern.
    fn admit(&mut self) -> bool {
        self.awake = true;
        let Some(ladder) = &mut self.ladder else { return self.tail.admit(self.clock) };
        ladder.admit(self.clock);
        false
    }

    /// Calls `found` with the end of each match in `text`.
    pub(crate) fn scan(
        &mut self,
        text: &[u8],
        mut code: impl FnMut(usize, u8) -> i64,
        mut found: impl FnMut(usize),
    ) {
        let mut at = 0;
        while at < text.len() {
            if self.awake || self.opening_matched {
                if self.push(code(at, text[at]), &mut 0) {
                    found(at + 1);
                }
                at += 1;
            } else {
                at = self.opening.scan(text, at, &mut code, |_| {
                    self.opening_matched = true;
                    ControlFlow::Break(())
                });
            }
        }
    }
}
