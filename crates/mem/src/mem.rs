//! A match.

use std::num::NonZeroU64;
use std::ops::Range;

use stringkin_grammar::{Occurrence, Strand};

/// A stretch of a query and one place where the collection holds it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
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
