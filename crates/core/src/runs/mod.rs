//! All runs (maximal repetitions) of a text in linear time, without a suffix array.
//!
//! Under one of the two orders of the alphabet, each whole Lyndon root of a run is the longest
//! Lyndon word at its position (Bannai et al., "The 'Runs' Theorem"). So it is enough to extend each
//! such word both ways. A run is *falling* if that order is the usual one, and *rising* otherwise.
//! One that ends with the text is found under both, and counts as falling.
//!
//! `direct` extends by comparing, which needs next to no memory and is the quickest on most texts.
//! It gives up after a linear number of steps, and `linear` takes over. Where only some runs are
//! wanted, `finder` chooses between these and the `scan` of each period.

mod all;
mod direct;
mod finder;
mod linear;
mod options;
mod run;
mod scan;

pub use self::all::{long_runs, runs};
pub use self::finder::RunFinder;
pub use self::options::RunOptions;
pub use self::run::Run;
