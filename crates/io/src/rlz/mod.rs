//! Relative Lempel-Ziv files: any file, stored as copies from a collection.
//!
//! ```
//! use stringkin_io::{ReadOptions, Source, index_files, rlz};
//! # stringkin_testkit::enter_example_folder();
//!
//! let (index, mut packed) = (index_files(["genomes.fa"], ReadOptions::new())?, Vec::new());
//! let source = Source::open("query.fa", ReadOptions::new())?;
//! let sizes = rlz::compress(&index, source, rlz::Options::new(), &mut packed)?;
//! assert!(sizes.file_len() < sizes.input_len() / 10);
//!
//! let (source, mut back) = (Source::from_stream("x.rlz", std::io::Cursor::new(packed))?, Vec::new());
//! rlz::Archive::new(source)?.decompress(index.grammar(), &mut back)?;
//! assert_eq!(back, std::fs::read("query.fa")?);
//! # Ok::<(), stringkin_io::Error>(())
//! ```

// A block of input is split into letters and their `layout`, the letters become `copies` from the
// `reference` and literals, and each kind of number goes into a stream of its own for zstd (`block`).
// `file` frames the blocks with checksums. docs/rlz.md lays out the bytes.
mod archive;
mod block;
mod compress;
mod copies;
mod file;
mod layout;
mod reference;
mod varint;

pub use archive::Archive;
pub use compress::{Options, Sizes, compress};
pub(crate) use file::MAGIC;

/// The parts of the format, for the fuzz target. Not part of the public interface.
#[doc(hidden)]
pub mod raw {
    pub use super::block::{BLOCK_LEN, Block};
    pub use super::file::{FileReader, FileWriter};
    pub use super::reference::{Phrase, Reference};
}
