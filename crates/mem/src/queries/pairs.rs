//! Maximal pairs: each match between one place of the query and one of the collection that extends
//! neither way.

use stringkin_engine::Mem;
use stringkin_grammar::Error;

use crate::searcher::Searcher;

impl Searcher<'_> {
    /// Every match of at least `min_len` letters between one place of `query` and one place of the
    /// collection that cannot be extended there, as `mummer -maxmatch` finds them. They are ordered
    /// by start, occurrence and end, and have no counts.
    ///
    /// Of the [`Options`](crate::Options), only `min_len` and `forward_only` apply.
    ///
    /// ```
    /// use stringkin_mem::{Alphabet, Index, Options};
    ///
    /// let index = Index::from_records(Alphabet::Dna, [("a", "GATTACAGG"), ("b", "CCGATTAG")])?;
    /// // The match in `b` lies inside the one in `a`, so it is a pair but no MEM.
    /// let mut search = index.searcher(Options::new().min_len(5));
    /// assert!(search.try_maximal_pairs(b"GATTAC")?.iter().map(|pair| pair.span()).eq([0..6, 0..5]));
    /// # Ok::<(), stringkin_mem::Error>(())
    /// ```
    ///
    /// # Complexity
    ///
    /// A few LF steps for each letter. Then it locates each distinct start of a pair of four fifths of
    /// `min_len` or more, and some shorter ones outside the repeats, and extends those along their paths
    /// or, among the repeats, compares each with the rules. Then sorting them.
    pub fn try_maximal_pairs(&mut self, query: &[u8]) -> Result<&[Mem], Error> {
        self.search.maximal_pairs(query)
    }
}
