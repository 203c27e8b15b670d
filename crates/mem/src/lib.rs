#![doc = include_str!("../README.md")]

pub mod any_grammar;
mod cuts;
mod grid;
mod index;
mod matcher;
mod mem;
mod options;
mod query;
mod searcher;
mod seeded;
mod seeds;
mod short;

pub use index::Index;
pub use mem::Mem;
pub use options::{Options, Strategy};
pub use searcher::Searcher;
pub use stringkin_grammar::{
    Alphabet, Builder, Error, FORMAT_VERSION, Grammar, MAGIC, Occurrence, Record, RecordId, Strand,
};
