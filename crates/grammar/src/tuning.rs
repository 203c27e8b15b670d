//! The sizes at which the grammar's code changes course. None of them changes a result.

/// Tests pass small values, so that small inputs reach every path.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Tuning {
    /// The letters that one thread cuts into leaves at a time.
    pub(crate) share: usize,
    /// From this many symbols and children on, decoding the rules of the repeats and deriving their
    /// tables takes too long for a search to wait.
    pub(crate) large_grammar: usize,
    /// The letters that are spelled at a time.
    pub(crate) spelled: u64,
}

impl Tuning {
    pub(crate) const SHIPPED: Self =
        Self { share: 1 << 19, large_grammar: 1 << 17, spelled: 1 << 16 };
}
