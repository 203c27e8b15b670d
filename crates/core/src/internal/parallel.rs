//! Fork and join over a range, with results in order, so that thread counts never show in output.
//!
//! rayon builds an index just as fast. But its pool starts a thread for each core, whatever the caller
//! asked for, and keeps them, which a library should not do to its caller.

use std::ops::Range;
use std::sync::{Mutex, PoisonError};

/// Splits `range` into one part for each of `states`, and runs `work` on them side by side. One
/// state means no thread. The parts of threads that cannot be started go to the others.
pub fn map_parts<S: Send>(
    range: Range<usize>,
    states: &mut [S],
    work: impl Fn(Range<usize>, &mut S) + Sync,
) {
    let step = range.len().div_ceil(states.len().max(1));
    let edge = |i: usize| (range.start + i * step).min(range.end);
    let busy = range.len().div_ceil(step.max(1)).min(states.len());
    let parts = Mutex::new(states.iter_mut().enumerate());
    let next = || parts.lock().unwrap_or_else(PoisonError::into_inner).next();
    let run = || {
        while let Some((i, state)) = next() {
            work(edge(i)..edge(i + 1), state);
        }
    };
    on_threads(busy, run);
}

/// Calls `run` on this thread, and on as many more as can be started, up to `threads` in all.
pub fn on_threads(threads: usize, run: impl Fn() + Sync) {
    std::thread::scope(|scope| {
        for _ in 1..threads {
            if std::thread::Builder::new().spawn_scoped(scope, &run).is_err() {
                break;
            }
        }
        run();
    });
}
