//! A file that a call writes.

use std::path::{Path, PathBuf};

use stringkin::core::internal::remove_unfinished_files_on_signals;
use stringkin::seqio::{AtomicFile, Content, ReadOptions, WriteOptions};

use crate::failure::Outcome;
use crate::stop::{Stop, Watched};

/// A file that takes its name only if the work is still wanted by then.
pub(crate) type Output = Watched<AtomicFile>;

impl Output {
    pub(crate) fn create(
        path: &Path,
        inputs: &[PathBuf],
        options: WriteOptions,
        stop: Stop,
    ) -> Outcome<Self> {
        remove_unfinished_files_on_signals();
        Ok(stop.writer(AtomicFile::create(path, inputs, options)?))
    }

    pub(crate) fn commit(self) -> Outcome<()> {
        self.stop.check()?;
        Ok(self.out.commit()?)
    }
}

/// Compresses on the threads of `reading`.
pub(crate) fn writing(content: Content, force: bool, reading: ReadOptions) -> WriteOptions {
    WriteOptions::new(content).force(force).threads(reading.thread_count())
}
