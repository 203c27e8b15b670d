//! Sets of places in the collection, which are parted by the letters beside them without being listed.

use std::ops::Range;

use stringkin_fm::Text;
use stringkin_grammar::{Occurrence, Strand};
use stringkin_paths::fill_ranks;

use crate::extension::{Source, Visitors};
use crate::occurrence_set::origin;

/// A side of a place, as seen along its strand.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Side {
    /// Towards the start of the query.
    Before,
    /// Towards its end.
    After,
}

/// Some *places* of one index: points between two letters of a record, each on one strand. Those that
/// haplotypes share take a bit each.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct Places(pub(crate) Vec<Part>);

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Part {
    /// One place, as an occurrence of the empty string.
    Single(Occurrence),
    /// One for each of these ranks.
    Visits(Visited, Vec<u64>),
}

/// The point after `offset` letters of a k-mer.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Visited {
    pub(crate) kmer: usize,
    /// One visit, or all of them.
    pub(crate) visits: Range<u32>,
    pub(crate) offset: usize,
    pub(crate) reverse: bool,
}

/// Places that have the same letters on one side.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Flank {
    /// Those letters as their strand has them, the nearest first. There are fewer than were asked for only
    /// where the records end.
    pub letters: Vec<u8>,
    /// The places.
    pub places: Places,
}

impl Places {
    /// The place at which an `occurrence` of `len` letters starts on its strand.
    pub fn before(occurrence: Occurrence, len: usize) -> Self {
        Self(vec![Part::before(occurrence, len)])
    }

    /// Those on the forward strand, and those on the reverse one.
    pub fn by_strand(self) -> [Self; 2] {
        let (reverse, forward) = self.0.into_iter().partition(Part::is_reverse);
        [Self(forward), Self(reverse)]
    }

    /// How many there are.
    pub fn count(&self) -> u64 {
        let count = |part: &Part| match part {
            Part::Single(_) => 1,
            Part::Visits(_, ranks) => ranks.iter().map(|word| u64::from(word.count_ones())).sum(),
        };
        self.0.iter().map(count).sum()
    }

    /// About the rows of the FM-index that they stem from.
    #[doc(hidden)]
    pub fn rows(&self) -> usize {
        self.0.len()
    }

    /// About the bytes that they take.
    #[doc(hidden)]
    pub fn size(&self) -> usize {
        let words = |part: &Part| if let Part::Visits(_, ranks) = part { ranks.len() } else { 0 };
        self.0.iter().map(|part| size_of::<Part>() + 8 * words(part)).sum()
    }
}

impl Part {
    pub(crate) fn is_reverse(&self) -> bool {
        match self {
            Self::Single(at) => at.strand() == Strand::Reverse,
            Self::Visits(visited, _) => visited.reverse,
        }
    }

    fn before(at: Occurrence, len: usize) -> Self {
        let skipped = if at.strand() == Strand::Reverse { len as u64 } else { 0 };
        Self::Single(Occurrence::new(at.record(), at.start() + skipped, at.strand()))
    }

    pub(crate) fn of(source: Source, text: &Text) -> Self {
        match source {
            Source::Piece(position) => Self::before(origin(text, position, 1), 1),
            Source::Visitors(Visitors { kmer, visits, reverse, offset, .. }) => {
                let mut ranks = Vec::new();
                fill_ranks(visits.clone(), &mut ranks);
                Self::Visits(Visited { kmer, visits, offset, reverse }, ranks)
            }
        }
    }
}
