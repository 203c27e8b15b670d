//! The questions that can be asked of an index, a file or folder for each. They are methods of
//! [`Searcher`](crate::Searcher) or [`Index`](crate::Index), and call the [engine](crate::engine).

mod degenerate;
mod delta;
mod every;
mod mems;
mod occurrences;
mod overlaps;
mod pairs;
mod rare;
mod statistics;

pub use delta::Delta;
pub(crate) use every::ShortCounts;
pub use overlaps::Overlap;
pub use statistics::Phrase;
