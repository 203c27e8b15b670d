//! Large buffers, whose refusal is an error and not the end of the process.

use std::cell::Cell;
use std::io;

use bytemuck::Zeroable;

thread_local! {
    static IS_FALLIBLE: Cell<bool> = const { Cell::new(false) };
}

/// Whether the allocation that this thread is making comes from this module, whose callers can take a
/// refusal. A global allocator that acts on a refusal must let those through.
#[inline]
pub fn allocation_is_fallible() -> bool {
    IS_FALLIBLE.get()
}

fn fallibly<T, E>(allocate: impl FnOnce() -> Result<T, E>) -> io::Result<T> {
    IS_FALLIBLE.set(true);
    let allocated = allocate();
    IS_FALLIBLE.set(false);
    allocated.map_err(|_| io::ErrorKind::OutOfMemory.into())
}

/// Makes room for `more` items, as [`Vec::reserve`] does.
#[inline]
pub fn reserve<T>(items: &mut Vec<T>, more: usize) -> io::Result<()> {
    if items.capacity() - items.len() >= more {
        return Ok(());
    }
    fallibly(|| items.try_reserve(more))
}

/// An empty list with room for `len` items.
pub fn with_capacity<T>(len: usize) -> io::Result<Vec<T>> {
    let mut items = Vec::new();
    fallibly(|| items.try_reserve_exact(len)).map(|()| items)
}

/// `len` zeros, in pages that are not touched yet.
pub fn zeros<T: Zeroable>(len: usize) -> io::Result<Vec<T>> {
    fallibly(|| bytemuck::try_zeroed_vec(len))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_refusal_is_an_error() {
        let len = isize::MAX as usize / 2;
        let refusals = [zeros::<u8>(len).err(), with_capacity::<u8>(len).err()];
        for refusal in refusals.into_iter().chain([reserve(&mut vec![0u8], len).err()]) {
            assert_eq!(refusal.map(|error| error.kind()), Some(io::ErrorKind::OutOfMemory));
        }
        assert!(!allocation_is_fallible());
        assert_eq!(zeros::<u32>(3).unwrap(), [0; 3]);
    }
}
