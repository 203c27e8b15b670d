//! How much of each query is covered: by each genome, and by the whole collection.

use std::cmp::Reverse;
use std::io::Write;
use std::ops::Range;
use std::sync::atomic::{AtomicU64, Ordering};

use stringkin_seqio::rows::{Layout, Part, Query, Rows, Sink, SinkOf, Takes};
use stringkin_seqio::{Result, WarningKind};

use crate::queries::Queries;
use crate::rows::{Cover, Gap, GenomeCover, GenomeSum};
use crate::runner::Search;
use crate::sums::Sums;

/// The [least length of a match](crate::Options::min_len) for long, noisy reads, as under `--long-reads`.
pub const LONG_READ_MIN_LEN: usize = 23;
/// The `min_cover` of a [`Filter`](crate::Filter) or a [`Classifying`](crate::Classifying) that goes with
/// [`LONG_READ_MIN_LEN`].
pub const LONG_READ_MIN_COVER: f64 = 0.09;

/// Which rows [`Search::which`] keeps.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
#[non_exhaustive]
#[must_use]
pub struct Ranking {
    min_cover: f64,
    top: Option<usize>,
    ties: bool,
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

    /// Keeps the first `top` of those. A warning counts the queries for which that cuts a tie.
    pub fn top(self, top: usize) -> Self {
        Self { top: Some(top), ..self }
    }

    /// Whether to keep the genomes too that tie with the last of the [top](Ranking::top).
    pub fn ties(self, ties: bool) -> Self {
        Self { ties, ..self }
    }

    /// Whether [`Search::write_which`] takes all queries as one. A genome's row then has the number of queries of which it
    /// covers any, and the covered letters and the length of all queries.
    pub fn sum(self, sum: bool) -> Self {
        Self { sum, ..self }
    }

    /// Sets `kept` to the indexes of the genomes that are kept, each beside what it covers of `len`
    /// letters, the most first. `covered` is in the order of the genomes. Returns whether one that ties with
    /// the last of them is left out.
    #[inline]
    fn rank(
        self,
        covered: impl Iterator<Item = (u64, usize)>,
        len: u64,
        kept: &mut Vec<(Reverse<u64>, usize)>,
    ) -> bool {
        let (top, mut least) =
            (self.top.unwrap_or(usize::MAX), letters_needed(self.min_cover, len));
        // Each cut gives the most that a genome covers which it leaves out.
        let cut = |kept: &mut Vec<(Reverse<u64>, usize)>| {
            kept.sort_unstable();
            let last = top.checked_sub(1).and_then(|last| kept.get(last)).filter(|_| self.ties);
            let end = last.map_or(top, |last| kept.partition_point(|other| other.0 <= last.0));
            let left_out = kept.get(end).map_or(0, |first| first.0.0);
            kept.truncate(end);
            left_out
        };
        let (mut left_out, mut full) = (0, top);
        kept.clear();
        for (covered, genome) in covered {
            if covered < least {
                left_out = left_out.max(covered);
                continue;
            }
            kept.push((Reverse(covered), genome));
            // A later genome loses a tie, so once the top is full it has to beat the last of that.
            if kept.len() / 2 >= full {
                left_out = left_out.max(cut(kept));
                least = kept.last().map_or(u64::MAX, |last| last.0.0 + u64::from(!self.ties));
                full = kept.len();
            }
        }
        left_out = left_out.max(cut(kept));
        kept.last().is_some_and(|last| last.0.0 == left_out)
    }
}

/// The fewest of `len` letters that are `share` of them, but at least one.
pub(crate) fn letters_needed(share: f64, len: u64) -> u64 {
    // In binary, 0.07 of 100 is a little more than 7.
    ((share * len as f64 * (1.0 - 4.0 * f64::EPSILON)).ceil() as u64).max(1)
}

