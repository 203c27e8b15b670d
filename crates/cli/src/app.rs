//! The options that every command shares, and the way from arguments to an exit status.

use std::ffi::OsString;
use std::fmt;
use std::io::{self, Write};
use std::path::PathBuf;
use std::process::ExitCode;
use std::sync::Arc;

use anyhow::{Result, anyhow};
use clap::{ArgMatches, CommandFactory, FromArgMatches, Parser};

use stringkin_core::internal::{lock, remove_unfinished_files_on_signals};

use crate::commands::Command;
use crate::context::Context;
use crate::output::Stdout;
use crate::{advice, fatal};

/// Find what a string has in common with a large text
///
/// Results are tab-separated rows on standard output, in input order. Positions are 0-based and
/// half-open, as in BED. Input is FASTA, FASTQ, SAM, BAM, GenBank, EMBL, GFF3 or any text, plain or
/// compressed (gzip, bgzip, zstd, xz, bzip2). A folder stands for its sequence files, and `-` for
/// standard input. The exit status is 0 with or without matches, 2 for bad usage or input, and 1
/// if `param clones --fail-above` finds too much.
#[derive(Parser)]
#[command(name = "stringkin", version)]
struct Cli {
    #[command(subcommand)]
    command: Command,

    /// Number of threads [default: all cores]
    #[arg(short, long, global = true, value_name = "N", display_order = 900)]
    #[arg(value_parser = clap::value_parser!(u16).range(1..=i64::from(stringkin_seqio::ReadOptions::MAX_THREADS)))]
    threads: Option<u16>,

    /// Print the column names as the first row
    #[arg(long, global = true, display_order = 901)]
    header: bool,

    /// Write to FILE, which appears when it is whole; .gz, .zst, .xz or .bz2 compresses
    #[arg(short, long, global = true, value_name = "FILE", display_order = 902)]
    output: Option<PathBuf>,

    /// Let an output replace a sequence file, an index or an archive, though never an input
    #[arg(long, global = true, display_order = 903)]
    force: bool,
}

/// The command has done its work, and a check that the user asked for has failed. Its output is
/// kept, and the exit status is 1.
#[derive(Debug)]
pub(crate) struct CheckFailed(pub(crate) String);

impl fmt::Display for CheckFailed {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0)
    }
}

impl std::error::Error for CheckFailed {}

/// The definition of the command line, for completions and manuals.
pub fn command() -> clap::Command {
    Cli::command()
}

/// Runs the program on the arguments of the process.
pub fn main() -> ExitCode {
    main_with(std::env::args_os().skip(1).collect()).into()
}

/// Runs the program on `args`, which leave out its name, and returns its exit status. It ends the
/// process itself after bad usage or help.
pub fn main_with(args: Vec<OsString>) -> u8 {
    fatal::report_panics_as_bugs();
    remove_unfinished_files_on_signals();
    let args = ["stringkin".into()].into_iter().chain(args);
    match ignore_closed_pipe(execute(&command().get_matches_from(args), Stdout::Real)) {
        Ok(()) => 0,
        Err(error) => {
            let _ = writeln!(io::stderr(), "error: {error:#}");
            if error.is::<CheckFailed>() { 1 } else { 2 }
        }
    }
}

/// Runs the program on `args`, which leave out its name, and returns its standard output.
pub fn run_captured<T: Into<OsString>>(args: impl IntoIterator<Item = T>) -> Result<Vec<u8>> {
    let args = ["stringkin".into()].into_iter().chain(args.into_iter().map(Into::into));
    let stdout = Arc::default();
    crate::output::silence();
    execute(
        &command().try_get_matches_from::<_, OsString>(args)?,
        Stdout::Captured(Arc::clone(&stdout)),
    )?;
    Ok(std::mem::take(&mut lock(&stdout)))
}

fn execute(matches: &ArgMatches, stdout: Stdout) -> Result<()> {
    let Cli { command, threads, header, output, force } = Cli::from_arg_matches(matches)?;
    let mut context = Context::new(threads, header, force, input_paths(matches), stdout);
    let redirected = match (output, command.prints()) {
        (Some(path), Some(content)) => context.redirect(&path, content),
        _ => Ok(()),
    };
    let done = match redirected.and_then(|()| command.run(&context)) {
        Err(error) if !error.is::<CheckFailed>() => Err(error),
        verdict => context.finish().and(verdict),
    };
    done.map_err(|error| match error.downcast_ref().and_then(advice::on_error) {
        Some(advice) => anyhow!("{error:#}{advice}"),
        None if is_bare_refusal(&error) => {
            let context = error.chain().take(error.chain().len() - 1);
            let context = String::from_iter(context.map(|part| format!("{part}: ")));
            anyhow!("{context}memory ran out{}", fatal::MEMORY_ADVICE)
        }
        None => error,
    })
}

/// Whether memory was refused to a library that, unlike those for files, has no words for that.
fn is_bare_refusal(error: &anyhow::Error) -> bool {
    let cause = match error.downcast_ref() {
        Some(stringkin_mem::Error::Io(cause)) => Some(cause),
        _ => error.downcast_ref::<io::Error>(),
    };
    cause.is_some_and(|cause| cause.kind() == io::ErrorKind::OutOfMemory)
}

/// Every path on the command line that is read, so that no command can forget to protect one.
fn input_paths(matches: &ArgMatches) -> Vec<PathBuf> {
    const OUTPUTS: &[&str] =
        &["output", "aligned", "assignments", "core", "mates_output", "rest", "rest_mates", "plot"];
    let ids = matches.ids().filter(|id| !OUTPUTS.contains(&id.as_str()));
    let paths = ids.filter_map(|id| matches.try_get_many::<PathBuf>(id.as_str()).ok()?).flatten();
    let deeper = matches.subcommand().map(|(_, matches)| input_paths(matches));
    paths.cloned().chain(deeper.into_iter().flatten()).collect()
}

/// The outcome of printing, where a reader that leaves early is no failure.
pub(crate) fn ignore_closed_pipe(printed: Result<(), impl Into<anyhow::Error>>) -> Result<()> {
    match printed.map_err(Into::into) {
        Err(error) if is_closed_pipe(&error) => Ok(()),
        printed => printed,
    }
}

fn is_closed_pipe(error: &anyhow::Error) -> bool {
    let cause =
        error.downcast_ref().and_then(stringkin_seqio::Error::io_error).or(error.downcast_ref());
    cause.is_some_and(|cause: &io::Error| cause.kind() == io::ErrorKind::BrokenPipe)
}
