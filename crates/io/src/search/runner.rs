//! What all searches of files share: the settings, and the loop over batches.

use std::io::Write;

use stringkin_mem::{Index, Mem, Options};

use super::queries::{Feed, Queries};
use crate::Result;
use crate::options::ReadOptions;
use crate::read::Batch;
use crate::rows::{Rows, Table, in_order};

/// Bytes of queries in a job: small enough to stay in the cache and to share out the last ones.
pub(super) const BATCH_LEN: usize = 448 << 10;

/// A search of [`Queries`] in an index. Each `write_` method is a command of the program, and writes
/// the same bytes for any number of threads. Memory does not grow with the number of queries.
///
/// ```
/// use stringkin_io::{Format, Options, Queries, ReadOptions, Report, Search, index_files};
/// # stringkin_testkit::enter_example_folder();
///
/// let index = index_files(["genomes.fa"], ReadOptions::new())?;
/// let (search, mut paf) = (Search::new(&index, Options::new().min_len(400)), Vec::new());
/// search.write_matches(Queries::files(["query.fa"])?, Report::new().format(Format::Paf), &mut paf)?;
/// assert!(paf.starts_with(b"isolate\t11603\t0\t3135\t+\tstrain_"));
/// # Ok::<(), stringkin_io::Error>(())
/// ```
///
/// # Errors
///
/// Each method fails if a file of queries cannot be read, is malformed or has another alphabet than
/// the index, or if writing fails. The rows of all queries before the fault have been written.
#[derive(Clone, Copy, Debug)]
#[must_use]
pub struct Search<'a> {
    pub(super) index: &'a Index,
    pub(super) options: Options,
    pub(super) reading: ReadOptions,
    pub(super) name: &'a str,
    header: bool,
}

impl<'a> Search<'a> {
    /// A search on all cores, without a header.
    pub fn new(index: &'a Index, options: Options) -> Self {
        Self { index, options, reading: ReadOptions::new(), name: "the collection", header: false }
    }

    /// How to read the queries, and on how many threads to search them.
    pub fn read_options(self, reading: ReadOptions) -> Self {
        Self { reading, ..self }
    }

    /// What to call the index in messages and plots.
    pub fn collection_name(self, name: &'a str) -> Self {
        Self { name, ..self }
    }

    /// Whether to write the names of the columns as the first row.
    pub fn header(self, header: bool) -> Self {
        Self { header, ..self }
    }

    /// Calls `each` with the name, the letters and the MEMs of every query, for rows of your own.
    ///
    /// ```
    /// use stringkin_io::{Options, Queries, ReadOptions, Search, index_files};
    /// # stringkin_testkit::enter_example_folder();
    ///
    /// let (index, mut out) = (index_files(["genomes.fa"], ReadOptions::new())?, Vec::new());
    /// let search = Search::new(&index, Options::new().min_len(400));
    /// search.write_with(Queries::files(["query.fa"])?, &mut out, |name, _, mems, rows| {
    ///     rows.row((name, mems.len()))
    /// })?;
    /// assert_eq!(out, b"isolate\t6\n");
    /// # Ok::<(), stringkin_io::Error>(())
    /// ```
    pub fn write_with(
        self,
        queries: Queries,
        out: impl Write + Send,
        each: impl Fn(&[u8], &[u8], &[Mem], &mut Rows) -> Result<()> + Sync,
    ) -> Result<()> {
        self.run(queries, BATCH_LEN, self.table(out, &[]), || {
            let (mut searcher, each) = (self.index.searcher(self.options), &each);
            move |job: &mut Job, rows: &mut Rows| {
                let (batch, mut written) = (&job.batch, Ok(()));
                searcher.mems_of_each(&Vec::from_iter(batch.sequences()), |i, mems| {
                    if written.is_ok() {
                        written = each(batch.name(i), batch.sequence(i), mems, rows);
                    }
                });
                written
            }
        })
    }

    pub(super) fn table<'w>(self, out: impl Write + Send + 'w, columns: &[&str]) -> Table<'w> {
        Table::new(out, if self.header { columns } else { &[] })
    }

    /// Gives batches of about `len` bytes to each thread's `worker()`.
    pub(super) fn run<W: FnMut(&mut Job, &mut Rows) -> Result<()>>(
        self,
        queries: Queries,
        len: usize,
        table: Table,
        worker: impl Fn() -> W + Sync,
    ) -> Result<()> {
        self.run_with(queries, len, table, |_| {}, worker)
    }

    /// As [`Search::run`], and `prepare` sees each job first, in the order of the queries.
    pub(super) fn run_with<W: FnMut(&mut Job, &mut Rows) -> Result<()>>(
        self,
        queries: Queries,
        len: usize,
        mut table: Table,
        prepare: impl Fn(&mut Job) + Sync,
        worker: impl Fn() -> W + Sync,
    ) -> Result<()> {
        let threads = if queries.is_one_record() { 1 } else { self.reading.thread_count() };
        let mut feed = Feed::new(queries, self.index.grammar().alphabet(), self.name, self.reading);
        let read = |job: &mut Job| {
            let more = feed.read_batch(&mut job.batch, len)?;
            job.file = feed.label().map(str::to_owned);
            if more {
                prepare(job);
            }
            Ok(more)
        };
        in_order(threads, &mut table, read, worker)?;
        table.finish()
    }
}

/// A batch, and the label of its file.
#[derive(Default)]
pub(super) struct Job {
    pub(super) batch: Batch,
    pub(super) file: Option<String>,
    /// Where each query starts on the axis of a plot, if one is drawn.
    pub(super) starts: Vec<u64>,
}
