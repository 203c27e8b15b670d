//! The crate's public items against their definitions.

mod matching;
mod words;
