//! Which genomes are compared, and how.

use std::path::{Path, PathBuf};

use stringkin_grammar::{Grammar, Grouping};
use stringkin_seqio::{ReadOptions, Result};

use crate::cohort::Cohort;
use crate::distances::{DistanceMatrix, Distances};
use crate::variants::Variants;

/// Compares the genomes of a collection of DNA with each other, or query files with them.
///
/// # Errors
///
/// Each question fails if the collection has another alphabet or proves damaged, if a query cannot be read, if
/// memory is refused, and if it is [stopped](ReadOptions::stop_on).
///
/// # Complexity
///
/// Once, a step for each distinct base and for each eighth base of each genome. Then each pair takes O(log n)
/// symbols for each difference and each contig, and a bounded table for each difference. A pair is the work of
/// one thread.
#[derive(Clone, Debug)]
#[must_use]
pub struct Comparison {
    grammar: Grammar,
    grouping: Grouping,
    queries: Vec<PathBuf>,
    options: ReadOptions,
    name: String,
}

impl Comparison {
    /// Of the genomes of `grammar`, each of which is a file. That of an index is [`stringkin_search::Index::grammar`].
    pub fn new(grammar: &Grammar) -> Self {
        let (grouping, queries, options) = Default::default();
        Self { grammar: grammar.clone(), grouping, queries, options, name: "the collection".into() }
    }

    /// What counts as one genome of the collection.
    pub fn group_by(self, grouping: Grouping) -> Self {
        Self { grouping, ..self }
    }

    /// The files, or [folders](stringkin_seqio::list_files) of them, that are compared with the collection. Each is one
    /// assembly. It goes by its file name without endings, or by its path if another has that name too.
    pub fn queries(self, paths: impl IntoIterator<Item = impl AsRef<Path>>) -> Self {
        Self { queries: paths.into_iter().map(|path| path.as_ref().into()).collect(), ..self }
    }

    /// The threads, the warnings and the progress, and how the queries are read.
    pub fn read_options(self, options: ReadOptions) -> Self {
        Self { options, ..self }
    }

    /// What errors call the collection.
    pub fn collection_name(self, name: &str) -> Self {
        Self { name: name.into(), ..self }
    }

    /// The distance of each pair of the collection's genomes or, with queries, of each query and each genome.
    pub fn distances(&self) -> Result<Distances> {
        Distances::new(self.cohort()?, None, self.options)
    }

    /// As [`Comparison::distances`], without the pairs that are more than `max_snps` apart, or strangers. Only those that
    /// stay take memory.
    pub fn distances_within(&self, max_snps: u64) -> Result<Distances> {
        Distances::new(self.cohort()?, Some(max_snps), self.options)
    }

    /// The distances among all genomes and queries.
    pub fn distance_matrix(&self) -> Result<DistanceMatrix> {
        DistanceMatrix::new(self.cohort()?, self.options)
    }

    /// The variants of each query against the collection's only genome.
    pub fn variants(&self) -> Result<Variants> {
        self.call(None)
    }

    /// The variants of each query or, without queries, of each other genome, against the genome of this `name`.
    pub fn variants_against(&self, name: impl AsRef<[u8]>) -> Result<Variants> {
        self.call(Some(name.as_ref()))
    }

    fn call(&self, against: Option<&[u8]>) -> Result<Variants> {
        let mut cohort = Cohort::new(&self.grammar, self.grouping, &self.name)?;
        let reference = cohort.reference(against)?;
        cohort.add_queries(&self.queries, self.options)?;
        Variants::new(cohort, reference, self.options)
    }

    fn cohort(&self) -> Result<Cohort> {
        let mut cohort = Cohort::new(&self.grammar, self.grouping, &self.name)?;
        cohort.add_queries(&self.queries, self.options).map(|()| cohort)
    }
}
