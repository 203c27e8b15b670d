//! The choices that an index is built with. None of them changes a row.

use stringkin_core::vector::Instructions;

/// The choices that an [`Fm`](crate::Fm) is built with.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Settings {
    /// The vector instructions that may be used.
    pub instructions: Instructions,
    /// The rows that one pass of the suffix sort should hold.
    pub(crate) pass_rows: usize,
    /// Those that are sorted together in the cache.
    pub(crate) part_rows: usize,
    /// The period of the difference cover is the square of this.
    pub(crate) cover_root: usize,
    /// Besides the prefixed rows, one row in 2^this keeps its position: for DNA, and for bytes.
    pub(crate) sample_shifts: [u32; 2],
    /// A small text keeps more of them, so as to have about this many.
    pub(crate) fewest_samples: usize,
    /// The number of strings of three bases that are sampled prefixes, from 2 to 4.
    pub prefixes: u64,
}

impl Default for Settings {
    fn default() -> Self {
        Self {
            instructions: Instructions::detect(),
            pass_rows: 1 << 20,
            part_rows: 1 << 11,
            cover_root: 64,
            sample_shifts: [8, 4],
            fewest_samples: 1 << 12,
            prefixes: 4,
        }
    }
}

impl Settings {
    /// For tests: sizes with which a few hundred letters take several passes, parts and periods.
    pub fn tiny() -> Self {
        Self {
            pass_rows: 100,
            part_rows: 8,
            cover_root: 5,
            sample_shifts: [4, 2],
            fewest_samples: 1,
            ..Self::default()
        }
    }
}
