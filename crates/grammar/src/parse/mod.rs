//! The locally consistent parse, which collections and queries share.
//!
//! Everything here is part of the file format: a search parses its query and relies on the stored
//! grammar having been parsed by the same hashes and the same rules.

mod candidates;
mod cuts;
mod hashes;
mod leaf;
mod levels;
mod seed;
mod window;

pub use candidates::Candidates;
pub(crate) use cuts::{RADIUS, find_cuts};
pub use leaf::Gram;
pub(crate) use leaf::Leaf;
pub(crate) use levels::{Item, Levels, Namer};
pub(crate) use seed::add_seeds;
pub use seed::{SEED, seed_of};
pub use window::{OVERLAP, WINDOW};
