//! What every command is given.

use std::io::{self, IsTerminal};
use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex, PoisonError};

use anyhow::{Context as _, Result, ensure};
use stringkin_core::internal::{close, duplicate, lock};
use stringkin_seqio::rows::{Row, Table};
use stringkin_seqio::{AtomicFile, Content, ReadOptions, WriteOptions};

use crate::output::Stdout;
use crate::{advice, progress};

/// The shared options, and where rows go.
pub(crate) struct Context {
    reading: ReadOptions,
    pub(crate) header: bool,
    force: bool,
    /// The files and folders that no output may replace.
    inputs: Mutex<Vec<PathBuf>>,
    stdout: Stdout,
    /// Further files, which take their names together with that of the rows.
    others: Mutex<Vec<AtomicFile>>,
}

impl Context {
    pub(crate) fn new(
        threads: Option<u16>,
        header: bool,
        force: bool,
        inputs: Vec<PathBuf>,
        stdout: Stdout,
    ) -> Self {
        let reading = ReadOptions::new().progress(progress::start).warnings(advice::warn);
        let reading = threads.map_or(reading, |threads| reading.threads(threads.into()));
        Self { reading, header, force, inputs: inputs.into(), stdout, others: Mutex::default() }
    }

    /// Sends all rows to a file, which [`Context::finish`] puts in its place.
    pub(crate) fn redirect(&mut self, path: &Path, content: Content) -> Result<()> {
        if path != "-" {
            self.stdout = Stdout::File(Arc::new(self.create(path, content)?.into()));
        }
        Ok(())
    }

    /// Takes a file that has been written, for [`Context::finish`].
    pub(crate) fn commit_with_rows(&self, file: AtomicFile) {
        lock(&self.others).push(file);
    }

    pub(crate) fn finish(self) -> Result<()> {
        let mut files = self.others.into_inner().unwrap_or_else(PoisonError::into_inner);
        match self.stdout {
            Stdout::File(file) => {
                let file = Arc::into_inner(file).context("the output is still being written")?;
                files.push(file.into_inner().unwrap_or_else(PoisonError::into_inner));
            }
            // It may lead to a file system that reports a full disk when any copy of it is closed.
            Stdout::Real => {
                duplicate(io::stdout()).map_or(Ok(()), close).context("standard output")?
            }
            Stdout::Captured(_) => {}
        }
        Ok(AtomicFile::commit_all(files)?)
    }

    /// Prepares to write a file that is no input, and no other output.
    pub(crate) fn create(&self, path: &Path, content: Content) -> Result<AtomicFile> {
        let options = WriteOptions::new(content).force(self.force).threads(self.threads());
        let file = AtomicFile::create(path, &*lock(&self.inputs), options)?;
        if let Stdout::File(rows) = &self.stdout {
            file.keep_apart_from(&lock(rows))?;
        }
        Ok(file)
    }

    /// As [`Context::create`], for the file that a `flag` may name beside the rows.
    pub(crate) fn create_beside(
        &self,
        flag: &str,
        path: Option<&Path>,
        content: Content,
    ) -> Result<Option<AtomicFile>> {
        ensure!(path.is_none_or(|path| path != "-"), "{flag} needs a file; only -o can be `-`");
        path.map(|path| self.create(path, content)).transpose()
    }

    /// Keeps outputs away from inputs that the command line does not show as paths.
    pub(crate) fn protect(&self, paths: &[impl AsRef<Path>]) -> Result<()> {
        if let Stdout::File(rows) = &self.stdout {
            lock(rows).spare(paths)?;
        }
        lock(&self.inputs).extend(paths.iter().map(|path| path.as_ref().to_owned()));
        Ok(())
    }

    /// The value of `-t`, or the number of cores.
    pub(crate) fn threads(&self) -> usize {
        self.reading.thread_count()
    }

    /// Reads on those threads, with a progress bar and warnings.
    pub(crate) fn reading(&self) -> ReadOptions {
        self.reading
    }

    pub(crate) fn stdout(&self) -> Stdout {
        if matches!(self.stdout, Stdout::Real) && io::stdout().is_terminal() {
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
