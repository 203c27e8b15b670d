#![doc = include_str!("../README.md")]

pub mod any_grammar;
mod bucket;
mod cache;
mod gather;
mod goal;
mod grid;
mod loci;
mod matcher;
mod median;
mod order;
mod plain_rules;
mod point;
mod prefix_tree;
mod reader;
mod rectangles;
mod scan;
mod search;
mod slice;
mod tuning;

pub use cache::Grids;
pub use goal::Goal;
pub use search::{Cuts, Found, IsAbsent};

// For the other stringkin crates. These may change in any release.
#[doc(hidden)]
pub use {plain_rules::PlainRules, search::LONGEST_QUERY, tuning::Tuning};
