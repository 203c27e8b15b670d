//! The one number for all that is not in the pattern.

/// The number of a letter or k-mer that the pattern lacks.
pub(crate) const FOREIGN: u32 = 0;
