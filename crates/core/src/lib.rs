#![doc = include_str!("../README.md")]

mod alphabet;
mod compact_text;
mod compare;
mod error;
mod fingerprint;
pub mod index_file;
#[doc(hidden)]
pub mod internal;
#[cfg(feature = "suffix-array")]
mod lce;
mod letter;
mod lyndon;
mod max_k;
mod packed;
mod packed_ints;
mod query;
mod range_min;
mod rank_select;
mod runs;
#[cfg(feature = "suffix-array")]
mod suffix_array;
#[doc(hidden)]
pub mod vector;

pub use alphabet::Alphabet;
pub use compact_text::CompactText;
pub use compare::{common_prefix, common_suffix};
pub use error::{MAX_TEXT_LEN, TextTooLong};
pub use fingerprint::{KarpRabin, Residue};
#[cfg(feature = "suffix-array")]
pub use lce::Lce;
pub use letter::Letter;
#[allow(deprecated)]
pub use letter::Symbol;
pub use lyndon::{lyndon_array, lyndon_factors};
pub use max_k::MaxK;
pub use packed::{Agreement, Packed, reverse_complement_word};
#[allow(deprecated)]
pub use packed_ints::PackedInts;
pub use query::Query;
pub use range_min::RangeMin;
pub use rank_select::RankSelect;
pub use runs::{Run, RunFinder, RunOptions, long_runs, runs};
#[cfg(feature = "suffix-array")]
pub use suffix_array::{SuffixArray, sort_suffixes};
