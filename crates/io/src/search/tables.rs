//! The searches that have one layout each: matching statistics, phrases, counts, occurrences and
//! overlaps.

use std::io::Write;
use std::ops::Range;

use stringkin_mem::{Grammar, Occurrence, RecordId, Searcher};

use super::formats::{MATCH_COLUMNS, place, sign};
use super::queries::Queries;
use super::runner::{BATCH_LEN, Job, Search};
use crate::Result;
use crate::error::{Error, ErrorKind};
use crate::rows::{Rows, Table, in_order};

/// Where a letter or a pattern may give many rows, those of a job should still fit in memory.
const SMALL_BATCH_LEN: usize = BATCH_LEN / 8;
/// Reads in a job of overlaps.
const READS_TOGETHER: usize = 64;

/// Writes a query's name and two numbers, and then the occurrence, or `*` for each of its columns.
#[inline]
fn write_placed(
    grammar: &Grammar,
    (name, first, second): (&[u8], usize, usize),
    occurrence: Option<Occurrence>,
    rows: &mut Rows,
) -> Result<()> {
    match occurrence.map(|occurrence| place(grammar, occurrence)) {
        Some((target, at, strand)) => rows.row((name, first, second, target, at, strand)),
        None => rows.row((name, first, second, '*', '*', '*')),
    }
}

impl Search<'_> {
    /// Writes the [longest match at each position](Searcher::matching_statistics), as `stringkin ms`
    /// does.
    pub fn write_matching_statistics(self, queries: Queries, out: impl Write + Send) -> Result<()> {
        let columns = ["query", "position", "length", "target", "target_start", "strand"];
        self.run(queries, SMALL_BATCH_LEN, self.table(out, &columns), || {
            let (mut searcher, grammar) = (self.index.searcher(self.options), self.index.grammar());
            move |Job { batch, .. }: &mut Job, rows: &mut Rows| {
                let mut written = Ok(());
                let queries = Vec::from_iter(batch.sequences());
                searcher.matching_statistics_of_each(&queries, |i, found| {
                    let name = batch.name(i);
                    if written.is_ok() {
                        written =
                            found.enumerate().try_for_each(|(position, (len, occurrence))| {
                                write_placed(grammar, (name, position, len), occurrence, rows)
                            });
                    }
                });
                written
            }
        })
    }

    /// Writes the [fewest phrases](Searcher::phrases) of each query, as `stringkin rlz phrases` does.
    pub fn write_phrases(self, queries: Queries, out: impl Write + Send) -> Result<()> {
        self.run(queries, BATCH_LEN, self.table(out, &MATCH_COLUMNS), || {
            let (mut searcher, grammar) = (self.index.searcher(self.options), self.index.grammar());
            move |Job { batch, .. }: &mut Job, rows: &mut Rows| {
                let mut written = Ok(());
                searcher.phrases_of_each(&Vec::from_iter(batch.sequences()), |i, phrases| {
                    let name = batch.name(i);
                    if written.is_ok() {
                        written = phrases.iter().try_for_each(|phrase| {
                            let Range { start, end } = phrase.span();
                            write_placed(grammar, (name, start, end), phrase.occurrence(), rows)
                        });
                    }
                });
                written
            }
        })
    }

    /// Writes the number of occurrences of each pattern, as `stringkin count` does. An empty pattern
    /// is an error.
    ///
    /// ```
    /// use stringkin_io::{Options, Queries, ReadOptions, Record, Search, index_files};
    /// # stringkin_testkit::enter_example_folder();
    ///
    /// let (index, mut out) = (index_files(["genomes.fa"], ReadOptions::new())?, Vec::new());
    /// let patterns = Queries::records([Record::new("gap", "NNNN")]);
    /// Search::new(&index, Options::new()).write_counts(patterns, &mut out)?;
    /// assert_eq!(out, b"gap\t0\n");
    /// # Ok::<(), stringkin_io::Error>(())
    /// ```
    pub fn write_counts(self, patterns: Queries, out: impl Write + Send) -> Result<()> {
        let table = self.table(out, &["pattern", "count"]);
        self.each_pattern(patterns, table, |searcher, name, pattern, rows| {
            rows.row((name, searcher.count(pattern)))
        })
    }

    /// Writes up to `limit` occurrences of each pattern, as `stringkin locate` does. An empty pattern
    /// is an error.
    pub fn write_occurrences(
        self,
        patterns: Queries,
        limit: usize,
        out: impl Write + Send,
    ) -> Result<()> {
        let table = self.table(out, &["pattern", "target", "target_start", "strand"]);
        self.each_pattern(patterns, table, |searcher, name, pattern, rows| {
            searcher.locate(pattern, limit).into_iter().try_for_each(|occurrence| {
                let (target, at, strand) = place(self.index.grammar(), occurrence);
                rows.row((name, target, at, strand))
            })
        })
    }

    /// Writes the [longest overlap](Searcher::overlaps) of each pair of the index's own records, as
    /// `stringkin overlap` does.
    pub fn write_overlaps(self, out: impl Write + Send) -> Result<()> {
        self.overlaps(false, out)
    }

    /// As [`Search::write_overlaps`], with every overlap of a pair.
    pub fn write_all_overlaps(self, out: impl Write + Send) -> Result<()> {
        self.overlaps(true, out)
    }

    fn each_pattern(
        self,
        patterns: Queries,
        table: Table,
        each: impl Fn(&mut Searcher, &[u8], &[u8], &mut Rows) -> Result<()> + Sync,
    ) -> Result<()> {
        self.run(patterns, SMALL_BATCH_LEN, table, || {
            let (mut searcher, each) = (self.index.searcher(self.options), &each);
            move |Job { batch, file, .. }: &mut Job, rows: &mut Rows| {
                batch.iter().try_for_each(|(name, pattern)| {
                    if !pattern.is_empty() {
                        return each(&mut searcher, name, pattern, rows);
                    }
                    let message =
                        format!("the pattern '{}' is empty", String::from_utf8_lossy(name));
                    let error = Error::new(ErrorKind::Empty, message);
                    Err(file.iter().fold(error, |error, file| error.in_file(file)))
                })
            }
        })
    }

    fn overlaps(self, all: bool, out: impl Write + Send) -> Result<()> {
        let grammar = self.index.grammar();
        let mut table = self.table(out, &["from", "to", "length", "from_strand", "to_strand"]);
        let (mut reads, mut meter) =
            (grammar.records(), self.reading.meter("overlaps", Some(grammar.len())));
        let read = |job: &mut Vec<RecordId>| {
            job.clear();
            for read in reads.by_ref().take(READS_TOGETHER) {
                meter(read.len());
                job.push(read.id());
            }
            Ok(!job.is_empty())
        };
        in_order(self.reading.thread_count(), &mut table, read, || {
            let mut searcher = self.index.searcher(self.options);
            move |job: &mut Vec<RecordId>, rows: &mut Rows| {
                for &read in &*job {
                    for overlap in
                        if all { searcher.all_overlaps(read) } else { searcher.overlaps(read) }
                    {
                        let [from, to] =
                            [overlap.from(), overlap.to()].map(|id| grammar.record(id).name());
                        let strands = [overlap.from_strand(), overlap.to_strand()].map(sign);
                        rows.row((from, to, overlap.len(), strands[0], strands[1]))?;
                    }
                }
                Ok::<(), Error>(())
            }
        })?;
        table.finish()
    }
}
