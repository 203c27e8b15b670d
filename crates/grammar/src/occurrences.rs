//! From a primary occurrence, which lies inside one symbol, to its secondary occurrences: one for
//! each place of that symbol in the collection (Navarro, Section 3.3).

use std::fmt;
use std::ops::ControlFlow;

use stringkin_core::internal::Ints;

use crate::RecordId;
use crate::damage::Depth;
use crate::symbols::{Parent, Signed, Symbols};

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
    #[doc(hidden)]
    #[inline]
    pub fn new(record: RecordId, start: u64, strand: Strand) -> Self {
        Self { record, start, strand }
    }

    /// The one at `position` of the whole collection, whose records start at `starts`.
    #[inline]
    pub(crate) fn at(starts: &Ints, position: u64, reverse: bool) -> Self {
        let record = starts.count_up_to(position) - 1;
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

/// A string that lies inside a symbol: from `offset` on, the symbol as stored holds the string or,
/// if `symbol` is flipped, its reverse complement.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Place {
    /// The symbol that holds the string.
    pub symbol: Signed,
    /// The letters of the symbol as stored that stand before the string.
    pub offset: u64,
}

impl Symbols {
    /// The occurrence that starts at `position` of the whole collection.
    #[inline]
    pub fn occurrence_at(&self, position: u64, reverse: bool) -> Occurrence {
        Occurrence::at(&self.stored.record_starts, position, reverse)
    }

    /// `place`, whose string has `len` letters, where its symbol stands at `start`.
    #[inline]
    fn occurrence_in(&self, place: Place, len: u64, start: u64, flipped: bool) -> Occurrence {
        let offset =
            if flipped { self.span(place.symbol.id()) - place.offset - len } else { place.offset };
        self.occurrence_at(start + offset, flipped != place.symbol.is_flipped())
    }

    /// One occurrence of the `len` letters at `place`. Unless `both_strands`, it is a forward one,
    /// and the symbol must have a forward [weight](Symbols::weight).
    #[inline]
    pub fn first_occurrence(&self, place: Place, len: u64, both_strands: bool) -> Occurrence {
        let first = self.tables.firsts.get(place.symbol.id().index());
        let found = self.occurrence_in(place, len, first >> 1, first & 1 != 0);
        if both_strands || found.strand == Strand::Forward {
            return found;
        }
        self.each_occurrence(place, len, false, &mut ControlFlow::Break)
            .break_value()
            .unwrap_or(found)
    }

    /// Visits the occurrences of the `len` letters at `place`, in O(height) time for each.
    pub fn each_occurrence<B>(
        &self,
        place: Place,
        len: u64,
        both_strands: bool,
        each: &mut impl FnMut(Occurrence) -> ControlFlow<B>,
    ) -> ControlFlow<B> {
        self.each_above(place, len, both_strands, Depth::default(), each)
    }

    fn each_above<B>(
        &self,
        place: Place,
        len: u64,
        both_strands: bool,
        depth: Depth,
        each: &mut impl FnMut(Occurrence) -> ControlFlow<B>,
    ) -> ControlFlow<B> {
        let (id, depth) = (place.symbol.id(), depth.next());
        for parent in self.parents(id) {
            match parent {
                Parent::Segment { start, flipped } => {
                    if both_strands || flipped == place.symbol.is_flipped() {
                        each(self.occurrence_in(place, len, start, flipped))?;
                    }
                }
                Parent::Rule { rule: parent, slot } => {
                    let (rule, flipped) = self.rule_above(id, parent, slot);
                    let symbol = parent.signed(flipped != place.symbol.is_flipped());
                    if self.weight(symbol, both_strands) == 0 {
                        continue;
                    }
                    let inset =
                        if flipped { self.span(id) - place.offset - len } else { place.offset };
                    for copy in 0..rule.repeats() {
                        let offset = rule.offset(slot) + copy * self.windows(id) + inset;
                        self.each_above(Place { symbol, offset }, len, both_strands, depth, each)?;
                    }
                }
            }
        }
        ControlFlow::Continue(())
    }
}
