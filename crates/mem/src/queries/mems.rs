//! Maximal exact matches.

use stringkin_engine::{EachQuery, Mem};
use stringkin_grammar::Error;

use crate::errors::Carrier;
use crate::searcher::Searcher;

impl Searcher<'_> {
    /// The maximal exact matches of `query`, by start: the stretches that occur in the collection
    /// and, if extended either way, no longer do.
    ///
    /// ```
    /// use stringkin_mem::{Alphabet, Index, Options};
    ///
    /// let index = Index::from_records(Alphabet::Dna, [("a", "GATTACAGG"), ("b", "CCGATTAG")])?;
    /// let mut search = index.searcher(Options::new().min_len(5));
    /// let mems = search.try_mems(b"CCGATTACA")?;
    /// assert!(mems.iter().map(|mem| mem.span()).eq([0..7, 2..9]));
    /// assert_eq!(index.grammar().record(mems[0].occurrence().record()).name(), b"b");
    /// # Ok::<(), stringkin_mem::Error>(())
    /// ```
    ///
    /// # Complexity
    ///
    /// A match that few places share costs some steps of the FM-index, then runs at the speed of
    /// comparing words. However many copies a repeat has, a query of m letters takes O(m) backward
    /// searches and path extensions of bounded width, O(m log m) grid queries, and O(m) searches among
    /// sorted contexts of O(log² n) amortised time each. Those contexts are sorted by the first query
    /// that needs them, and the [`Index`] keeps a bounded number of them. The design page has the
    /// details.
    ///
    /// [`Index`]: crate::Index
    pub fn try_mems(&mut self, query: &[u8]) -> Result<&[Mem], Error> {
        match self.options.quorum(self.index.grammar()) {
            Some(quorum) => self.shared_mems(query, quorum),
            None => self.search.mems(query),
        }
    }

    /// Calls `each` with the index and the [MEMs](Searcher::try_mems) of every query, in order, until it
    /// fails. They are the same as from a call for each, and come sooner.
    ///
    /// ```
    /// use stringkin_mem::{Alphabet, Error, Index, Options};
    ///
    /// let index = Index::from_records(Alphabet::Dna, [("a", "GATTACAGG"), ("b", "CCGATTAG")])?;
    /// let (mut search, mut found) = (index.searcher(Options::new().min_len(5)), Vec::new());
    /// search.try_mems_of_each(&[b"TTACAT", b"AAAAAA"], |read, mems| {
    ///     found.push((read, mems.len()));
    ///     Ok::<(), Error>(())
    /// })?;
    /// assert_eq!(found, [(0, 1), (1, 0)]);
    /// # Ok::<(), Error>(())
    /// ```
    pub fn try_mems_of_each<E: From<Error>>(
        &mut self,
        queries: &[&[u8]],
        mut each: impl FnMut(usize, &[Mem]) -> Result<(), E>,
    ) -> Result<(), E> {
        Carrier::around(|errors| {
            self.each_query(queries, &mut |i, mems| errors.take(each(i, mems.unwrap_or_default())))
        })
    }

    fn each_query(&mut self, queries: &[&[u8]], each: EachQuery) -> Result<(), Error> {
        let Some(quorum) = self.options.quorum(self.index.grammar()) else {
            return self.search.each_query(queries, &[], each);
        };
        self.search.check()?;
        (0..)
            .zip(queries)
            .try_for_each(|(i, query)| each(i, Some(self.shared_mems(query, quorum)?)))
    }
}
