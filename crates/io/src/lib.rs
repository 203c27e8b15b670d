#![doc = include_str!("../README.md")]
#![forbid(unsafe_code)]

mod atomic;
mod collector;
mod error;
mod fasta;
mod names;
mod opened;
mod options;
mod read;
pub mod rlz;
pub mod rows;
mod search;

pub use atomic::AtomicFile;
pub use collector::{Collector, index_files, load_grammar, load_index, open_index};
pub use error::{Error, ErrorKind};
pub use fasta::write_record;
pub use names::{check_exist, label, path_name};
pub use options::{Meter, ReadOptions};
pub use read::{Batch, Reader, Record, Source, to_utf8};
pub use search::{Format, Matches, Plot, Queries, Report, Search};
pub use stringkin_mem::{Alphabet, Grammar, Index, Mem, Options};

type Result<T, E = Error> = std::result::Result<T, E>;
