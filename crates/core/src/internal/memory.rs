//! Memory for tables that are read at random.

use std::io;

use memmap2::MmapMut;

/// The bytes of a huge page.
pub const HUGE_PAGE: usize = 2 << 20;

/// At least `len` zero bytes, aligned to a page, and in huge pages if that is worth it and the system
/// has them.
pub fn huge_zeros(len: usize) -> io::Result<MmapMut> {
    if len < HUGE_PAGE / 4 {
        return MmapMut::map_anon(len.max(1));
    }
    let memory = MmapMut::map_anon(len.next_multiple_of(HUGE_PAGE))?;
    // Huge pages are a hint: the search is right without them.
    #[cfg(target_os = "linux")]
    let _ = memory.advise(memmap2::Advice::HugePage);
    Ok(memory)
}
