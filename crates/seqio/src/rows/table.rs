//! Buffered output.

use std::fmt;
use std::io::Write;

use super::fields::{Field, Row, push_row};
use crate::error::Result;

/// Bytes gathered for one write: the capacity of a pipe.
const WRITE_LEN: usize = 64 << 10;

/// Rows on their way to a writer. End with [`Table::finish`], which reports a failed write.
///
/// # Errors
///
/// Those of the writer.
pub struct Table<'w> {
    out: Box<dyn Write + Send + 'w>,
    buffer: Vec<u8>,
}

impl<'w> Table<'w> {
    /// Begins with the row `header`, unless that is empty. `out` needs no buffer of its own.
    pub fn new(out: impl Write + Send + 'w, header: &[&str]) -> Self {
        let mut buffer = Vec::new();
        if !header.is_empty() {
            push_row(&mut buffer, (header.join("\t"),));
        }
        Self { out: Box::new(out), buffer }
    }

    /// Writes one line, as in `table.row((name, start, end))`.
    #[inline]
    pub fn row(&mut self, row: impl Row) -> Result<()> {
        push_row(&mut self.buffer, row);
        self.flush_if_full()
    }

    /// Writes one line of a `first` field and any number more, as a row of a matrix is.
    pub fn wide_row(
        &mut self,
        first: impl Field,
        rest: impl IntoIterator<Item: Field>,
    ) -> Result<()> {
        first.push_to(&mut self.buffer);
        for field in rest {
            self.buffer.push(b'\t');
            field.push_to(&mut self.buffer);
        }
        self.write(b"\n")
    }

    /// Writes bytes as they are.
    pub fn write(&mut self, bytes: &[u8]) -> Result<()> {
        if bytes.len() < WRITE_LEN / 2 {
            self.buffer.extend_from_slice(bytes);
            return self.flush_if_full();
        }
        self.flush()?;
        Ok(self.out.write_all(bytes).and_then(|()| self.out.flush())?)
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
        let written = self.out.write_all(&self.buffer).and_then(|()| self.out.flush());
        self.buffer.clear();
        Ok(written?)
    }

    /// Writes what is left.
    pub fn finish(mut self) -> Result<()> {
        self.flush()
    }
}

impl fmt::Debug for Table<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Table").finish_non_exhaustive()
    }
}

impl Drop for Table<'_> {
    /// Rows found before an error are still right, so they are printed.
    fn drop(&mut self) {
        let _ = self.flush();
    }
}
