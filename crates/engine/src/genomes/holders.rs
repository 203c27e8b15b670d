//! From occurrences to their genomes.

use stringkin_grammar::{GenomeId, Genomes, Grouping, RecordId};
use stringkin_paths::Owners;

use super::set::Chunk;
use super::symbol_sets::SymbolSets;
use crate::index::Index;
use crate::occurrence_set::OccurrenceSet;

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

    /// Visits the record of each occurrence in `set`, unless that is a symbol's. They come in
    /// ascending lists.
    #[inline(always)]
    pub(crate) fn each_record(
        self,
        owners: &mut Owners,
        set: OccurrenceSet,
        mut each: impl FnMut(&[u32]),
    ) {
        match set {
            OccurrenceSet::Symbol(..) => {}
            OccurrenceSet::Single(found) => each(&[found.record().index() as u32]),
            OccurrenceSet::Kmer { paths, kmer, depths } => {
                let strands = [kmer, paths.mirror(kmer)].into_iter().zip(depths);
                for (kmer, _) in
                    strands.take(1 + usize::from(self.both_strands)).filter(|strand| strand.1 > 0)
                {
                    each(owners.of(paths, kmer));
                }
            }
            OccurrenceSet::Visits(visits) => {
                // Most ranks have their neighbours in the set too.
                for (records, &word) in
                    owners.of(visits.paths, visits.kmer).chunks(64).zip(visits.ranks)
                {
                    // Only in a wrong file has a rank no record.
                    let mut rest = word & u64::MAX >> (64 - records.len());
                    while rest != 0 {
                        let first = rest.trailing_zeros() as usize;
                        each(&records[first..][..(rest >> first).trailing_ones() as usize]);
                        rest &= rest.wrapping_add(1 << first);
                    }
                }
            }
        }
    }

    #[inline(always)]
    pub(crate) fn genome_of(self, record: u32) -> GenomeId {
        self.genomes.of(RecordId::new(record as usize))
    }

    /// Visits the genomes of `set`, which has a weight. The first symbol derives the sets of all.
    #[inline]
    pub(crate) fn each_chunk(
        self,
        owners: &mut Owners,
        set: OccurrenceSet,
        mut each: impl FnMut(Chunk),
    ) {
        if let OccurrenceSet::Symbol(repeats, rules, place) = set {
            let sets =
                &self.index.symbol_sets[self.grouping as usize][usize::from(self.both_strands)];
            let sets = sets
                .get_or_init(|| SymbolSets::new(repeats, rules, self.genomes, self.both_strands));
            return sets.each_chunk(place.symbol, each);
        }
        let mut together = Chunk::default();
        self.each_record(
            owners,
            set,
            #[inline(always)]
            |records| {
                let Chunk { mut bits, mut word } = together;
                for &record in records {
                    let own = Chunk::of(self.genome_of(record));
                    if own.word != word && bits != 0 {
                        each(Chunk { bits: std::mem::take(&mut bits), word });
                    }
                    (bits, word) = (bits | own.bits, own.word);
                }
                together = Chunk { bits, word };
            },
        );
        each(together);
    }
}
