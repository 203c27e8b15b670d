//! Where a string occurs in a collection.

use std::fmt;

use stringkin_core::internal::Ints;

use super::records::RecordId;

/// The strand of a target that a match lies on.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub enum Strand {
    /// The target holds the match as it is.
    Forward,
    /// The target holds the match's reverse complement.
    Reverse,
}

impl fmt::Display for Strand {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(if *self == Self::Forward { "+" } else { "-" })
    }
}

/// Where a string occurs in the collection. Ordered by record, start and strand.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub struct Occurrence {
    record: RecordId,
    start: u64,
    strand: Strand,
}

impl Occurrence {
    /// The one at `start` of `record`, on `strand`.
    #[inline]
    pub fn new(record: RecordId, start: u64, strand: Strand) -> Self {
        Self { record, start, strand }
    }

    /// The one at `position` of the whole collection, whose records start at `starts`. A position past
    /// the end, as a wrong file can give, becomes the end of the last record.
    #[inline]
    pub(crate) fn at(starts: &Ints, position: u64, reverse: bool) -> Self {
        let records = starts.len() - 1;
        let position = position.min(starts.get(records));
        let record = starts.count_among(0..records, position).saturating_sub(1);
        let strand = if reverse { Strand::Reverse } else { Strand::Forward };
        Self::new(RecordId::new(record), position - starts.get(record), strand)
    }

    /// The record that holds it.
    #[inline]
    pub fn record(&self) -> RecordId {
        self.record
    }

    /// Its lowest position on the record's forward strand, from 0.
    #[inline]
    pub fn start(&self) -> u64 {
        self.start
    }

    /// The strand that it lies on.
    #[inline]
    pub fn strand(&self) -> Strand {
        self.strand
    }
}
