#![doc = include_str!("../README.md")]
#![forbid(unsafe_code)]

#[cfg(feature = "clones")]
pub mod clones;
mod collector;
mod content;
mod endings;
mod error;
mod fasta;
mod inputs;
mod names;
mod opened;
mod options;
mod read;
mod regions;
mod repeats;
pub mod rlz;
pub mod rows;
mod search;
mod warning;
mod write;

pub use collector::{
    Collector, compact_grammar, index_files, index_grammar, load_grammar, load_grammar_lazily,
    load_index, open_index,
};
pub use content::Content;
pub use error::{Error, ErrorKind};
pub use fasta::write_record;
pub use inputs::{list_files, read_file_list};
pub use names::{label, path_name};
pub use options::{Meter, ReadOptions};
pub use read::{Batch, Reader, Record, Source, to_utf8};
pub use regions::Selection;
pub use repeats::{Repeat, RepeatFormat, RepeatSearch};
pub use search::{
    Filter, Filtered, Format, Matches, Plot, Queries, Ranking, Reads, Report, Search,
};
pub use stringkin_core::RunOptions;
pub use stringkin_mem::{Alphabet, Grammar, Grouping, Index, Mem, Options};
pub use warning::{Warning, WarningKind};
pub use write::{AtomicFile, WriteOptions};

type Result<T, E = Error> = std::result::Result<T, E>;
