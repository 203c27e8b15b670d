//! Everything that the program writes: rows, files, messages and progress.

mod atomic;
pub(crate) mod progress;
mod rows;
mod table;

use std::io::Write;

pub use atomic::AtomicFile;
pub use rows::{Field, Row, escape, push_row};
pub use table::{Stdout, Table};

/// Prints a line on standard error. Unlike `eprintln!`, it survives a closed pipe.
pub fn note(message: impl std::fmt::Display) {
    let _ = std::io::stderr().write_all(format!("{message}\n").as_bytes());
}
