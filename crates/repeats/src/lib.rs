#![doc = include_str!("../README.md")]
#![forbid(unsafe_code)]

// `jobs` hands out batches of short records, and the `pieces` of long ones. A `finder` on each thread
// searches those, and `formats` prints what it finds.
mod bases;
mod finder;
mod formats;
mod jobs;
mod limits;
mod pieces;
mod repeat;
mod search;
#[cfg(test)]
mod tests;

pub use formats::RepeatFormat;
pub use limits::{BadLimits, MinCopies, run_options};
pub use repeat::{Repeat, RepeatRow};
pub use search::RepeatSearch;
pub use stringkin_core::RunOptions;
