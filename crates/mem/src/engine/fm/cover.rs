//! The order of a sample of the suffixes, by which any two with a long common prefix are compared in
//! constant time (Kärkkäinen, Sanders and Burkhardt's difference cover).
//!
//! With a period of r², the sample is the positions whose remainder is below r or a multiple of r.
//! Any two positions reach the sample together within a period.

use std::cmp::Ordering;

use stringkin_core::sort_suffixes;

use super::ties::Ties;

pub(super) struct Cover {
    root: usize,
    /// The periods that the text spans.
    periods: usize,
    /// By remainder, then by period.
    ranks: Vec<u32>,
}

impl Cover {
    /// Names each sample by its first period of letters. The samples of one remainder then spell
    /// their suffixes in names, and those are sorted as a short string.
    pub(super) fn new(ties: &Ties, root: usize) -> Self {
        let (len, period) = (ties.letters().len(), root * root);
        let mut cover = Self { root, periods: len.div_ceil(period), ranks: Vec::new() };
        let remainders = (0..root).chain((root..period).step_by(root));
        let positions =
            (0..len).step_by(period).flat_map(|first| remainders.clone().map(move |r| first + r));
        let sampled = positions.filter(|&position| position < len);
        let mut samples = Vec::from_iter(sampled.map(|at| ties.tie(at, cover.index(at) as u64)));
        ties.sort(&mut samples, 0, false);

        let (mut names, mut name) = (vec![0u32; (2 * root - 1) * cover.periods], 0);
        for (rank, sample) in samples.iter().enumerate() {
            if let Some(later) = samples.get(rank + 8) {
                ties.letters().prefetch(later.position);
            }
            name += u32::from(rank == 0 || ties.compare(&samples[rank - 1], sample, 0).is_ne());
            names[sample.value as usize] = name;
        }
        drop(samples);
        let order =
            sort_suffixes(&names).expect("a store has fewer than 2^35 letters on all strands");
        for (rank, index) in (0..).zip(order) {
            names[index as usize] = rank;
        }
        cover.ranks = names;
        cover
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
