#![doc = include_str!("../README.md")]
#![forbid(unsafe_code)]

mod calls;
mod cohort;
mod comparison;
mod distances;
mod jobs;
mod layout;
mod pair;
mod profile;
mod seeds;
mod sites;
mod text;
mod variants;
mod vcf;

pub use comparison::Comparison;
pub use distances::{Distance, DistanceMatrix, Distances};
pub use layout::RowLayout;
pub use variants::{AlignedPart, Variant, Variants};
