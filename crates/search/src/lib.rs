#![doc = include_str!("../README.md")]
#![forbid(unsafe_code)]

mod amplicons;
mod checks;
mod collector;
mod copies;
mod coverage;
mod fasta;
mod filter;
mod formats;
mod genes;
#[doc(hidden)]
pub mod internal;
mod masks;
mod matches;
mod mates;
mod mixtures;
mod naming;
mod opened;
mod patterns;
mod plot;
mod primers;
mod queries;
mod regions;
mod report;
pub mod rows;
mod runner;
mod stats;
mod sums;
mod tables;

pub use checks::{BadSetting, share, stray_letter};
#[allow(deprecated)]
pub use collector::index_grammar;
pub use collector::{
    Collector, compact_grammar, index_files, load_grammar, load_grammar_as, load_grammar_lazily,
    load_index, open_index, try_index_grammar,
};
pub use copies::FilterFiles;
pub use coverage::{LONG_READ_MIN_COVER, LONG_READ_MIN_LEN, Ranking};
pub use fasta::write_record;
pub use filter::{Filter, Filtered};
pub use genes::{Aligning, AlignmentFormat, Matrix};
pub use mates::Reads;
pub use mixtures::{Classifying, Groups};
pub use opened::index_from_bytes;
pub use plot::picture::Plot;
pub use primers::{AmpliconFormat, Pcr, PrimerPair};
pub use queries::Queries;
pub use regions::Selection;
pub use report::{ExtraColumns, Format, Matches, Report};
pub use runner::Search;
pub use stats::{Stat, stats};
pub use stringkin_mem::{Grammar, Grouping, Index, Mem, Options, Strand, Tolerance};
