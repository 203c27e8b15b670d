//! The sizes at which the search changes course.

use stringkin_core::vector::Instructions;

/// The sizes at which the search changes course. None of them changes a result.
#[derive(Clone, Copy, Debug)]
pub struct Tuning {
    pub(crate) instructions: Instructions,
    /// The matcher remembers the comparisons of rules that reach this length.
    pub(crate) worth_remembering: usize,
    /// It also keeps this many recent ones, a power of two, while the query has `far` letters left.
    pub(crate) recent: usize,
    pub(crate) far: usize,

    /// The points that the buckets of the cuts may hold before they are all dropped.
    pub(crate) kept_points: usize,
    /// The loci that a searcher keeps, a power of two. A span has O(log m) at a time.
    pub(crate) kept_loci: usize,
    /// Each round mostly climbs a level of the grammar, so a start is seldom farther than this.
    pub(crate) leftward_rounds: usize,
    /// The most points of a minimizer that are scanned instead of sorted.
    pub(crate) scanned_points: usize,
    /// The longest scan of a grid, the most points of a grid without wavelet matrices, and the
    /// smallest cell of its table of sums.
    pub(crate) longest_scan: usize,
    pub(crate) flat_points: usize,
    pub(crate) smallest_cell: usize,
}

impl Default for Tuning {
    fn default() -> Self {
        Self {
            instructions: Instructions::detect(),
            worth_remembering: 2048,
            recent: 1 << 12,
            far: 200,
            kept_points: 1 << 22,
            kept_loci: 1 << 10,
            leftward_rounds: 12,
            scanned_points: 1 << 11,
            longest_scan: 1 << 14,
            flat_points: 1 << 17,
            smallest_cell: 64,
        }
    }
}

impl Tuning {
    /// For tests: sizes with which small inputs reach every path.
    pub fn tiny() -> Self {
        Self {
            instructions: Instructions::detect(),
            worth_remembering: 90,
            recent: 8,
            far: 30,
            kept_points: 300,
            kept_loci: 4,
            leftward_rounds: 2,
            scanned_points: 12,
            longest_scan: 24,
            flat_points: 64,
            smallest_cell: 2,
        }
    }

    /// For tests: without vector instructions.
    #[must_use]
    pub fn portable(self) -> Self {
        Self { instructions: Instructions::PORTABLE, ..self }
    }
}
