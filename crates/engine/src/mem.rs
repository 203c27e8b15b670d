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
    /// The match at `span` of a query, with one of its occurrences and their number.
    #[doc(hidden)]
    #[inline]
    pub fn new(span: Range<usize>, occurrence: Occurrence, count: Option<u64>) -> Self {
        Self {
            start: span.start,
            end: span.end,
            occurrence,
            count: count.and_then(NonZeroU64::new),
        }
    }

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

    /// Its number of occurrences on the strands searched, if the search has
    /// asked for it. A palindrome counts once on each strand.
    #[inline]
    pub fn count(&self) -> Option<u64> {
        self.count.map(NonZeroU64::get)
    }

    /// Where its occurrence holds `part`, which lies in its span.
    #[doc(hidden)]
    #[inline]
    pub fn occurrence_of(&self, part: Range<usize>) -> Occurrence {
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
