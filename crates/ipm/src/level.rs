//! The samples and runs for one factor length w, found by position in a bounded number of steps.
//!
//! This is both the evaluator and the locator of Kociumaka et al. (Lemmas 3.5, 3.6 and 6.12). Each
//! list is sorted by position, and a table points at the first entry for each block of w positions.
//! A block has two samples on average and a fixed number at most. It has O(1) runs, by the three
//! squares lemma.

use stringkin_core::Run;

/// The factor length of the lowest level. Patterns shorter than twice this are compared directly.
pub(crate) const SHORTEST_FACTOR: usize = 32;

/// An occurrence of a factor of length w.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Sample {
    pub(crate) start: u32,
    /// The factor's place in the level's random order. Just the equal factors share it.
    pub(crate) id: u32,
}

/// How many of each list's entries lie wholly before a block.
#[derive(Clone, Copy, Debug)]
struct Block {
    samples: u32,
    runs: u32,
}

#[derive(Clone, Debug)]
pub(crate) struct Level {
    width: usize,
    samples: Box<[Sample]>,
    /// The runs of at least w letters with a period of at most w / 2. Two of them share fewer than
    /// w letters, so their ends are in the order of their starts.
    runs: Box<[Run]>,
    blocks: Box<[Block]>,
}

impl Level {
    pub(crate) fn new(text_len: usize, width: usize, samples: Vec<Sample>, runs: Vec<Run>) -> Self {
        let mut before = Block { samples: 0, runs: 0 };
        let blocks = (0..=text_len).step_by(width).map(|start| {
            while samples.get(before.samples as usize).is_some_and(|s| (s.start as usize) < start) {
                before.samples += 1;
            }
            while runs.get(before.runs as usize).is_some_and(|run| run.end() < start + width) {
                before.runs += 1;
            }
            before
        });
        Self { width, blocks: blocks.collect(), samples: samples.into(), runs: runs.into() }
    }

    /// The factor length w.
    #[inline]
    pub(crate) fn width(&self) -> usize {
        self.width
    }

    #[inline]
    fn block(&self, position: usize) -> Block {
        self.blocks[position >> self.width.trailing_zeros()]
    }

    /// The samples that start from `first` to `last`, in order.
    #[inline]
    pub(crate) fn samples(&self, first: usize, last: usize) -> impl Iterator<Item = &Sample> {
        self.samples[self.block(first).samples as usize..]
            .iter()
            .skip_while(move |sample| (sample.start as usize) < first)
            .take_while(move |sample| sample.start as usize <= last)
    }

    /// The runs that hold a factor of length w that starts from `first` to `last`, in order.
    #[inline]
    pub(crate) fn runs(&self, first: usize, last: usize) -> impl Iterator<Item = &Run> {
        self.runs[self.block(first).runs as usize..]
            .iter()
            .skip_while(move |run| run.end() < first + self.width)
            .take_while(move |run| run.start() <= last)
    }

    /// The most samples that one block has.
    pub(crate) fn fullest_block(&self) -> usize {
        let counts = self.blocks.windows(2).map(|pair| pair[1].samples - pair[0].samples);
        counts.max().unwrap_or(0) as usize
    }

    pub(crate) fn heap_bytes(&self) -> usize {
        size_of::<Self>()
            + size_of_val(&*self.samples)
            + size_of_val(&*self.runs)
            + size_of_val(&*self.blocks)
    }
}
