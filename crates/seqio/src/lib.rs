#![doc = include_str!("../README.md")]
#![forbid(unsafe_code)]

mod content;
mod endings;
mod error;
mod format;
mod inputs;
mod names;
mod options;
mod read;
pub mod rows;
mod tables;
mod warning;
mod write;

pub use content::{Content, describe_file};
pub use endings::genome_name;
pub use error::{Error, ErrorKind, InFile, Result};
pub use format::FileFormat;
pub use inputs::{list_files, list_indexes, open_input, read_file_list};
pub use names::{label, path_name};
pub use options::{Meter, ReadOptions};
pub use read::batch::{Batch, Record};
pub use read::reader::Reader;
pub use read::signatures::RLZ_MAGIC;
pub use read::source::Source;
pub use stringkin_codecs::to_utf8;
pub use stringkin_core::Alphabet;
pub use tables::cells::TableRow;
pub use tables::column::TableColumn;
pub use tables::read::read_table;
pub use tables::tell::is_table;
pub use warning::{Warning, WarningKind};
pub use write::atomic::{AtomicFile, WriteOptions};

// For the other stringkin crates. These may change in any release.
#[doc(hidden)]
pub use {
    inputs::Inputs,
    read::alignments::batches::{Alignments, TemplateReader},
    read::alignments::header::AlignmentHeader,
    read::batch::Shape,
    read::text_lines::TextLines,
};
