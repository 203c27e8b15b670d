//! The options that every command shares, and the way from arguments to an exit status.

use std::ffi::OsString;
use std::io::{self, Write};
use std::process::ExitCode;
use std::sync::{Arc, PoisonError};

use anyhow::{Result, anyhow};
use clap::{CommandFactory, Parser};
use stringkin_io::ErrorKind;

use crate::commands::Command;
use crate::context::Context;
use crate::output::Stdout;

/// More threads than this are refused, since each one holds buffers.
const MAX_THREADS: i64 = 1024;

/// Find what a string has in common with a large text
///
/// Results are tab-separated rows on standard output, in input order. Positions are 0-based and
/// half-open, as in BED. Input is FASTA, FASTQ or any text, plain or compressed (gzip, bgzip, zstd,
/// xz, bzip2), and `-` is standard input. The exit status is 0 with or without matches, and 2 for
/// bad usage or input.
#[derive(Parser)]
#[command(name = "stringkin", version)]
struct Cli {
    #[command(subcommand)]
    command: Command,

    /// Number of threads [default: all cores]
    #[arg(short, long, global = true, value_name = "N", display_order = 900)]
    #[arg(value_parser = clap::value_parser!(u16).range(1..=MAX_THREADS))]
    threads: Option<u16>,

    /// Print the column names as the first row
    #[arg(long, global = true, display_order = 901)]
    header: bool,
}

/// The definition of the command line, for completions and manuals.
pub fn command() -> clap::Command {
    Cli::command()
}

/// Runs the program on the arguments of the process.
pub fn main() -> ExitCode {
    match execute(Cli::parse(), Stdout::Real) {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) if is_closed_pipe(&error) => ExitCode::SUCCESS,
        Err(error) => {
            let _ = writeln!(io::stderr(), "error: {error:#}");
            ExitCode::from(2)
        }
    }
}

/// Runs the program on `args`, which leave out its name, and returns its standard output.
pub fn run_captured<T: Into<OsString>>(args: impl IntoIterator<Item = T>) -> Result<Vec<u8>> {
    let args = ["stringkin".into()].into_iter().chain(args.into_iter().map(Into::into));
    let stdout = Arc::default();
    crate::output::silence();
    execute(Cli::try_parse_from::<_, OsString>(args)?, Stdout::Captured(Arc::clone(&stdout)))?;
    Ok(std::mem::take(&mut stdout.lock().unwrap_or_else(PoisonError::into_inner)))
}

fn execute(cli: Cli, stdout: Stdout) -> Result<()> {
    cli.command.run(&Context::new(cli.threads, cli.header, stdout)).map_err(|error| {
        match error.downcast_ref().and_then(advice) {
            Some(advice) => anyhow!("{error:#}{advice}"),
            None => error,
        }
    })
}

/// What a user of the program, rather than of the library, can do about `error`.
fn advice(error: &stringkin_io::Error) -> Option<String> {
    Some(match (error.kind(), error.suggested_alphabet()) {
        (ErrorKind::WrongAlphabet, Some(alphabet)) => {
            format!(" (--alphabet {alphabet} reads it as that)")
        }
        (_, Some(alphabet)) => format!(" (--alphabet {alphabet} takes any bytes)"),
        (ErrorKind::NotAnIndex, _) => "; make one with `stringkin index`".into(),
        (ErrorKind::UnexpectedIndex, _) => ", which can only be REF, the first operand".into(),
        (ErrorKind::UnexpectedRlz, _) => "; unpack it with `stringkin rlz decompress`".into(),
        _ => return None,
    })
}

fn is_closed_pipe(error: &anyhow::Error) -> bool {
    let cause =
        error.downcast_ref().and_then(stringkin_io::Error::io_error).or(error.downcast_ref());
    cause.is_some_and(|cause: &io::Error| cause.kind() == io::ErrorKind::BrokenPipe)
}
