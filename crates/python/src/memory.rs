//! Large buffers of this crate, whose refusal is a `MemoryError`.

use std::io::{self, Write};

use pyo3::exceptions::PyMemoryError;
use stringkin::core::internal::{memory_is_limited, reserve, with_capacity};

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

/// Under a limit, fails unless there is room for `per_letter` bytes for each of `letters`. It goes before
/// an algorithm that has no error for a refusal, and would hold its tables while it waits for memory.
/// The callers give the peaks that were measured on random DNA and the Fibonacci word.
pub(crate) fn expect_room(letters: usize, per_letter: usize) -> Outcome<()> {
    let len = letters.saturating_mul(per_letter);
    match len > 1 << 20 && memory_is_limited() {
        true => gather::<u8>(len, []).map(|room| drop(std::hint::black_box(room))),
        false => Ok(()),
    }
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
