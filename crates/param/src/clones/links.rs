//! Links each window to the earlier ones with the same key.
//!
//! Sorting brings equal keys together. Most keys occur once, so a Bloom filter of those that were
//! seen twice first takes them out.

/// The key of a position where no window starts.
pub(super) const NO_WINDOW: u64 = u64::MAX;

/// Where a window's equals start. Position 0 is a boundary, and so stands for none.
#[derive(Clone, Copy, Default)]
pub(super) struct Earlier {
    pub(super) nearest: u32,
    pub(super) first: u32,
}

#[derive(Clone, Copy)]
#[repr(C, packed(4))]
struct Window {
    key: u64,
    start: u32,
}

pub(super) fn link(keys: Vec<u64>) -> Vec<Earlier> {
    let len = keys.len();
    let mut windows = likely_repeated(keys);
    windows.sort_unstable_by_key(|window| window.key);
    let mut links = vec![Earlier::default(); len];
    for equals in windows.chunk_by_mut(|a, b| { a.key } == { b.key }) {
        equals.sort_unstable_by_key(|window| window.start);
        for [before, window] in equals.array_windows() {
            links[window.start as usize] =
                Earlier { nearest: before.start, first: equals[0].start };
        }
    }
    links
}

/// Every window whose key occurs twice, and a few in a hundred of the others.
fn likely_repeated(keys: Vec<u64>) -> Vec<Window> {
    let cell_count = keys.len() / 4 + 1;
    // A key has three bits of one cell, so it costs one access to memory.
    let place = |key: u64| {
        let mixed = key.wrapping_mul(0x9E37_79B9_7F4A_7C15);
        let bits = [17, 22, 27].into_iter().fold(0u32, |bits, at| bits | 1 << (mixed >> at & 31));
        (((mixed >> 32) * cell_count as u64 >> 32) as usize, bits)
    };
    let mut cells = vec![[0u32; 2]; cell_count];
    for &key in &keys {
        let (cell, bits) = place(key);
        let [once, twice] = &mut cells[cell];
        *twice |= if *once & bits == bits { bits } else { 0 };
        *once |= bits;
    }
    let is_repeated = |&(_, key): &(u32, u64)| {
        let (cell, bits) = place(key);
        key != NO_WINDOW && cells[cell][1] & bits == bits
    };
    (0..).zip(keys).filter(is_repeated).map(|(start, key)| Window { key, start }).collect()
}
