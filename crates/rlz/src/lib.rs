#![doc = include_str!("../README.md")]
#![forbid(unsafe_code)]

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
