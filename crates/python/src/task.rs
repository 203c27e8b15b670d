//! Runs work without the interpreter's lock, so that Ctrl-C, a lack of memory or a bug is an exception.
//!
//! Python handles signals only in its main thread, and only when asked. So long work gets a thread of
//! its own, while the caller waits and asks. After a signal the work is told to stop. If it cannot, as when
//! it waits for a pipe or for memory, it is left behind, and so it owns all that it uses.

use std::ffi::CString;
use std::io;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::atomic::Ordering::Relaxed;
use std::sync::{Arc, Condvar, Mutex, PoisonError};
use std::time::{Duration, Instant};

use pyo3::exceptions::{PyMemoryError, PyRuntimeError, PyUserWarning};
use pyo3::prelude::*;
use stringkin::core::internal::{
    Owner, has_room, lock, memory_is_limited, remove_unfinished_files_of, spawn, with_owner,
};

use crate::call::Call;
use crate::failure::{Outcome, warning_text};
use crate::memory::no_memory;
use crate::stop::Stop;

/// Work on fewer letters than this ends too soon to be worth a thread.
const SHORT: usize = 1 << 14;
/// The size of work on files.
pub(crate) const LONG: usize = usize::MAX;
/// With less room than this, short work gets a thread too, since it may be the first to need a table.
const AMPLE_ROOM: usize = 1 << 30;

const BETWEEN_SIGNALS: Duration = Duration::from_millis(20);
/// The time that work is given to stop, or to get the memory that it waits for.
const GRACE: Duration = Duration::from_millis(500);

/// Gives each panic to its call, in place of printing it. The hook is this library's alone.
pub(crate) fn keep_panics() {
    let print = std::panic::take_hook();
    std::panic::set_hook(Box::new(move |panic| match Call::current() {
        Some(call) => _ = call.bug.set(panic.to_string()),
        None => print(panic),
    }));
}

/// Runs `work` on about `size` letters.
pub(crate) fn run<T: Send + 'static>(
    py: Python,
    size: usize,
    work: impl FnOnce(Stop) -> Outcome<T> + Send + 'static,
) -> PyResult<T> {
    let call = Call::new(size >= SHORT || Call::any_is_starving() || !room_is_ample());
    let done = match call.has_thread {
        true => on_a_thread(py, &call, work),
        false => py.detach(|| perform(&call, work)),
    }?;
    let warnings = std::mem::take(&mut *lock(&call.warnings));
    for warning in warnings {
        let text = CString::new(warning_text(&warning).replace('\0', "\\0"))?;
        PyErr::warn(py, &py.get_type::<PyUserWarning>(), &text, level_of_caller(py)?)?;
    }
    Ok(done)
}

/// To ask the system takes longer than the shortest calls do, so a yes holds for a moment.
fn room_is_ample() -> bool {
    static LAST_YES: Mutex<Option<Instant>> = Mutex::new(None);
    let mut last_yes = lock(&LAST_YES);
    if last_yes.is_none_or(|then| then.elapsed() > Duration::from_millis(1)) {
        *last_yes = (!memory_is_limited() || has_room(AMPLE_ROOM)).then(Instant::now);
    }
    last_yes.is_some()
}

/// Runs work that takes no time to speak of, and whose large buffers can be refused.
pub(crate) fn caught<T>(work: impl FnOnce() -> Outcome<T>) -> Outcome<T> {
    perform(&Call::new(false), |_| work())
}

/// A panic or a refusal on any thread of the call outweighs what the work has made of it.
fn perform<T>(call: &Arc<Call>, work: impl FnOnce(Stop) -> Outcome<T>) -> Outcome<T> {
    let work = AssertUnwindSafe(|| work(Stop(call.stop)));
    match (with_owner(Some(call.clone()), || catch_unwind(work)), call.bug.get()) {
        (Ok(_), None) if call.lacks_memory() => Err(no_memory()),
        (Ok(done), None) => done,
        (_, bug) => {
            let bug = bug.map_or("a thread has unwound", String::as_str);
            Err(PyRuntimeError::new_err(format!("this is a bug in stringkin: {bug}")).into())
        }
    }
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

fn on_a_thread<T: Send + 'static>(
    py: Python,
    call: &Arc<Call>,
    work: impl FnOnce(Stop) -> Outcome<T> + Send + 'static,
) -> Outcome<T> {
    let result = Arc::new((Mutex::new(None), Condvar::new()));
    let (its_call, its_result) = (Arc::clone(call), Arc::clone(&result));
    let started = spawn(move || {
        let done = perform(&its_call, work);
        *lock(&its_result.0) = Some(done);
        its_result.1.notify_one();
    });
    started.map_err(|error| match error.kind() {
        io::ErrorKind::OutOfMemory => no_memory(),
        _ => PyErr::from(error).into(),
    })?;
    let wait = |time| {
        py.detach(|| {
            let waited = result.1.wait_timeout_while(lock(&result.0), time, |done| done.is_none());
            waited.unwrap_or_else(PoisonError::into_inner).0.take()
        })
    };
    let mut pulse = Pulse::default();
    let reason = loop {
        if let Some(done) = wait(BETWEEN_SIGNALS) {
            return done;
        } else if call.is_starving() {
            break no_memory();
        } else if let Err(reason) = py.check_signals().and_then(|()| pulse.check(py)) {
            break reason.into();
        }
    };
    call.stop.store(true, Relaxed);
    if wait(GRACE).is_none() {
        remove_unfinished_files_of(&(call.clone() as Owner));
    }
    Err(reason)
}

/// Work that waits for memory may be in the midst of making a table that other calls share. They would
/// wait with it, which shows in a process that does nothing.
#[derive(Default)]
struct Pulse {
    /// A moment, and the seconds of processor time by then.
    last: Option<(Instant, f64)>,
}

impl Pulse {
    const BETWEEN: Duration = Duration::from_secs(3);
    /// The waiting threads take less than this many seconds in that time.
    const IDLE: f64 = 0.05;

    fn check(&mut self, py: Python) -> PyResult<()> {
        let is_due = self.last.is_none_or(|(then, _)| then.elapsed() >= Self::BETWEEN);
        if !is_due || !Call::any_is_starving() {
            return Ok(());
        }
        let used: f64 = py.import("time")?.call_method0("process_time")?.extract()?;
        match self.last.replace((Instant::now(), used)) {
            Some((_, before)) if used - before < Self::IDLE => Err(PyMemoryError::new_err(
                "memory ran out in an earlier call, which this one has to wait for",
            )),
            _ => Ok(()),
        }
    }
}
