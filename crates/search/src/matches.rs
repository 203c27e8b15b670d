//! MEMs, MUMs and maximal pairs: queries in, rows and a plot out.

use std::io::{self, Write};
use std::sync::{Mutex, PoisonError};

use stringkin_mem::{Mem, Searcher};
use stringkin_seqio::rows::Rows;
use stringkin_seqio::{Result, refuse};

use crate::formats::{Format, Hit, MummerLayout, Printer};
use crate::plot::arrange::Dot;
use crate::plot::axis::Axis;
use crate::plot::picture::Plot;
use crate::queries::Queries;
use crate::report::{Matches, Report};
use crate::runner::{Job, Search, lock};

/// The dots that a thread gathers before it takes the plot's lock.
const DOTS_TOGETHER: usize = 4096;

impl Search<'_> {
    /// Writes the matches of each query, as `stringkin mem` and `stringkin mum` do.
    /// [`Options::count`](crate::Options::count) adds a column to TSV and PAF.
    pub fn write_matches(
        self,
        queries: Queries,
        report: Report,
        out: impl Write + Send,
    ) -> Result<()> {
        self.matches(queries, report, out, None)
    }

    /// As [`Search::write_matches`], and draws the rows as a dot plot. For the plot alone, write them
    /// to [`std::io::sink`]. If `out` is a pipe that closes, the rows end and the plot is still whole.
    ///
    /// ```
    /// use stringkin_search::{Matches, Options, Queries, Report, Search, index_files};
    /// use stringkin_seqio::ReadOptions;
    /// # stringkin_testkit::enter_example_folder();
    ///
    /// let index = index_files(["genomes.fa"], ReadOptions::new())?;
    /// let (search, pairs) = (Search::new(&index, Options::new()), Report::new().matches(Matches::Pairs));
    /// let plot = search.plot_matches(Queries::files(["query.fa"])?, pairs, std::io::sink())?;
    /// assert!(plot.to_svg().contains("strain_c"));
    /// # Ok::<(), stringkin_seqio::Error>(())
    /// ```
    pub fn plot_matches(
        self,
        queries: Queries,
        report: Report,
        out: impl Write + Send,
    ) -> Result<Plot> {
        let grammar = self.index.grammar();
        let targets = Axis::of_collection(self.name, grammar, self.genomes());
        let plot = Plot::new(targets, Axis::new(queries.title(), grammar.alphabet()));
        let plot = Mutex::new(if report.is_arranged { plot.arranging(grammar) } else { plot });
        self.matches(queries, report, UntilClosed(Some(out)), Some(&plot))?;
        Ok(plot.into_inner().unwrap_or_else(PoisonError::into_inner).finish())
    }

    fn matches(
        self,
        queries: Queries,
        report: Report,
        out: impl Write + Send,
        plot: Option<&Mutex<Plot>>,
    ) -> Result<()> {
        if report.format == Format::Mummer
            && (self.with_filename || self.with_genome || self.with_genome_count)
        {
            refuse!(Unsupported, _, "MUMmer's format has no room for further columns");
        } else if report.format == Format::Bed && self.with_genome {
            refuse!(Unsupported, _, "BED has no target, and so no genome");
        }
        let table =
            self.table(out, &self.and_genomes(&report.format.columns(self.options.has_count())));
        let with_count = match report.format {
            Format::Bed => true,
            Format::Mummer => false,
            _ => self.options.has_count(),
        };
        let mut search = self;
        search.options = self.options.count(with_count);
        search.file_tag = if report.format == Format::Paf { "qf:Z:" } else { "" };
        let layout = self.mummer_layout(report);
        let place_on_axis = |job: &mut Job| {
            if let Some(mut plot) = plot.map(lock) {
                let push = |(name, query): (_, &[u8])| plot.push_query(name, query.len() as u64);
                job.starts = job.batch.iter().map(push).collect();
            }
        };
        search.run_for_matches(queries, table, place_on_axis, || {
            let mut searcher = self.index.searcher(search.options);
            let mut reporter = Reporter {
                search,
                report,
                locator: None,
                printer: Printer::new(report.format, self.index.grammar(), layout),
                plot,
                dots: Vec::new(),
            };
            move |job: &mut Job, rows: &mut Rows| reporter.search(&mut searcher, job, rows)
        })
    }

    fn mummer_layout(self, report: Report) -> MummerLayout {
        let grammar = self.index.grammar();
        if report.format != Format::Mummer {
            return MummerLayout::default();
        }
        let widest = grammar.records().map(|record| record.name().len()).max();
        MummerLayout {
            both_strands: self.options.has_reverse_strand(grammar.alphabet()),
            by_target: matches!(report.matches, Matches::Rare(_)),
            name_width: widest.filter(|_| grammar.records().len() > 1),
        }
    }
}

