//! The sizes and budgets at which the questions change course. None of them changes a result.

/// Every tuning constant of an [`Index`](crate::Index). Not part of the public interface: tests
/// pass [`Tuning::all`], so that small inputs reach every path.
#[doc(hidden)]
#[derive(Clone, Copy, Debug)]
pub struct Tuning {
    pub(crate) engine: stringkin_engine::Tuning,

    /// A tile has up to about this many neighbouring L-mers, whose genomes are kept together.
    pub(crate) tile_lmers: usize,
    /// The tiles that are found together, and the L-mers and changes that a searcher keeps.
    pub(crate) tiles_together: usize,
    pub(crate) kept_lmers: usize,
    pub(crate) kept_changes: usize,

    /// With more leaves than this, the estimate of δ samples substrings.
    pub(crate) fully_counted_leaves: usize,
}

impl Tuning {
    /// What users get.
    pub fn shipped() -> Self {
        Self {
            engine: Default::default(),
            tile_lmers: 48,
            tiles_together: 1 << 8,
            kept_lmers: 1 << 22,
            kept_changes: 1 << 21,
            fully_counted_leaves: 1 << 13,
        }
    }

    /// The same, with the k-mer length of a large genome for any.
    pub fn of_large_genome() -> Self {
        Self { engine: stringkin_engine::Tuning::of_large_genome(), ..Self::shipped() }
    }

    /// The shipped tuning, then the [tiny ones](stringkin_engine::Tuning::all).
    pub fn all() -> [Self; 4] {
        let mut all = stringkin_engine::Tuning::all().map(|engine| Self {
            engine,
            tile_lmers: 7,
            tiles_together: 5,
            kept_lmers: 512,
            kept_changes: 400,
            fully_counted_leaves: 1 << 10,
        });
        all[0] = Self::shipped();
        all
    }
}
