#![doc = include_str!("../README.md")]

mod bases;
mod build;
mod bytes;
mod columns;
#[macro_use]
mod index;
mod bwt;
mod left_maximal;
mod locator;
mod lockstep;
mod lookup;
mod lookup_build;
mod pieces;
mod rows;
mod samples;
mod settings;
mod sort;
mod storage;
mod strings;
mod text;
mod walks;

pub use crate::bytes::ByteBwt;
pub use bases::DnaBwt;
pub use bwt::Bwt;
pub use columns::{Column, IN_FLIGHT};
pub use index::{AnyBwt, Fm};
pub use left_maximal::LeftMaximal;
pub use locator::Locator;
pub use lookup::{Entry, LookupTables};
pub use pieces::{Piece, Pieces};
pub use rows::Rows;
pub use samples::Samples;
pub use settings::Settings;
pub use stringkin_core::Query;
#[doc(hidden)]
pub use stringkin_core::dispatch;
#[doc(inline)]
pub use stringkin_core::internal::Flags;
pub use stringkin_sections::Error;
pub use strings::{FmIndex, Hit};
pub use text::Text;
pub use walks::Walks;

#[cfg(test)]
mod tests;
