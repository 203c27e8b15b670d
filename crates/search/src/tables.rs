//! Matching statistics, phrases and overlaps.

use std::io::Write;

use stringkin_mem::RecordId;
use stringkin_seqio::Result;
use stringkin_seqio::rows::{Rows, SinkOf, fill_sink};

use crate::queries::Queries;
use crate::rows::{MatchingStatistic, Overlap, Phrase};
use crate::runner::{BATCH_LEN, SMALL_BATCH_LEN, Search};

/// Reads in a job of overlaps.
const READS_TOGETHER: usize = 64;

impl Search<'_> {
    /// Hands `sink` the [longest match at each position](stringkin_mem::Searcher::matching_statistics),
    /// as `stringkin ms` finds it.
    pub fn matching_statistics(
        self,
        queries: Queries,
        sink: &mut impl for<'r> SinkOf<MatchingStatistic<'r>>,
    ) -> Result<()> {
        let layout = self.layout::<MatchingStatistic>();
        self.run(queries, SMALL_BATCH_LEN, &mut |_| {}, layout, sink, &|worker, job, rows| {
            worker.searcher.try_matching_statistics_of_each(&job.sequences(), |i, found| {
                rows.of_query(job.query(i), |query, rows| {
                    found.enumerate().try_for_each(|(position, (length, at))| {
                        rows.push(&MatchingStatistic {
                            query: query.name,
                            position,
                            length,
                            target: at.map(|at| self.target_of(at)),
                            target_start: at.map(|at| at.start()),
                            strand: at.map(|at| at.strand()),
                            genome: at.and_then(|at| self.genome_of(at)),
                        })
                    })
                })
            })
        })
    }

    /// Writes the rows of [`Search::matching_statistics`] as TSV.
    pub fn write_matching_statistics(self, queries: Queries, out: impl Write + Send) -> Result<()> {
        self.matching_statistics(queries, &mut self.tsv(out))
    }

    /// Hands `sink` the [fewest phrases](stringkin_mem::Searcher::phrases) of each query, as
    /// `stringkin rlz phrases` finds them.
    pub fn phrases(
        self,
        queries: Queries,
        sink: &mut impl for<'r> SinkOf<Phrase<'r>>,
    ) -> Result<()> {
        let layout = self.layout::<Phrase>();
        self.run(queries, BATCH_LEN, &mut |_| {}, layout, sink, &|worker, job, rows| {
            worker.searcher.try_phrases_of_each(&job.sequences(), |i, phrases| {
                rows.of_query(job.query(i), |query, rows| {
                    phrases.iter().try_for_each(|phrase| {
                        let (span, at) = (phrase.span(), phrase.occurrence());
                        rows.push(&Phrase {
                            query: query.name,
                            start: span.start,
                            end: span.end,
                            target: at.map(|at| self.target_of(at)),
                            target_start: at.map(|at| at.start()),
                            strand: at.map(|at| at.strand()),
                            genome: at.and_then(|at| self.genome_of(at)),
                        })
                    })
                })
            })
        })
    }

    /// Writes the rows of [`Search::phrases`] as TSV.
    pub fn write_phrases(self, queries: Queries, out: impl Write + Send) -> Result<()> {
        self.phrases(queries, &mut self.tsv(out))
    }

    /// Hands `sink` the [longest overlap](stringkin_mem::Searcher::overlaps) of each pair of the index's
    /// own records, as `stringkin overlap` finds it.
    pub fn overlaps(self, sink: &mut impl for<'r> SinkOf<Overlap<'r>>) -> Result<()> {
        self.overlaps_of_pairs(false, sink)
    }

    /// As [`Search::overlaps`], with every overlap of a pair.
    pub fn all_overlaps(self, sink: &mut impl for<'r> SinkOf<Overlap<'r>>) -> Result<()> {
        self.overlaps_of_pairs(true, sink)
    }

    /// Writes the rows of [`Search::overlaps`] as TSV.
    pub fn write_overlaps(self, out: impl Write + Send) -> Result<()> {
        self.overlaps(&mut self.tsv(out))
    }

    /// Writes the rows of [`Search::all_overlaps`] as TSV.
    pub fn write_all_overlaps(self, out: impl Write + Send) -> Result<()> {
        self.all_overlaps(&mut self.tsv(out))
    }

    fn overlaps_of_pairs(
        self,
        all: bool,
        sink: &mut impl for<'r> SinkOf<Overlap<'r>>,
    ) -> Result<()> {
        let grammar = self.index.grammar();
        let (mut reads, mut meter) =
            (grammar.records(), self.reading.meter("overlaps", Some(grammar.len())));
        let read = |job: &mut Vec<RecordId>| {
            self.reading.check_stop()?;
            job.clear();
            for read in reads.by_ref().take(READS_TOGETHER) {
                meter(read.len());
                job.push(read.id());
            }
            Ok(!job.is_empty())
        };
        fill_sink(sink, self.layout::<Overlap>().with_file(false), self.reading, read, || {
            let mut searcher = self.searcher(self.options);
            move |job: &mut Vec<RecordId>, rows: &mut Rows<_>| {
                for &read in &*job {
                    let found = if all {
                        searcher.try_all_overlaps(read)
                    } else {
                        searcher.try_overlaps(read)
                    };
                    for overlap in found.map_err(|error| self.named(error.into()))? {
                        rows.push(&Overlap {
                            from: grammar.record(overlap.from()).name(),
                            to: grammar.record(overlap.to()).name(),
                            length: overlap.len(),
                            from_strand: overlap.from_strand(),
                            to_strand: overlap.to_strand(),
                        })?;
                    }
                }
                Ok(())
            }
        })?;
        let lengths = 1..self.options.shortest() as u64;
        let short = grammar.records().filter(|read| lengths.contains(&read.len())).count();
        self.warn_of_short("reads", short as u64, grammar.records().len() as u64);
        Ok(())
    }
}
