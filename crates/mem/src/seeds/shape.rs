//! Which k-mer of a window is its seed.
//!
//! This is the mod-minimizer of Groot Koerkamp and Pibiri: find the window's smallest t-mer, and
//! take its offset modulo the number of k-mers in a window. With t congruent to k, neighbouring
//! windows agree more often than with plain minimizers, and the choice is the same on both strands.
//! A query takes the leftmost of equal t-mers. On the other strand that is the rightmost, so the
//! table holds both.

use stringkin_core::Packed;
use stringkin_grammar::raw::{WINDOW, gram_hashes};

use super::choose::{leftmost_seeds, seed_set};

/// Windows are handled in blocks of this many.
pub(crate) const BLOCK: usize = 16;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Shape {
    /// The seed's length, k.
    pub(crate) len: usize,
    /// The length of the substrings that choose it, t.
    pub(super) chooser_len: usize,
}

impl Shape {
    /// From the shortest seeds, which are the fewest, to the longest.
    pub(crate) const ALL: [Self; 6] = [
        Self { len: 13, chooser_len: 6 },
        Self { len: 14, chooser_len: 8 },
        Self { len: 15, chooser_len: 5 },
        Self { len: 16, chooser_len: 8 },
        Self { len: 17, chooser_len: 8 },
        Self { len: 18, chooser_len: 8 },
    ];

    /// The shortest seed that seldom occurs by chance among `windows` windows.
    pub(super) fn for_windows(windows: u64, dna: bool) -> Self {
        let is_rare = |shape: &Self| !dna || 6 * windows <= 1 << (2 * shape.len);
        Self::ALL.into_iter().find(is_rare).unwrap_or(Self::ALL[Self::ALL.len() - 1])
    }

    /// The number of k-mers in a window.
    pub(crate) fn choices(self) -> usize {
        WINDOW - self.len + 1
    }

    /// The number of t-mers in a window: 12 to 15.
    pub(super) fn choosers(self) -> usize {
        WINDOW - self.chooser_len + 1
    }

    /// The expected number of seeds in a random string of `windows` windows.
    pub(super) fn expected_seeds(self, windows: usize) -> usize {
        windows * (self.choosers() / self.choices() + 1) / (self.choosers() + 1)
    }

    /// Sets `offsets[i]` to where the seed of the window at `from + i` starts in it. `offsets` is
    /// one or two blocks, the last of which holds a window of `text`.
    #[inline]
    pub(crate) fn offsets(self, text: &Packed<&[u8]>, from: usize, offsets: &mut [u16]) {
        let mut hashes = [0; 3 * BLOCK];
        let hashes = &mut hashes[..offsets.len() + BLOCK];
        gram_hashes(text, from, self.chooser_len, hashes);
        leftmost_seeds::run(hashes, self, offsets);
    }

    /// Calls `each` with the start of every seed of the windows in `text[range]`, in order.
    #[inline]
    pub(super) fn each_seed(
        self,
        text: &Packed<&[u8]>,
        range: std::ops::Range<usize>,
        mut each: impl FnMut(usize),
    ) {
        // The seeds of 48 windows fit in one 64-bit set.
        const STEP: usize = 3 * BLOCK;
        let windows = range.start..(range.end + 1).saturating_sub(WINDOW);
        let (mut hashes, mut carried) = ([0; STEP + BLOCK], 0);
        for start in windows.clone().step_by(STEP) {
            let count = STEP.min(windows.end - start);
            let hashes = &mut hashes[..count.next_multiple_of(BLOCK) + BLOCK];
            gram_hashes(text, start, self.chooser_len, hashes);
            let mut seeds = carried | seed_set::run(hashes, self, count);
            carried = if start + STEP < windows.end { seeds >> STEP } else { 0 };
            seeds ^= carried << STEP;
            while seeds != 0 {
                each(start + seeds.trailing_zeros() as usize);
                seeds &= seeds - 1;
            }
        }
    }
}
