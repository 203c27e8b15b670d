#![doc = include_str!("../README.md")]
#![forbid(unsafe_code)]

mod alphabet;
mod arches;
mod coordinates;
mod distinguish;
mod matching;
mod normal;
mod rankers;
mod threshold;

stringkin_core::step_counter!();

pub use arches::{ArchFactorization, universality_index};
pub use coordinates::{x_coordinates, y_coordinates};
#[allow(deprecated)]
pub use distinguish::max_k;
pub use distinguish::{Difference, distinguish, largest_k};
pub use matching::{Block, Blocks, Pattern};
pub use normal::{congruent, normal_form};
pub use rankers::Rankers;
#[allow(deprecated)]
pub use stringkin_core::Symbol;
pub use stringkin_core::{Letter, MaxK};
pub use threshold::threshold;
