#![doc = include_str!("../README.md")]

mod coverage;
mod errors;
mod index;
mod infallible;
mod options;
mod queries;
mod searcher;
mod tuning;

pub use coverage::Coverage;
pub use index::Index;
pub use options::{Every, Options, Strategy};
pub use queries::{Delta, Overlap, Phrase};
pub use searcher::Searcher;
pub use stringkin_approx::{Amplification, Hit, Product, Tolerance};
#[doc(inline)]
pub use stringkin_cuts::any_grammar;
pub use stringkin_engine::Mem;
#[doc(hidden)]
pub use stringkin_engine::Tally;
pub use stringkin_grammar::{
    Alphabet, Builder, Error, FORMAT_VERSION, Genome, GenomeId, Genomes, Grammar, Grouping, MAGIC,
    Occurrence, Record, RecordId, Strand,
};
#[doc(hidden)]
pub use tuning::Tuning;
