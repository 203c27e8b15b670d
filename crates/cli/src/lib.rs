//! The inside of the `stringkin` program, open to its tests, fuzz targets and generators.
//!
//! Nothing here is a stable interface: depend on the `stringkin` crate instead.
#![doc(hidden)]

mod app;
mod collection;
mod commands;
pub mod input;
pub mod output;
pub mod parallel;
pub mod pattern;
pub mod rlz;
mod words;

pub use app::{Context, command, main, run_captured};
