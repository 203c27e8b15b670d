//! Maximal exact matches and their relatives on grammar-compressed collections.

pub mod any_grammar;
mod grid;
