//! What a search has to deliver.

/// What a [`Search`](crate::Search) looks for.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Request {
    /// The shortest MEM; 0 reads as 1.
    pub min_len: usize,
    /// How often a match must occur; 0 reads as 1.
    pub min_count: u64,
    /// Whether MEMs come with their counts.
    pub count: bool,
    /// Whether the reverse strand of DNA is left out.
    pub forward_only: bool,
    /// Whether to use the quadratic search for any grammar, where the grammar is not too large for it.
    pub any_grammar: bool,
}

impl Request {
    /// MEMs of `min_len` letters or more, on all strands, without counts.
    pub fn new(min_len: usize) -> Self {
        Self { min_len, min_count: 1, count: false, forward_only: false, any_grammar: false }
    }
}

/// A request as it applies to one index.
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
    pub(crate) fn new(is_dna: bool, request: Request) -> Self {
        Self {
            both_strands: is_dna && !request.forward_only,
            all_strands: !is_dna || !request.forward_only,
            min_len: request.min_len.clamp(1, isize::MAX as usize),
            min_count: request.min_count.max(1),
            weighed: request.count || request.min_count > 1,
        }
    }
}
