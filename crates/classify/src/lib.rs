#![doc = include_str!("../README.md")]

mod classes;
mod dust;
mod fit;
mod likelihood;
mod mixture;
mod sums;

pub use classes::Classes;
pub use dust::low_complexity;
pub use fit::Fit;
pub use mixture::Mixture;

// For the other stringkin crates. These may change in any release.
#[doc(hidden)]
pub use dust::unmasked_stretch;
