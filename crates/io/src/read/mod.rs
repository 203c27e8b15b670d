//! The one way in for sequences and text.
//!
//! Bytes pass through `source` (file or pipe), `codecs` (decompression), `judge` (format and alphabet,
//! from the first bytes, by `signatures` and `sniff`), `wide` (UTF-16 and UTF-32), `convert` (SAM,
//! GenBank and the like) and `parser` (records), behind [`Reader`].

mod ahead;
mod batch;
mod census;
mod codecs;
mod convert;
mod judge;
mod lines;
mod parser;
mod reader;
mod signatures;
mod sniff;
mod source;
mod text_lines;
mod tidy;
mod wide;

pub(crate) use batch::Push;
pub(crate) use batch::Shape;
pub use batch::{Batch, Record};
pub(crate) use codecs::Codec;
pub(crate) use judge::{Glance, glance};
pub use reader::Reader;
pub use source::Source;
pub(crate) use text_lines::TextLines;
pub use wide::to_utf8;
