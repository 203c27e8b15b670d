//! The scores, which are those of `blastn -task blastn`.

pub(crate) const MATCH: i32 = 2;
pub(crate) const MISMATCH: i32 = -3;
/// A gap of n letters costs `OPEN + n * EXTEND`.
pub(crate) const OPEN: i32 = 5;
pub(crate) const EXTEND: i32 = 2;

/// A preliminary extension gives a path up once that lies this far below the best so far, which passes a
/// gap of 47 letters. A final one passes 197.
pub(crate) const PRELIMINARY_DROP: i32 = 100;
pub(crate) const FINAL_DROP: i32 = 400;

/// What a gap of `len` letters costs.
#[inline(always)]
pub(crate) fn gap(len: usize) -> i32 {
    OPEN + EXTEND * len as i32
}

/// The letter that a query is compared by: its base, or one that no record has.
#[inline]
pub(crate) fn folded(letter: u8) -> u8 {
    match letter.to_ascii_uppercase() {
        base @ (b'A' | b'C' | b'G' | b'T') => base,
        b'U' => b'T',
        _ => b'?',
    }
}
