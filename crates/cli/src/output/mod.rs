//! Everything that the program writes: rows, files, messages and progress.

mod atomic;
pub(crate) mod plot;
pub(crate) mod progress;
mod rows;
mod table;

use std::io::Write;
use std::sync::atomic::{AtomicBool, Ordering};

pub use atomic::AtomicFile;
pub use rows::{Field, Row, escape, push_row};
pub use table::{Stdout, Table};

static SILENT: AtomicBool = AtomicBool::new(false);

/// Keeps any further note or progress bar from appearing.
pub(crate) fn silence() {
    SILENT.store(true, Ordering::Relaxed);
    progress::disable();
}

/// Prints a line on standard error. Unlike `eprintln!`, it survives a closed pipe.
pub fn note(message: impl std::fmt::Display) {
    if !SILENT.load(Ordering::Relaxed) {
        let _ = std::io::stderr().write_all(format!("{message}\n").as_bytes());
    }
}
