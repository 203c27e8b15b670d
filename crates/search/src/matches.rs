//! MEMs, MUMs and maximal pairs: queries in, rows and a plot out.

use std::io::{self, Write};

use stringkin_mem::{Mem, Occurrence};
use stringkin_seqio::Result;
use stringkin_seqio::rows::{Query, Rows, SinkOf, Takes};

use crate::formats::MatchText;
use crate::plot::axis::Axis;
use crate::plot::drawing::Drawing;
use crate::plot::picture::Plot;
use crate::queries::Queries;
use crate::report::{Format, Matches, Report};
use crate::rows::Match;
use crate::runner::{Locator, Search, Worker};

impl<'a> Search<'a> {
    /// Hands `sink` the matches of each query, as `stringkin mem` and `stringkin mum` find them. The
    /// format of `report` does not matter.
    ///
    /// ```
    /// use stringkin_search::{Options, Queries, Report, Search, index_files, rows::Match};
    /// use stringkin_seqio::{ReadOptions, rows::Collect};
    /// # stringkin_testkit::enter_example_folder();
    ///
    /// let index = index_files(["genomes.fa"], ReadOptions::new())?;
    /// let mut spans = Collect::new(|row: &Match| row.start..row.end);
    /// let search = Search::new(&index, Options::new().min_len(400));
    /// search.matches(Queries::files(["query.fa"])?, Report::new(), &mut spans)?;
    /// assert_eq!(spans.into_vec()[0], 0..3135);
    /// # Ok::<(), stringkin_seqio::Error>(())
    /// ```
    pub fn matches(
        self,
        queries: Queries,
        report: Report,
        sink: &mut impl for<'r> SinkOf<Match<'r>>,
    ) -> Result<()> {
        self.run_for_matches(queries, self.layout::<Match>(), sink, &|worker, job, rows| {
            let (Worker { searcher, locator, .. }, queries) = (worker, job.sequences());
            let each: &mut dyn FnMut(usize, &[Mem]) -> Result<()> = &mut |i, mems| {
                rows.of_query(job.query(i), |query, rows| {
                    self.add(query, mems, report, locator, rows)
                })
            };
            match report.matches {
                Matches::Mems => searcher.try_mems_of_each(&queries, each),
                Matches::Rare(at_most) => searcher.try_rare_mems_of_each(&queries, at_most, each),
                Matches::Pairs => (0..)
                    .zip(queries)
                    .try_for_each(|(i, query)| each(i, searcher.try_maximal_pairs(query)?)),
            }
        })
    }

    /// Writes the rows of [`Search::matches`] in the format of `report`.
    /// [`Options::count`](crate::Options::count) adds a column to TSV and PAF.
    pub fn write_matches(
        self,
        queries: Queries,
        report: Report,
        out: impl Write + Send,
    ) -> Result<()> {
        let (search, report) = self.fitted(report)?;
        search.matches(queries, report, &mut search.text(report, out))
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
        let ((search, report), grammar) = (self.fitted(report)?, self.index.grammar());
        let targets = Axis::of_collection(self.name, grammar, self.genomes());
        let plot = Plot::new(targets, Axis::new(queries.title(), grammar.alphabet()));
        let plot = if report.is_arranged { plot.arranging(grammar) } else { plot };
        let mut both = (search.text(report, UntilClosed(Some(out))), Drawing::new(plot, grammar));
        search.matches(queries, report, &mut both)?;
        Ok(both.1.into_plot())
    }

    /// The search and the report that find what the format shows: BED has counts and no positions, and
    /// MUMmer's has no counts.
    fn fitted(mut self, mut report: Report) -> Result<(Self, Report)> {
        match report.format {
            Format::Bed => (self.options, report) = (self.options.count(true), report.positions(1)),
            Format::Mummer => self.options = self.options.count(false),
            _ => {}
        }
        // Pairs may come as BED too, each with the count of its string.
        report.matches(Matches::Mems).check(self.columns)?;
        Ok((self, report))
    }

    fn text<'w>(self, report: Report, out: impl Write + Send + 'w) -> MatchText<'w, 'a> {
        let grammar = self.index.grammar();
        let both_strands = self.options.has_reverse_strand(grammar.alphabet());
        MatchText::new(self.tsv(out), report, grammar, both_strands)
    }

    /// Adds the rows of a query's `mems`.
    fn add(
        &self,
        query: Query,
        mems: &[Mem],
        report: Report,
        locator: &mut Locator,
        rows: &mut Rows<impl for<'r> Takes<Match<'r>>>,
    ) -> Result<()> {
        let (letters, positions) = (query.sequence, report.rows_per_match());
        let genome_counts = match self.columns.genome_count {
            true => locator.get().try_genome_counts(letters, mems.iter().map(Mem::span))?,
            false => Vec::new(),
        };
        for (index, mem) in mems.iter().enumerate() {
            let count = match mem.count() {
                _ if !self.options.has_count() => None,
                None => Some(locator.get().try_count(&letters[mem.span()])?),
                known => known,
            };
            let located;
            let occurrences: &[Occurrence] = if positions == 1 {
                &[mem.occurrence()]
            } else {
                located = match report.matches {
                    Matches::Rare(_) => locator.get().try_locate_rare(letters, mem, positions)?,
                    _ => locator.get().try_locate(&letters[mem.span()], positions)?,
                };
                &located
            };
            for &at in occurrences {
                rows.push(&Match {
                    query: query.name,
                    start: mem.span().start,
                    end: mem.span().end,
                    target: self.target_of(at),
                    target_start: at.start(),
                    strand: at.strand(),
                    count,
                    genome: self.genome_of(at),
                    genome_count: genome_counts.get(index).copied(),
                    record: at.record(),
                })?;
            }
        }
        Ok(())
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
