//! The memory of the tables, and the check of their sizes in a file.

use bytes::Bytes;
use memmap2::MmapMut;
use stringkin_sections::Error;

pub(crate) fn check_size(holds: bool) -> Result<(), Error> {
    Error::unless(holds, "its FM-index has the wrong size")
}

/// The first `len` bytes of `memory`, to be shared.
pub(crate) fn freeze(memory: MmapMut, len: usize) -> Bytes {
    Bytes::from_owner(memory).slice(..len)
}
