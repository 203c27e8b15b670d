//! Which part of a window is its *seed*: the anchor of the matches that lie inside a leaf.
//!
//! Any part would do, but the fewer distinct seeds the queries choose, the fewer buckets are sorted.
//! This is the mod-minimizer of Groot Koerkamp and Pibiri: find the window's smallest t-mer, and
//! take its offset modulo the number of k-mers in a window. With t congruent to k, neighbouring
//! windows mostly agree.

use stringkin_core::Packed;

use super::hashes::gram_hashes;
use super::window::WINDOW;

/// The lengths k and t, from the shortest seeds, which are the fewest, to the longest.
const SHAPES: [(usize, usize); 6] = [(13, 6), (14, 8), (15, 5), (16, 8), (17, 8), (18, 8)];

/// The length of the shortest seed that seldom occurs by chance in `store`.
pub fn seed_len(store: &Packed<&[u8]>) -> usize {
    let is_rare = |&len: &usize| !store.is_dna() || 6 * store.len() as u64 <= 1 << (2 * len);
    SHAPES.into_iter().map(|shape| shape.0).find(is_rare).unwrap_or(WINDOW - 1)
}

/// Where the seed of `len` letters starts in the window at `window` of `text`.
#[inline]
pub fn seed_of(text: &Packed<&[u8]>, window: usize, len: usize) -> usize {
    let (chooser_len, mut hashes) = (SHAPES[len - SHAPES[0].0].1, [0; 16]);
    gram_hashes(text, window, chooser_len, &mut hashes);
    let keys =
        (0..).zip(&hashes[..WINDOW + 1 - chooser_len]).map(|(offset, hash)| hash & !15 | offset);
    window + usize::from(keys.fold(u16::MAX, u16::min) & 15) % (WINDOW + 1 - len)
}
