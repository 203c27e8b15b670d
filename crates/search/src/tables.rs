//! The searches that have one layout each: matching statistics, phrases and overlaps.

use std::io::Write;
use std::ops::Range;

use stringkin_mem::{Occurrence, RecordId};
use stringkin_seqio::Result;
use stringkin_seqio::rows::{Row, Rows, in_order};

use crate::formats::{MATCH_COLUMNS, place, sign};
use crate::queries::Queries;
use crate::runner::{BATCH_LEN, Job, SMALL_BATCH_LEN, Search};

/// Reads in a job of overlaps.
const READS_TOGETHER: usize = 64;

/// Writes a query's name and two numbers, and then the occurrence, or `*` for each of its columns.
#[inline]
fn write_placed(
    search: Search,
    (name, first, second): (&[u8], usize, usize),
    occurrence: Option<Occurrence>,
    rows: &mut Rows,
) -> Result<()> {
    match occurrence.map(|occurrence| place(search.index.grammar(), occurrence)) {
        Some((target, at, strand)) => {
            (name, first, second, target, at, strand).push_fields(rows.buffer())
        }
        None => (name, first, second, '*', '*', '*').push_fields(rows.buffer()),
    }
    rows.column("", search.genome_of(occurrence));
    rows.end_row()
}

impl Search<'_> {
    /// Writes the [longest match at each position](stringkin_mem::Searcher::matching_statistics), as `stringkin ms`
    /// does.
    pub fn write_matching_statistics(self, queries: Queries, out: impl Write + Send) -> Result<()> {
        let columns = ["query", "position", "length", "target", "target_start", "strand"];
        self.run(
            queries,
            SMALL_BATCH_LEN,
            self.table(out, &self.with_genome_count(false).and_genomes(&columns)),
            || {
                let mut searcher = self.index.searcher(self.options);
                move |Job { batch, .. }: &mut Job, rows: &mut Rows| {
                    let mut written = Ok(());
                    let queries = Vec::from_iter(batch.sequences());
                    searcher.matching_statistics_of_each(&queries, |i, found| {
                        let name = batch.name(i);
                        if written.is_ok() {
                            written =
                                found.enumerate().try_for_each(|(position, (len, occurrence))| {
                                    write_placed(self, (name, position, len), occurrence, rows)
                                });
                        }
                    });
                    written
                }
            },
        )
    }

    /// Writes the [fewest phrases](stringkin_mem::Searcher::phrases) of each query, as `stringkin rlz phrases` does.
    pub fn write_phrases(self, queries: Queries, out: impl Write + Send) -> Result<()> {
        self.run(
            queries,
            BATCH_LEN,
            self.table(out, &self.with_genome_count(false).and_genomes(&MATCH_COLUMNS)),
            || {
                let mut searcher = self.index.searcher(self.options);
                move |Job { batch, .. }: &mut Job, rows: &mut Rows| {
                    let mut written = Ok(());
                    searcher.phrases_of_each(&Vec::from_iter(batch.sequences()), |i, phrases| {
                        let name = batch.name(i);
                        if written.is_ok() {
                            written = phrases.iter().try_for_each(|phrase| {
                                let Range { start, end } = phrase.span();
                                write_placed(self, (name, start, end), phrase.occurrence(), rows)
                            });
                        }
                    });
                    written
                }
            },
        )
    }

    /// Writes the [longest overlap](stringkin_mem::Searcher::overlaps) of each pair of the index's own records, as
    /// `stringkin overlap` does.
    pub fn write_overlaps(self, out: impl Write + Send) -> Result<()> {
        self.overlaps(false, out)
    }

    /// As [`Search::write_overlaps`], with every overlap of a pair.
    pub fn write_all_overlaps(self, out: impl Write + Send) -> Result<()> {
        self.overlaps(true, out)
    }

    fn overlaps(self, all: bool, out: impl Write + Send) -> Result<()> {
        let grammar = self.index.grammar();
        let mut table = self
            .with_filename(false)
            .table(out, &["from", "to", "length", "from_strand", "to_strand"]);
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
                self.check(rows)
            }
        })?;
        let lengths = 1..self.options.shortest() as u64;
        let short = grammar.records().filter(|read| lengths.contains(&read.len())).count();
        self.warn_of_short("reads", short as u64, grammar.records().len() as u64);
        table.finish()
    }
}
