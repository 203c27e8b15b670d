//! The locally consistent parse, which collections and queries share.
//!
//! Everything here is part of the file format: a search parses its query and relies on the stored
//! grammar having been parsed by the same hashes and the same rules.

mod cuts;
mod hashes;
mod leaf;
mod levels;

pub use cuts::{RADIUS, find_cuts, junction_hashes};
pub use hashes::{gram_hashes, mix};
pub use leaf::{Gram, Leaf};
pub use levels::{Item, Levels, Namer};

/// Every stretch of this many symbols lies in exactly one leaf of the parse.
pub const WINDOW: usize = 19;
/// Neighbouring symbols share this many. The *junction* at `r` is the shared `r..r + OVERLAP`.
pub const OVERLAP: usize = WINDOW - 1;
