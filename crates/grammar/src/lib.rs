#![doc = include_str!("../README.md")]

mod build;

mod coded;
mod damage;
mod extract;
mod file;
mod files;
mod genomes;
mod grammar;
mod layout;
mod occurrences;
mod parse;
mod paths;

mod records;
mod repeats;
mod stored;
mod strands;
mod stretches;
mod symbols;
mod tables;
mod tuning;
mod varint;
mod verify;

pub use build::Builder;
pub use genomes::{Genome, GenomeId, Genomes, Grouping};
pub use grammar::Grammar;
pub use occurrences::{Occurrence, Strand};
pub use records::{Record, RecordId};
pub use stringkin_core::Alphabet;
pub use stringkin_core::index_file::{Error, FORMAT_VERSION, MAGIC};

/// What `stringkin-mem` needs of the grammar's inside. Not part of the public interface: it may
/// change in any release.
///
/// - **The graph:** [`Symbols`](raw::Symbols) leads down through each [`Rule`](raw::Rule), up through
///   each [`Parent`](raw::Parent), and from a [`Place`](raw::Place) to its occurrences.
/// - **The store:** its pieces are stretches of the collection, and [`Paths`](raw::Paths) lead
///   through them.
/// - **The repeats:** [`Repeats`](raw::Repeats) has the rules of the frequent stretches alone.
/// - **The parse of a query:** [`Candidates`](raw::Candidates) are the cuts at which an occurrence may
///   cross a junction, and [`seed_of`](raw::seed_of) is the one inside a leaf.
/// - **Damage:** a walk that meets a wrong table unwinds to [`attempt`](raw::attempt).
/// - **The file:** an index adds its own [`Section`](raw::Section)s to the grammar's.
#[doc(hidden)]
pub mod raw {
    pub use crate::damage::{Depth, attempt, damaged};
    pub use crate::file::{Section, Sections, write_sections};
    pub use crate::layout::{Placed, Sharing};
    pub use crate::occurrences::Place;
    pub use crate::parse::{Candidates, Gram, OVERLAP, SEED, WINDOW, seed_of};
    pub use crate::paths::{
        Arrival, CLOSE, Load, Owners, PathShape, Paths, Routes, Slider, fill_ranks, ranks_in,
    };
    pub use crate::repeats::{Repeats, Seeds};
    pub use crate::symbols::{Parent, Rule, Signed, SymbolId, Symbols};
}
