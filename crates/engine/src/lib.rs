#![doc = include_str!("../README.md")]

mod exact;
mod extension;
mod forecast;
mod frequent;
mod genomes;
mod goal;
mod index;
mod lanes;
mod mem;
mod occurrence_set;
mod places;
mod prefiltering;
mod questions;
mod search;
mod segments;
mod spot_check;
mod sums;
mod tables;
mod tally;
mod tuning;
mod weights;

pub use goal::Request;
pub use index::Index;
pub use mem::Mem;
pub use places::{Flank, Places, Side};
pub use questions::{EachQuery, Segment};
pub use search::Search;
pub use tuning::Tuning;

// For the other stringkin crates. These may change in any release.
#[doc(hidden)]
pub use {
    genomes::{Chunk, GenomeSet},
    questions::{HeavyStrings, Holding, Starts},
    tally::Tally,
};
