//! How much of a query each genome covers.
//!
//! A genome covers the union of those L-mers of the query that it holds, where L is the least length of
//! a match. Each L-mer that occurs at all lies in a MEM. Reads come back to the same L-mers, so those are
//! kept in [tiles], each with [its genomes](changes). A [sweep] along the query adds them up.

mod by_genome;
mod changes;
mod sweep;
mod tiles;

pub(crate) use by_genome::{ByGenome, EachCoverage};
pub use sweep::Coverage;
