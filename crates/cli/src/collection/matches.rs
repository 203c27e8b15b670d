//! The run that `mem` and `mum` share: queries in, rows and a plot out.

use std::io::Write;
use std::path::{Path, PathBuf};
use std::sync::{Mutex, PoisonError};

use anyhow::{Context as _, Result, bail};
use stringkin_mem::{Every, Grammar, Index, Mem, Options, Searcher, Strand};

use super::formats::{Format, Hit, MummerLayout, Printer};
use super::{BATCH_LEN, Queries, ReferenceArgs, alphabet_of, record_starts};
use crate::Context;
use crate::input::{Alphabet, Batch, label};
use crate::output::AtomicFile;
use crate::output::plot::{Axis, Dot, Plot};
use crate::parallel::{JobOutput, in_order};

#[derive(clap::Args)]
pub(crate) struct MatchArgs {
    #[command(flatten)]
    reference: ReferenceArgs,

    /// FASTA, FASTQ or text, plain or compressed; `-` is standard input
    #[arg(value_name = "QUERY", required = true)]
    queries: Vec<PathBuf>,

    /// Search only the forward strand
    #[arg(long)]
    forward: bool,

    /// Add a column with the number of occurrences on the strands searched; a palindrome counts
    /// once on each
    #[arg(long)]
    count: bool,

    /// Print up to N occurrences of each match, a row each, or `all`
    #[arg(short, long, value_name = "N", default_value = "1", value_parser = parse_limit)]
    positions: usize,

    /// Keep only what occurs in every record, or in every indexed file
    #[arg(long, value_name = "UNIT", num_args = 0..=1, require_equals = true)]
    #[arg(default_missing_value = "record")]
    every: Option<Unit>,

    /// The layout of the rows
    #[arg(long, default_value = "tsv")]
    format: Format,

    /// Also draw the rows as a dot plot, with targets along x and queries along y
    #[arg(long, value_name = "FILE.svg")]
    plot: Option<PathBuf>,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum Unit {
    Record,
    File,
}

/// Parses a number from 1, or `all`.
pub(crate) fn parse_limit(text: &str) -> Result<usize, &'static str> {
    let number = if text == "all" { Some(usize::MAX) } else { text.parse().ok() };
    number.filter(|&number| number > 0).ok_or("give a number from 1, or `all`")
}

/// Which matches are looked for.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Finder {
    Mems,
    MaximalPairs,
    /// MEMs with at most this many occurrences.
    Rare(u64),
    /// The same, with each strand of the query searched as if it were the only one.
    RareOnEachStrand(u64),
}

#[derive(Default)]
struct Job {
    batch: Batch,
    /// Where each query starts on the axis of the plot.
    starts: Vec<u64>,
}

impl MatchArgs {
    /// `options` has what is particular to the command.
    pub(crate) fn run(&self, finder: Finder, options: Options, context: &Context) -> Result<()> {
        self.check(finder)?;
        let inputs = self.queries.iter().chain([&self.reference.reference]);
        let plot_file =
            self.plot.as_deref().map(|path| AtomicFile::create(path, inputs)).transpose()?;
        let index = self.reference.index(context)?;
        let grammar = index.grammar();
        let plot = plot_file.as_ref().map(|_| SharedPlot::new(self, grammar));

        let both_strands = !self.forward && alphabet_of(grammar) == Alphabet::Dna;
        let finder = match finder {
            Finder::RareOnEachStrand(at_most) if !both_strands => Finder::Rare(at_most),
            finder => finder,
        };
        let forward_only = !both_strands || matches!(finder, Finder::RareOnEachStrand(_));
        let printer =
            Printer::new(self.format, grammar, self.mummer_layout(finder, both_strands, grammar));
        let mut queries = Queries::new(&self.reference, grammar, &self.queries);
        let read = |job: &mut Job| {
            let more = queries.read_batch(&mut job.batch, BATCH_LEN)?;
            if let Some(plot) = plot.as_ref().filter(|_| more) {
                let mut plot = plot.lock();
                let push = |(name, query): (_, &[u8])| plot.push_query(name, query.len() as u64);
                job.starts = job.batch.iter().map(push).collect();
            }
            Ok(more)
        };
        let mut table = context.table(&self.format.columns(self.count));
        in_order(context.threads(), &mut table, read, || {
            let mut searcher = index.searcher(self.options(options).forward_only(forward_only));
            let mut reporter = Reporter {
                index: &index,
                locator: None,
                forward_only,
                positions: self.positions,
                with_count: self.with_count(),
                printer: printer.clone(),
                plot: plot.as_ref(),
                dots: Vec::new(),
            };
            move |job: &mut Job, out: &mut JobOutput| {
                reporter.search(finder, &mut searcher, job, out)
            }
        })?;
        table.finish()?;

        if let (Some(mut file), Some(plot)) = (plot_file, plot) {
            file.write_all(plot.lock().to_svg().as_bytes()).context(file.label().to_owned())?;
            file.commit()?;
        }
        Ok(())
    }

