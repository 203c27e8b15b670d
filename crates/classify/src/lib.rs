#![doc = include_str!("../README.md")]

mod classes;
mod dust;
mod fit;
mod likelihood;
mod mixture;
mod sums;

pub use classes::Classes;
pub use dust::{low_complexity, unmasked_stretch};
pub use fit::Fit;
pub use mixture::Mixture;
