//! What all searches of files share: the settings, and the loop over batches.

use std::io::Write;
use std::path::{Path, PathBuf};
use std::sync::{Mutex, MutexGuard, PoisonError};

use stringkin_mem::{Genomes, Index, Mem, Occurrence, Options};
use stringkin_seqio::rows::{Rows, Table, in_order};
use stringkin_seqio::{Batch, InFile, ReadOptions, Result, WarningKind, path_name};

use crate::queries::{Feed, Queries};

/// Bytes of queries in a job: small enough to stay in the cache and to share out the last ones.
pub(crate) const BATCH_LEN: usize = 448 << 10;
/// Where a letter or a pattern may give many rows, those of a job should still fit in memory.
pub(crate) const SMALL_BATCH_LEN: usize = BATCH_LEN / 8;

/// A search of [`Queries`] in an index. Each `write_` method is a command of the program, and writes
/// the same bytes for any number of threads. Memory does not grow with the number of queries.
///
/// ```
/// use stringkin_search::{Format, Options, Queries, Report, Search, index_files};
/// use stringkin_seqio::ReadOptions;
/// # stringkin_testkit::enter_example_folder();
///
/// let index = index_files(["genomes.fa"], ReadOptions::new())?;
/// let (search, mut paf) = (Search::new(&index, Options::new().min_len(400)), Vec::new());
/// search.write_matches(Queries::files(["query.fa"])?, Report::new().format(Format::Paf), &mut paf)?;
/// assert!(paf.starts_with(b"isolate\t11603\t0\t3135\t+\tstrain_"));
/// # Ok::<(), stringkin_seqio::Error>(())
/// ```
///
/// # Errors
///
/// Each method fails if a file of queries cannot be read, is malformed or has another alphabet than
/// the index, if the index proves [damaged](Index::check), or if writing fails.
/// The rows of all queries before the fault have been written.
#[derive(Clone, Copy, Debug)]
#[must_use]
pub struct Search<'a> {
    pub(crate) index: &'a Index,
    pub(crate) options: Options,
    pub(crate) reading: ReadOptions,
    pub(crate) name: &'a str,
    header: bool,
    pub(crate) with_filename: bool,
    /// What stands before the file's name in its column.
    pub(crate) file_tag: &'static str,
    pub(crate) degenerate: bool,
    pub(crate) with_genome: bool,
    pub(crate) with_genome_count: bool,
}

impl<'a> Search<'a> {
    /// A search on all cores, without a header.
    pub fn new(index: &'a Index, options: Options) -> Self {
        Self {
            index,
            options,
            reading: ReadOptions::new(),
            name: "the collection",
            header: false,
            with_filename: false,
            file_tag: "",
            degenerate: false,
            with_genome: false,
            with_genome_count: false,
        }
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

    /// Whether matches, matching statistics and occurrences get a column with the
    /// [genome](Options::group_by) of their target. In PAF that is the tag `gn:Z`.
    pub fn with_genome(self, with_genome: bool) -> Self {
        Self { with_genome, ..self }
    }

    /// Whether matches and counts get a column with the number of genomes that hold the string. In
    /// PAF that is the tag `gc:i`.
    pub fn with_genome_count(self, with_genome_count: bool) -> Self {
        Self { with_genome_count, ..self }
    }

    /// Whether each row of a query ends with the path of the query's file, or `*` if it has none. In
    /// PAF that is the tag `qf:Z`.
    pub fn with_filename(self, with_filename: bool) -> Self {
        Self { with_filename, ..self }
    }

    /// Whether the IUPAC codes in a pattern [match their bases](stringkin_mem::Searcher::count_degenerate)
    /// when it is counted or located. Otherwise they match nothing, with a warning.
    pub fn degenerate(self, degenerate: bool) -> Self {
        Self { degenerate, ..self }
    }

    /// Calls `each` with the name, the letters and the MEMs of every query, for rows of your own.
    ///
    /// ```
    /// use stringkin_search::{Options, Queries, Search, index_files};
    /// use stringkin_seqio::ReadOptions;
    /// # stringkin_testkit::enter_example_folder();
    ///
    /// let (index, mut out) = (index_files(["genomes.fa"], ReadOptions::new())?, Vec::new());
    /// let search = Search::new(&index, Options::new().min_len(400));
    /// search.write_with(Queries::files(["query.fa"])?, &mut out, |name, _, mems, rows| {
    ///     rows.row((name, mems.len()))
    /// })?;
    /// assert_eq!(out, b"isolate\t6\n");
    /// # Ok::<(), stringkin_seqio::Error>(())
    /// ```
    pub fn write_with(
        self,
        queries: Queries,
        out: impl Write + Send,
        each: impl Fn(&[u8], &[u8], &[Mem], &mut Rows) -> Result<()> + Sync,
    ) -> Result<()> {
        self.run_for_matches(
            queries,
            Table::new(out, &[]),
            |_| {},
            || {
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
            },
        )
    }

    pub(crate) fn genomes(self) -> &'a Genomes {
        self.index.grammar().genomes(self.options.grouping())
    }

