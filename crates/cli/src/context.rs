//! What every command is given.

use std::io::{self, IsTerminal};

use anyhow::Result;
use stringkin_io::ReadOptions;
use stringkin_io::rows::{Row, Table};

use crate::output::Stdout;
use crate::progress;

/// The shared options, and standard output.
pub(crate) struct Context {
    reading: ReadOptions,
    pub(crate) header: bool,
    stdout: Stdout,
}

impl Context {
    pub(crate) fn new(threads: Option<u16>, header: bool, stdout: Stdout) -> Self {
        let reading = ReadOptions::new().progress(progress::start);
        let reading = threads.map_or(reading, |threads| reading.threads(threads.into()));
        Self { reading, header, stdout }
    }

    /// The value of `-t`, or the number of cores.
    pub(crate) fn threads(&self) -> usize {
        self.reading.thread_count()
    }

    /// Reads on those threads, with a progress bar.
    pub(crate) fn reading(&self) -> ReadOptions {
        self.reading
    }

    pub(crate) fn stdout(&self) -> Stdout {
        if io::stdout().is_terminal() {
            // A bar would be drawn in among the rows.
            progress::disable();
        }
        self.stdout.clone()
    }

    /// A writer of rows to standard output, which begins with `columns` under `--header`.
    pub(crate) fn table(&self, columns: &[&str]) -> Table<'static> {
        Table::new(self.stdout(), if self.header { columns } else { &[] })
    }

    /// Prints a table of one row.
    pub(crate) fn print_row(&self, columns: &[&str], row: impl Row) -> Result<()> {
        let mut table = self.table(columns);
        table.row(row)?;
        Ok(table.finish()?)
    }
}
