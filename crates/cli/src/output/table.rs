//! Buffered standard output.

use std::io::{self, IsTerminal, Write};
use std::sync::{Arc, Mutex, PoisonError};

use anyhow::{Context as _, Result};

use super::{Row, progress, push_row};

/// Bytes gathered for one write: the capacity of a pipe.
const WRITE_LEN: usize = 64 << 10;

/// Standard output, or memory in its place.
#[derive(Clone)]
pub struct Stdout {
    captured: Option<Arc<Mutex<Vec<u8>>>>,
}

impl Stdout {
    pub(crate) fn of_process() -> Self {
        Self { captured: None }
    }

    pub(crate) fn captured() -> Self {
        Self { captured: Some(Arc::default()) }
    }

    pub(crate) fn take_captured(self) -> Vec<u8> {
        let take = |bytes: Arc<Mutex<Vec<u8>>>| {
            std::mem::take(&mut *bytes.lock().unwrap_or_else(PoisonError::into_inner))
        };
        self.captured.map(take).unwrap_or_default()
    }

    fn write(&self, bytes: &[u8]) -> Result<()> {
        if let Some(captured) = &self.captured {
            captured.lock().unwrap_or_else(PoisonError::into_inner).extend_from_slice(bytes);
            return Ok(());
        }
        let mut stdout = io::stdout().lock();
        stdout.write_all(bytes).and_then(|()| stdout.flush()).context("standard output")
    }
}

/// Rows on their way to standard output. End with [`Table::finish`], which reports a failed write.
pub struct Table {
    stdout: Stdout,
    buffer: Vec<u8>,
}

impl Table {
    pub(crate) fn new(stdout: Stdout, header: &[&str]) -> Self {
        if io::stdout().is_terminal() {
            // A bar would be drawn in among the rows.
            progress::disable();
        }
        let mut buffer = Vec::new();
        if !header.is_empty() {
            push_row(&mut buffer, (header.join("\t"),));
        }
        Self { stdout, buffer }
    }

    /// Writes one line, as in `table.row((name, start, end))`.
    #[inline]
    pub fn row(&mut self, row: impl Row) -> Result<()> {
        push_row(&mut self.buffer, row);
        self.flush_if_full()
    }

    /// Writes bytes as they are.
    pub fn write(&mut self, bytes: &[u8]) -> Result<()> {
        if bytes.len() < WRITE_LEN / 2 {
            self.buffer.extend_from_slice(bytes);
            return self.flush_if_full();
        }
        self.flush()?;
        self.stdout.write(bytes)
    }

    /// The bytes not yet written, to add to by hand. Call [`Table::flush_if_full`] now and then.
    #[inline]
    pub fn buffer(&mut self) -> &mut Vec<u8> {
        &mut self.buffer
    }

    /// Writes the buffer out if it holds enough for a write.
    #[inline]
    pub fn flush_if_full(&mut self) -> Result<()> {
        if self.buffer.len() >= WRITE_LEN { self.flush() } else { Ok(()) }
    }

    /// Writes the buffer out now. It costs nothing when the buffer is empty.
    pub fn flush(&mut self) -> Result<()> {
        if self.buffer.is_empty() {
            return Ok(());
        }
        let written = self.stdout.write(&self.buffer);
        self.buffer.clear();
        written
    }

    /// Writes what is left.
    pub fn finish(mut self) -> Result<()> {
        self.flush()
    }
}

impl Drop for Table {
    /// Rows found before an error are still right, so they are printed.
    fn drop(&mut self) {
        let _ = self.flush();
    }
}
