//! Process C: it compares the rest of the pattern, after the longest prefix, letter by letter.
//!
//! A candidate comes up to 3δ letters late, and the tail is then 4δ long. Four comparisons for
//! each arriving letter catch up in time to report the match at its last letter.

use super::history::{History, value};
use super::shape::Shape;
use crate::fifo::Fifo;

/// Comparisons for each arriving letter.
pub(super) const PER_LETTER: usize = 4;

#[derive(Clone, Debug)]
pub(super) struct Tail {
    expected: Box<[u32]>,
    /// Where the tail starts in the pattern.
    offset: usize,
    /// Where each candidate's tail starts in the stream.
    starts: Fifo<u64>,
    /// How much of the first candidate's tail has matched.
    checked: usize,
}

impl Tail {
    pub(super) fn new(pattern: &[i32], offset: usize, shape: &Shape) -> Self {
        let codes = &pattern[offset..];
        Self {
            expected: codes.iter().map(|&code| value(code, shape.len as i32)).collect(),
            offset,
            starts: Fifo::new((codes.len() + shape.delay) / (3 * shape.delay) + 1),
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

    #[inline]
    pub(super) fn is_idle(&self) -> bool {
        self.starts.is_empty()
    }

    /// Whether the first candidate has letters in the stream that are not yet compared.
    #[inline]
    pub(super) fn has_work(&self, stream: &History) -> bool {
        self.starts.front().is_some_and(|&start| start + (self.checked as u64) < stream.now())
    }

    /// Compares up to `most` letters of the first candidate. If it is a match, returns its end.
    #[inline]
    pub(super) fn compare(
        &mut self,
        stream: &History,
        most: usize,
        steps: &mut u32,
    ) -> Option<u64> {
        let &start = self.starts.front()?;
        let (from, len) = (self.checked, self.expected.len());
        let to = ((stream.now() - start) as usize).min(from.saturating_add(most)).min(len);
        *steps += (to - from) as u32;
        let equal = (from..to).all(|at| {
            let value = stream.value(start + at as u64);
            let reaches_out = value as i32 > (self.offset + at) as i32;
            self.expected[at] == if reaches_out { 0 } else { value }
        });
        self.checked = to;
        if !equal || to == len {
            self.starts.pop_front();
            self.checked = 0;
        }
        (equal && to == len).then_some(start + len as u64)
    }

    pub(super) fn clear(&mut self) {
        self.starts.clear();
        self.checked = 0;
    }
}
