//! The obvious way to match by k-mer content: a sliding window over a hash map of k-mer slices.

use std::collections::hash_map::Entry;

use rustc_hash::FxHashMap;

/// The start and distance of each match. Needs 1 ≤ `k` ≤ the pattern's length ≤ the text's.
pub fn matches(
    pattern: &[u8],
    text: &[u8],
    k: usize,
    extended: bool,
    delta: usize,
) -> Vec<(usize, usize)> {
    let len = pattern.len();
    let end_len = if extended { 0 } else { k - 1 };
    // With so few k-mers, keeping the entries that reach 0 is faster than removing them.
    let mut counts = Counts { by_factor: FxHashMap::default(), distance: 0, keep_zeros: k <= 3 };
    pattern.windows(k).for_each(|factor| counts.change(factor, -1));
    text[..len - 1].windows(k).for_each(|factor| counts.change(factor, 1));
    let mut found = Vec::new();
    for (start, window) in text.windows(len).enumerate() {
        counts.change(&window[len - k..], 1);
        if counts.distance <= delta
            && window.starts_with(&pattern[..end_len])
            && window.ends_with(&pattern[len - end_len..])
        {
            found.push((start, counts.distance));
        }
        counts.change(&window[..k], -1);
    }
    found
}

/// The window's counts less the pattern's.
struct Counts<'a> {
    by_factor: FxHashMap<&'a [u8], isize>,
    distance: usize,
    keep_zeros: bool,
}

impl<'a> Counts<'a> {
    #[inline(always)]
    fn change(&mut self, factor: &'a [u8], by: isize) {
        match self.by_factor.entry(factor) {
            Entry::Vacant(entry) => self.distance += entry.insert(by).unsigned_abs(),
            Entry::Occupied(mut entry) => {
                let before = *entry.get();
                self.distance =
                    self.distance + (before + by).unsigned_abs() - before.unsigned_abs();
                *entry.get_mut() += by;
                if !self.keep_zeros && before + by == 0 {
                    entry.remove();
                }
            }
        }
    }
}
