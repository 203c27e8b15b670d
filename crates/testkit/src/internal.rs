//! Oracles for queries about fragments of one text.

use std::ops::Range;

use crate::repetitions::periods;
use crate::suffixes::common_prefix;

/// The positions of `text` where its fragment `x` starts inside its fragment `y`.
pub fn occurrences<T: Eq>(text: &[T], x: Range<usize>, y: Range<usize>) -> Vec<usize> {
    (y.start..=y.end).filter(|&start| text[start..y.end].starts_with(&text[x.clone()])).collect()
}

/// The lengths from `min_len` to twice that of the prefixes of `x` that are suffixes of `y`.
pub fn prefix_suffixes<T: Eq>(x: &[T], y: &[T], min_len: usize) -> Vec<usize> {
    (min_len..=x.len().min(2 * min_len)).filter(|&len| y.ends_with(&x[..len])).collect()
}

/// Whether `word` is neither empty nor a power of a shorter word.
pub fn is_primitive<T: Eq>(word: &[T]) -> bool {
    periods(word).find(|&period| word.len().is_multiple_of(period)) == Some(word.len())
}

/// Each shift below the length of `x` that rotates it into `y`.
pub fn rotations<T: Eq>(x: &[T], y: &[T]) -> Vec<usize> {
    (0..x.len()).filter(|&shift| x[shift..].iter().chain(&x[..shift]).eq(y)).collect()
}

/// The length of the longest prefix of `x` that occurs in `text` with its start in `starts`.
pub fn interval_lcp<T: Eq>(x: &[T], text: &[T], starts: Range<usize>) -> usize {
    starts.map(|start| common_prefix(x, &text[start..])).max().unwrap_or(0)
}

/// The lengths of the phrases of `x` in the greedy, self-referential LZ77 parse of y$x.
pub fn lz_lengths<T: Eq>(x: &[T], y: &[T]) -> Vec<usize> {
    let joined: Vec<_> = y.iter().map(Some).chain([None]).chain(x.iter().map(Some)).collect();
    let mut lengths = Vec::new();
    let mut start = y.len() + 1;
    while start < joined.len() {
        let len = interval_lcp(&joined[start..], &joined, 0..start).max(1);
        lengths.push(len);
        start += len;
    }
    lengths
}
