//! The one-to-one alignment of two genomes.

mod aligner;
mod anchors;
mod chains;
mod claims;
mod links;
mod placing;
mod runs;
#[cfg(test)]
mod tests;
mod trim;

pub(crate) use aligner::{PairAligner, Part, Prepared};
