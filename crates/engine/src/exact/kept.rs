//! What the search for maximal pairs keeps from one query to the next.

use std::ops::Range;
use std::sync::Arc;

use rustc_hash::FxHashMap;
use stringkin_grammar::Occurrence;

/// What the pairs among the repeats come back to.
#[derive(Debug, Default)]
pub(super) struct Kept {
    /// The positions of some visits of a k-mer.
    pub(super) located: FxHashMap<(usize, Range<u32>), Arc<[u64]>>,
    /// The first letters beyond a stretch, by the gap at its end.
    pub(super) beyond: FxHashMap<Occurrence, Vec<u8>>,
    pub(super) size: usize,
}
