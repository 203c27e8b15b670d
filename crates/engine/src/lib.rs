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

pub use genomes::{Chunk, GenomeSet};
pub use goal::Request;
pub use index::Index;
pub use mem::Mem;
pub use places::{Flank, Places, Side};
pub use questions::{EachQuery, HeavyStrings, Holding, Segment, Starts};
pub use search::Search;
#[doc(hidden)]
pub use tally::Tally;
pub use tuning::Tuning;
