#![doc = include_str!("../README.md")]

mod aligner;
mod alignment;
mod alignments;
mod chains;
mod cigar;
mod error;
#[doc(hidden)]
pub mod internal;
mod loci;
mod options;
mod pairwise;
mod score;
mod seeds;
mod through;
mod windows;

pub use aligner::Aligner;
pub use alignment::Alignment;
pub use alignments::{Alignments, Allele};
pub use cigar::{Cigar, Op};
pub use error::Error;
pub use loci::keep_best;
pub use options::Options;
