#![doc = include_str!("../README.md")]

mod criteria;
mod encoding;
mod equivalence;
mod error;
mod index;
mod kmers;
mod offline;
mod online;
mod options;
mod powers;
mod search;
mod window;

stringkin_core::step_counter!();

pub use encoding::Encoding;
#[allow(deprecated)]
pub use equivalence::max_k;
pub use equivalence::{distance, equivalent, largest_k};
pub use error::{Error, MAX_PATTERN_LEN};
pub use index::Index;
pub use offline::matches_by_encoding;
pub use online::{AmortisedMatcher, RealTimeMatcher};
pub use options::Options;
pub use powers::{Power, Powers, powers};
pub use search::{Matcher, Matches, Stream};
#[allow(deprecated)]
pub use stringkin_core::Symbol;
pub use stringkin_core::{Letter, MAX_TEXT_LEN, MaxK, TextTooLong};
pub use window::Match;
