#![doc = include_str!("../README.md")]
#![forbid(unsafe_code)]

mod ahead;
mod codecs;
mod packing;
mod stream;
mod wide;

pub use ahead::read_ahead;
pub use codecs::Codec;
pub use packing::Packer;
pub use stream::{Stream, read_some};
pub use wide::{Wide, to_utf8};