    /// The genome of `occurrence`, or `*` if there is none, if that is to be written.
    #[inline]
    pub(crate) fn genome_of(self, occurrence: Option<Occurrence>) -> Option<&'a [u8]> {
        let genomes = self.with_genome.then(|| self.genomes())?;
        Some(occurrence.map_or(b"*", |at| genomes.get(genomes.of(at.record())).name()))
    }

    /// The `columns`, and those of the genome and of the number of genomes if they are to be written.
    pub(crate) fn and_genomes<'c>(self, columns: &[&'c str]) -> Vec<&'c str> {
        let more = [(self.with_genome, "genome"), (self.with_genome_count, "genome_count")];
        columns
            .iter()
            .copied()
            .chain(more.into_iter().filter_map(|(is_on, name)| is_on.then_some(name)))
            .collect()
    }

    pub(crate) fn table<'w>(self, out: impl Write + Send + 'w, columns: &[&str]) -> Table<'w> {
        let has_header = self.header && !columns.is_empty();
        let file = self.with_filename.then_some("file");
        let columns = Vec::from_iter(columns.iter().copied().chain(file).filter(|_| has_header));
        Table::new(out, &columns)
    }

    /// Fails if the index has proved damaged, and drops the `rows` that may stem from that.
    pub(crate) fn check(self, rows: &mut Rows) -> Result<()> {
        self.index.check().inspect_err(|_| rows.buffer().clear()).in_file(self.name)
    }

    /// Warns that `short` of `all` records are too short for any match.
    pub(crate) fn warn_of_short(self, what: &str, short: u64, all: u64) {
        if short > 0 {
            let (least, verb) = (self.options.shortest(), if short == 1 { "is" } else { "are" });
            let message = format!(
                "{short} of {all} {what} {verb} shorter than {least} letters, and so cannot match"
            );
            self.reading.warn(WarningKind::TooShort, None, message);
        }
    }

    /// As [`Search::run_with`], for matches of a least length. It warns of what is shorter.
    pub(crate) fn run_for_matches<W: FnMut(&mut Job, &mut Rows) -> Result<()>>(
        self,
        queries: Queries,
        table: Table,
        mut prepare: impl FnMut(&mut Job) + Send,
        worker: impl Fn() -> W + Sync,
    ) -> Result<()> {
        let mut lengths = Lengths::default();
        let prepare = |job: &mut Job| {
            lengths.add(&job.batch, self.options);
            prepare(job);
        };
        self.run_with(queries, BATCH_LEN, table, prepare, worker)?;
        self.warn_of_lengths(lengths);
        Ok(())
    }

    /// Warns if some queries, or all records of the collection, are too short for any match.
    pub(crate) fn warn_of_lengths(self, Lengths { short, all }: Lengths) {
        let least = self.options.shortest();
        self.warn_of_short("queries", short, all);
        let records = || self.index.grammar().records();
        if records().all(|record| record.len() < least as u64) {
            let all = records().len() as u64;
            self.warn_of_short(&format!("records of {}", self.name), all, all);
        }
    }

    /// Gives batches of about `len` bytes to each thread's `worker()`.
    pub(crate) fn run<W: FnMut(&mut Job, &mut Rows) -> Result<()>>(
        self,
        queries: Queries,
        len: usize,
        table: Table,
        worker: impl Fn() -> W + Sync,
    ) -> Result<()> {
        self.run_with(queries, len, table, |_| {}, worker)
    }

    /// As [`Search::run`], and `prepare` sees each job first, in the order of the queries.
    pub(crate) fn run_with<W: FnMut(&mut Job, &mut Rows) -> Result<()>>(
        self,
        queries: Queries,
        len: usize,
        mut table: Table,
        mut prepare: impl FnMut(&mut Job) + Send,
        worker: impl Fn() -> W + Sync,
    ) -> Result<()> {
        let threads = if queries.is_one_record() { 1 } else { self.reading.thread_count() };
        let mut feed =
            Feed::new(queries, self.index.grammar().alphabet(), self.name, self.reading)?;
        self.index.expect_queries(feed.bytes_ahead());
        let read = |job: &mut Job| {
            let more = feed.read_batch(&mut job.batch, len)?;
            job.file = feed.path().map(Path::to_owned);
            job.is_by_lines = feed.is_by_lines();
            if more {
                prepare(job);
            }
            Ok(more)
        };
        in_order(threads, &mut table, read, || {
            let mut work = worker();
            move |job: &mut Job, rows: &mut Rows| {
                if self.with_filename {
                    let file = job.file.as_ref().map_or(b"*".to_vec(), path_name);
                    rows.ending = [b"\t", self.file_tag.as_bytes(), &file, b"\n"].concat();
                }
                work(job, rows).and_then(|()| self.check(rows))
            }
        })?;
        table.finish()
    }
}

pub(crate) fn lock<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}

/// A batch, and its file.
#[derive(Default)]
pub(crate) struct Job {
    pub(crate) batch: Batch,
    pub(crate) file: Option<PathBuf>,
    /// Whether each record was a line of the file.
    pub(crate) is_by_lines: bool,
    /// Where each query starts on the axis of a plot, if one is drawn.
    pub(crate) starts: Vec<u64>,
}

/// How many queries there were, and how many of them had letters but too few.
#[derive(Clone, Copy, Default)]
pub(crate) struct Lengths {
    short: u64,
    all: u64,
}

impl Lengths {
    pub(crate) fn add(&mut self, batch: &Batch, options: Options) {
        let is_short = |query: &&[u8]| (1..options.shortest()).contains(&query.len());
        self.short += batch.sequences().filter(is_short).count() as u64;
        self.all += batch.len() as u64;
    }
}
