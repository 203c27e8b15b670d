//! How work learns that it is not wanted: after Ctrl-C, or when memory has run out.

use std::io::{self, Write};
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};

use pyo3::exceptions::PyKeyboardInterrupt;
use stringkin::core::internal::lock;
use stringkin::seqio::{ReadOptions, Warning, WarningKind};

use crate::call::Call;
use crate::failure::Outcome;
use crate::memory::push;

#[derive(Clone, Copy)]
pub(crate) struct Stop(pub(crate) &'static AtomicBool);

impl Stop {
    #[inline]
    pub(crate) fn is_set(self) -> bool {
        self.0.load(Relaxed)
    }

    /// Fails if the work is not wanted. The caller raises the reason, and never sees this error.
    #[inline]
    pub(crate) fn check(self) -> Outcome<()> {
        if self.is_set() { Err(PyKeyboardInterrupt::new_err(()).into()) } else { Ok(()) }
    }

    /// All `items`, unless the work is stopped or they do not fit.
    pub(crate) fn collect<T>(self, mut items: impl Iterator<Item = T>) -> Outcome<Vec<T>> {
        let mut all = Vec::new();
        items.try_for_each(|item| self.check().and_then(|()| push(&mut all, item)))?;
        self.check().map(|()| all)
    }

    /// All that `search` finds, which is given `text` a chunk at a time.
    pub(crate) fn feed<S, T>(
        self,
        text: &[S],
        mut search: impl FnMut(&[S], &mut dyn FnMut(T)),
    ) -> Outcome<Vec<T>> {
        const CHUNK_LEN: usize = 1 << 18;
        let (mut all, mut kept) = (Vec::new(), Ok(()));
        for chunk in text.chunks(CHUNK_LEN) {
            search(chunk, &mut |item| {
                if kept.is_ok() {
                    kept = push(&mut all, item);
                }
            });
            std::mem::replace(&mut kept, Ok(())).and_then(|()| self.check())?;
        }
        Ok(all)
    }

    /// `out`, which fails once the work is not wanted.
    pub(crate) fn writer<W>(self, out: W) -> Watched<W> {
        Watched { stop: self, out }
    }

    /// `options` with this flag, and with warnings for the call.
    pub(crate) fn reading(self, options: ReadOptions) -> ReadOptions {
        options.stop_on(self.0).warnings(keep)
    }

    /// The same for a single query, whose caller can see that it is short.
    pub(crate) fn reading_one(self, options: ReadOptions) -> ReadOptions {
        options.stop_on(self.0).warnings(|warning| {
            if warning.kind() != WarningKind::TooShort {
                keep(warning);
            }
        })
    }
}

fn keep(warning: &Warning) {
    if let Some(call) = Call::current() {
        lock(&call.warnings).push(warning.clone());
    }
}

pub(crate) struct Watched<W> {
    pub(crate) stop: Stop,
    pub(crate) out: W,
}

impl<W: Write> Write for Watched<W> {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        if self.stop.is_set() { Err(io::Error::other("stopped")) } else { self.out.write(bytes) }
    }

    fn flush(&mut self) -> io::Result<()> {
        self.out.flush()
    }
}
