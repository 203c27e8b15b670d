//! The genomes that hold a match, found without listing its occurrences.
//!
//! A primary occurrence stands at every place of its symbol, so its genomes are the symbol's. Those
//! are the genomes of its parents together. One pass from the roots down gives each symbol its set,
//! and a symbol with one parent shares that parent's. The visits of paths are located instead.

mod set;
mod symbol_sets;

pub(crate) use set::{Chunk, GenomeSet};
use stringkin_grammar::{Genomes, Grouping};
pub(crate) use symbol_sets::SymbolSets;

use super::fm::OccurrenceSet;
use crate::Index;

/// Leads from occurrences to their genomes, for one grouping and one choice of strands.
#[derive(Clone, Copy)]
pub(crate) struct Holders<'a> {
    index: &'a Index,
    grouping: Grouping,
    both_strands: bool,
    pub(crate) genomes: &'a Genomes,
}

impl<'a> Holders<'a> {
    pub(crate) fn new(index: &'a Index, grouping: Grouping, both_strands: bool) -> Self {
        Self { index, grouping, both_strands, genomes: index.grammar().genomes(grouping) }
    }

    /// The number of genomes that could hold anything, or more.
    #[inline]
    pub(crate) fn most(self) -> usize {
        match self.grouping {
            Grouping::File => self.index.grammar().source_count(),
            _ => self.genomes.all().len(),
        }
    }

    /// Visits the genomes of `set`, which has a weight. The first symbol derives the sets of all.
    #[inline]
    pub(crate) fn each_chunk(self, set: OccurrenceSet, mut each: impl FnMut(Chunk)) {
        match set {
            OccurrenceSet::Single(found) => each(Chunk::of(self.genomes.of(found.record()))),
            OccurrenceSet::Symbol(symbols, place) => {
                let sets =
                    &self.index.symbol_sets[self.grouping as usize][usize::from(self.both_strands)];
                sets.get_or_init(|| SymbolSets::new(symbols, self.genomes, self.both_strands))
                    .each_chunk(place.symbol, each);
            }
            // Paths have no sets of genomes. Whatever its length, an occurrence lies in its window's record.
            _ => {
                let mut together = Chunk::default();
                set.for_each(1, self.both_strands, |found| {
                    let Chunk { bits, word } = Chunk::of(self.genomes.of(found.record()));
                    if word != together.word && together.bits != 0 {
                        each(std::mem::take(&mut together));
                    }
                    together = Chunk { bits: together.bits | bits, word };
                });
                each(together);
            }
        }
    }
}
