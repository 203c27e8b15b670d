//! A match, as the searches find it and as users get it.

use std::num::NonZeroU64;
use std::ops::{ControlFlow, Range};

use stringkin_grammar::raw::{Place, Symbols};
use stringkin_grammar::{Occurrence, Strand};

/// A stretch of a query and one place where the collection holds it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Mem {
    pub(crate) start: usize,
    pub(crate) end: usize,
    pub(crate) occurrence: Occurrence,
    pub(crate) count: Option<NonZeroU64>,
}

impl Mem {
    /// Its positions in the query, from 0.
    #[inline]
    pub fn span(&self) -> Range<usize> {
        self.start..self.end
    }

    /// One of its occurrences. The same index, options and query always give the same one.
    #[inline]
    pub fn occurrence(&self) -> Occurrence {
        self.occurrence
    }

    /// Its number of occurrences on the strands searched, if [`Options::count`](crate::Options::count)
    /// asked for it. A palindrome counts once on each strand.
    #[inline]
    pub fn count(&self) -> Option<u64> {
        self.count.map(NonZeroU64::get)
    }

    /// Where its occurrence holds `part` of its span.
    #[inline]
    pub(crate) fn occurrence_of(&self, part: Range<usize>) -> Occurrence {
        let whole = self.occurrence;
        let inset = match whole.strand() {
            Strand::Forward => part.start - self.start,
            Strand::Reverse => self.end - part.end,
        };
        Occurrence::new(whole.record(), whole.start() + inset as u64, whole.strand())
    }

    /// Moves it from a part of the query, which starts at `offset`, to the whole.
    pub(crate) fn shift(&mut self, offset: usize) {
        self.start += offset;
        self.end += offset;
    }
}

/// A MEM of one query segment, still placed inside a symbol.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Found {
    pub(crate) start: usize,
    pub(crate) end: usize,
    pub(crate) place: Place,
    /// Meaningful only in a search that weighs its matches.
    pub(crate) count: u64,
}

/// What the searches for long matches have to deliver.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Goal {
    pub(crate) both_strands: bool,
    pub(crate) min_len: usize,
    pub(crate) min_count: u64,
    /// Whether occurrences must be counted.
    pub(crate) weighed: bool,
}

/// Some of a pattern's occurrences. The sources of one pattern share none.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Source {
    /// A primary occurrence: one for each place of its symbol.
    Symbol(Place),
    /// A single occurrence.
    Text(Occurrence),
}

impl Source {
    /// Visits its occurrences of a pattern of `len` symbols.
    pub(crate) fn each_occurrence<B>(
        self,
        symbols: &Symbols,
        len: usize,
        both_strands: bool,
        each: &mut impl FnMut(Occurrence) -> ControlFlow<B>,
    ) -> ControlFlow<B> {
        match self {
            Self::Symbol(place) => symbols.each_occurrence(place, len as u64, both_strands, each),
            Self::Text(occurrence) => each(occurrence),
        }
    }
}
