//! Large buffers of this crate, whose refusal is a `MemoryError`.

use std::io::{self, Write};

use pyo3::exceptions::PyMemoryError;
use stringkin::core::internal::{self, reserve, with_capacity};

use crate::failure::{Failure, Outcome};

pub(crate) fn no_memory() -> Failure {
    PyMemoryError::new_err("memory ran out").into()
}

#[inline]
pub(crate) fn push<T>(items: &mut Vec<T>, item: T) -> Outcome<()> {
    reserve(items, 1).map_err(|_| no_memory())?;
    items.push(item);
    Ok(())
}

/// `items`, of which there are `len`.
pub(crate) fn gather<T>(len: usize, items: impl IntoIterator<Item = T>) -> Outcome<Vec<T>> {
    let mut all = with_capacity(len).map_err(|_| no_memory())?;
    all.extend(items);
    Ok(all)
}

/// As [`internal::expect_room`]. The callers give peaks that were measured on random DNA and the Fibonacci word.
pub(crate) fn expect_room(letters: usize, per_letter: usize) -> Outcome<()> {
    internal::expect_room(letters, per_letter).map_err(|_| no_memory())
}

/// Writes to memory.
#[derive(Default)]
pub(crate) struct Buffer(pub(crate) Vec<u8>);

impl Write for Buffer {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        reserve(&mut self.0, bytes.len())?;
        self.0.write(bytes)
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}
