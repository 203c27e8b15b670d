//! Which genomes hold a string, and how much of a query each of them covers.

use std::cmp::Reverse;
use std::ops::Range;

use stringkin_engine::Chunk;
use stringkin_grammar::{Error, GenomeId};

use crate::coverage::{Coverage, EachCoverage};
use crate::errors::Carrier;
use crate::searcher::Searcher;

impl Searcher<'_> {
    /// The [genomes](crate::Options::group_by) that hold `pattern` on the strands searched, in order.
    ///
    /// ```
    /// use stringkin_mem::{Alphabet, Grouping, Index, Options};
    ///
    /// let index = Index::from_records(Alphabet::Dna, [("a", "GATTACAGG"), ("b", "CCGATTAG")])?;
    /// let mut search = index.searcher(Options::new().group_by(Grouping::Record));
    /// assert!(search.try_genomes_with(b"TTAG")?.iter().map(|genome| genome.index()).eq([1]));
    /// assert_eq!(search.try_genome_count(b"ATTA")?, 2);
    /// # Ok::<(), stringkin_mem::Error>(())
    /// ```
    ///
    /// # Complexity
    ///
    /// That of [`Searcher::try_count`], and a step for each visit or primary occurrence, up to the first
    /// that completes the genomes. None is located. The first such search among the repeats of an
    /// index finds the genomes of all their rules.
    pub fn try_genomes_with(&mut self, pattern: &[u8]) -> Result<Vec<GenomeId>, Error> {
        self.search.with_segment(pattern, self.options.grouping, |segment| {
            if segment.letters() < pattern.len().max(1) {
                return Vec::new();
            }
            let (genomes, _) = segment.genomes(0..pattern.len());
            genomes.sort();
            genomes.chunks().flat_map(Chunk::genomes).map(GenomeId::new).collect()
        })
    }

    /// The number of [`Searcher::try_genomes_with`] `pattern`.
    pub fn try_genome_count(&mut self, pattern: &[u8]) -> Result<usize, Error> {
        Ok(self.try_genome_counts(pattern, std::iter::once(0..pattern.len()))?[0])
    }

    /// The [`Searcher::try_genome_count`] of each of `spans` of `query`. Spans that overlap the one
    /// before, as MEMs do in a tandem array, share the work of reading their letters.
    ///
    /// ```
    /// use stringkin_mem::{Alphabet, Grouping, Index, Options};
    ///
    /// let index = Index::from_records(Alphabet::Dna, [("a", "GATTACAGG"), ("b", "CCGATTAG")])?;
    /// let mut search = index.searcher(Options::new().group_by(Grouping::Record));
    /// assert_eq!(search.try_genome_counts(b"GATTACN", [0..5, 1..6, 2..7])?, [2, 1, 0]);
    /// # Ok::<(), stringkin_mem::Error>(())
    /// ```
    ///
    /// # Panics
    ///
    /// If a span does not lie in `query`.
    pub fn try_genome_counts(
        &mut self,
        query: &[u8],
        spans: impl IntoIterator<Item = Range<usize>>,
    ) -> Result<Vec<usize>, Error> {
        self.count_genomes(
            query,
            &Vec::from_iter(spans.into_iter().inspect(|span| _ = &query[span.clone()])),
        )
    }

    fn count_genomes(&mut self, query: &[u8], spans: &[Range<usize>]) -> Result<Vec<usize>, Error> {
        self.search.check()?;
        let mut counts = Vec::new();
        for mut run in
            spans.chunk_by(|left, right| left.start <= right.start && right.start < left.end)
        {
            let end = run.iter().map(|span| span.end).max().unwrap_or(0);
            while let Some(offset) = run.first().map(|span| span.start) {
                self.search.with_segment(
                    &query[offset..end],
                    self.options.grouping,
                    |segment| {
                        let end = offset + segment.letters();
                        let inside = run.partition_point(|span| span.start <= end);
                        counts.extend(run.split_off(..inside).into_iter().flatten().map(|span| {
                            match span.is_empty() || span.end > end {
                                true => 0,
                                false => segment.genomes(span.start - offset..span.end - offset).1,
                            }
                        }));
                    },
                )?;
            }
        }
        Ok(counts)
    }

    /// How much of `query` each [genome](crate::Options::group_by) covers with matches of at least
    /// `min_len` letters, if it covers any: the most first, then in the collection's order. Of the
    /// other [`Options`](crate::Options), only `forward_only` applies.
    ///
    /// ```
    /// use stringkin_mem::{Alphabet, Grouping, Index, Options};
    ///
    /// let index = Index::from_records(Alphabet::Dna, [("a", "GATTACAGG"), ("b", "CCGATTAG")])?;
    /// let mut search = index.searcher(Options::new().min_len(5).group_by(Grouping::Record));
    /// let found = search.try_which(b"CCGATTAC")?;
    /// assert!(found.iter().map(|by| (by.genome().index(), by.covered())).eq([(1, 7), (0, 6)]));
    /// # Ok::<(), stringkin_mem::Error>(())
    /// ```
    ///
    /// # Complexity
    ///
    /// That of [`Searcher::try_mems`], and a step wherever a genome starts or stops matching. A string of
    /// `min_len` letters that the searcher has not met lately costs at most what
    /// [`Searcher::try_genomes_with`] does, and mostly shares that with its neighbours.
    pub fn try_which(&mut self, query: &[u8]) -> Result<Vec<Coverage>, Error> {
        let mut found = Vec::new();
        self.each_coverage(&[query], &mut |_, all| {
            all.clone_into(&mut found);
            Ok(())
        })?;
        found.sort_by_key(|coverage| Reverse(coverage.covered()));
        Ok(found)
    }

    /// Calls `each` with the index of every query, in order, and with what [`Searcher::try_which`] finds
    /// for it, but in the order of the collection.
    pub fn try_which_of_each<E: From<Error>>(
        &mut self,
        queries: &[&[u8]],
        mut each: impl FnMut(usize, &[Coverage]) -> Result<(), E>,
    ) -> Result<(), E> {
        Carrier::around(|errors| {
            self.each_coverage(queries, &mut |i, all| errors.take(each(i, all)))
        })
    }

    fn each_coverage(&mut self, queries: &[&[u8]], each: EachCoverage) -> Result<(), Error> {
        let this = self.with(self.options.anywhere());
        if this.index.grammar().genomes(this.options.grouping).all().len() == 1 {
            return this.try_cover_of_each(queries, |i, stretches| {
                let covered = stretches.iter().map(Range::len).sum();
                each(i, (covered > 0).then_some(Coverage::new(0, covered)).as_slice())
            });
        }
        // What has ended half way is not kept.
        let mut by_genome = std::mem::take(&mut this.by_genome);
        by_genome.run((this.index, this.options), &mut this.search, queries, each)?;
        this.by_genome = by_genome;
        Ok(())
    }
}
