//! How much of each query is covered: by each genome, and by the whole collection.

use std::cmp::Reverse;
use std::io::{self, Write};
use std::ops::Range;
use std::sync::Mutex;

use stringkin_seqio::Result;
use stringkin_seqio::rows::{Rows, Table};

use crate::queries::Queries;
use crate::runner::{Job, Search, lock};

/// Which rows [`Search::write_which`] keeps.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
#[non_exhaustive]
#[must_use]
pub struct Ranking {
    min_cover: f64,
    top: Option<usize>,
    sum: bool,
}

impl Ranking {
    /// For each query, every genome that covers any of it.
    pub fn new() -> Self {
        Self::default()
    }

    /// Keeps the genomes that cover at least this share of the length, from 0 to 1.
    pub fn min_cover(self, min_cover: f64) -> Self {
        Self { min_cover, ..self }
    }

    /// Keeps the first `top` of those.
    pub fn top(self, top: usize) -> Self {
        Self { top: Some(top), ..self }
    }

    /// Whether to take all queries as one. A genome's row then has the number of queries of which it
    /// covers any, and the covered letters and the length of all queries.
    pub fn sum(self, sum: bool) -> Self {
        Self { sum, ..self }
    }

    /// Sets `kept` to the indexes of the genomes that are kept, each beside what it covers of `len`
    /// letters, the most first. `covered` is in the order of the genomes.
    #[inline]
    fn rank(
        self,
        covered: impl Iterator<Item = (u64, usize)>,
        len: u64,
        kept: &mut Vec<(Reverse<u64>, usize)>,
    ) {
        let (top, mut least) =
            (self.top.unwrap_or(usize::MAX), letters_needed(self.min_cover, len));
        let cut = |kept: &mut Vec<_>| {
            kept.sort_unstable();
            kept.truncate(top);
        };
        kept.clear();
        for (covered, genome) in covered {
            if covered >= least {
                kept.push((Reverse(covered), genome));
                // A later genome loses a tie, so once the top is full it has to beat the last of that.
                if kept.len() / 2 >= top {
                    cut(kept);
                    least = kept.last().map_or(u64::MAX, |last| last.0.0 + 1);
                }
            }
        }
        cut(kept);
    }
}

/// The fewest of `len` letters that are `share` of them, but at least one.
pub(crate) fn letters_needed(share: f64, len: u64) -> u64 {
    // In binary, 0.07 of 100 is a little more than 7.
    ((share * len as f64 * (1.0 - 4.0 * f64::EPSILON)).ceil() as u64).max(1)
}

