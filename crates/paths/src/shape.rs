//! The choices that paths are made with, and the sizes that follow.

use stringkin_core::internal::{Ints, width_of};

/// The k-mers whose events are read together.
pub(crate) const BLOCK: usize = 1 << 8;

/// A path *returns* to a k-mer if it has been there within this many letters.
pub const CLOSE: u64 = 1 << 16;

/// The choices that paths are made with.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct PathShape {
    /// The letters of a k-mer, from 19 to 256.
    pub kmer_len: usize,
    /// All visits of one k-mer in 2^this have a sample. From 2 to 16.
    pub sample_shift: u32,
    /// A segment copies from itself only if that spares this many k-mers. From 1 to 2^16.
    pub shortest_repeat: usize,
    /// Once this many copies have been taken from a block, the next segment stores it anew. At least 1.
    pub deepest: u32,
}

impl PathShape {
    /// What suits DNA, with k-mers of `kmer_len` letters.
    pub const fn of(kmer_len: usize) -> Self {
        Self { kmer_len, sample_shift: 11, shortest_repeat: 256, deepest: 1 << 18 }
    }

    /// Whether each choice lies in its range.
    pub(crate) fn is_valid(self) -> bool {
        let Self { kmer_len, sample_shift, shortest_repeat, .. } = self;
        matches!((kmer_len, sample_shift, shortest_repeat), (19..=256, 2..=16, 1..=0x10000))
    }

    /// The samples at the multiples of this are entries.
    pub(crate) fn entry_gap(self) -> usize {
        4 << self.sample_shift
    }

    /// A path that has gone this far without an entry gets one before its next jump.
    pub(crate) fn overdue(self) -> usize {
        4 * self.entry_gap()
    }

    /// No path goes this far without an entry.
    pub(crate) fn longest_unsampled(self) -> usize {
        self.overdue() + 2 * self.entry_gap()
    }
}

/// What follows from the sizes of the store and the collection.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Sizes {
    pub(crate) store: usize,
    pub(crate) text: usize,
    pub(crate) len: u64,
    pub(crate) records: usize,
    /// The bytes of a k-mer's name, and of a position in the collection.
    pub(crate) kmer_bytes: usize,
    pub(crate) position_bytes: usize,
}

impl Sizes {
    /// Those of a store of `store` letters, and of a collection whose records start at `record_starts`.
    pub(crate) fn new(store: usize, is_dna: bool, record_starts: &Ints) -> Self {
        let (text, records) = (store << usize::from(is_dna), record_starts.len() - 1);
        let (len, bytes) = (record_starts.get(records), |max| width_of(max).div_ceil(8));
        let (kmer_bytes, position_bytes) = (bytes(text as u64), bytes(len));
        Self { store, text, len, records, kmer_bytes, position_bytes }
    }
}
