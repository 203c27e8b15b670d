#![doc = include_str!("../README.md")]

mod by_syncmers;
#[cfg(target_arch = "x86_64")]
mod choose;
mod hashes;
mod read_prefilter;
mod syncmers;

pub use by_syncmers::{Lookups, Prefilter};
pub use read_prefilter::ReadPrefilter;
pub use stringkin_core::Packed;
pub use stringkin_core::vector::Instructions;
pub use syncmers::Syncmers;
