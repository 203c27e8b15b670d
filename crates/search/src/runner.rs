//! What all searches of files share: the settings, and the loop over batches.

use std::io::Write;
use std::path::{Path, PathBuf};

use stringkin_align::Aligner;
use stringkin_mem::{Genomes, Index, Mem, Occurrence, Options, Searcher, Tolerance};
use stringkin_seqio::rows::{Layout, Query, Rows, Sink, Tsv, TypedRow, fill_sink};
use stringkin_seqio::{Batch, Error, ErrorKind, ReadOptions, Result, WarningKind, path_name};

use crate::queries::{Feed, Queries};
use crate::report::ExtraColumns;

/// Bytes of queries in a job: small enough to stay in the cache and to share out the last ones.
pub(crate) const BATCH_LEN: usize = 448 << 10;
/// Where a letter or a pattern may give many rows, those of a job should still fit in memory.
pub(crate) const SMALL_BATCH_LEN: usize = BATCH_LEN / 8;

/// A search of [`Queries`] in an index. Each question is a command of the program. Its method hands
/// [typed rows](crate::rows) to a [`Sink`], and its twin that starts with `write_` writes them as text.
/// The rows are the same for any number of threads, and memory does not grow with the number of queries.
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
/// the index, if the index proves damaged, if it is [stopped](ReadOptions::stop_on), or if the sink or the
/// writer fails. The rows until then are right.
#[derive(Clone, Copy, Debug)]
#[must_use]
pub struct Search<'a> {
    pub(crate) index: &'a Index,
    pub(crate) options: Options,
    pub(crate) reading: ReadOptions,
    pub(crate) name: &'a str,
    header: bool,
    pub(crate) columns: ExtraColumns,
    pub(crate) degenerate: bool,
    pub(crate) tolerance: Option<Tolerance>,
    pub(crate) dust: bool,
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
            columns: ExtraColumns::new(),
            degenerate: false,
            tolerance: None,
            dust: false,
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

    /// Whether the `write_` methods write the names of the columns as the first row.
    pub fn header(self, header: bool) -> Self {
        Self { header, ..self }
    }

    /// Whether matches, matching statistics and occurrences get a column with the
    /// [genome](Options::group_by) of their target. In PAF that is the tag `gn:Z`.
    pub fn with_genome(self, with_genome: bool) -> Self {
        Self { columns: self.columns.genome(with_genome), ..self }
    }

    /// Whether matches and counts get a column with the number of genomes that hold the string. In
    /// PAF that is the tag `gc:i`.
    pub fn with_genome_count(self, with_genome_count: bool) -> Self {
        Self { columns: self.columns.genome_count(with_genome_count), ..self }
    }

    /// Whether each row of a query ends with the path of the query's file, or `*` if it has none. In
    /// PAF that is the tag `qf:Z`.
    pub fn with_filename(self, with_filename: bool) -> Self {
        Self { columns: self.columns.file(with_filename), ..self }
    }

    /// Whether the IUPAC codes in a pattern [match their bases](Searcher::count_degenerate)
    /// when it is counted or located. Otherwise they match nothing, with a warning.
    pub fn degenerate(self, degenerate: bool) -> Self {
        Self { degenerate, ..self }
    }

    /// The errors that a pattern may have when it is counted or located. Its occurrences then get the columns
    /// `target_end` and `errors`. IUPAC codes match their bases if this or [`Search::degenerate`] says so.
    ///
    /// ```
    /// use stringkin_search::{Index, Options, Queries, Search, Tolerance};
    /// use stringkin_seqio::{Alphabet, Record};
    ///
    /// let (index, mut out) = (Index::from_records(Alphabet::Dna, [("a", "CCGATACAGGTT")])?, Vec::new());
    /// let search = Search::new(&index, Options::new()).tolerance(Tolerance::edits(1).fixed_end(3));
    /// search.write_occurrences(Queries::records([Record::new("guide", "GATTACAGG")]), usize::MAX, &mut out)?;
    /// assert_eq!(out, b"guide\ta\t2\t+\t10\t1\n");
    /// # Ok::<(), stringkin_seqio::Error>(())
    /// ```
    pub fn tolerance(self, tolerance: Tolerance) -> Self {
        Self { tolerance: Some(tolerance), ..self }
    }

    /// Whether a query's letters of [low complexity](stringkin_classify::low_complexity) match nothing in
    /// [`Search::which`], [`Search::cover`], [`Search::gaps`], [`Search::filter`] and [`Search::classify`]. They
    /// still count for its length. Those searches then fail unless the collection is DNA.
    pub fn dust(self, dust: bool) -> Self {
        Self { dust, ..self }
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
        let layout = Layout::default().with_file(self.columns.file);
        self.run_for_matches(queries, layout, &mut Tsv::new(out), &|worker, job, rows| {
            worker.searcher.try_mems_of_each(&job.sequences(), |i, mems| {
                rows.of_query(job.query(i), |query, rows| {
                    each(query.name, query.sequence, mems, rows)
                })
            })
        })
    }

    pub(crate) fn searcher(self, options: Options) -> Searcher<'a> {
        let searcher = self.index.searcher(options);
        match self.reading.stop_flag() {
            Some(flag) => searcher.stop_on(flag),
            None => searcher,
        }
    }

    pub(crate) fn genomes(self) -> &'a Genomes {
        self.index.grammar().genomes(self.options.grouping())
    }

    /// The number of genomes that have any of `places`.
    pub(crate) fn genomes_among(self, places: impl Iterator<Item = Occurrence>) -> usize {
        let genomes = self.genomes();
        let mut all = Vec::from_iter(places.map(|at| genomes.of(at.record())));
        all.sort_unstable();
        all.chunk_by(|a, b| a == b).count()
    }

    /// The name of the record that holds `occurrence`.
    #[inline]
    pub(crate) fn target_of(&self, occurrence: Occurrence) -> &'a [u8] {
        self.index.grammar().record(occurrence.record()).name()
    }

    /// The name of its genome, if that is asked for.
    #[inline]
    pub(crate) fn genome_of(&self, occurrence: Occurrence) -> Option<&'a [u8]> {
        let genomes = self.columns.genome.then(|| self.genomes())?;
        Some(genomes.get(genomes.of(occurrence.record())).name())
    }

    /// The columns of `R` that are asked for.
    pub(crate) fn layout<R: TypedRow>(self) -> Layout {
        self.columns.count(self.options.has_count()).layout::<R>()
    }

    pub(crate) fn tsv<'w>(self, out: impl Write + Send + 'w) -> Tsv<'w> {
        Tsv::new(out).header(self.header)
    }

    /// Names the index in an error that is about it.
    pub(crate) fn named(self, error: Error) -> Error {
        if error.kind() == ErrorKind::Index { error.in_file(self.name) } else { error }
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

    /// As [`Search::run`], for matches of a least length. It warns of what is shorter.
    pub(crate) fn run_for_matches<S: Sink>(
        self,
        queries: Queries,
        layout: Layout,
        sink: &mut S,
        work: &Work<'_, 'a, S::Part>,
    ) -> Result<()> {
        let mut lengths = Lengths::default();
        let measure = &mut |job: &Job| lengths.add(&job.batch, self.options);
        self.run(queries, BATCH_LEN, measure, layout, sink, work)?;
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

    /// Calls `work` on the threads with batches of about `len` bytes. `look` sees each first, in the order
    /// of the queries. Both are `dyn`, so that this is compiled once for all questions.
    pub(crate) fn run<S: Sink>(
        self,
        queries: Queries,
        len: usize,
        look: &mut (dyn FnMut(&Job) + Send),
        layout: Layout,
        sink: &mut S,
        work: &Work<'_, 'a, S::Part>,
    ) -> Result<()> {
        let threads = if queries.is_one_record() { self.reading.threads(1) } else { self.reading };
        let mut feed =
            Feed::new(queries, self.index.grammar().alphabet(), self.name, self.reading)?;
        self.index.expect_queries(feed.bytes_ahead());
        let mut count = 0;
        let read = |job: &mut Job| {
            let more = feed.read_batch(&mut job.batch, len)?;
            job.path = feed.path().map(Path::to_owned);
            job.file = feed.path().map(path_name);
            (job.is_by_lines, job.first, job.file_number) = (feed.is_by_lines(), count, feed.files);
            count += job.batch.len() as u64;
            if more {
                look(job);
            }
            Ok(more)
        };
        fill_sink(sink, layout, threads, read, || {
            let locator = Locator { search: self, searcher: None };
            let mut worker =
                Worker { searcher: self.searcher(self.options), locator, aligner: None };
            move |job: &mut Job, rows: &mut Rows<_>| {
                work(&mut worker, job, rows).map_err(|error| self.named(error))
            }
        })
    }
}

/// Adds the rows of a job. It must pass each query through [`Rows::of_query`].
pub(crate) type Work<'w, 'a, P> =
    dyn Fn(&mut Worker<'a>, &Job, &mut Rows<P>) -> Result<()> + Sync + 'w;

/// What a thread keeps from job to job.
pub(crate) struct Worker<'a> {
    pub(crate) searcher: Searcher<'a>,
    pub(crate) locator: Locator<'a>,
    pub(crate) aligner: Option<Aligner<'a>>,
}

/// A second searcher, which lists and counts occurrences while the first lends out its matches.
pub(crate) struct Locator<'a> {
    search: Search<'a>,
    searcher: Option<Searcher<'a>>,
}

impl<'a> Locator<'a> {
    pub(crate) fn get(&mut self) -> &mut Searcher<'a> {
        let search = self.search;
        self.searcher
            .get_or_insert_with(|| search.searcher(search.options.count(false).min_count(1)))
    }
}

/// A batch, and its file.
#[derive(Default)]
pub(crate) struct Job {
    pub(crate) batch: Batch,
    pub(crate) path: Option<PathBuf>,
    /// The path as it stands in a column.
    file: Option<Vec<u8>>,
    /// The place of its file among the queries, from 1.
    pub(crate) file_number: usize,
    /// Whether each record was a line of the file.
    pub(crate) is_by_lines: bool,
    /// The number of queries before it.
    first: u64,
}

impl Job {
    pub(crate) fn sequences(&self) -> Vec<&[u8]> {
        self.batch.sequences().collect()
    }

    #[inline]
    pub(crate) fn query(&self, i: usize) -> Query<'_> {
        let Self { batch, file, first, .. } = self;
        Query::new(first + i as u64, batch.name(i), batch.sequence(i), file.as_deref())
    }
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
