//! Prefix search among sorted strings, from their neighbours' common lengths alone.
//!
//! It stands in for the paper's Patricia trees: a locus is a gap between two ranks, and an ancestor
//! is the range around it that shares a given length. Every operation takes O(log n) steps.

use std::cmp::Ordering;
use std::ops::Range;

/// A tree of minima over the common lengths. Leaf `i` lies between ranks `i - 1` and `i`, and the
/// leaves at and beyond both ends hold 0.
#[derive(Debug)]
pub(super) struct PrefixTree {
    minima: Vec<u32>,
    len: usize,
}

/// Where a string falls among the sorted ones.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Gap {
    /// The number of smaller strings.
    pub(super) rank: usize,
    /// Its common lengths with the strings before and after it.
    shared: [usize; 2],
}

impl Gap {
    /// The most that it shares with any of the strings.
    #[inline]
    pub(super) fn longest(&self) -> usize {
        self.shared[0].max(self.shared[1])
    }
}

impl PrefixTree {
    /// `shared[i]` is the common length of ranks `i` and `i + 1`, and the last is 0.
    pub(super) fn new(shared: &[u32]) -> Self {
        let leaves = (shared.len() + 1).next_power_of_two();
        let mut minima = vec![0; 2 * leaves];
        minima[leaves + 1..][..shared.len()].copy_from_slice(shared);
        for node in (1..leaves).rev() {
            minima[node] = minima[2 * node].min(minima[2 * node + 1]);
        }
        Self { minima, len: shared.len() }
    }

    #[inline(always)]
    fn leaves(&self) -> usize {
        self.minima.len() / 2
    }

    #[inline(always)]
    fn at(&self, node: usize) -> usize {
        self.minima[node] as usize
    }

    /// Binary search as Manber and Myers do it. `compare(rank)` gives the common length with that
    /// string and whether that string is the smaller; it is asked only where the tree cannot tell.
    #[inline]
    pub(super) fn search(&self, mut compare: impl FnMut(usize) -> (usize, bool)) -> Gap {
        let (mut node, mut rank, mut shared) = (1, 0, [0, 0]);
        let mut half = self.leaves() / 2;
        while half > 0 {
            let (with_low, with_high) = (self.at(2 * node), self.at(2 * node + 1));
            let (common, is_smaller) = match (with_low.cmp(&shared[0]), with_high.cmp(&shared[1])) {
                _ if rank + half > self.len => (0, false),
                (Ordering::Greater, _) => (shared[0], true),
                (_, Ordering::Greater) => (shared[1], false),
                (Ordering::Less, _) => (with_low, false),
                (_, Ordering::Less) => (with_high, true),
                _ => compare(rank + half - 1),
            };
            shared[usize::from(!is_smaller)] = common;
            rank += if is_smaller { half } else { 0 };
            (node, half) = (2 * node + usize::from(is_smaller), half / 2);
        }
        Gap { rank, shared }
    }

    /// The ranks that share at least `len` symbols with the string at `gap`.
    #[inline]
    pub(super) fn sharing(&self, gap: &Gap, len: usize) -> Range<usize> {
        if len == 0 {
            return 0..self.len;
        }
        let start = if gap.shared[0] < len {
            gap.rank
        } else {
            self.nearest_below::<true>(gap.rank - 1, len)
        };
        let end = if gap.shared[1] < len {
            gap.rank
        } else {
            self.nearest_below::<false>(gap.rank + 1, len)
        };
        start..end
    }

    /// The nearest leaf, from `leaf` on in one direction, that holds less than `len`.
    #[inline(always)]
    fn nearest_below<const LEFTWARD: bool>(&self, leaf: usize, len: usize) -> usize {
        let mut node = self.leaves() + leaf;
        while self.at(node) >= len {
            // On to the largest subtree that adjoins what has been seen.
            node = match LEFTWARD {
                true => (node - 1) >> (node - 1).trailing_ones(),
                false => (node + 1) >> (node + 1).trailing_zeros(),
            };
            node = node.max(1);
        }
        while node < self.leaves() {
            let near = 2 * node + usize::from(LEFTWARD);
            node = near ^ usize::from(self.at(near) >= len);
        }
        node - self.leaves()
    }

    /// The common length of the string at `gap` and the one of rank `rank`.
    #[inline]
    pub(super) fn shared_with(&self, gap: &Gap, rank: usize) -> usize {
        let (mut least, leaves) = match rank < gap.rank {
            true => (gap.shared[0], rank + 1..gap.rank),
            false => (gap.shared[1], gap.rank + 1..rank + 1),
        };
        let (mut low, mut high) = (leaves.start + self.leaves(), leaves.end + self.leaves());
        while low < high {
            least = least.min(self.at(low)).min(self.at(high - 1));
            (low, high) = (low.div_ceil(2), high / 2);
        }
        least
    }
}
