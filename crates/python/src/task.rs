//! Runs work without the interpreter's lock, so that Ctrl-C ends the wait and no panic leaves.
//!
//! Python handles signals only in its main thread, and only when asked. So long work gets a thread of
//! its own, while the caller waits and asks. After a signal the work is told to stop. If it cannot, as when
//! it waits for a pipe, it is left behind, and so it owns all that it uses.

use std::any::Any;
use std::ffi::CString;
use std::io::{self, Write};
use std::panic::{AssertUnwindSafe, catch_unwind, resume_unwind};
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};
use std::sync::mpsc::{RecvTimeoutError, channel};
use std::sync::{Mutex, MutexGuard, PoisonError};
use std::time::Duration;

use pyo3::exceptions::{PyMemoryError, PyRuntimeError, PyUserWarning};
use pyo3::prelude::*;
use stringkin::io::{ReadOptions, Warning, WarningKind};

use crate::failure::{Failure, Outcome, warning_text};

/// Work on fewer letters than this ends too soon to be worth a thread.
const SHORT: usize = 1 << 14;
/// The size of work on files.
pub(crate) const LONG: usize = usize::MAX;

const BETWEEN_SIGNALS: Duration = Duration::from_millis(20);
/// The time that work is given to stop, and so to remove its temporary files.
const GRACE: Duration = Duration::from_millis(500);

/// The libraries report from any thread, so the next call to end raises these.
static WARNINGS: Mutex<Vec<Warning>> = Mutex::new(Vec::new());
/// The flags that no work is using. The libraries need one that lives for ever.
static SPARE_FLAGS: Mutex<Vec<&'static AtomicBool>> = Mutex::new(Vec::new());

pub(crate) fn lock<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}

/// Tells work whether it is still wanted.
#[derive(Clone, Copy)]
pub(crate) struct Stop(&'static AtomicBool);

impl Stop {
    /// Unwinds unless it is.
    pub(crate) fn check(self) {
        if self.0.load(Relaxed) {
            resume_unwind(Box::new(()));
        }
    }

    /// `items`, with a check before each.
    pub(crate) fn watch<T>(self, items: impl Iterator<Item = T>) -> impl Iterator<Item = T> {
        items.inspect(move |_| self.check())
    }

    /// `out`, which fails once the work is not wanted.
    pub(crate) fn writer<W>(self, out: W) -> Watched<W> {
        Watched { stop: self, out }
    }

    /// `options` with this flag, and with warnings.
    pub(crate) fn reading(self, options: ReadOptions) -> ReadOptions {
        options.stop_on(self.0).warnings(|warning| lock(&WARNINGS).push(warning.clone()))
    }

    /// The same for a single query, whose caller can see that it is short.
    pub(crate) fn reading_one(self, options: ReadOptions) -> ReadOptions {
        options.stop_on(self.0).warnings(|warning| {
            lock(&WARNINGS)
                .extend((warning.kind() != WarningKind::TooShort).then(|| warning.clone()));
        })
    }
}

pub(crate) struct Watched<W> {
    pub(crate) stop: Stop,
    pub(crate) out: W,
}

impl<W: Write> Write for Watched<W> {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        if self.stop.0.load(Relaxed) {
            Err(io::Error::other("stopped"))
        } else {
            self.out.write(bytes)
        }
    }

    fn flush(&mut self) -> io::Result<()> {
        self.out.flush()
    }
}

/// Runs `work` on about `size` letters.
pub(crate) fn run<T: Send + 'static>(
    py: Python,
    size: usize,
    work: impl FnOnce(Stop) -> Outcome<T> + Send + 'static,
) -> PyResult<T> {
    static NEVER: AtomicBool = AtomicBool::new(false);
    let done = match size {
        ..SHORT => py.detach(|| caught(|| work(Stop(&NEVER)))),
        _ => on_a_thread(py, work),
    };
    let warnings = std::mem::take(&mut *lock(&WARNINGS));
    let done = done?;
    for warning in warnings {
        let text = CString::new(warning_text(&warning).replace('\0', "\\0"))?;
        PyErr::warn(py, &py.get_type::<PyUserWarning>(), &text, level_of_caller(py)?)?;
    }
    Ok(done)
}

/// The place on the stack, from 1, of the first call from outside the package.
fn level_of_caller(py: Python) -> PyResult<i32> {
    let (mut frame, mut level) = (py.import("sys")?.call_method0("_getframe")?, 1);
    while !frame.is_none()
        && frame.getattr("f_globals")?.call_method1("get", ("__package__",))?.eq("stringkin")?
    {
        (frame, level) = (frame.getattr("f_back")?, level + 1);
    }
    Ok(level)
}

/// Turns a panic into an exception. By itself, it is for work that takes no time to speak of.
pub(crate) fn caught<T>(work: impl FnOnce() -> Outcome<T>) -> Outcome<T> {
    catch_unwind(AssertUnwindSafe(work)).unwrap_or_else(|panic| Err(described(&*panic)))
}

fn described(panic: &(dyn Any + Send)) -> Failure {
    let text = panic.downcast_ref::<String>().map(String::as_str).or(panic.downcast_ref().copied());
    Failure(match text.unwrap_or("a search has failed") {
        text if text.contains("memory runs out") => PyMemoryError::new_err("memory ran out"),
        text => PyRuntimeError::new_err(format!("this is a bug in stringkin: {text}")),
    })
}

fn on_a_thread<T: Send + 'static>(
    py: Python,
    work: impl FnOnce(Stop) -> Outcome<T> + Send + 'static,
) -> Outcome<T> {
    let flag = lock(&SPARE_FLAGS).pop().unwrap_or_else(|| Box::leak(Box::default()));
    let (send, results) = channel();
    let results = Mutex::new(results);
    let thread = std::thread::Builder::new().name("stringkin".into());
    thread.spawn(move || drop(send.send(caught(|| work(Stop(flag)))))).map_err(PyErr::from)?;
    let wait = |time| py.detach(|| lock(&results).recv_timeout(time));
    loop {
        match wait(BETWEEN_SIGNALS) {
            Ok(done) => {
                lock(&SPARE_FLAGS).push(flag);
                return done;
            }
            Err(RecvTimeoutError::Disconnected) => return Err(described(&())),
            Err(RecvTimeoutError::Timeout) => py.check_signals().inspect_err(|_| {
                flag.store(true, Relaxed);
                drop(wait(GRACE));
            })?,
        }
    }
}
