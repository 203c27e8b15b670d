//! The genomes that hold a match, found without listing its occurrences.
//!
//! The visits of a k-mer know their [records](stringkin_paths::Owners) by their ranks. Among the
//! repeats, a primary occurrence stands at every place of its symbol, so its genomes are the symbol's.
//! Those are the genomes of its parents together. One pass from the roots down gives each symbol its
//! set, and a symbol with one parent shares that parent's.

mod holders;
mod set;
mod symbol_sets;

pub(crate) use holders::Holders;
pub use set::{Chunk, GenomeSet};
pub(crate) use symbol_sets::SymbolSets;
