//! The one way in for sequences and text.
//!
//! Bytes pass through `source` (file or pipe, decompression), `sniff` (format and alphabet, from
//! the first bytes), `wide` (UTF-16 and UTF-32) and `parser` (records), behind [`Reader`].

mod alphabet;
mod batch;
mod lines;
mod narrow;
mod parser;
mod reader;
mod sniff;
mod source;
mod tidy;
mod wide;

pub use alphabet::{Alphabet, AlphabetArg};
pub use batch::Batch;
pub(crate) use narrow::narrow_text;
pub use reader::{Reader, Record};
pub use source::{Source, label, path_name};
