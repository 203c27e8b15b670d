#![doc = include_str!("../README.md")]
#![forbid(unsafe_code)]

mod damage;
mod format;
mod pages;
mod read;
mod write;

pub use pages::Blob;
pub use read::Sections;
pub use stringkin_core::index_file::{Error, FORMAT_VERSION, MAGIC};
#[doc(inline)]
pub use stringkin_core::internal::Ints;
pub use write::{Section, write_sections};

// For the other stringkin crates. These may change in any release.
#[doc(hidden)]
pub use damage::Damage;
