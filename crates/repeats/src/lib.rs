#![doc = include_str!("../README.md")]
#![forbid(unsafe_code)]

// `jobs` hands out batches of short records, and the `pieces` of long ones. A `finder` on each thread
// searches those, and `formats` prints what it finds.
mod bases;
mod finder;
mod formats;
mod jobs;
mod pieces;
mod repeat;
mod search;
#[cfg(test)]
mod tests;

pub use formats::RepeatFormat;
pub use repeat::Repeat;
pub use search::RepeatSearch;
pub use stringkin_core::RunOptions;