    fn check(&self, finder: Finder) -> Result<()> {
        if self.format == Format::Bed && (self.positions > 1 || finder == Finder::MaximalPairs) {
            bail!("--format bed has no positions, so it cannot go with -p or --maxmatch");
        }
        if self.format == Format::Mummer && self.count {
            bail!("--format mummer has no column for --count");
        }
        if let Some(plot) = &self.plot {
            let is = |other: &&str| plot.extension().is_some_and(|e| e.eq_ignore_ascii_case(other));
            if plot == Path::new("-") || ["png", "pdf", "jpg", "jpeg", "ps", "eps"].iter().any(is) {
                bail!(
                    "{}: --plot writes SVG to a file; name one that ends in .svg",
                    plot.display()
                );
            }
        }
        Queries::check_exist(&self.queries)
    }

    fn with_count(&self) -> bool {
        self.count || self.format == Format::Bed
    }

    fn options(&self, options: Options) -> Options {
        let options = options.count(self.with_count());
        match self.every {
            None => options,
            Some(Unit::Record) => options.every(Every::Record),
            Some(Unit::File) => options.every(Every::Source),
        }
    }

    fn mummer_layout(&self, finder: Finder, both_strands: bool, grammar: &Grammar) -> MummerLayout {
        if self.format != Format::Mummer {
            return MummerLayout::default();
        }
        let widest = grammar.records().map(|record| record.name().len()).max();
        MummerLayout {
            both_strands,
            by_target: matches!(finder, Finder::Rare(_) | Finder::RareOnEachStrand(_)),
            name_width: widest.filter(|_| grammar.records().len() > 1),
        }
    }
}

struct SharedPlot {
    plot: Mutex<Plot>,
    target_starts: Vec<u64>,
}

impl SharedPlot {
    fn new(args: &MatchArgs, grammar: &Grammar) -> Self {
        let mut targets = Axis::new(label(&args.reference.reference));
        for record in grammar.records() {
            targets.push(record.name(), record.len());
        }
        let queries = Axis::new(Vec::from_iter(args.queries.iter().map(|p| label(p))).join(", "));
        Self {
            plot: Mutex::new(Plot::new(targets, queries)),
            target_starts: record_starts(grammar),
        }
    }

    fn lock(&self) -> std::sync::MutexGuard<'_, Plot> {
        self.plot.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

/// One thread's way from matches to rows and dots.
struct Reporter<'a> {
    index: &'a Index,
    /// Lists and counts occurrences while the main searcher lends out its matches.
    locator: Option<Searcher<'a>>,
    forward_only: bool,
    positions: usize,
    with_count: bool,
    printer: Printer<'a>,
    plot: Option<&'a SharedPlot>,
    dots: Vec<Dot>,
}

