//! Counting and locating a pattern.

use stringkin_grammar::{Error, Occurrence};

use crate::searcher::Searcher;

impl Searcher<'_> {
    /// The number of occurrences of `pattern` on the strands searched, found without listing them.
    /// The empty pattern has none.
    ///
    /// ```
    /// use stringkin_mem::{Alphabet, Index, Options};
    ///
    /// let index = Index::from_records(Alphabet::Dna, [("a", "GATTACAGG"), ("b", "CCGATTAG")])?;
    /// assert_eq!(index.searcher(Options::new()).try_count(b"GG")?, 2);
    /// assert_eq!(index.searcher(Options::new().forward_only(true)).try_count(b"GG")?, 1);
    /// # Ok::<(), stringkin_mem::Error>(())
    /// ```
    pub fn try_count(&mut self, pattern: &[u8]) -> Result<u64, Error> {
        self.search.count(pattern)
    }

    /// Up to `limit` occurrences of `pattern` on the strands searched, sorted. Each takes time for
    /// a walk in the FM-index, and one along its path or through the rules.
    ///
    /// ```
    /// use stringkin_mem::{Alphabet, Index, Options, Strand};
    ///
    /// let index = Index::from_records(Alphabet::Dna, [("a", "GATTACAGG"), ("b", "CCGATTAG")])?;
    /// let found = index.searcher(Options::new()).try_locate(b"TAATC", usize::MAX)?;
    /// assert!(found.iter().map(|at| (at.record().index(), at.start())).eq([(0, 0), (1, 2)]));
    /// assert_eq!(found[0].strand(), Strand::Reverse);
    /// # Ok::<(), stringkin_mem::Error>(())
    /// ```
    pub fn try_locate(&mut self, pattern: &[u8], limit: usize) -> Result<Vec<Occurrence>, Error> {
        self.search.locate(pattern, limit)
    }
}
