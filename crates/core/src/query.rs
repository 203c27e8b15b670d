//! A string to search for, packed.

use std::ops::Range;

use crate::Packed;

/// A string of which every letter can match, as the indexes take it.
///
/// ```
/// use stringkin_core::{Packed, Query};
///
/// let both_strands = Packed::of_query(b"GATTACA", true);
/// let query = Query::new(both_strands.view(), 0);
/// assert_eq!((query.len, query.mirrored(&(0..3))), (7, 11..14));
/// ```
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Query<'q> {
    /// The string and, in DNA, its reverse complement after it. So position `p` has its mirror
    /// image at `2 * len - p`, and no comparison has to reverse a word.
    pub text: Packed<&'q [u8]>,
    /// Its letters on one strand.
    pub len: usize,
    /// Added to a position of `text`, it gives a number that no other query of the same search has.
    /// A search that remembers comparisons goes by those numbers.
    pub origin: u64,
}

impl Packed {
    /// The [text](Query::text) of a query: `letters` up to the first that matches nothing.
    pub fn of_query(letters: &[u8], dna: bool) -> Self {
        let mut text = Self::new(dna);
        text.extend_letters(letters);
        if dna {
            text.extend_with_reverse_complement();
        }
        text
    }
}

impl<'q> Query<'q> {
    /// The query with this [`text`](Query::text) and [`origin`](Query::origin).
    #[inline(always)]
    pub fn new(text: Packed<&'q [u8]>, origin: u64) -> Self {
        Self { len: text.len() >> usize::from(text.is_dna()), text, origin }
    }

    /// The place that mirrors the gap before position `at`.
    #[inline(always)]
    pub fn mirror(&self, at: usize) -> usize {
        2 * self.len - at
    }

    /// The reverse complement of `span`, as a part of the text.
    #[inline(always)]
    pub fn mirrored(&self, span: &Range<usize>) -> Range<usize> {
        self.mirror(span.end)..self.mirror(span.start)
    }

    /// The stretch of the string that `span` of the text is, on either strand.
    #[inline(always)]
    #[doc(hidden)]
    pub fn forward(&self, span: &Range<usize>) -> Range<usize> {
        if span.start < self.len { span.clone() } else { self.mirrored(span) }
    }

    /// Asks for the start of the string on each strand, which for a read is all of it.
    #[inline(always)]
    #[doc(hidden)]
    pub fn prefetch(&self) {
        self.text.prefetch(0);
        self.text.prefetch(self.len);
        self.text.prefetch(self.text.len());
    }

    /// The 32 bases or 8 bytes before position `end` of the text, the last in the lowest bits.
    #[inline(always)]
    #[doc(hidden)]
    pub fn backward(&self, end: usize) -> u64 {
        match self.text.is_dna() {
            true => !self.text.whole_word(self.mirror(end)),
            false => self.text.word_before(end).swap_bytes(),
        }
    }
}
