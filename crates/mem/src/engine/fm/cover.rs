//! The order of a sample of the suffixes, by which any two with a long common prefix are compared in
//! constant time (Kärkkäinen, Sanders and Burkhardt's difference cover).
//!
//! With a period of r², the sample is the positions whose remainder is below r or a multiple of r.
//! Any two positions reach the sample together within a period.

use std::cmp::Ordering;

use stringkin_core::sort_suffixes;

pub(super) struct Cover {
    root: usize,
    /// The periods that the text spans.
    periods: usize,
    /// By remainder, then by period.
    ranks: Vec<u32>,
}

impl Cover {
    /// For a text of `len` letters. It has no ranks yet.
    pub(super) fn new(len: usize, root: usize) -> Self {
        Self { root, periods: len.div_ceil(root * root), ranks: Vec::new() }
    }

    /// The sampled positions of whole periods, so some lie past the text's end.
    pub(super) fn positions(&self) -> impl Iterator<Item = usize> {
        let (root, period) = (self.root, self.root * self.root);
        let remainders = (0..root).chain((root..period).step_by(root));
        (0..self.periods).flat_map(move |index| remainders.clone().map(move |r| index * period + r))
    }

    /// Takes a name from 1 up for the first period of letters at each sampled position, in their order.
    /// The samples of one remainder then spell their suffixes in names, and those are sorted as a
    /// short string.
    pub(super) fn rank(&mut self, named: impl Iterator<Item = (usize, u32)>) {
        let mut names = vec![0u32; (2 * self.root - 1) * self.periods];
        named.for_each(|(position, name)| names[self.index(position)] = name);
        let order =
            sort_suffixes(&names).expect("a store has fewer than 2^35 letters on all strands");
        for (rank, index) in (0..).zip(order) {
            names[index as usize] = rank;
        }
        self.ranks = names;
    }

    #[inline]
    fn index(&self, position: usize) -> usize {
        let (root, period) = (self.root, self.root * self.root);
        let remainder = position % period;
        let class = if remainder < root { remainder } else { root - 1 + remainder / root };
        class * self.periods + position / period
    }

    /// Compares two suffixes that share a period of letters and both go on.
    #[inline]
    pub(super) fn compare(&self, a: usize, b: usize) -> Ordering {
        let (root, period) = (self.root, self.root * self.root);
        let distance = (b % period + period - a % period) % period;
        let shift = (2 * period - (distance - distance % root) - a % period) % period;
        self.ranks[self.index(a + shift)].cmp(&self.ranks[self.index(b + shift)])
    }
}