impl Search<'_> {
    /// Writes [how much of each query each genome covers](stringkin_mem::Searcher::which), as
    /// `stringkin which` does.
    ///
    /// ```
    /// use stringkin_search::{Grouping, Options, Queries, Ranking, Search, index_files};
    /// use stringkin_seqio::ReadOptions;
    /// # stringkin_testkit::enter_example_folder();
    ///
    /// let (index, mut out) = (index_files(["genomes.fa"], ReadOptions::new())?, Vec::new());
    /// let search = Search::new(&index, Options::new().min_len(31).group_by(Grouping::Record));
    /// search.write_which(Queries::files(["query.fa"])?, Ranking::new().top(1), &mut out)?;
    /// assert!(out.starts_with(b"isolate\tstrain_") && out.ends_with(b"\t11603\n"));
    /// # Ok::<(), stringkin_seqio::Error>(())
    /// ```
    pub fn write_which(
        self,
        queries: Queries,
        ranking: Ranking,
        out: impl Write + Send,
    ) -> Result<()> {
        if ranking.sum {
            return self.with_filename(false).write_sums(queries, ranking, out);
        }
        let (table, genomes) =
            (self.table(out, &["query", "genome", "covered", "length"]), self.genomes().all());
        self.run_for_matches(
            queries,
            table,
            |_| {},
            || {
                let (mut searcher, mut kept) = (self.index.searcher(self.options), Vec::new());
                move |Job { batch, .. }: &mut Job, rows: &mut Rows| {
                    let mut written = Ok(());
                    searcher.which_of_each(&Vec::from_iter(batch.sequences()), |i, found| {
                        let (name, len) = (batch.name(i), batch.sequence(i).len() as u64);
                        ranking.rank(
                            found.iter().map(|by| (by.covered() as u64, by.genome().index())),
                            len,
                            &mut kept,
                        );
                        if written.is_ok() {
                            written = kept.iter().try_for_each(|&(covered, genome)| {
                                rows.row((name, genomes[genome].name(), covered.0, len))
                            });
                        }
                    });
                    written
                }
            },
        )
    }

    fn write_sums(self, queries: Queries, ranking: Ranking, out: impl Write + Send) -> Result<()> {
        let (genomes, mut len) = (self.genomes().all(), 0);
        // For each genome, its queries and its covered letters.
        let all = Mutex::new(vec![[0_u64; 2]; genomes.len()]);
        let measure = |job: &mut Job| {
            len += job.batch.sequences().map(|query| query.len() as u64).sum::<u64>()
        };
        self.run_for_matches(queries, Table::new(io::sink(), &[]), measure, || {
            let (mut searcher, all) = (self.index.searcher(self.options), &all);
            let mut sums = vec![[0_u64; 2]; genomes.len()];
            move |Job { batch, .. }: &mut Job, _: &mut Rows| {
                searcher.which_of_each(&Vec::from_iter(batch.sequences()), |_, found| {
                    for by in found {
                        let sum = &mut sums[by.genome().index()];
                        *sum = [sum[0] + 1, sum[1] + by.covered() as u64];
                    }
                });
                let mut all = lock(all);
                for (all, sum) in all.as_flattened_mut().iter_mut().zip(sums.as_flattened_mut()) {
                    *all += std::mem::take(sum);
                }
                Ok(())
            }
        })?;
        let (all, mut kept) = (lock(&all), Vec::new());
        ranking.rank(all.iter().map(|sum| sum[1]).zip(0..), len, &mut kept);
        let mut table = self.table(out, &["genome", "queries", "covered", "length"]);
        for (covered, genome) in kept {
            table.row((genomes[genome].name(), all[genome][0], covered.0, len))?;
        }
        table.finish()
    }

    /// Writes how many letters of each query are [covered](stringkin_mem::Searcher::cover), as
    /// `stringkin cover` does.
    pub fn write_cover(self, queries: Queries, out: impl Write + Send) -> Result<()> {
        let table = self.table(out, &["query", "covered", "length"]);
        self.each_cover(queries, table, |name, len, covered, rows| {
            rows.row((name, covered.iter().map(Range::len).sum::<usize>(), len))
        })
    }

    /// Writes the stretches of at least `min_gap` letters that are not covered, as `stringkin cover
    /// --gaps` does.
    ///
    /// ```
    /// use stringkin_search::{Options, Queries, Search, index_files};
    /// use stringkin_seqio::ReadOptions;
    /// # stringkin_testkit::enter_example_folder();
    ///
    /// let (index, mut out) = (index_files(["genomes.fa"], ReadOptions::new())?, Vec::new());
    /// Search::new(&index, Options::new()).write_gaps(Queries::files(["query.fa"])?, 100, &mut out)?;
    /// assert_eq!(out, b"isolate\t9002\t9400\n");
    /// # Ok::<(), stringkin_seqio::Error>(())
    /// ```
    pub fn write_gaps(
        self,
        queries: Queries,
        min_gap: usize,
        out: impl Write + Send,
    ) -> Result<()> {
        let table = self.table(out, &["query", "start", "end"]);
        self.each_cover(queries, table, |name, len, covered, rows| {
            let starts = [0].into_iter().chain(covered.iter().map(|stretch| stretch.end));
            let ends = covered.iter().map(|stretch| stretch.start).chain([len]);
            let mut gaps = starts
                .zip(ends)
                .filter(|&(start, end)| end.saturating_sub(start) >= min_gap.max(1));
            gaps.try_for_each(|(start, end)| rows.row((name, start, end)))
        })
    }

    /// Calls `each` with the name, the length and the covered stretches of every query.
    fn each_cover(
        self,
        queries: Queries,
        table: Table,
        each: impl Fn(&[u8], usize, &[Range<usize>], &mut Rows) -> Result<()> + Sync,
    ) -> Result<()> {
        self.run_for_matches(
            queries,
            table,
            |_| {},
            || {
                let (mut searcher, each) = (self.index.searcher(self.options), &each);
                move |Job { batch, .. }: &mut Job, rows: &mut Rows| {
                    let mut written = Ok(());
                    searcher.cover_of_each(&Vec::from_iter(batch.sequences()), |i, covered| {
                        if written.is_ok() {
                            written = each(batch.name(i), batch.sequence(i).len(), covered, rows);
                        }
                    });
                    written
                }
            },
        )
    }
}
