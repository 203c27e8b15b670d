//! What a search has to deliver.

/// What a search has to deliver.
#[derive(Clone, Copy, Debug)]
#[must_use]
pub struct Goal {
    pub(crate) both_strands: bool,
    pub(crate) min_count: u64,
    /// The shortest match that is counted, if any is.
    pub(crate) counted_from: usize,
    /// Whether the grids need their weights.
    pub(crate) weighed: bool,
}

impl Goal {
    /// Matches that occur at all, on the forward strand or, in DNA alone, on `both_strands`.
    pub fn new(both_strands: bool) -> Self {
        Self { both_strands, min_count: 1, counted_from: usize::MAX, weighed: false }
    }

    /// Matches that occur at least `min_count` times, with the counts of those that have `min_len` letters.
    pub fn counted(self, min_len: usize, min_count: u64) -> Self {
        Self { min_count: min_count.max(1), counted_from: min_len, weighed: true, ..self }
    }
}
