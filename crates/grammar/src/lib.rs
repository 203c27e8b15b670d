#![doc = include_str!("../README.md")]

mod build;
mod error;
mod extract;
#[allow(missing_docs)]
mod file;
mod grammar;
#[allow(missing_docs)]
mod ints;
#[allow(missing_docs)]
mod occurrences;
mod parallel;
#[allow(missing_docs)]
mod parse;
mod pieces;
mod records;
mod stored;
#[allow(missing_docs)]
mod symbols;
mod tables;
mod tuning;

pub use build::Builder;
pub use error::Error;
pub use file::{FORMAT_VERSION, MAGIC};
pub use grammar::{Alphabet, Grammar};
pub use occurrences::{Occurrence, Strand};
pub use records::{Record, RecordId};

/// What `stringkin-mem` needs of the grammar's inside. Not part of the public interface: it may
/// change in any release.
#[doc(hidden)]
pub mod raw {
    pub use crate::file::{Section, Sections, buffer, write_sections};
    pub use crate::ints::{Ints, IntsMut, width_of};
    pub use crate::occurrences::Place;
    pub use crate::parallel::map_parts;
    pub use crate::parse::{
        Gram, Item, Leaf, Levels, Namer, OVERLAP, RADIUS, WINDOW, find_cuts, gram_hashes,
        junction_hashes, mix,
    };
    pub use crate::pieces::{Piece, Pieces};
    pub use crate::symbols::{Parent, Parents, Rule, Signed, SymbolId, Symbols};
}
