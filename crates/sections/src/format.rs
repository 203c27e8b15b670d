//! The sizes and flags of the container. `docs/format.md` specifies it.

pub(crate) const HEADER: usize = 24;
pub(crate) const SECTION_HEADER: usize = 16;
pub(crate) const CHECKSUM: usize = 8;
pub(crate) const REQUIRED: u32 = 1;
/// The flag of a section whose payload starts at a multiple of [`CACHE_LINE`] in the file.
pub(crate) const ALIGNED: u32 = 2;
pub(crate) const CACHE_LINE: usize = 64;
/// A file of at least `PAGED_FROM` bytes ends with this section: a checksum for each `PAGE` before it.
pub(crate) const PAGE_SUMS: [u8; 4] = *b"page";
pub(crate) const PAGE: usize = 1 << 16;
pub(crate) const PAGED_FROM: usize = 1 << 20;
