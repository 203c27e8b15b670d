//! Many questions about the stretches of one query, which is packed and parsed once.

use std::ops::Range;

use rustc_hash::FxHashMap;
use stringkin_core::Query;
use stringkin_core::internal::until;
use stringkin_grammar::{Error, GenomeId, Grouping};
use stringkin_paths::Owners;

use crate::exact::Exact;
use crate::genomes::{GenomeSet, Holders};
use crate::index::Index;
use crate::occurrence_set::OccurrenceSet;
use crate::search::Search;

/// The letters of a query up to the first that matches nothing. Each span that is asked about lies in it,
/// and is not empty.
pub struct Segment<'s, 'a> {
    index: &'a Index,
    exact: &'s mut Exact<'a>,
    query: Query<'s>,
    holders: Holders<'a>,
    owners: &'s mut Owners,
    genomes: &'s mut GenomeSet,
    counts: FxHashMap<GenomeId, u64>,
}

impl<'a> Search<'a> {
    /// Lets `ask` put questions about the segment that `letters` start with, and about the genomes of
    /// `grouping`. Its result is dropped if any of them has failed.
    pub fn with_segment<T>(
        &mut self,
        letters: &[u8],
        grouping: Grouping,
        ask: impl FnOnce(&mut Segment<'_, 'a>) -> T,
    ) -> Result<T, Error> {
        self.begin(letters.len())?;
        let holders = self.holders(grouping);
        let Self { index, exact, segments, owners, genome_set: genomes, .. } = self;
        let (query, counts) = (segments.only(letters), FxHashMap::default());
        let answer = ask(&mut Segment { index, exact, query, holders, owners, genomes, counts });
        self.check().map(|()| answer)
    }
}

impl Segment<'_, '_> {
    /// The number of its letters.
    pub fn letters(&self) -> usize {
        self.query.len
    }

    /// The number of occurrences of `span`.
    pub fn count(&mut self, span: Range<usize>) -> u64 {
        self.exact.count(&self.query, span)
    }

    /// The genomes that hold `span`, and their number.
    #[doc(hidden)]
    pub fn genomes(&mut self, span: Range<usize>) -> (&mut GenomeSet, usize) {
        let found = self.find_genomes(span, self.holders.most(), 1);
        (self.genomes, found)
    }

    /// Whether `needed` genomes hold `span`, `each` times each.
    pub fn is_shared(&mut self, span: Range<usize>, needed: usize, each: u64) -> bool {
        self.find_genomes(span, needed, each) >= needed
    }

    /// The number of genomes that hold `span` `each` times, or any from `enough` on if it is that high.
    fn find_genomes(&mut self, span: Range<usize>, enough: usize, each: u64) -> usize {
        let (holders, len, mut found) = (self.holders, span.len(), 0);
        let among = (&self.index.store, self.exact.goal().both_strands);
        self.genomes.clear();
        self.counts.clear();
        if self.exact.is_halted() {
            return 0;
        }
        self.exact.each_set(&self.query, span, each, |set| {
            let mut count = |genome| {
                let count = self.counts.entry(genome).or_default();
                *count += 1;
                found += usize::from(*count == each);
                until(found >= enough)
            };
            match set {
                _ if each == 1 => holders
                    .each_chunk(self.owners, set, |chunk| found += self.genomes.insert(chunk)),
                // The genomes of a symbol do not tell how often each of them has it.
                OccurrenceSet::Symbol(..) => set.each_occurrence(among, len, &mut |at| {
                    count(holders.genomes.of(at.record()))
                })?,
                _ => holders.each_record(self.owners, set, |records| {
                    records.iter().for_each(|&record| _ = count(holders.genome_of(record)))
                }),
            }
            until(found >= enough)
        });
        found
    }
}
