//! The order of a sample of the suffixes, by which any two with a long common prefix are compared in
//! constant time (Kärkkäinen, Sanders and Burkhardt's difference cover).
//!
//! With a period of r², the sample is the positions whose remainder is below r or a multiple of r.
//! Any two positions reach the sample together within a period.

use std::cmp::Ordering;

pub(super) struct Cover {
    root: usize,
    /// The periods that the text spans.
    periods: usize,
    /// By remainder, then by period.
    ranks: Vec<u32>,
    /// While it is made: the samples that share their rank, in order, and the number of all so far.
    tied: Vec<u32>,
    ranked: u32,
}

impl Cover {
    /// For a text of `len` letters. It has no ranks yet.
    pub(super) fn new(len: usize, root: usize) -> Self {
        let periods = len.div_ceil(root * root);
        let samples =
            u32::try_from((2 * root - 1) * periods).expect("a text has fewer than 2^37 letters");
        Self { root, periods, ranks: vec![0; samples as usize], tied: Vec::new(), ranked: 0 }
    }

    /// The sampled positions of whole periods, so some lie past the text's end, and their numbers.
    pub(super) fn samples(&self) -> impl Iterator<Item = (usize, u32)> + Clone {
        let (root, periods) = (self.root, self.periods);
        let remainders = (0..).zip((0..root).chain((root..root * root).step_by(root)));
        (0..periods).flat_map(move |index| {
            let sample = move |(class, remainder)| {
                (index * root * root + remainder, (class * periods + index) as u32)
            };
            remainders.clone().map(sample)
        })
    }

    /// Leads from the number of a sample to its position.
    pub(super) fn positions(&self) -> impl Fn(u32) -> usize + use<> {
        let (root, periods) = (self.root, self.periods as u32);
        move |sample| {
            let class = (sample / periods) as usize;
            (sample % periods) as usize * root * root
                + if class < root { class } else { (class + 1 - root) * root }
        }
    }

    /// Takes the next `samples` in sorted order. If they are several, they share a period and go on.
    pub(super) fn add(&mut self, samples: &[u32]) {
        samples.iter().for_each(|&sample| self.ranks[sample as usize] = self.ranked);
        self.tied.extend(samples.iter().filter(|_| samples.len() > 1));
        self.ranked += samples.len() as u32;
    }

    /// Parts the tied samples by the ranks of those 1, 2, 4... periods on (Larsson and Sadakane). A genome
    /// has few of them.
    pub(super) fn finish(mut self) -> Self {
        let (ranks, mut tied, mut shift) = (&mut self.ranks, std::mem::take(&mut self.tied), 1);
        let mut keyed = Vec::new();
        while !tied.is_empty() {
            let (mut first, mut kept) = (0, 0);
            while let Some(mut rank) = tied.get(first).map(|&sample| ranks[sample as usize]) {
                let group =
                    tied[first..].iter().take_while(|&&sample| ranks[sample as usize] == rank);
                keyed.clear();
                keyed.extend(group.map(|&sample| (ranks[sample as usize + shift], sample)));
                keyed.sort_unstable();
                first += keyed.len();
                for equal in keyed.chunk_by(|a, b| a.0 == b.0) {
                    for &(_, sample) in equal {
                        (ranks[sample as usize], tied[kept]) = (rank, sample);
                        kept += usize::from(equal.len() > 1);
                    }
                    rank += equal.len() as u32;
                }
            }
            tied.truncate(kept);
            shift *= 2;
        }
        self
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
