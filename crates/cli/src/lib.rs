//! The inside of the `stringkin` program, open to its tests and generators.
//!
//! Nothing here is a stable interface: depend on the `stringkin` crate instead.
#![doc(hidden)]

mod advice;
mod app;
mod commands;
mod context;
mod fatal;
mod memory;
mod operands;
mod output;
mod pattern;
mod progress;
mod streaming;
mod words;

pub use app::{command, main, main_with, run_captured};
pub use fatal::out_of_memory;
pub use memory::Allocator;
