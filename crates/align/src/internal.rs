//! What `stringkin-variants` and `stringkin-search` share with this crate. It may change in any release.

use std::io;

use crate::cigar::{Cigar, Op};
use crate::pairwise::{Extender, Extension, Limits, Memory, Target};
use crate::score::PRELIMINARY_DROP;

/// The working memory for alignments of two strings, whose letters match if they are equal.
#[derive(Debug)]
pub struct Pairwise {
    extender: Extender,
    found: Extension,
}

impl Default for Pairwise {
    fn default() -> Self {
        Self { extender: Extender::new(), found: Extension::default() }
    }
}

impl Pairwise {
    /// The best alignment of all of `query` and all of `target`.
    pub fn fill(&mut self, query: &[u8], target: &[u8]) -> io::Result<&Cigar> {
        self.extender.fill(query, target, &mut self.found).map(|_| &self.found.cigar)
    }

    /// The best alignment of a prefix of each that a preliminary extension finds.
    pub fn extend(&mut self, query: &[u8], letters: &[u8]) -> io::Result<&Cigar> {
        let limits = Limits { credit: PRELIMINARY_DROP, drop: PRELIMINARY_DROP, known: 0 };
        let (both, memory) = ((query, Target { letters, is_whole: true }), &mut Memory::none());
        self.extender.extend(both, (limits, &|_, _| false), memory, &mut self.found)?;
        Ok(&self.found.cigar)
    }
}

/// Appends `len` columns of one kind.
#[inline]
pub fn push_columns(cigar: &mut Cigar, op: Op, len: usize) {
    cigar.push(op, len);
}

/// The letters of the query and of the target in these columns.
#[inline]
pub fn letters(cigar: &Cigar) -> [usize; 2] {
    cigar.letters()
}

/// The score of these columns.
pub fn score(cigar: &Cigar) -> i64 {
    cigar.score()
}