impl Search<'_> {
    /// Hands `sink` [how much of each query each genome covers](stringkin_mem::Searcher::which), as
    /// `stringkin which` finds it. [`Ranking::sum`] does not matter.
    pub fn which(
        self,
        queries: Queries,
        ranking: Ranking,
        sink: &mut impl for<'r> SinkOf<GenomeCover<'r>>,
    ) -> Result<()> {
        self.check_dust()?;
        let (genomes, all_cut) = (self.genomes().all(), AtomicU64::new(0));
        self.run_for_matches(queries, self.layout::<GenomeCover>(), sink, &|worker, job, rows| {
            let (mut kept, mut cut) = (Vec::new(), 0);
            self.masked(&job.sequences(), |queries| {
                worker.searcher.try_which_of_each(queries, |i, found| {
                    rows.of_query(job.query(i), |query, rows| {
                        let (query, length) = (query.name, query.sequence.len() as u64);
                        let covered =
                            found.iter().map(|by| (by.covered() as u64, by.genome().index()));
                        cut += u64::from(ranking.rank(covered, length, &mut kept));
                        kept.iter().try_for_each(|&(Reverse(covered), genome)| {
                            rows.push(&GenomeCover {
                                query,
                                genome: genomes[genome].name(),
                                covered,
                                length,
                            })
                        })
                    })
                })
            })?;
            all_cut.fetch_add(cut, Ordering::Relaxed);
            Ok(())
        })?;
        self.warn_of_ties(all_cut.into_inner(), ["query", "queries"]);
        Ok(())
    }

    fn warn_of_ties(self, cut: u64, [one, many]: [&str; 2]) {
        if cut > 0 {
            let what = if cut == 1 { one } else { many };
            let message = format!(
                "a tie is cut for {cut} {what}, in favour of the genomes that are indexed first"
            );
            self.reading.warn(WarningKind::CutTies, None, message);
        }
    }

    /// As [`Search::which`], with all queries taken as one, as by `stringkin which --sum`. If rows are to
    /// [name their file](Search::with_filename), the queries of each file are taken as one.
    pub fn which_in_sum(
        self,
        queries: Queries,
        ranking: Ranking,
        sink: &mut impl for<'r> SinkOf<GenomeSum<'r>>,
    ) -> Result<()> {
        let genomes = self.genomes().all();
        let (empty, mut kept, mut number, mut cut) =
            (sink.begin(self.layout::<GenomeSum>())?, Vec::new(), 0, 0);
        self.sums(queries, &mut |Sums { file, of_genomes, length, .. }| {
            let covered = of_genomes.iter().map(|sum| sum[1]).zip(0..);
            cut += u64::from(ranking.rank(covered, *length, &mut kept));
            let (mut part, query) = (empty.clone(), Query::new(number, b"", b"", file.as_deref()));
            number += 1;
            part.begin_query(&query);
            for &(Reverse(covered), genome) in &kept {
                let (genome, queries) = (genomes[genome].name(), of_genomes[genome][0]);
                part.push(&GenomeSum { genome, queries, covered, length: *length });
            }
            part.end_query(&query);
            sink.take(&mut part)
        })?;
        self.warn_of_ties(cut, ["sum", "sums"]);
        sink.finish()
    }

    /// Writes the rows of [`Search::which`] as TSV, or with [`Ranking::sum`] those of
    /// [`Search::which_in_sum`].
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
        match ranking.sum {
            true => self.which_in_sum(queries, ranking, &mut self.tsv(out)),
            false => self.which(queries, ranking, &mut self.tsv(out)),
        }
    }

    /// Hands `sink` how many letters of each query are [covered](stringkin_mem::Searcher::cover), as
    /// `stringkin cover` finds it.
    pub fn cover(self, queries: Queries, sink: &mut impl for<'r> SinkOf<Cover<'r>>) -> Result<()> {
        self.each_cover(queries, self.layout::<Cover>(), sink, |query, covered, rows| {
            let covered = covered.iter().map(Range::len).sum();
            rows.push(&Cover { query: query.name, covered, length: query.sequence.len() })
        })
    }

    /// Writes the rows of [`Search::cover`] as TSV.
    pub fn write_cover(self, queries: Queries, out: impl Write + Send) -> Result<()> {
        self.cover(queries, &mut self.tsv(out))
    }

    /// Hands `sink` the stretches of at least `min_gap` letters that are not covered, as
    /// `stringkin cover --gaps` finds them.
    pub fn gaps(
        self,
        queries: Queries,
        min_gap: usize,
        sink: &mut impl for<'r> SinkOf<Gap<'r>>,
    ) -> Result<()> {
        self.each_cover(queries, self.layout::<Gap>(), sink, |query, covered, rows| {
            let starts = [0].into_iter().chain(covered.iter().map(|stretch| stretch.end));
            let ends = covered.iter().map(|stretch| stretch.start).chain([query.sequence.len()]);
            let mut gaps = starts
                .zip(ends)
                .filter(|&(start, end)| end.saturating_sub(start) >= min_gap.max(1));
            gaps.try_for_each(|(start, end)| rows.push(&Gap { query: query.name, start, end }))
        })
    }

    /// Writes the rows of [`Search::gaps`] as TSV.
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
        self.gaps(queries, min_gap, &mut self.tsv(out))
    }

    /// Calls `each` with every query and its covered stretches.
    fn each_cover<S: Sink>(
        self,
        queries: Queries,
        layout: Layout,
        sink: &mut S,
        each: impl Fn(Query, &[Range<usize>], &mut Rows<S::Part>) -> Result<()> + Sync,
    ) -> Result<()> {
        self.check_dust()?;
        self.run_for_matches(queries, layout, sink, &|worker, job, rows| {
            self.masked(&job.sequences(), |queries| {
                worker.searcher.try_cover_of_each(queries, |i, covered| {
                    rows.of_query(job.query(i), |query, rows| each(query, covered, rows))
                })
            })
        })
    }
}
