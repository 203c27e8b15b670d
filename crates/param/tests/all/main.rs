//! The crate's public items against their definitions.

mod clones;
mod lexer;
mod matching;
mod omitted;
mod reports;
mod steps;
