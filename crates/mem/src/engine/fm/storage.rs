//! The memory of the tables, and the check of their sizes in a file.

use memmap2::MmapMut;
use stringkin_core::internal::huge_zeros;
use stringkin_grammar::Error;

pub(super) fn check_size(holds: bool) -> Result<(), Error> {
    Error::unless(holds, "its FM-index has the wrong size")
}

/// At least `len` zeros, aligned to a cache line, and in huge pages if they are many.
pub(crate) fn aligned_zeros(len: usize) -> MmapMut {
    huge_zeros(len).expect("mapping fails only when memory runs out")
}

/// The first `len` bytes of `memory`, to be shared.
pub(super) fn freeze(memory: MmapMut, len: usize) -> bytes::Bytes {
    bytes::Bytes::from_owner(memory).slice(..len)
}
