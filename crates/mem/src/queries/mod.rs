//! The questions that can be asked of an index, a file or folder for each. They are methods of
//! [`Searcher`](crate::Searcher) or [`Index`](crate::Index), and call the engine.

mod cover;
mod delta;
mod mems;
mod occurrences;
mod overlaps;
mod pairs;
mod rare;
mod shared;
mod statistics;
mod which;
mod within;

pub use delta::Delta;
pub use overlaps::Overlap;
pub use statistics::Phrase;
pub(crate) use statistics::{phrases, statistics};
