//! One alignment of a query with a target sequence, wherever that occurs.

use std::cmp::Ordering;
use std::ops::Range;

use crate::cigar::{Cigar, Op};

/// A local alignment of a query with a sequence that one or more places of the collection have.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Alignment {
    span: Range<usize>,
    query_len: usize,
    cigar: Cigar,
    target: Vec<u8>,
    score: u64,
    matches: usize,
    columns: usize,
}

impl Alignment {
    pub(crate) fn new(start: usize, query_len: usize, cigar: Cigar, target: Vec<u8>) -> Self {
        let (span, score) = (start..start + cigar.letters()[0], cigar.score().max(0) as u64);
        let (matches, columns) = (cigar.count(Op::Match), cigar.columns());
        Self { span, query_len, cigar, target, score, matches, columns }
    }

    /// The part of the query that is aligned.
    pub fn span(&self) -> Range<usize> {
        self.span.clone()
    }

    /// The letters of the whole query.
    pub fn query_len(&self) -> usize {
        self.query_len
    }

    /// The letters of the target that are aligned, turned as the query is.
    pub fn target(&self) -> &[u8] {
        &self.target
    }

    /// Its columns, along the query.
    pub fn cigar(&self) -> &Cigar {
        &self.cigar
    }

    /// 2 for each match, −3 for each mismatch, and −(5 + 2n) for each gap of n letters.
    pub fn score(&self) -> u64 {
        self.score
    }

    /// The share of its columns that are matches.
    pub fn identity(&self) -> f64 {
        self.matches as f64 / self.columns as f64
    }

    /// The share of the query that is aligned.
    pub fn cover(&self) -> f64 {
        self.span.len() as f64 / self.query_len as f64
    }

    /// Compares by identity × cover, exactly, and then by score.
    pub(crate) fn merit(&self, other: &Self) -> Ordering {
        let product = |a: &Self, b: &Self| {
            [a.matches, a.span.len(), b.columns, b.query_len]
                .map(|factor| factor as u128)
                .iter()
                .product::<u128>()
        };
        product(self, other).cmp(&product(other, self)).then(self.score.cmp(&other.score))
    }
}
