//! The positions of a query that are *covered*: they lie in a match of the least length or more, and
//! so in a MEM.

use std::ops::Range;

use crate::engine::witnesses::{self, Witnesses};
use crate::{Mem, Options, Searcher};

/// The longest stretches that `mems`, which are in order, cover without a gap.
fn stretches(mems: &[Mem]) -> impl Iterator<Item = Range<usize>> {
    mems.chunk_by(|left, right| right.start <= left.end)
        .map(|run| run[0].start..run[run.len() - 1].end)
}

impl Searcher<'_> {
    /// The stretches of `query` that its [MEMs](Searcher::mems) cover, in order and with gaps between
    /// them. It takes the time of finding those.
    ///
    /// ```
    /// use stringkin_mem::{Alphabet, Index, Options};
    ///
    /// let index = Index::from_records(Alphabet::Dna, [("a", "GATTACAGG"), ("b", "CCGATTAG")])?;
    /// let mut search = index.searcher(Options::new().min_len(5));
    /// assert_eq!(search.cover(b"CCGATTACATTTGATTA"), [0..9, 12..17]);
    /// # Ok::<(), stringkin_mem::Error>(())
    /// ```
    pub fn cover(&mut self, query: &[u8]) -> Vec<Range<usize>> {
        stretches(self.mems(query)).collect()
    }

    /// Calls `each` with the index and the [covered stretches](Searcher::cover) of every query, in order.
    pub fn cover_of_each(
        &mut self,
        queries: &[&[u8]],
        mut each: impl FnMut(usize, &[Range<usize>]),
    ) {
        let mut covered = Vec::new();
        self.mems_of_each(queries, |i, mems| {
            covered.clear();
            covered.extend(stretches(mems));
            each(i, &covered);
        });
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
    /// assert_eq!(search.covered_up_to(&[b"TTACAGG", b"AAAAAAA", b"TTACAGG"], &[1, 1, 99]), [1, 0, 7]);
    /// # Ok::<(), stringkin_mem::Error>(())
    /// ```
    ///
    /// # Panics
    ///
    /// Unless `enough` has a number for each query.
    pub fn covered_up_to(&mut self, queries: &[&[u8]], enough: &[usize]) -> Vec<usize> {
        assert_eq!(queries.len(), enough.len(), "each query needs its number");
        let (open, mut covered) = (self.unwitnessed(queries, enough), enough.to_vec());
        let (queries, enough): (Vec<_>, Vec<_>) =
            open.iter().map(|&i| (queries[i], enough[i])).unzip();
        self.with(self.options.anywhere()).each_query(&queries, &enough, &mut |i, mems| {
            if mems.iter().all(|mem| mem.span().len() < enough[i]) {
                covered[open[i]] =
                    stretches(mems).map(|stretch| stretch.len()).sum::<usize>().min(enough[i]);
            }
        });
        let matched = covered.iter().filter(|&&letters| letters > 0).count();
        let (some, all) = self.lately_matched;
        self.lately_matched =
            (some - some.div_ceil(8) + matched, all - all.div_ceil(8) + covered.len());
        covered
    }

    /// The queries that need a search, as no witness shows that they have `enough`.
    fn unwitnessed(&self, queries: &[&[u8]], enough: &[usize]) -> Vec<usize> {
        let Options { min_len, forward_only, .. } = self.options;
        let (matched, all) = self.lately_matched;
        let applies = 4 * matched > all && !forward_only && min_len <= witnesses::LEN;
        let (mut open, others): (Vec<_>, Vec<_>) =
            (0..queries.len()).partition(|&i| applies && enough[i] <= witnesses::LEN);
        let letters = open.iter().map(|&i| queries[i].len().min(witnesses::SPARED)).sum();
        let gather = || Witnesses::new(&self.index.text());
        if !open.is_empty()
            && let Some(witnesses) = self.index.witnesses.earn(self.index, letters, gather)
        {
            witnesses.settle(queries, &mut open);
        }
        open.extend(others);
        open
    }
}
