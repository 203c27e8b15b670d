//! What a search looks for.

use stringkin_engine::Request;
use stringkin_grammar::{Alphabet, Grammar, Grouping};

/// What counts as one text for [`Options::every`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Every {
    /// Each record.
    Record,
    /// All the records of one [source](crate::Builder::start_source), such as a file of contigs.
    Source,
}

/// Which algorithm finds the matches. All give the same spans and counts, though not always the
/// same one of several occurrences.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Strategy {
    /// The FM-index and comparisons of words. Where those leave a doubt, a path extension from a rare
    /// k-mer, or the search through cuts if all k-mers are frequent.
    #[default]
    Auto,
    /// The same as [`Strategy::Auto`].
    Seeds,
    /// The same as [`Strategy::Auto`], which takes the cuts wherever the copies of a repeat would
    /// slow a search.
    Cuts,
    /// The algorithm for [any grammar](crate::any_grammar), which uses no property of this one and
    /// is quadratic at worst. The first search builds its tables, which are many times larger than
    /// the index. A grammar too large for them, from about 2²⁹ symbols, is searched as by
    /// [`Strategy::Auto`].
    AnyGrammar,
}

/// The settings of a [`Searcher`](crate::Searcher).
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
#[must_use]
pub struct Options {
    pub(crate) min_len: usize,
    pub(crate) min_count: u64,
    pub(crate) count: bool,
    pub(crate) forward_only: bool,
    pub(crate) each_strand: bool,
    pub(crate) every: Option<Every>,
    pub(crate) min_genomes: Option<usize>,
    pub(crate) grouping: Grouping,
    pub(crate) strategy: Strategy,
}

impl Default for Options {
    fn default() -> Self {
        Self::new()
    }
}

impl Options {
    /// MEMs of at least 19 letters, on both strands, without counts.
    pub const fn new() -> Self {
        Self {
            min_len: 19,
            min_count: 1,
            count: false,
            forward_only: false,
            each_strand: false,
            every: None,
            min_genomes: None,
            grouping: Grouping::File,
            strategy: Strategy::Auto,
        }
    }

    /// The shortest match to report; 0 reads as 1.
    pub fn min_len(self, min_len: usize) -> Self {
        Self { min_len: min_len.max(1), ..self }
    }

    /// Finds k-MEMs: the maximal stretches among those that occur at least `k` times. 0 reads as 1.
    ///
    /// ```
    /// use stringkin_mem::{Alphabet, Index, Options};
    ///
    /// let index = Index::from_records(Alphabet::Dna, [("a", "GATTACAGG"), ("b", "CCGATTAG")])?;
    /// let mut search = index.searcher(Options::new().min_len(4).min_count(2).count(true));
    /// let mem = search.try_mems(b"CCGATTACA")?[0];
    /// assert_eq!((mem.span(), mem.count()), (2..7, Some(2)));
    /// # Ok::<(), stringkin_mem::Error>(())
    /// ```
    pub fn min_count(self, k: u64) -> Self {
        Self { min_count: k.max(1), ..self }
    }

    /// Whether to count each match's occurrences.
    pub fn count(self, count: bool) -> Self {
        Self { count, ..self }
    }

    /// Whether to leave out the reverse strand. Only DNA has one.
    pub fn forward_only(self, forward_only: bool) -> Self {
        Self { forward_only, ..self }
    }

    /// Whether [rare MEMs](crate::Searcher::try_rare_mems) are judged for each strand of the query by
    /// itself, as in MUMmer: the query and its reverse complement are searched on the forward strand.
    /// So what occurs once on each strand is unique, and a count is that of its own strand.
    pub fn each_strand(self, each_strand: bool) -> Self {
        Self { each_strand, ..self }
    }

    /// What counts as one genome. The default is a file.
    pub fn group_by(self, grouping: Grouping) -> Self {
        Self { grouping, ..self }
    }

    /// Finds the maximal stretches among those that at least `k` genomes hold, each at least
    /// `min_count` times. 0 reads as 1. Counts and occurrences remain those of the whole collection.
    ///
    /// ```
    /// use stringkin_mem::{Alphabet, Grouping, Index, Options};
    ///
    /// let genomes = [("a", "GATTACAGG"), ("b", "CCGATTAG"), ("c", "TTTTTTT")];
    /// let index = Index::from_records(Alphabet::Dna, genomes)?;
    /// let options = Options::new().min_len(4).group_by(Grouping::Record).min_genomes(2);
    /// assert_eq!(index.searcher(options).mems(b"CCGATTACA")[0].span(), 2..7);
    /// # Ok::<(), stringkin_mem::Error>(())
    /// ```
    pub fn min_genomes(self, k: usize) -> Self {
        Self { min_genomes: Some(k.max(1)), every: None, ..self }
    }

    /// [`Options::min_genomes`], where each text of the collection is a genome and all are needed.
    ///
    /// ```
    /// use stringkin_mem::{Alphabet, Every, Index, Options};
    ///
    /// let index = Index::from_records(Alphabet::Dna, [("a", "GATTACAGG"), ("b", "CCGATTAG")])?;
    /// let mut search = index.searcher(Options::new().min_len(4).every(Every::Record));
    /// assert_eq!(search.try_mems(b"CCGATTACA")?[0].span(), 2..7);
    /// # Ok::<(), stringkin_mem::Error>(())
    /// ```
    pub fn every(self, every: Every) -> Self {
        Self { every: Some(every), min_genomes: None, ..self }
    }

    /// Forces one algorithm, for tests and comparisons.
    pub fn strategy(self, strategy: Strategy) -> Self {
        Self { strategy, ..self }
    }

    /// What the engine is to look for.
    pub(crate) fn request(self) -> Request {
        let mut request = Request::new(self.min_len);
        (request.min_count, request.count) = (self.min_count, self.count);
        request.forward_only = self.forward_only;
        request.any_grammar = self.strategy == Strategy::AnyGrammar;
        request
    }

    /// The genomes that a match must be in, if any: their grouping and their number.
    pub(crate) fn quorum(self, grammar: &Grammar) -> Option<(Grouping, usize)> {
        match self.every {
            Some(Every::Record) => Some((Grouping::Record, grammar.records().len().max(1))),
            Some(Every::Source) => Some((Grouping::File, grammar.source_count().max(1))),
            None => Some((self.grouping, self.min_genomes?)),
        }
    }

    /// The same strands and least length, for a match that occurs anywhere.
    pub(crate) fn anywhere(self) -> Self {
        Self { min_count: 1, count: false, every: None, min_genomes: None, ..self }
    }

    /// The value of [`Options::group_by`].
    pub fn grouping(self) -> Grouping {
        self.grouping
    }

    /// The value of [`Options::min_len`].
    pub fn shortest(self) -> usize {
        self.min_len
    }

    /// Whether occurrences are [counted](Options::count).
    pub fn has_count(self) -> bool {
        self.count
    }

    /// Whether the reverse strand of a collection in `alphabet` is searched.
    pub fn has_reverse_strand(self, alphabet: Alphabet) -> bool {
        alphabet == Alphabet::Dna && !self.forward_only
    }
}
