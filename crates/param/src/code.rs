//! The numbers that the matchers compare in place of letters.
//!
//! The code of a parameter is the distance to its previous occurrence, or [`FIRST`] if it has
//! none. The code of a letter that must match exactly is a negative label. Inside a window, all
//! distances that reach back past its start mean the same: a first occurrence.

use std::collections::HashMap;
use std::hash::Hash;

/// The code of a parameter with no previous occurrence.
pub(crate) const FIRST: i32 = i32::MAX;

/// The label of a fixed letter that the pattern lacks.
pub(crate) const FOREIGN: i32 = i32::MIN;

/// Whether two codes are equal when both stand at `offset` in their windows.
#[inline(always)]
pub(crate) fn agree(a: impl Into<i64>, b: impl Into<i64>, offset: usize) -> bool {
    let (a, b) = (a.into(), b.into());
    a == b || a.min(b) > offset as i64
}

/// The label of the letter that is the `rank`th to appear in the pattern, from 0.
pub(crate) fn label(rank: usize) -> i32 {
    -1 - rank as i32
}

/// For each letter, the distance to its previous occurrence.
pub(crate) fn distances<T: Hash + Eq>(
    letters: impl IntoIterator<Item = T>,
) -> impl Iterator<Item = Option<usize>> {
    let mut last = HashMap::new();
    letters.into_iter().enumerate().map(move |(at, letter)| Some(at - last.insert(letter, at)?))
}

/// For each prefix length up to `len`, the longest proper prefix that p-matches a suffix of it.
pub(crate) fn borders(len: usize, code: impl Fn(usize) -> i64) -> Vec<usize> {
    let mut borders = vec![0; len + 1];
    for at in 1..len {
        borders[at + 1] = extend(borders[at], code(at), &borders, &code);
    }
    borders
}

/// The step of Knuth, Morris and Pratt: the longest match after `next` follows one of `matched`.
#[inline]
pub(crate) fn extend(
    mut matched: usize,
    next: i64,
    borders: &[usize],
    code: impl Fn(usize) -> i64,
) -> usize {
    while !agree(next, code(matched), matched) {
        if matched == 0 {
            return 0;
        }
        matched = borders[matched];
    }
    matched + 1
}
