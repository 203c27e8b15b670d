//! All substrings of a text that are congruent to a pattern (Kim, Ko and Han, Theorems 14 to 16).

mod block;
mod chains;
mod class_word;
mod classify;
mod embedding;
mod link_runs;
mod paths;
mod pattern;
mod questions;
mod search;
mod shape;
mod shortcuts;
mod trees;
mod verify;

pub use block::Block;
pub use pattern::Pattern;
pub use search::Blocks;
