//! `cargo xtask bench`: the suites, and the choice among them.

mod simon;

use anyhow::{Context, Result};
use clap::builder::PossibleValuesParser;

use crate::harness::{self, Bench};

type Suite = (&'static str, fn(&Bench) -> Result<()>);

const SUITES: &[Suite] = &[
    // One line for each suite: its name, and the function that runs it.
    ("simon", simon::run),
];

#[derive(clap::Args)]
pub struct Args {
    /// The suites to run [default: all]
    #[arg(value_name = "SUITE")]
    #[arg(value_parser = PossibleValuesParser::new(SUITES.iter().map(|suite| suite.0)))]
    suites: Vec<String>,

    #[command(flatten)]
    options: harness::Options,
}

pub fn run(args: Args) -> Result<()> {
    let bench = Bench::new(args.options)?;
    for &(name, suite) in SUITES {
        if args.suites.is_empty() || args.suites.iter().any(|chosen| chosen == name) {
            println!("## {name}\n");
            suite(&bench).with_context(|| format!("suite {name}"))?;
        }
    }
    bench.finish()
}
