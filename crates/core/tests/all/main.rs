//! The crate's public items against their definitions.

mod basics;
mod packed;
mod runs;
