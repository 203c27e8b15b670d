//! The options of a search, as they apply to one index.

use crate::{Alphabet, Index, Options};

/// What a search has to deliver.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Goal {
    /// Whether the collection has a reverse strand and it is searched.
    pub(crate) both_strands: bool,
    /// Whether no strand is left out.
    pub(crate) all_strands: bool,
    pub(crate) min_len: usize,
    pub(crate) min_count: u64,
    /// Whether occurrences must be counted.
    pub(crate) weighed: bool,
}

impl Goal {
    pub(crate) fn new(index: &Index, options: &Options) -> Self {
        let is_dna = index.grammar().alphabet() == Alphabet::Dna;
        Self {
            both_strands: is_dna && !options.forward_only,
            all_strands: !is_dna || !options.forward_only,
            min_len: options.min_len.min(isize::MAX as usize),
            min_count: options.min_count,
            weighed: options.count || options.min_count > 1,
        }
    }
}
