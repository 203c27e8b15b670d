//! The memory of the tables, and their form in a file.

use bytes::Bytes;
use memmap2::MmapMut;
use stringkin_core::internal::{Ints, huge_zeros};

/// One array of an index, as it is to be stored.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Table {
    /// What it is asked for by.
    pub tag: [u8; 4],
    /// Its content.
    pub bytes: Bytes,
    /// Whether it is read a cache line at a time, and so should start at one.
    pub is_aligned: bool,
}

impl Table {
    pub(crate) fn new(tag: [u8; 4], bytes: &Bytes) -> Self {
        Self { tag, bytes: bytes.clone(), is_aligned: false }
    }

    pub(crate) fn aligned(tag: [u8; 4], bytes: &Bytes) -> Self {
        Self { is_aligned: true, ..Self::new(tag, bytes) }
    }
}

/// Whatever has stored the [tables](Table) of an index.
pub trait Tables {
    /// The content of one, unless it is missing.
    fn bytes(&mut self, tag: [u8; 4]) -> Option<Bytes>;

    /// The same as an array of numbers, if it is one.
    fn ints(&mut self, tag: [u8; 4]) -> Option<Ints> {
        Ints::from_bytes(self.bytes(tag)?)
    }
}

impl<F: FnMut([u8; 4]) -> Option<Bytes>> Tables for F {
    fn bytes(&mut self, tag: [u8; 4]) -> Option<Bytes> {
        self(tag)
    }
}

pub(crate) fn check_size(holds: bool) -> Option<()> {
    holds.then_some(())
}

/// At least `len` zeros, aligned to a cache line, and in huge pages if they are many.
pub fn aligned_zeros(len: usize) -> MmapMut {
    huge_zeros(len).expect("mapping fails only when memory runs out")
}

/// The first `len` bytes of `memory`, to be shared.
pub(crate) fn freeze(memory: MmapMut, len: usize) -> Bytes {
    Bytes::from_owner(memory).slice(..len)
}
