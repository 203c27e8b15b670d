//! Process C: it compares the rest of the pattern, after the longest prefix, symbol by symbol.
//!
//! A candidate comes up to 3δ symbols late, and the tail is then 4δ long. Four comparisons for
//! each arriving symbol catch up in time to report the match at its last symbol.

use super::{Shape, value};
use crate::fifo::Fifo;

const PER_SYMBOL: usize = 4;

#[derive(Clone, Debug)]
pub(super) struct Tail {
    expected: Box<[u32]>,
    /// Where the tail starts in the pattern.
    offset: usize,
    /// A ring of the stream's latest values.
    recent: Box<[u32]>,
    /// Where each candidate's tail starts in the stream.
    starts: Fifo<u64>,
    /// How much of the first candidate's tail has matched.
    checked: usize,
}

impl Tail {
    pub(super) fn new(pattern: &[i32], offset: usize, shape: &Shape) -> Self {
        let len = pattern.len() - offset;
        Self {
            expected: pattern[offset..].iter().map(|&code| value(code.into(), shape.len)).collect(),
            offset,
            recent: vec![0; len.next_power_of_two()].into(),
            starts: Fifo::new(len / (3 * shape.delay) + 1),
            checked: 0,
        }
    }

    /// Takes a match of the longest prefix, and tells whether that is the whole pattern.
    pub(super) fn admit(&mut self, end: u64) -> bool {
        if !self.expected.is_empty() {
            self.starts.push(end);
        }
        self.expected.is_empty()
    }

    #[inline(always)]
    pub(super) fn is_idle(&self) -> bool {
        self.starts.is_empty()
    }

    /// Reads the value that ends at `now`, and tells whether a match ends there.
    #[inline(always)]
    pub(super) fn push(&mut self, value: u32, now: u64, steps: &mut u32) -> bool {
        let mask = self.recent.len() - 1;
        self.recent[(now - 1) as usize & mask] = value;
        let Some(&start) = self.starts.front() else { return false };
        let arrived = (now - start) as usize;
        debug_assert!(arrived <= self.expected.len());
        for at in self.checked..arrived.min(self.checked + PER_SYMBOL) {
            *steps += 1;
            let value = self.recent[(start + at as u64) as usize & mask];
            let reaches_out = value as i32 > (self.offset + at) as i32;
            if self.expected[at] != if reaches_out { 0 } else { value } {
                self.next_candidate();
                return false;
            }
            self.checked = at + 1;
        }
        let complete = self.checked == self.expected.len();
        if complete {
            self.next_candidate();
        }
        complete
    }

    fn next_candidate(&mut self) {
        self.starts.pop_front();
        self.checked = 0;
    }

    pub(super) fn clear(&mut self) {
        self.starts.clear();
        self.checked = 0;
    }
}
