//! The relative Lempel-Ziv file, as docs/rlz.md lays it out.
//!
//! A block of input is split into symbols and their layout (`layout`), the symbols become copies
//! from the reference and literals (`copies`), and each kind of number goes into a stream of its
//! own for zstd (`block`). `file` frames the blocks with checksums.

mod block;
mod copies;
mod file;
mod layout;
mod varint;

use std::ops::Range;

pub use block::{BLOCK_LEN, Block};
pub use file::{FileReader, FileWriter, MAGIC};

use crate::input::Alphabet;

/// A collection to copy from, with its records end to end.
pub trait Reference {
    /// What the symbols are.
    fn alphabet(&self) -> Alphabet;

    /// The number of symbols.
    fn total_len(&self) -> u64;

    /// A hash of the symbols and of where records end.
    fn fingerprint(&self) -> u64;

    /// Appends the symbols of `range`, which lies within the collection.
    fn append(&self, range: Range<u64>, out: &mut Vec<u8>);
}

/// A stretch of the input that occurs in the reference.
#[derive(Clone, Debug)]
pub struct Phrase {
    /// Where it lies among the input's symbols.
    pub span: Range<usize>,
    /// Where its occurrence starts, on the forward strand.
    pub position: u64,
    /// Whether the occurrence is the reverse complement.
    pub reverse: bool,
}

/// The content of a block contradicts itself or the reference.
#[derive(Debug)]
pub struct Malformed;
