//! The reads that fit, kept in a temporary file until the shares are known.

use std::fs::File;
use std::io::{self, BufRead, BufReader, BufWriter, Read, Seek, Write};

use stringkin_seqio::{InFile, Result};

/// What is kept of a read or a pair, beside its name.
#[derive(Clone, Copy)]
pub(super) struct Fitted {
    pub(super) class: usize,
    pub(super) covered: u64,
    pub(super) length: u64,
}

/// The file has no name, so it goes however the process ends.
pub(super) struct Spool(BufWriter<File>);

fn named<T>(done: io::Result<T>) -> Result<T> {
    done.or_else(|error| {
        Err(error).in_file(&format!("a temporary file in {}", std::env::temp_dir().display()))
    })
}

impl Spool {
    pub(super) fn new() -> Result<Self> {
        named(tempfile::tempfile()).map(|file| Self(BufWriter::with_capacity(1 << 16, file)))
    }

    pub(super) fn push(&mut self, name: &[u8], read: Fitted) -> Result<()> {
        let mut numbers =
            [read.class as u64, read.covered, read.length, name.len() as u64].into_iter();
        let written = numbers.try_for_each(|it| leb128::write::unsigned(&mut self.0, it).map(drop));
        named(written.and_then(|()| self.0.write_all(name)))
    }

    /// Calls `each` with the reads, in order.
    pub(super) fn replay(self, mut each: impl FnMut(&[u8], Fitted) -> Result<()>) -> Result<()> {
        let mut file = named(self.0.into_inner().map_err(io::IntoInnerError::into_error))?;
        named(file.rewind())?;
        let (mut file, mut name) = (BufReader::with_capacity(1 << 16, file), Vec::new());
        while !named(file.fill_buf())?.is_empty() {
            let mut number = || named(leb128::read::unsigned(&mut file).map_err(io::Error::other));
            let read = Fitted { class: number()? as usize, covered: number()?, length: number()? };
            name.resize(number()? as usize, 0);
            named(file.read_exact(&mut name))?;
            each(&name, read)?;
        }
        Ok(())
    }
}
