#![doc = include_str!("../README.md")]

pub mod any_grammar;
mod cuts;
mod delta;
mod every;
mod grid;
mod index;
mod matcher;
mod mem;
mod options;
mod overlaps;
mod pairs;
mod plain_rules;
mod query;
mod rare;
mod searcher;
mod seeded;
mod seeds;
mod short;
mod statistics;

pub use delta::Delta;
pub use every::Every;
pub use index::Index;
pub use mem::Mem;
pub use options::{Options, Strategy};
pub use overlaps::Overlap;
pub use searcher::Searcher;
pub use statistics::Phrase;
pub use stringkin_grammar::{
    Alphabet, Builder, Error, FORMAT_VERSION, Grammar, MAGIC, Occurrence, Record, RecordId, Strand,
};
