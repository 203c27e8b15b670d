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

pub use stringkin_sections::Error;
pub use strings::{FmIndex, Hit};

#[cfg(test)]
mod tests;

// For the other stringkin crates. These may change in any release.
#[doc(hidden)]
pub use {
    crate::bytes::ByteBwt,
    bases::DnaBwt,
    bwt::Bwt,
    columns::{Column, IN_FLIGHT},
    index::{AnyBwt, Fm},
    left_maximal::LeftMaximal,
    locator::Locator,
    lookup::{Entry, LookupTables},
    pieces::{Piece, Pieces},
    rows::Rows,
    samples::Samples,
    settings::Settings,
    stringkin_core::Query,
    stringkin_core::dispatch,
    stringkin_core::internal::Flags,
    text::Text,
    walks::Walks,
};
