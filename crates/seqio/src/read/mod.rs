//! The one way in for sequences and text.
//!
//! Bytes pass through `source` (file or pipe), `codecs` (decompression), `judge` (format and alphabet,
//! from the first bytes, by `signatures` and `sniff`), `wide` (UTF-16 and UTF-32), `convert` (SAM,
//! GenBank and the like) and `parser` (records), behind `reader`.

mod ahead;
pub(crate) mod batch;
pub(crate) mod census;
pub(crate) mod codecs;
mod convert;
pub(crate) mod judge;
pub(crate) mod lines;
mod parser;
pub(crate) mod reader;
pub(crate) mod signatures;
mod sniff;
pub(crate) mod source;
mod stream;
pub(crate) mod text_lines;
mod tidy;
pub(crate) mod wide;
