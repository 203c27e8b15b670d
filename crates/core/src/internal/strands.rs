//! Both strands of a packed string.
//!
//! While a string grows, a position on its reverse strand is negative: the letter at -1 - p is the
//! complement of that at p.

use std::ops::Range;

use crate::Packed;

/// Appends `part` of the letters `whole` of `source` or, if `flipped`, of their reverse complement.
#[inline]
pub fn append(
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
pub fn agree_after(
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

/// The complement of a base, which is in either case and may be U, in upper case. N for any other letter.
#[inline]
pub fn complement(letter: u8) -> u8 {
    // Without a branch or a table, so that a loop of it takes many letters at once.
    let turn = |base: u8, other: u8| if letter & !32 == base { other ^ b'N' } else { 0 };
    b'N' ^ turn(b'A', b'T')
        ^ turn(b'C', b'G')
        ^ turn(b'G', b'C')
        ^ turn(b'T', b'A')
        ^ turn(b'U', b'A')
}

/// Reverses `letters`, and puts its [`complement`] for each.
#[inline]
pub fn reverse_complement(letters: &mut [u8]) {
    letters.reverse();
    letters.iter_mut().for_each(|letter| *letter = complement(*letter));
}

/// The complement of a base or an IUPAC code in upper case. Any other byte stays as it is.
#[inline]
pub fn complement_code(letter: u8) -> u8 {
    const TABLE: [u8; 256] = {
        let (mut table, mut at) = ([0; 256], 0);
        while at < 256 {
            table[at] = at as u8;
            at += 1;
        }
        let mut pairs: &[u8] = b"ATCGRYKMBVDH";
        while let [a, b, rest @ ..] = pairs {
            (table[*a as usize], table[*b as usize], pairs) = (*b, *a, rest);
        }
        table
    };
    TABLE[usize::from(letter)]
}

/// Reverses `letters`, and puts its [`complement_code`] for each.
pub fn reverse_complement_codes(letters: &mut [u8]) {
    letters.reverse();
    letters.iter_mut().for_each(|letter| *letter = complement_code(*letter));
}
