#![doc = include_str!("../README.md")]

mod build;
mod catalogue;
mod coded;
mod contents;
mod dictionary;
mod entropy;
mod forms;
mod grammar;
mod late;
mod leaf_starts;
mod merge;
mod minimizers;
mod numbers;
mod outline;
#[doc(hidden)]
pub mod parse;
mod repeats;
mod rules;
mod spell;
mod speller;
#[doc(hidden)]
pub mod store;
mod stored;
mod stretches;
mod symbols;
mod tables;
#[cfg(test)]
mod tests;
mod tuning;
mod verify;

pub use build::Builder;
pub use catalogue::{Genome, GenomeId, Genomes, Grouping, Occurrence, Record, RecordId, Strand};
pub use grammar::Grammar;
pub use stringkin_core::Alphabet;
pub use stringkin_core::index_file::{Error, FORMAT_VERSION, MAGIC};

/// The grammar as a graph. [`Symbols`](graph::Symbols) leads down through each [`Rule`](graph::Rule).
/// [`Rules`](graph::Rules) leads up through each [`Parent`](graph::Parent), and from a
/// [`Place`](graph::Place) to its occurrences.
pub mod graph {
    pub use crate::rules::{Parent, Place, Rules};
    pub use crate::symbols::{Rule, Signed, SymbolId, Symbols};
}
