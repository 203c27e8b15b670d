//! Both strands of a packed string.
//!
//! While a string grows, a position on its reverse strand is negative: the letter at -1 - p is the
//! complement of that at p.

use std::ops::Range;

use stringkin_core::Packed;

/// Appends `part` of the letters `whole` of `source` or, if `flipped`, of their reverse complement.
#[inline]
pub(crate) fn append(
    out: &mut Packed,
    source: &Packed<impl AsRef<[u8]>>,
    whole: Range<usize>,
    flipped: bool,
    part: Range<usize>,
) {
    match flipped {
        false => out.extend_from(source, whole.start + part.start..whole.start + part.end),
        true => out.extend_reversed_from(source, whole.end - part.end..whole.end - part.start),
    }
}

/// How many of `limit` letters of `store` from `from` on equal those of `text` from `at` on. That has
/// `len` letters and, in DNA, their reverse complement after them.
#[inline]
pub(crate) fn agree_after(
    store: &Packed,
    from: i64,
    (text, len): (&Packed<impl AsRef<[u8]>>, usize),
    at: usize,
    limit: usize,
) -> usize {
    match usize::try_from(from) {
        Ok(from) => store.common_prefix(from, text, at, limit).len,
        Err(_) => store.common_suffix(-from as usize, text, 2 * len - at, limit).len,
    }
}
