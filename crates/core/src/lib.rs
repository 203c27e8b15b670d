#![doc = include_str!("../README.md")]

mod compare;
mod error;
mod fingerprint;
mod lce;
mod lyndon;
mod packed;
mod packed_ints;
mod range_min;
mod rank_select;
mod runs;
mod suffix_array;
mod symbol;
#[doc(hidden)]
pub mod vector;

pub use compare::{common_prefix, common_suffix};
pub use error::{MAX_TEXT_LEN, TextTooLong};
pub use fingerprint::{KarpRabin, Residue};
pub use lce::Lce;
pub use lyndon::{lyndon_array, lyndon_factors};
pub use packed::{Agreement, Packed, reverse_complement_word};
pub use packed_ints::PackedInts;
pub use range_min::RangeMin;
pub use rank_select::RankSelect;
pub use runs::{Run, long_runs, runs};
pub use suffix_array::{SuffixArray, sort_suffixes};
pub use symbol::{CompactText, Symbol};
