#![doc = include_str!("../README.md")]

mod by_syncmers;
#[cfg(target_arch = "x86_64")]
mod choose;
mod hashes;
mod screen;
mod syncmers;

pub use by_syncmers::{Lookups, Prefilter};
pub use screen::Screen;
pub use stringkin_core::Packed;
pub use stringkin_core::vector::Instructions;
pub use syncmers::Syncmers;
