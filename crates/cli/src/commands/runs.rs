//! `runs`: the tandem repeats of each record.

use anyhow::{Result, anyhow};
use stringkin_repeats::{
    BadLimits, MinCopies, RepeatFormat, RepeatSearch, RunOptions, run_options,
};

use crate::context::Context;
use crate::operands::InputArgs;

/// Find exact tandem repeats
///
/// A run is a stretch at least twice as long as its shortest period, which that period extends no
/// further. Rows are `name start end period`, ordered by start, then period. In DNA, a repeat holds
/// only A, C, G and T (or U): it stops at N and at any other letter.
///
/// `--min-copies 10,6,5,5,5,5 --motif` finds microsatellites. With a limit on the period and without
/// --delta, a record may have any length: it is searched in pieces, on all cores.
#[derive(clap::Args)]
pub(crate) struct Args {
    #[command(flatten)]
    inputs: InputArgs,

    /// Shortest repeat to report, all its copies together
    #[arg(long, value_name = "N", default_value_t = 2)]
    min_len: usize,

    /// Shortest period to report
    #[arg(long, value_name = "P", default_value_t = 1)]
    min_period: usize,

    /// Longest period to report [default: no limit]
    #[arg(long, value_name = "P")]
    max_period: Option<usize>,

    /// Fewest whole copies: one number for all periods, or a list for periods 1, 2, 3 ... and no more
    #[arg(long, value_name = "N[,N...]", value_parser = parse_copies)]
    min_copies: Option<MinCopies>,

    /// Add the columns `motif copies`: the first period, and the number of whole ones
    #[arg(long)]
    motif: bool,

    /// Layout of the rows
    #[arg(long, value_enum, default_value = "tsv")]
    format: FormatName,

    /// Report subrepetitions, at least 1 + D times as long as their period; time grows with 1 / D
    #[arg(long, value_name = "D", value_parser = parse_delta, allow_negative_numbers = true)]
    delta: Option<f64>,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum FormatName {
    /// name, start, end, period
    Tsv,
    /// Six columns, with the motif as the name and the copies as the score
    Bed,
    /// GFF3, which counts from 1, with the motif as the name
    #[value(alias = "gff3")]
    Gff,
}

fn parse_copies(text: &str) -> Result<MinCopies, &'static str> {
    let number = |word: &str| word.trim().parse().ok().filter(|&copies| copies > 0);
    match text.split(',').map(number).collect::<Option<Vec<_>>>() {
        Some(list) if list.len() == 1 => Ok(MinCopies::Each(list[0])),
        Some(list) => Ok(MinCopies::ByPeriod(list)),
        None => Err("expected a number from 1, or a list such as 10,6,5,5,5,5"),
    }
}

fn parse_delta(text: &str) -> Result<f64, &'static str> {
    let delta = text.parse().ok().filter(|&delta: &f64| delta > 0.0 && delta.is_finite());
    delta.ok_or("expected a number above 0, such as 0.5")
}

pub(crate) fn run(args: Args, context: &Context) -> Result<()> {
    let format = match args.format {
        FormatName::Tsv => RepeatFormat::Tsv,
        FormatName::Bed => RepeatFormat::Bed,
        FormatName::Gff => RepeatFormat::Gff,
    };
    let search = RepeatSearch::new(args.options()?).delta(args.delta);
    let search = search.format(format).with_motif(args.motif).header(context.header);
    Ok(search.write(&mut args.inputs.open(context)?, context.stdout())?)
}

impl Args {
    fn options(&self) -> Result<RunOptions> {
        let (shortest, longest) = (self.min_period, self.max_period.unwrap_or(usize::MAX));
        let copies = self.min_copies.clone().unwrap_or(MinCopies::Each(1));
        run_options(self.min_len, shortest..=longest, copies).map_err(|bad| match bad {
            BadLimits::Periods { .. } => {
                anyhow!("--max-period {longest} is below --min-period {shortest}")
            }
            BadLimits::CopiesEndAt(last) => {
                anyhow!(
                    "--min-copies ends at period {last}, which is below --min-period {shortest}"
                )
            }
            bad => bad.into(),
        })
    }
}