/// Drops what is written once its reader has gone.
struct UntilClosed<W>(Option<W>);

impl<W: Write> UntilClosed<W> {
    fn attempt(&mut self, action: impl FnOnce(&mut W) -> io::Result<()>) -> io::Result<()> {
        match self.0.as_mut().map_or(Ok(()), action) {
            Err(error) if error.kind() == io::ErrorKind::BrokenPipe => self.0 = None,
            done => done?,
        }
        Ok(())
    }
}

impl<W: Write> Write for UntilClosed<W> {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.attempt(|out| out.write_all(bytes)).map(|()| bytes.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        self.attempt(W::flush)
    }
}

/// One thread's way from matches to rows and dots.
struct Reporter<'a> {
    search: Search<'a>,
    report: Report,
    /// Lists and counts occurrences while the main searcher lends out its matches.
    locator: Option<Searcher<'a>>,
    printer: Printer<'a>,
    plot: Option<&'a Mutex<Plot>>,
    dots: Vec<Dot>,
}

impl<'a> Reporter<'a> {
    fn search(&mut self, searcher: &mut Searcher, job: &Job, rows: &mut Rows) -> Result<()> {
        let (queries, mut written) = (Vec::from_iter(job.batch.sequences()), Ok(()));
        let matches = self.report.matches;
        let mut each = |i: usize, mems: &[Mem]| {
            if written.is_ok() {
                written = self.write_query(job, i, mems, rows);
            }
        };
        match matches {
            Matches::Mems => searcher.mems_of_each(&queries, each),
            Matches::Rare(at_most) => searcher.rare_mems_of_each(&queries, at_most, each),
            Matches::Pairs => {
                (0..).zip(queries).for_each(|(i, query)| each(i, searcher.maximal_pairs(query)));
            }
        }
        self.draw();
        written
    }

    /// Writes all that there is to write for query `i`.
    fn write_query(&mut self, job: &Job, i: usize, mems: &[Mem], rows: &mut Rows) -> Result<()> {
        let (query, positions) = (job.batch.sequence(i), self.report.rows_per_match());
        let genome_counts = self
            .search
            .with_genome_count
            .then(|| self.locator().genome_counts(query, mems.iter().map(Mem::span)));
        for (index, mem) in mems.iter().enumerate() {
            let (span, occurrence) = (mem.span(), mem.occurrence());
            let count =
                self.search.options.has_count().then(|| {
                    mem.count().unwrap_or_else(|| self.locator().count(&query[mem.span()]))
                });
            let genome_count = genome_counts.as_ref().map(|counts| counts[index]);
            let hit = Hit { start: span.start, end: span.end, occurrence, count, genome_count };
            if positions == 1 {
                self.write(job, i, hit, rows)?;
                continue;
            }
            let occurrences = match self.report.matches {
                Matches::Rare(_) => self.locator().locate_rare(query, mem, positions),
                _ => self.locator().locate(&query[span], positions),
            };
            for occurrence in occurrences {
                self.write(job, i, Hit { occurrence, ..hit }, rows)?;
            }
        }
        self.printer.end_query(job.batch.name(i), rows)
    }

    fn locator(&mut self) -> &mut Searcher<'a> {
        let Search { index, options, .. } = self.search;
        self.locator.get_or_insert_with(|| index.searcher(options.count(false).min_count(1)))
    }

    #[inline]
    fn write(&mut self, job: &Job, i: usize, hit: Hit, rows: &mut Rows) -> Result<()> {
        if self.plot.is_some() {
            let record = self.search.index.grammar().record(hit.occurrence.record());
            self.dots.push(Dot {
                target: record.start() + hit.occurrence.start(),
                query: job.starts[i] + hit.start as u64,
                len: (hit.end - hit.start) as u64,
                reverse: hit.is_reverse(),
            });
            if self.dots.len() == DOTS_TOGETHER {
                self.draw();
            }
        }
        let genome = self.search.genome_of(Some(hit.occurrence));
        self.printer.print(job.batch.name(i), job.batch.sequence(i).len(), (hit, genome), rows)
    }

    fn draw(&mut self) {
        if let Some(mut plot) = self.plot.map(lock) {
            self.dots.drain(..).for_each(|dot| plot.add(&dot));
        }
    }
}
