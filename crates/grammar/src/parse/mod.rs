//! The locally consistent parse, which collections and queries share.
//!
//! Everything here is part of the file format: a search parses its query and relies on the stored
//! grammar having been parsed by the same hashes and the same rules.

mod candidates;
mod cuts;
mod hashes;
mod leaf;
mod lengths;
mod levels;
mod minimizer;

pub use candidates::Candidates;
pub(crate) use cuts::{RADIUS, find_cuts};
pub use leaf::Gram;
pub(crate) use leaf::Leaf;
pub use lengths::{MIN_KMER_LEN, OVERLAP};
pub(crate) use levels::{Item, Levels, Namer};
pub(crate) use minimizer::add_minimizers;
pub use minimizer::{MINIMIZER_LEN, minimizer_of};
