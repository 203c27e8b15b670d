#![doc = include_str!("../README.md")]

pub mod any_grammar;
mod damage;
mod engine;
mod fallible;
mod index;
mod mem;
mod options;
mod queries;
mod searcher;
mod tables;
mod tuning;

#[doc(hidden)]
pub use engine::lanes::Tally;
pub use index::Index;
pub use mem::Mem;
pub use options::{Every, Options, Strategy};
pub use queries::{Coverage, Delta, Overlap, Phrase};
pub use searcher::Searcher;
pub use stringkin_grammar::{
    Alphabet, Builder, Error, FORMAT_VERSION, Genome, GenomeId, Genomes, Grammar, Grouping, MAGIC,
    Occurrence, Record, RecordId, Strand,
};
#[doc(hidden)]
pub use tuning::Tuning;
