//! The options that every command shares, and the way from arguments to an exit status.

use std::ffi::OsString;
use std::io::{self, Write};
use std::num::NonZeroUsize;
use std::process::ExitCode;

use anyhow::Result;
use clap::{CommandFactory, Parser};

use crate::commands::Command;
use crate::output::{Row, Stdout, Table};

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

/// The shared options, and standard output.
pub struct Context {
    threads: Option<u16>,
    header: bool,
    stdout: Stdout,
}

impl Context {
    /// The value of `-t`, or the number of cores.
    pub fn threads(&self) -> usize {
        let cores = || std::thread::available_parallelism().map_or(1, NonZeroUsize::get);
        self.threads.map_or_else(cores, usize::from)
    }

    /// A writer of rows to standard output, which begins with `columns` under `--header`.
    pub fn table(&self, columns: &[&str]) -> Table {
        Table::new(self.stdout.clone(), if self.header { columns } else { &[] })
    }

    /// Prints a table of one row.
    pub(crate) fn print_row(&self, columns: &[&str], row: impl Row) -> Result<()> {
        let mut table = self.table(columns);
        table.row(row)?;
        table.finish()
    }
}

/// The definition of the command line, for completions and manuals.
pub fn command() -> clap::Command {
    Cli::command()
}

/// Runs the program on the arguments of the process.
pub fn main() -> ExitCode {
    match execute(Cli::parse(), Stdout::of_process()) {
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
    let stdout = Stdout::captured();
    crate::output::silence();
    execute(Cli::try_parse_from::<_, OsString>(args)?, stdout.clone())?;
    Ok(stdout.take_captured())
}

fn execute(cli: Cli, stdout: Stdout) -> Result<()> {
    cli.command.run(&Context { threads: cli.threads, header: cli.header, stdout })
}

fn is_closed_pipe(error: &anyhow::Error) -> bool {
    let mut causes = error.chain().filter_map(|cause| cause.downcast_ref::<io::Error>());
    causes.any(|cause| cause.kind() == io::ErrorKind::BrokenPipe)
}
