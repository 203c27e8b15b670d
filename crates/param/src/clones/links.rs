//! Links each window to the earlier ones with the same key.
//!
//! Sorting brings equal keys together. Most keys occur once, so a Bloom filter of those that were
//! seen twice first takes them out.

use std::hint::select_unpredictable;
use std::ops::Range;

use stringkin_core::internal::{in_order, map_parts, mix};

/// The key of a position where no window starts.
pub(super) const NO_WINDOW: u64 = u64::MAX;

/// Keys that a thread looks up at a time.
const CHUNK_LEN: usize = 1 << 15;

/// More threads than this gain little in filling the filter, as each reads all keys.
const MOST_MARKERS: usize = 4;

#[derive(Clone, Copy)]
#[repr(C, packed(4))]
struct Window {
    key: u64,
    start: u32,
}

/// For each window, where its nearest and its first earlier equal start, as the halves of a word.
/// Position 0 is a boundary, and so stands for none.
pub(super) struct Links(Vec<u64>);

impl Links {
    /// Takes the place of `keys` in memory.
    pub(super) fn new(mut keys: Vec<u64>, threads: usize) -> Self {
        let mut windows = likely_repeated(&keys, threads);
        windows.sort_unstable_by_key(|window| window.key);
        keys.fill(0);
        for equals in windows.chunk_by_mut(|a, b| { a.key } == { b.key }) {
            equals.sort_unstable_by_key(|window| window.start);
            for [before, window] in equals.array_windows() {
                keys[window.start as usize] =
                    u64::from(before.start) << 32 | u64::from(equals[0].start);
            }
        }
        Self(keys)
    }

    pub(super) fn first(&self, start: usize) -> usize {
        self.0[start] as u32 as usize
    }

    pub(super) fn nearest(&self, start: usize) -> usize {
        (self.0[start] >> 32) as usize
    }
}

/// Every window whose key occurs twice, and a few in a hundred of the others.
fn likely_repeated(keys: &[u64], threads: usize) -> Vec<Window> {
    let cell_count = keys.len() / 6 + 1;
    // A key has three bits of one cell, so it costs one access to memory. Neither pass branches on
    // a cell, so those accesses overlap.
    let place = |key: u64| {
        let hash = mix(key, 0);
        let bits = [0, 5, 10].into_iter().fold(0u32, |bits, at| bits | 1 << (hash >> at & 31));
        ((((hash >> 32) * cell_count as u64) >> 32) as usize, bits)
    };
    // Each thread reads all keys, and marks those of its own cells. The others go to a spare one.
    let mark = |own: Range<usize>, twice: &mut Vec<u32>| {
        let mut cells = vec![[0u32; 2]; own.len() + 1];
        for &key in keys {
            let (cell, bits) = place(key);
            let [once, twice] = &mut cells[cell.wrapping_sub(own.start).min(own.len())];
            *twice |= select_unpredictable(*once & bits == bits, bits, 0);
            *once |= bits;
        }
        twice.extend(cells[..own.len()].iter().map(|[_, twice]| twice));
    };
    let mut parts = vec![Vec::new(); threads.min(keys.len() / CHUNK_LEN).clamp(1, MOST_MARKERS)];
    map_parts(0..cell_count, &mut parts, mark);
    let twice = parts.concat();
    let sift = |(chunk, keys): (usize, &[u64])| {
        let (mut kept, mut len) = (vec![Window { key: 0, start: 0 }; keys.len()], 0);
        for (start, &key) in ((chunk * CHUNK_LEN) as u32..).zip(keys) {
            let (cell, bits) = place(key);
            kept[len] = Window { key, start };
            len += usize::from((twice[cell] & bits == bits) & (key != NO_WINDOW));
        }
        kept.truncate(len);
        kept
    };
    let (chunks, mut windows) = (keys.chunks(CHUNK_LEN).enumerate(), Vec::new());
    in_order(threads.min(chunks.len()), chunks, sift, |kept| windows.extend(kept));
    windows
}
