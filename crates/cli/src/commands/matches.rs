//! The options that `mem` and `mum` share.

use std::io::Write;
use std::num::NonZeroUsize;
use std::path::PathBuf;

use anyhow::{Result, bail};
use stringkin_mem::{Every, Options};
use stringkin_search::{BadSetting, ExtraColumns, Matches, Plot, Report};
use stringkin_seqio::Content;

use crate::context::Context;
use crate::operands::{GenomeColumn, QueryArgs, parse_limit};

#[derive(clap::Args)]
pub(crate) struct MatchArgs {
    #[command(flatten)]
    operands: QueryArgs,

    /// Add a column with the number of occurrences on the strands searched; a palindrome counts
    /// once on each
    #[arg(long)]
    count: bool,

    /// Print up to N occurrences of each match, a row each, or `all`
    #[arg(short, long, value_name = "N", default_value = "1", value_parser = parse_limit)]
    positions: usize,

    #[command(flatten)]
    column: GenomeColumn,

    /// Add a column with the number of genomes that hold the match
    #[arg(long)]
    genome_count: bool,

    /// Find what is maximal among the stretches that at least K genomes hold
    #[arg(long, value_name = "K", conflicts_with = "every")]
    min_genomes: Option<NonZeroUsize>,

    /// The same for what every record holds, or every indexed file
    #[arg(long, value_name = "UNIT", num_args = 0..=1, require_equals = true)]
    #[arg(default_missing_value = "record")]
    every: Option<Unit>,

    /// The layout of the rows
    #[arg(long, default_value = "tsv")]
    format: Format,

    /// Also draw the rows as a dot plot, with targets along x and queries along y
    #[arg(long, value_name = "FILE.svg")]
    plot: Option<PathBuf>,

    /// In the plot, order and flip the queries along the target, as for the contigs of a draft
    #[arg(long, requires = "plot")]
    arrange: bool,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum Unit {
    Record,
    File,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum Format {
    /// query, start, end, target, target_start, strand
    Tsv,
    /// query, start, end, count: what `ropebwt3 mem` prints
    Bed,
    /// The 12 columns of PAF and the tags tp, NM and cg; other columns are the tags oc, gn, gc and qf
    Paf,
    /// What `mummer -b -c` prints, or plain `mummer` with --forward; positions count from 1
    Mummer,
}

impl MatchArgs {
    /// `options` has what is particular to the command.
    pub(crate) fn run(&self, matches: Matches, options: Options, context: &Context) -> Result<()> {
        let report = Report::new()
            .matches(matches)
            .format(self.format())
            .positions(self.positions)
            .arrange(self.arrange);
        self.check(report)?;
        let queries = self.operands.queries(context)?;
        let plot =
            self.plot.as_ref().map(|path| context.create(path, Content::Plot)).transpose()?;
        self.operands.search.run(self.options(options), context, |search, _| {
            let search =
                search.with_genome(self.column.genome).with_genome_count(self.genome_count);
            let Some(mut file) = plot else {
                return Ok(search.write_matches(queries, report, context.stdout())?);
            };
            let plot = search.plot_matches(queries, report, context.stdout())?;
            file.write_all(plot.to_svg().as_bytes())?;
            context.commit_with_rows(file);
            Ok(())
        })
    }

    fn check(&self, report: Report) -> Result<()> {
        let columns = ExtraColumns::new().count(self.count).genome(self.column.genome);
        let columns =
            columns.genome_count(self.genome_count).file(self.operands.search.with_filename);
        match report.check(columns) {
            Err(BadSetting::TargetInBed) => {
                bail!(
                    "--format bed has no positions, so it cannot go with -p, --maxmatch or --genome"
                )
            }
            Err(BadSetting::ColumnInMummer) => bail!(
                "--format mummer has no column for --count, --genome, --genome-count or --with-filename"
            ),
            checked => checked?,
        }
        if let Some(plot) = &self.plot
            && (plot == "-" || Plot::check_path(plot).is_err())
        {
            bail!("{}: --plot writes SVG to a file; name one that ends in .svg", plot.display());
        }
        Ok(())
    }

    fn format(&self) -> stringkin_search::Format {
        match self.format {
            Format::Tsv => stringkin_search::Format::Tsv,
            Format::Bed => stringkin_search::Format::Bed,
            Format::Paf => stringkin_search::Format::Paf,
            Format::Mummer => stringkin_search::Format::Mummer,
        }
    }

    fn options(&self, options: Options) -> Options {
        let options = options.count(self.count).group_by(self.column.grouping.get());
        match self.every {
            None => self.min_genomes.map_or(options, |k| options.min_genomes(k.get())),
            Some(Unit::Record) => options.every(Every::Record),
            Some(Unit::File) => options.every(Every::Source),
        }
    }
}
