//! What a search finds.

use std::ops::Range;

use stringkin_seqio::columns;
use stringkin_seqio::rows::Unescaped;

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

/// A [`Repeat`] of a record, as [`RepeatSearch::find_in`](crate::RepeatSearch::find_in) hands it to a sink.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct RepeatRow<'a> {
    /// The record's name.
    pub name: &'a [u8],
    /// The first position, from 0.
    pub start: u64,
    /// The position after the last.
    pub end: u64,
    /// The shortest period.
    pub period: usize,
    /// The letters of the first period.
    pub motif: &'a [u8],
    /// How many whole periods it holds.
    pub copies: u64,
}
columns!(RepeatRow { name, start, end, period; motif as Unescaped, copies });

impl<'a> RepeatRow<'a> {
    #[inline]
    pub(crate) fn new(name: &'a [u8], repeat: Repeat<'a>) -> Self {
        let Repeat { start, end, motif } = repeat;
        Self { name, start, end, period: repeat.period(), motif, copies: repeat.copies() }
    }
}
