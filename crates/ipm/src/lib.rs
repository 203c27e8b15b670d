#![doc = include_str!("../README.md")]
#![forbid(unsafe_code)]

mod compression;
mod error;
mod find;
mod index;
mod level;
mod periods;
mod progression;
mod rotations;
mod sampling;
mod subrepetitions;
mod wavelet;

pub use compression::{Phrase, Prefix};
pub use error::QueryError;
pub use index::Index;
pub use progression::{Progression, Terms};
pub use stringkin_core::{Symbol, TextTooLong};
pub use subrepetitions::Subrepetition;
