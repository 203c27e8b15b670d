//! The table behind the range successor queries.

use stringkin_core::internal::WaveletMatrix;

/// The suffix ranks by position, for range successor queries, and the way back to positions.
#[derive(Clone, Debug)]
pub(crate) struct RankRanges {
    pub(crate) ranks: WaveletMatrix,
    pub(crate) suffixes: Box<[u32]>,
}

impl RankRanges {
    pub(crate) fn new(ranks: &[u32]) -> Self {
        let mut suffixes = vec![0; ranks.len()];
        ranks.iter().zip(0..).for_each(|(&rank, start)| suffixes[rank as usize] = start);
        Self { ranks: WaveletMatrix::new(ranks), suffixes: suffixes.into() }
    }

    pub(crate) fn heap_bytes(&self) -> usize {
        self.ranks.heap_bytes() + size_of_val(&*self.suffixes)
    }
}