impl<'a> Reporter<'a> {
    fn search(
        &mut self,
        finder: Finder,
        searcher: &mut Searcher,
        job: &Job,
        out: &mut JobOutput,
    ) -> Result<()> {
        let batch = &job.batch;
        let (queries, mut printed) = (Vec::from_iter(batch.sequences()), Ok(()));
        let mut report = |i: usize, mems: &[Mem]| {
            if printed.is_ok() {
                printed = self.report(job, i, mems, out);
            }
        };
        match finder {
            Finder::Mems => searcher.mems_of_each(&queries, report),
            Finder::Rare(at_most) => searcher.rare_mems_of_each(&queries, at_most, report),
            Finder::MaximalPairs => {
                (0..).zip(queries).for_each(|(i, query)| report(i, searcher.maximal_pairs(query)));
            }
            Finder::RareOnEachStrand(at_most) => {
                for (i, query) in queries.into_iter().enumerate() {
                    for hit in self.rare_on_each_strand(searcher, query, at_most) {
                        self.print(job, i, hit, out)?;
                    }
                    self.printer.end_query(batch.name(i), out)?;
                }
            }
        }
        printed?;
        self.draw();
        Ok(())
    }

    /// Prints all that there is to print for query `i`.
    fn report(&mut self, job: &Job, i: usize, mems: &[Mem], out: &mut JobOutput) -> Result<()> {
        let query = job.batch.sequence(i);
        for mem in mems {
            let hit = self.hit(query, mem);
            if self.positions == 1 {
                self.print(job, i, hit, out)?;
            } else {
                self.occurrences(query, hit).try_for_each(|hit| self.print(job, i, hit, out))?;
            }
        }
        self.printer.end_query(job.batch.name(i), out)
    }

    fn rare_on_each_strand(
        &mut self,
        searcher: &mut Searcher,
        query: &[u8],
        at_most: u64,
    ) -> Vec<Hit> {
        let complement =
            |&base: &u8| needletail::sequence::complement(if base == b'U' { b'T' } else { base });
        let turned = Vec::from_iter(query.iter().rev().map(complement));
        let mut hits = Vec::new();
        for (strand, query) in [(Strand::Forward, query), (Strand::Reverse, &turned)] {
            for mem in searcher.rare_mems(query, at_most) {
                let hit = self.hit(query, mem);
                let (start, end) = match strand {
                    Strand::Forward => (hit.start, hit.end),
                    Strand::Reverse => (query.len() - hit.end, query.len() - hit.start),
                };
                let as_given = |hit| Hit { start, end, strand, ..hit };
                if self.positions == 1 {
                    hits.push(as_given(hit));
                } else {
                    hits.extend(self.occurrences(query, hit).map(as_given));
                }
            }
        }
        hits.sort_by_key(|hit| (hit.start, hit.end));
        hits
    }

    #[inline]
    fn hit(&mut self, query: &[u8], mem: &Mem) -> Hit {
        let (span, occurrence) = (mem.span(), mem.occurrence());
        let count = self
            .with_count
            .then(|| mem.count().unwrap_or_else(|| self.locator().count(&query[mem.span()])));
        Hit { start: span.start, end: span.end, occurrence, strand: occurrence.strand(), count }
    }

    fn occurrences(&mut self, query: &[u8], hit: Hit) -> impl Iterator<Item = Hit> + use<> {
        let limit = self.positions;
        let occurrences = self.locator().locate(&query[hit.start..hit.end], limit).into_iter();
        occurrences.map(move |occurrence| Hit { occurrence, strand: occurrence.strand(), ..hit })
    }

    fn locator(&mut self) -> &mut Searcher<'a> {
        let options = Options::new().forward_only(self.forward_only);
        self.locator.get_or_insert_with(|| self.index.searcher(options))
    }

    #[inline]
    fn print(&mut self, job: &Job, i: usize, hit: Hit, out: &mut JobOutput) -> Result<()> {
        if let Some(plot) = self.plot {
            self.dots.push(Dot {
                target: plot.target_starts[hit.occurrence.record().index()]
                    + hit.occurrence.start(),
                query: job.starts[i] + hit.start as u64,
                len: (hit.end - hit.start) as u64,
                reverse: hit.strand == Strand::Reverse,
            });
            if self.dots.len() == 4096 {
                self.draw();
            }
        }
        self.printer.print(job.batch.name(i), job.batch.sequence(i).len(), hit, out.buffer());
        out.flush_if_full()
    }

    fn draw(&mut self) {
        if let Some(plot) = self.plot {
            let mut plot = plot.lock();
            self.dots.drain(..).for_each(|dot| plot.add(&dot));
        }
    }
}
