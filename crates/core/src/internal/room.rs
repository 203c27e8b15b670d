//! How much more memory the process may have, for code that would abort or panic on a refusal.

use std::io;

use super::reserve::with_capacity;

/// Whether the process has a limit on its memory, as from `ulimit -v` or `ulimit -d`.
pub fn memory_is_limited() -> bool {
    #[cfg(unix)]
    return [libc::RLIMIT_AS, libc::RLIMIT_DATA].into_iter().any(|resource| {
        let mut limit = libc::rlimit { rlim_cur: libc::RLIM_INFINITY, rlim_max: 0 };
        // SAFETY: The call only writes to `limit`, which outlives it.
        unsafe { libc::getrlimit(resource, &mut limit) };
        limit.rlim_cur != libc::RLIM_INFINITY
    });
    #[cfg(not(unix))]
    false
}

/// Whether the system would grant `len` more bytes at this moment. No page is touched.
pub fn has_room(len: usize) -> bool {
    // Not through `malloc`, which may keep what is freed, and tunes itself by the sizes that it sees.
    memmap2::MmapMut::map_anon(len).is_ok()
}

/// Under a limit, fails unless there is room for `per_letter` bytes for each of `letters`. It goes before an
/// algorithm that has no error for a refusal.
pub fn expect_room(letters: usize, per_letter: usize) -> io::Result<()> {
    let len = letters.saturating_mul(per_letter);
    if len > 1 << 20 && memory_is_limited() && !has_room(len) {
        // The allocator may have room that the system counts as taken.
        std::hint::black_box(with_capacity::<u8>(len)?);
    }
    Ok(())
}

/// Repeats `attempt`, in which C code has been refused memory, for a caller that cannot return an error.
///
/// Between attempts it asks the global allocator for more and more, so the refusal has the effect that
/// the program has chosen for any other. By default, that is an abort.
pub fn insist<T>(mut attempt: impl FnMut() -> Option<T>) -> T {
    let mut len = 1 << 20;
    loop {
        match attempt() {
            Some(done) => return done,
            None => drop(std::hint::black_box(Vec::<u8>::with_capacity(len))),
        }
        len = len.saturating_mul(2).min(isize::MAX as usize);
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn there_is_room_for_a_page_and_none_for_a_quarter_of_all_addresses() {
        assert!(has_room(4096));
        assert!(usize::BITS < 64 || !has_room(usize::MAX / 4));
    }

    #[test]
    fn an_attempt_is_repeated_until_it_succeeds() {
        let mut results = [None, None, Some(1), Some(2)].into_iter();
        assert_eq!(insist(|| results.next()?), 1);
    }
}
