//! The one way in for sequences and text.
//!
//! Bytes pass through `source` (file or pipe, unpacked), `judge` (format and alphabet, from the first
//! bytes, by `signatures` and `sniff`), `containers` (UTF-16 and UTF-32), `alignments` or `convert` (SAM,
//! GenBank and the like) and `parser` (records), behind `reader`.

pub(crate) mod alignments;
pub(crate) mod batch;
pub(crate) mod census;
pub(crate) mod containers;
mod convert;
mod converted;
pub(crate) mod judge;
pub(crate) mod lines;
mod parser;
pub(crate) mod reader;
pub(crate) mod signatures;
mod sniff;
pub(crate) mod source;
pub(crate) mod text_lines;
mod tidy;
