//! Standard output, and messages on standard error.

use std::io::{self, Write};
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, Mutex};

use stringkin_core::internal::lock;
use stringkin_seqio::AtomicFile;

use crate::progress;

static SILENT: AtomicBool = AtomicBool::new(false);

/// Keeps any further note or progress bar from appearing.
pub(crate) fn silence() {
    SILENT.store(true, Ordering::Relaxed);
    progress::disable();
}

/// Prints a line on standard error. Unlike `eprintln!`, it survives a closed pipe.
pub(crate) fn note(message: impl std::fmt::Display) {
    if !SILENT.load(Ordering::Relaxed) {
        let _ = io::stderr().write_all(format!("{message}\n").as_bytes());
    }
}

/// Standard output, or a file or memory in its place.
#[derive(Clone)]
pub(crate) enum Stdout {
    Real,
    File(Arc<Mutex<AtomicFile>>),
    Captured(Arc<Mutex<Vec<u8>>>),
}

impl Write for Stdout {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        match self {
            Self::Real => {
                let mut stdout = io::stdout().lock();
                let named = |error: io::Error| {
                    io::Error::new(error.kind(), format!("standard output: {error}"))
                };
                stdout.write_all(bytes).and_then(|()| stdout.flush()).map_err(named)?;
            }
            Self::File(file) => lock(file).write_all(bytes)?,
            Self::Captured(all) => lock(all).extend(bytes),
        }
        Ok(bytes.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}
