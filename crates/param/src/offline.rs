//! Predecessor strings and what follows from them, on strings that are held in memory.
//!
//! Two strings p-match if and only if their predecessor strings are equal (Baker). The search is
//! that of Amir, Farach and Muthukrishnan. Everything here takes expected linear time.

use std::hash::Hash;

use crate::code::{borders, distances, extend};

/// For each letter, the distance to its previous occurrence, or 0 if there is none.
///
/// ```
/// assert_eq!(stringkin_param::predecessors(b"aababcca"), [0, 1, 0, 2, 2, 0, 1, 4]);
/// ```
pub fn predecessors<T: Hash + Eq>(text: &[T]) -> Vec<usize> {
    distances(text).map(|distance| distance.unwrap_or(0)).collect()
}

/// Whether a one-to-one renaming of letters turns `a` into `b`.
///
/// ```
/// assert!(stringkin_param::is_match(b"abbca", b"bddcb"));
/// assert!(!stringkin_param::is_match(b"abbca", b"bddbb"));
/// ```
pub fn is_match<A: Hash + Eq, B: Hash + Eq>(a: &[A], b: &[B]) -> bool {
    a.len() == b.len() && distances(a).eq(distances(b))
}

/// The p-period: the least shift by which `text` p-matches itself, or 0 if it is empty.
///
/// ```
/// assert_eq!(stringkin_param::period(b"aabbccdd"), 2);
/// ```
pub fn period<T: Hash + Eq>(text: &[T]) -> usize {
    let codes: Vec<i64> = codes(text).collect();
    text.len() - borders(text.len(), |at| codes[at])[text.len()]
}

/// The start of every p-match of `pattern` in `text`, in ascending order.
///
/// The empty pattern matches at every position, the end included.
///
/// ```
/// assert_eq!(stringkin_param::find_all(b"xyyx", b"noon at the deed"), [0, 12]);
/// ```
pub fn find_all<P: Hash + Eq, T: Hash + Eq>(pattern: &[P], text: &[T]) -> Vec<usize> {
    if pattern.is_empty() {
        return (0..=text.len()).collect();
    }
    let pattern: Vec<i64> = codes(pattern).collect();
    let borders = borders(pattern.len(), |at| pattern[at]);
    let mut starts = Vec::new();
    let mut matched = 0;
    for (at, code) in codes(text).enumerate() {
        matched = extend(matched, code, &borders, |offset| pattern[offset]);
        if matched == pattern.len() {
            starts.push(at + 1 - matched);
            matched = borders[matched];
        }
    }
    starts
}

fn codes<T: Hash + Eq>(text: &[T]) -> impl Iterator<Item = i64> {
    distances(text).map(|distance| distance.map_or(i64::MAX, |distance| distance as i64))
}
