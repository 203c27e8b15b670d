//! What `stringkin-variants` shares with this crate. It may change in any release.

pub use crate::checks::expect_dna;
pub use crate::genes::{PafAlignment, paf_columns};
