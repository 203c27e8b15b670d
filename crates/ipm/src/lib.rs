#![doc = include_str!("../README.md")]
#![forbid(unsafe_code)]

mod compression;
mod error;
mod find;
mod index;
mod level;
mod periods;
mod progression;
mod rank_ranges;
mod rotations;
mod sampling;
mod subrepetitions;

pub use compression::{Phrase, Prefix};
pub use error::QueryError;
pub use index::Index;
pub use progression::{Progression, Terms};
#[allow(deprecated)]
pub use stringkin_core::Symbol;
pub use stringkin_core::{Letter, MAX_TEXT_LEN, TextTooLong};
pub use subrepetitions::Subrepetition;
