//! `runs`: the tandem repeats of each record.

use std::ops::{Range, RangeInclusive};

use anyhow::{Context as _, Result, ensure};
use stringkin_core::long_runs;
use stringkin_io::Alphabet;
use stringkin_io::rows::Rows;
use stringkin_ipm::Index;

use crate::context::Context;
use crate::operands::InputArgs;

/// Find exact tandem repeats
///
/// A run is a stretch at least twice as long as its shortest period, which that period extends no
/// further. Rows are `name start end period`, ordered by start, then period. In DNA, a repeat holds
/// only A, C, G and T (or U): it stops at N and at any other letter.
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

    /// Report subrepetitions, at least 1 + D times as long as their period; time grows with 1 / D
    #[arg(long, value_name = "D", value_parser = parse_delta, allow_negative_numbers = true)]
    delta: Option<f64>,
}

fn parse_delta(text: &str) -> Result<f64, &'static str> {
    let delta = text.parse().ok().filter(|&delta: &f64| delta > 0.0 && delta.is_finite());
    delta.ok_or("expected a number above 0, such as 0.5")
}

pub(crate) fn run(args: Args, context: &Context) -> Result<()> {
    let periods = args.min_period..=args.max_period.unwrap_or(usize::MAX);
    ensure!(
        !periods.is_empty(),
        "--max-period {} is below --min-period {}",
        periods.end(),
        periods.start()
    );
    let mut reader = args.inputs.open(context)?;
    let is_dna = reader.alphabet() == Alphabet::Dna;
    let search = Search { min_len: args.min_len, periods, delta: args.delta, is_dna };
    let label = reader.label().to_owned();
    let mut table = context.table(&["name", "start", "end", "period"]);
    reader.write_with(context.threads(), &mut table, |name, sequence, out| {
        let record = || format!("{label}, record {}", String::from_utf8_lossy(name));
        search.record(name, sequence, out).with_context(record)
    })?;
    Ok(table.finish()?)
}

struct Search {
    min_len: usize,
    periods: RangeInclusive<usize>,
    delta: Option<f64>,
    is_dna: bool,
}

impl Search {
    fn record(&self, name: &[u8], sequence: &[u8], out: &mut Rows) -> Result<()> {
        if !self.is_dna {
            return self.stretch(name, 0, sequence, out);
        }
        let bases: Vec<u8> = sequence.iter().map(|&l| if l == b'U' { b'T' } else { l }).collect();
        let mut offset = 0;
        for stretch in bases.split(|letter| !matches!(letter, b'A' | b'C' | b'G' | b'T')) {
            self.stretch(name, offset, stretch, out)?;
            offset += stretch.len() + 1;
        }
        Ok(())
    }

    /// Prints the repeats of `text`, which starts at `offset` in its record.
    fn stretch(&self, name: &[u8], offset: usize, text: &[u8], out: &mut Rows) -> Result<()> {
        if text.len() < self.min_len.max(2) {
            return Ok(());
        }
        let mut print = |span: Range<usize>, period: usize| {
            if span.len() >= self.min_len && self.periods.contains(&period) {
                out.row((name, offset + span.start, offset + span.end, period))?;
            }
            Ok(())
        };
        match self.delta {
            None => (long_runs(text, self.min_len)?.iter())
                .try_for_each(|run| print(run.span(), run.period())),
            Some(delta) => (Index::new(text)?.subrepetitions(delta, self.periods.clone())?.iter())
                .try_for_each(|found| print(found.span(), found.period())),
        }
    }
}
