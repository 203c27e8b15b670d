//! `stringkin param clones`: renamed copies in source trees.

use std::path::PathBuf;

use anyhow::{Context as _, Result};
use clap::builder::{PossibleValue, PossibleValuesParser};
use stringkin_clones::{self as reports, COLUMNS, Options, Report, Search, write_report};
use stringkin_param::clones::Language;

use crate::app::{CheckFailed, ignore_closed_pipe};
use crate::context::Context;
use crate::operands::FileLists;
use crate::output::note;

/// Find code that was copied, with its names and literals changed consistently
///
/// Rows are `file first_line last_line file first_line last_line tokens`, with lines counted from
/// 1: a piece of code, and then a later copy. A summary goes to standard error. Keywords and
/// punctuation must be the same. Comments, layout, imports and tables of literals are ignored, and
/// so is code between the comments `stringkin:ignore-start` and `stringkin:ignore-end`. Folders are
/// searched for C, C++, Objective-C, C#, Go, Java, JavaScript, TypeScript, Kotlin, Swift, Rust and
/// Python, except in hidden, binary and git-ignored files.
#[derive(clap::Args)]
pub(super) struct Args {
    /// Shortest clone reported, in tokens
    #[arg(long, value_name = "N", default_value_t = 50)]
    #[arg(value_parser = clap::value_parser!(u32).range(1..))]
    min_tokens: u32,

    /// Let any literal match any other of its kind: number, string or truth value
    #[arg(long)]
    any_literals: bool,

    /// Report these too, though they seldom are copies; separated by commas
    #[arg(long, value_name = "WHAT", value_delimiter = ',', value_parser = keep_parser())]
    keep: Vec<String>,

    /// Layout of the report
    #[arg(long, value_enum, default_value_t)]
    format: Format,

    /// Exit with status 1 if more than this share of the lines of code is copied
    #[arg(long, value_name = "PERCENT", value_parser = percent)]
    fail_above: Option<f64>,

    /// Leave out the clones of this earlier JSON report, even if they have moved
    #[arg(long, value_name = "FILE")]
    baseline: Option<PathBuf>,

    /// Skip what GLOB matches, as in a .gitignore in each PATH or in the current folder; may be repeated
    #[arg(long, value_name = "GLOB")]
    exclude: Vec<String>,

    /// Language of the files that are named directly [default: by their extension]
    #[arg(long, value_parser = language_parser())]
    language: Option<String>,

    /// Also search hidden files, and those that .gitignore or .ignore rule out
    #[arg(long)]
    no_ignore: bool,

    /// Source files and folders; `-` is standard input
    #[arg(required_unless_present = "files_from", value_name = "PATH")]
    paths: Vec<PathBuf>,

    #[command(flatten)]
    lists: FileLists,
}

#[derive(Clone, Copy, Default, clap::ValueEnum)]
enum Format {
    /// A row for each copy
    #[default]
    Tsv,
    /// The totals and each group of copies; serves as a baseline
    Json,
    /// SARIF 2.1.0, with a result for each group of copies
    Sarif,
}

fn keep_parser() -> PossibleValuesParser {
    let all = [
        ("tables", "Tables of 8 literals or more"),
        ("imports", "Imports, includes and their kin"),
        (
            "lists",
            "Lists of like items, tables and imports among them, whose names or literals differ",
        ),
        ("all", "All three"),
    ];
    all.map(|(name, help)| PossibleValue::new(name).help(help)).into()
}

fn language_parser() -> PossibleValuesParser {
    Language::ALL.iter().map(|language| language.name()).into()
}

fn percent(text: &str) -> Result<f64, &'static str> {
    let number = text.strip_suffix('%').unwrap_or(text).parse().ok();
    number.filter(|number| (0.0..=100.0).contains(number)).ok_or("give 0 to 100, such as 2.5")
}

pub(super) fn run(args: Args, context: &Context) -> Result<()> {
    let report = search(&args, context)?;
    // A reader that has seen enough does not change the verdict.
    ignore_closed_pipe(write(&report, args.format, context))?;
    let summary = report.summary();
    note(summary);
    match args.fail_above {
        Some(limit) if summary.percent() > limit => {
            let new = if args.baseline.is_some() { "newly " } else { "" };
            Err(CheckFailed(format!("more than {limit}% of the lines are {new}copied")).into())
        }
        _ => Ok(()),
    }
}

fn search(args: &Args, context: &Context) -> Result<Report> {
    let options =
        Options::new().min_tokens(args.min_tokens as usize).any_literals(args.any_literals);
    let mut search = Search::new(options).read_options(context.reading()).no_ignore(args.no_ignore);
    search = args.keep.iter().try_fold(search, |search, what| search.keep(what))?;
    search = args.language.iter().try_fold(search, |search, name| search.language(name))?;
    search = search.exclude(&args.exclude).context("--exclude")?;
    search = args.baseline.iter().try_fold(search, Search::baseline)?;
    let files = search.files(args.lists.after(&args.paths, context)?)?;
    context.protect(&Vec::from_iter(files.paths()))?;
    if files.paths().len() == 0 {
        note("no source files found; `--help` lists the languages and what is skipped");
    }
    Ok(search.compare(files.read()?)?)
}

fn write(report: &Report, format: Format, context: &Context) -> Result<()> {
    let format = match format {
        Format::Tsv => {
            context.table(&COLUMNS).finish()?;
            reports::Format::Tsv
        }
        Format::Json => reports::Format::Json,
        Format::Sarif => reports::Format::Sarif,
    };
    Ok(write_report(report, format, context.stdout())?)
}
