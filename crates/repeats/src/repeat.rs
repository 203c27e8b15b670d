//! What a search finds.

use std::ops::Range;

/// An exact tandem repeat: a stretch that its shortest period extends no further.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Repeat<'a> {
    pub(crate) start: u64,
    pub(crate) end: u64,
    pub(crate) motif: &'a [u8],
}

impl<'a> Repeat<'a> {
    /// Its positions in the record, with any part of a copy at the end.
    pub fn span(&self) -> Range<u64> {
        self.start..self.end
    }

    /// The shortest period.
    pub fn period(&self) -> usize {
        self.motif.len()
    }

    /// The letters of the first period. Sequence is in upper case, and DNA has T for U.
    pub fn motif(&self) -> &'a [u8] {
        self.motif
    }

    /// How many whole periods it holds.
    pub fn copies(&self) -> u64 {
        (self.end - self.start) / self.motif.len() as u64
    }
}
