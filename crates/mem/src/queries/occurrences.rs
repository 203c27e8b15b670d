//! Counting and locating a pattern.

use stringkin_grammar::Occurrence;

use crate::Searcher;

impl Searcher<'_> {
    /// The number of occurrences of `pattern` on the strands searched, found without listing them.
    /// The empty pattern has none.
    ///
    /// ```
    /// use stringkin_mem::{Alphabet, Index, Options};
    ///
    /// let index = Index::from_records(Alphabet::Dna, [("a", "GATTACAGG"), ("b", "CCGATTAG")])?;
    /// assert_eq!(index.searcher(Options::new()).count(b"GG"), 2);
    /// assert_eq!(index.searcher(Options::new().forward_only(true)).count(b"GG"), 1);
    /// # Ok::<(), stringkin_mem::Error>(())
    /// ```
    pub fn count(&mut self, pattern: &[u8]) -> u64 {
        let index = self.index;
        index.guarded(|| self.count_unguarded(pattern)).unwrap_or(0)
    }

    fn count_unguarded(&mut self, pattern: &[u8]) -> u64 {
        let plain_rules = self.plain_rules();
        self.exact.forget();
        let query = &self.segments.only(pattern);
        match plain_rules {
            _ if query.len < pattern.len().max(1) => 0,
            Some((rules, _)) => rules.count(query),
            None => self.exact.count(query, 0..query.len),
        }
    }

    /// Up to `limit` occurrences of `pattern` on the strands searched, sorted. Each takes time for
    /// a walk in the FM-index, and one along its path or through the rules.
    ///
    /// ```
    /// use stringkin_mem::{Alphabet, Index, Options, Strand};
    ///
    /// let index = Index::from_records(Alphabet::Dna, [("a", "GATTACAGG"), ("b", "CCGATTAG")])?;
    /// let found = index.searcher(Options::new()).locate(b"TAATC", usize::MAX);
    /// assert!(found.iter().map(|at| (at.record().index(), at.start())).eq([(0, 0), (1, 2)]));
    /// assert_eq!(found[0].strand(), Strand::Reverse);
    /// # Ok::<(), stringkin_mem::Error>(())
    /// ```
    pub fn locate(&mut self, pattern: &[u8], limit: usize) -> Vec<Occurrence> {
        let index = self.index;
        index.guarded(|| self.locate_unguarded(pattern, limit)).unwrap_or_default()
    }

    fn locate_unguarded(&mut self, pattern: &[u8], limit: usize) -> Vec<Occurrence> {
        let plain_rules = self.plain_rules();
        self.exact.forget();
        let query = &self.segments.only(pattern);
        let mut found = match plain_rules {
            _ if query.len < pattern.len().max(1) || limit == 0 => Vec::new(),
            Some((rules, symbols)) => rules.locate(symbols, query, limit),
            None => self.exact.locate(query, limit),
        };
        found.sort_unstable();
        found.iter().for_each(|&at| self.spot_check.check(self.index.grammar(), pattern, at));
        found
    }
}
