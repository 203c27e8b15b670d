//! The positions of a query that are *covered*: they lie in a match of the least length or more, and
//! so in a MEM.

use std::ops::Range;

use stringkin_engine::Mem;
use stringkin_grammar::Error;

use crate::searcher::Searcher;

/// The longest stretches that `mems`, which are in order, cover without a gap.
fn stretches(mems: &[Mem]) -> impl Iterator<Item = Range<usize>> {
    mems.chunk_by(|left, right| right.span().start <= left.span().end)
        .map(|run| run[0].span().start..run[run.len() - 1].span().end)
}

impl Searcher<'_> {
    /// The stretches of `query` that its [MEMs](Searcher::try_mems) cover, in order and with gaps between
    /// them. It takes the time of finding those.
    ///
    /// ```
    /// use stringkin_mem::{Alphabet, Index, Options};
    ///
    /// let index = Index::from_records(Alphabet::Dna, [("a", "GATTACAGG"), ("b", "CCGATTAG")])?;
    /// let mut search = index.searcher(Options::new().min_len(5));
    /// assert_eq!(search.try_cover(b"CCGATTACATTTGATTA")?, [0..9, 12..17]);
    /// # Ok::<(), stringkin_mem::Error>(())
    /// ```
    pub fn try_cover(&mut self, query: &[u8]) -> Result<Vec<Range<usize>>, Error> {
        Ok(stretches(self.try_mems(query)?).collect())
    }

    /// Calls `each` with the index and the [covered stretches](Searcher::try_cover) of every query, in order.
    pub fn try_cover_of_each<E: From<Error>>(
        &mut self,
        queries: &[&[u8]],
        mut each: impl FnMut(usize, &[Range<usize>]) -> Result<(), E>,
    ) -> Result<(), E> {
        let mut covered = Vec::new();
        self.try_mems_of_each(queries, |i, mems| {
            covered.clear();
            covered.extend(stretches(mems));
            each(i, &covered)
        })
    }

    /// The number of covered positions in each query, or its number in `enough` if it has more. The
    /// search of a query stops at the first match that covers enough, which is how reads are filtered.
    /// Of the [`Options`](crate::Options), only `min_len` and `forward_only` apply.
    ///
    /// ```
    /// use stringkin_mem::{Alphabet, Index, Options};
    ///
    /// let index = Index::from_records(Alphabet::Dna, [("a", "GATTACAGG"), ("b", "CCGATTAG")])?;
    /// let mut search = index.searcher(Options::new().min_len(5));
    /// let covered = search.try_covered_up_to(&[b"TTACAGG", b"AAAAAAA", b"TTACAGG"], &[1, 1, 99])?;
    /// assert_eq!(covered, [1, 0, 7]);
    /// # Ok::<(), stringkin_mem::Error>(())
    /// ```
    ///
    /// # Panics
    ///
    /// Unless `enough` has a number for each query.
    pub fn try_covered_up_to(
        &mut self,
        queries: &[&[u8]],
        enough: &[usize],
    ) -> Result<Vec<usize>, Error> {
        assert_eq!(queries.len(), enough.len(), "each query needs its number");
        let mut covered = enough.to_vec();
        self.with(self.options.anywhere()).search.each_query(queries, enough, &mut |i, mems| {
            if let Some(mems) = mems {
                covered[i] =
                    stretches(mems).map(|stretch| stretch.len()).sum::<usize>().min(enough[i]);
            }
            Ok(())
        })?;
        Ok(covered)
    }
}
