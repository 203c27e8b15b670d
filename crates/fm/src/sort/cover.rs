//! The order of a sample of the suffixes, by which any two with a long common prefix are compared in
//! constant time (Kärkkäinen, Sanders and Burkhardt's difference cover).
//!
//! With a period of r², the sample is the positions whose remainder is below r or a multiple of r.
//! Any two positions reach the sample together within a period.

use std::cmp::Ordering;
use std::ops::Range;

use memmap2::MmapMut;

use std::io;
use stringkin_core::internal::huge_zeros;

pub(super) struct Cover {
    root: usize,
    /// The periods that the text spans.
    periods: usize,
    /// 32 bits each, by remainder and then by period. They are met at random, so they lie in huge pages.
    ranks: MmapMut,
    /// While it is made: the samples that share their rank, in order, and the number of all so far.
    tied: Vec<u32>,
    ranked: u32,
}

impl Cover {
    /// For a text of `len` letters. It has no ranks yet.
    pub(super) fn new(len: usize, root: usize) -> io::Result<Self> {
        let periods = len.div_ceil(root * root);
        let samples =
            u32::try_from((2 * root - 1) * periods).expect("a text has fewer than 2^37 letters");
        let ranks = huge_zeros(4 * (samples as usize).max(1))?;
        Ok(Self { root, periods, ranks, tied: Vec::new(), ranked: 0 })
    }

    /// The numbers of the periods that the text spans.
    pub(super) fn periods(&self) -> Range<usize> {
        0..self.periods
    }

    /// The sampled positions of `some` periods, which may reach past the text's end, and their numbers.
    pub(super) fn samples(&self, some: Range<usize>) -> impl Iterator<Item = (usize, u32)> {
        let (root, periods) = (self.root, self.periods);
        let remainders = (0..).zip((0..root).chain((root..root * root).step_by(root)));
        some.flat_map(move |index| {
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

    /// Takes the next `samples` in sorted order. Those in each of the ranges `equal` share a period and go on.
    pub(super) fn add(&mut self, samples: &[u32], equal: &[Range<usize>]) {
        let ranks: &mut [u32] = bytemuck::cast_slice_mut(&mut self.ranks);
        samples.iter().zip(self.ranked..).for_each(|(&sample, rank)| ranks[sample as usize] = rank);
        for range in equal {
            let (same, rank) = (&samples[range.clone()], self.ranked + range.start as u32);
            same.iter().for_each(|&sample| ranks[sample as usize] = rank);
            self.tied.extend(same);
        }
        self.ranked += samples.len() as u32;
    }

    /// Parts the tied samples by the ranks of those 1, 2, 4... periods on (Larsson and Sadakane). A genome
    /// has few of them.
    pub(super) fn finish(mut self) -> Self {
        let ranks: &mut [u32] = bytemuck::cast_slice_mut(&mut self.ranks);
        let (mut tied, mut shift, mut keyed) = (std::mem::take(&mut self.tied), 1, Vec::new());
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
        let ranks: &[u32] = bytemuck::cast_slice(&self.ranks);
        ranks[self.index(a + shift)].cmp(&ranks[self.index(b + shift)])
    }
}
