//! The one way in for sequences and text.
//!
//! Bytes pass through `source` (file or pipe, decompression), `sniff` (format and alphabet, from
//! the first bytes), `wide` (UTF-16 and UTF-32) and `parser` (records), behind [`Reader`].

mod batch;
mod census;
mod lines;
mod parser;
mod reader;
mod sniff;
mod source;
mod tidy;
mod wide;

pub use batch::{Batch, Record};
pub use reader::Reader;
pub use source::Source;
pub use wide::to_utf8;
