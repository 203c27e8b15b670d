//! `cargo xtask bench`: the suites, and the choice among them.

mod abelian;
mod index;
mod ipm;
mod param;
mod repeats;
mod simon;

use anyhow::{Context, Result};
use clap::builder::PossibleValuesParser;

use crate::harness::{self, Bench};

/// The name of a suite, and a function of it.
type Suite = (&'static str, fn(&Bench) -> Result<()>);

const SUITES: &[Suite] = &[
    ("mem", index::mem::run),
    ("hard", index::hard::run),
    ("arrays", index::arrays::run),
    ("fm", index::fm::run),
    ("filter", index::filter::run),
    ("pangenome", index::pangenome::run),
    ("classify", index::classify::run),
    ("genes", index::genes::run),
    ("primers", index::primers::run),
    ("variants", index::variants::run),
    ("scale", index::scale::run),
    ("human", index::human::run),
    ("features", index::features::run),
    ("python", index::python::run),
    ("repeats", repeats::run),
    ("ipm", ipm::run),
    ("abelian", abelian::run),
    ("param", param::run),
    ("simon", simon::run),
];

/// The suites with inputs that are worth making ahead, and the functions that make them.
const PREPARATIONS: &[Suite] = &[
    ("mem", index::mem::prepare),
    ("hard", index::hard::prepare),
    ("fm", index::fm::prepare),
    ("scale", index::scale::prepare),
];

#[derive(clap::Args)]
pub struct Args {
    /// The suites to run [default: all]
    #[arg(value_name = "SUITE")]
    #[arg(value_parser = PossibleValuesParser::new(SUITES.iter().map(|suite| suite.0)))]
    suites: Vec<String>,

    /// Measure nothing: fill the work folder with inputs, and the peers' indexes and answers
    #[arg(long, requires = "work")]
    prepare: bool,

    #[command(flatten)]
    options: harness::Options,
}

pub fn run(args: Args) -> Result<()> {
    let bench = Bench::new(args.options)?;
    if !args.prepare {
        bench.print_method();
    }
    for &(name, suite) in if args.prepare { PREPARATIONS } else { SUITES } {
        if args.suites.is_empty() || args.suites.iter().any(|chosen| chosen == name) {
            println!("## {name}\n");
            suite(&bench).with_context(|| format!("suite {name}"))?;
        }
    }
    bench.finish()
}
