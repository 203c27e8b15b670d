//! The twins of the `try_` calls, which find nothing in place of an error.

use std::ops::Range;

use stringkin_engine::Mem;
use stringkin_grammar::{Error, GenomeId, Occurrence, RecordId};

use crate::coverage::Coverage;
use crate::errors::ok;
use crate::queries::{Overlap, Phrase, phrases, statistics};
use crate::searcher::Searcher;

/// Lets `work` call `each` for `queries` queries in order. Those that it leaves out get nothing.
fn for_all<T>(
    queries: usize,
    each: &mut impl FnMut(usize, &[T]),
    work: impl FnOnce(&mut dyn FnMut(usize, &[T]) -> Result<(), Error>) -> Result<(), Error>,
) {
    let mut done = 0;
    ok(work(&mut |i, found| {
        done = i + 1;
        each(i, found);
        Ok(())
    }));
    (done..queries).for_each(|i| each(i, &[]));
}

/// The calls that give no [errors](Searcher#errors).
impl Searcher<'_> {
    /// As [`Searcher::try_mems`].
    pub fn mems(&mut self, query: &[u8]) -> &[Mem] {
        ok(self.try_mems(query)).unwrap_or_default()
    }

    /// As [`Searcher::try_mems_of_each`]. It calls `each` for every query.
    pub fn mems_of_each(&mut self, queries: &[&[u8]], mut each: impl FnMut(usize, &[Mem])) {
        for_all(queries.len(), &mut each, |each| self.try_mems_of_each(queries, each));
    }

    /// As [`Searcher::try_maximal_pairs`].
    pub fn maximal_pairs(&mut self, query: &[u8]) -> &[Mem] {
        ok(self.try_maximal_pairs(query)).unwrap_or_default()
    }

    /// As [`Searcher::try_rare_mems`].
    pub fn rare_mems(&mut self, query: &[u8], at_most: u64) -> &[Mem] {
        ok(self.try_rare_mems(query, at_most)).unwrap_or_default()
    }

    /// As [`Searcher::try_rare_mems_of_each`]. It calls `each` for every query.
    pub fn rare_mems_of_each(
        &mut self,
        queries: &[&[u8]],
        at_most: u64,
        mut each: impl FnMut(usize, &[Mem]),
    ) {
        for_all(queries.len(), &mut each, |each| {
            self.try_rare_mems_of_each(queries, at_most, each)
        });
    }

    /// As [`Searcher::try_locate_rare`].
    pub fn locate_rare(&mut self, query: &[u8], mem: &Mem, limit: usize) -> Vec<Occurrence> {
        ok(self.try_locate_rare(query, mem, limit)).unwrap_or_default()
    }

    /// As [`Searcher::try_count`].
    pub fn count(&mut self, pattern: &[u8]) -> u64 {
        ok(self.try_count(pattern)).unwrap_or_default()
    }

    /// As [`Searcher::try_locate`].
    pub fn locate(&mut self, pattern: &[u8], limit: usize) -> Vec<Occurrence> {
        ok(self.try_locate(pattern, limit)).unwrap_or_default()
    }

    /// As [`Searcher::try_count_degenerate`].
    pub fn count_degenerate(&mut self, pattern: &[u8]) -> u64 {
        ok(self.try_count_degenerate(pattern)).unwrap_or_default()
    }

    /// As [`Searcher::try_locate_degenerate`].
    pub fn locate_degenerate(&mut self, pattern: &[u8], limit: usize) -> Vec<Occurrence> {
        ok(self.try_locate_degenerate(pattern, limit)).unwrap_or_default()
    }

    /// As [`Searcher::try_cover`].
    pub fn cover(&mut self, query: &[u8]) -> Vec<Range<usize>> {
        ok(self.try_cover(query)).unwrap_or_default()
    }

    /// As [`Searcher::try_cover_of_each`]. It calls `each` for every query.
    pub fn cover_of_each(
        &mut self,
        queries: &[&[u8]],
        mut each: impl FnMut(usize, &[Range<usize>]),
    ) {
        for_all(queries.len(), &mut each, |each| self.try_cover_of_each(queries, each));
    }

    /// As [`Searcher::try_covered_up_to`].
    pub fn covered_up_to(&mut self, queries: &[&[u8]], enough: &[usize]) -> Vec<usize> {
        ok(self.try_covered_up_to(queries, enough)).unwrap_or_else(|| vec![0; queries.len()])
    }

    /// As [`Searcher::try_overlaps`].
    pub fn overlaps(&mut self, record: RecordId) -> Vec<Overlap> {
        ok(self.try_overlaps(record)).unwrap_or_default()
    }

    /// As [`Searcher::try_all_overlaps`].
    pub fn all_overlaps(&mut self, record: RecordId) -> Vec<Overlap> {
        ok(self.try_all_overlaps(record)).unwrap_or_default()
    }

    /// As [`Searcher::try_matching_statistics`].
    pub fn matching_statistics(
        &mut self,
        query: &[u8],
    ) -> impl ExactSizeIterator<Item = (usize, Option<Occurrence>)> {
        statistics(self.of_any_length().mems(query), query.len())
    }

    /// As [`Searcher::try_matching_statistics_of_each`]. It calls `each` for every query.
    pub fn matching_statistics_of_each(
        &mut self,
        queries: &[&[u8]],
        mut each: impl FnMut(usize, &mut dyn ExactSizeIterator<Item = (usize, Option<Occurrence>)>),
    ) {
        self.of_any_length()
            .mems_of_each(queries, |i, mems| each(i, &mut statistics(mems, queries[i].len())));
    }

    /// As [`Searcher::try_phrases`].
    pub fn phrases(&mut self, query: &[u8]) -> Vec<Phrase> {
        ok(phrases(self.of_any_length().mems(query), query.len())).unwrap_or_default()
    }

    /// As [`Searcher::try_phrases_of_each`]. It calls `each` for every query.
    pub fn phrases_of_each(&mut self, queries: &[&[u8]], mut each: impl FnMut(usize, &[Phrase])) {
        self.of_any_length().mems_of_each(queries, |i, mems| {
            each(i, &ok(phrases(mems, queries[i].len())).unwrap_or_default())
        });
    }

    /// As [`Searcher::try_genomes_with`].
    pub fn genomes_with(&mut self, pattern: &[u8]) -> Vec<GenomeId> {
        ok(self.try_genomes_with(pattern)).unwrap_or_default()
    }

    /// As [`Searcher::try_genome_count`].
    pub fn genome_count(&mut self, pattern: &[u8]) -> usize {
        ok(self.try_genome_count(pattern)).unwrap_or_default()
    }

    /// As [`Searcher::try_genome_counts`].
    pub fn genome_counts(
        &mut self,
        query: &[u8],
        spans: impl IntoIterator<Item = Range<usize>>,
    ) -> Vec<usize> {
        let spans = Vec::from_iter(spans);
        ok(self.try_genome_counts(query, spans.iter().cloned()))
            .unwrap_or_else(|| vec![0; spans.len()])
    }

    /// As [`Searcher::try_which`].
    pub fn which(&mut self, query: &[u8]) -> Vec<Coverage> {
        ok(self.try_which(query)).unwrap_or_default()
    }

    /// As [`Searcher::try_which_of_each`]. It calls `each` for every query.
    pub fn which_of_each(&mut self, queries: &[&[u8]], mut each: impl FnMut(usize, &[Coverage])) {
        for_all(queries.len(), &mut each, |each| self.try_which_of_each(queries, each));
    }
}
