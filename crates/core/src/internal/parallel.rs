//! Fork and join over a range, with results in order, so that thread counts never show in output.
//!
//! rayon builds an index just as fast. But its pool starts a thread for each core, whatever the caller
//! asked for, and keeps them, which a library should not do to its caller.

use std::ops::Range;
use std::panic::resume_unwind;
use std::sync::Mutex;
use std::sync::mpsc::channel;

use super::lock::lock;
use super::threads::spawn_scoped;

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
    let next = || lock(&parts).next();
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
            if spawn_scoped(scope, &run).is_err() {
                break;
            }
        }
        run();
    });
}

/// Hands the result of `work` on each of `jobs` to `take`, in order and on this thread. Meanwhile up to
/// `threads` others do the work, a few jobs ahead; with 1 there is none.
pub fn in_order<J: Send, R: Send>(
    threads: usize,
    jobs: impl Iterator<Item = J>,
    work: impl Fn(J) -> R + Sync,
    mut take: impl FnMut(R),
) {
    const AHEAD: usize = 3;
    std::thread::scope(|scope| {
        let spawn = |_| {
            let ((give, given), (send, results), work) = (channel(), channel(), &work);
            let run = move || given.into_iter().try_for_each(|job| send.send(work(job)).ok());
            let thread = spawn_scoped(scope, run).ok()?;
            Some((give, results, Some(thread)))
        };
        let mut workers =
            Vec::from_iter((0..if threads > 1 { threads } else { 0 }).map_while(spawn));
        if workers.is_empty() {
            return jobs.map(&work).for_each(take);
        }
        let (mut jobs, count, mut given) = (jobs.fuse(), workers.len(), 0);
        for taken in 0.. {
            while let Some(job) = (given < taken + AHEAD * count).then(|| jobs.next()).flatten() {
                // A worker that has gone shows when its result is due.
                let _ = workers[given % count].0.send(job);
                given += 1;
            }
            if taken == given {
                break;
            }
            let (_, results, thread) = &mut workers[taken % count];
            match results.recv() {
                Ok(result) => take(result),
                Err(_) => resume_unwind(
                    thread.take().and_then(|thread| thread.join().err()).expect("it has panicked"),
                ),
            }
        }
    });
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn results_come_in_order_and_so_does_a_panic() {
        for (threads, jobs) in [(1, 50), (2, 0), (3, 2), (3, 50)] {
            let mut results = Vec::new();
            in_order(threads, 0..jobs, |job| job * job, |result| results.push(result));
            assert!(results.into_iter().eq((0..jobs).map(|job| job * job)));
        }
        let work = |job| {
            if job == 7 {
                resume_unwind(Box::new(job))
            }
        };
        let panic = std::panic::catch_unwind(|| in_order(2, 0..50, work, drop)).unwrap_err();
        assert_eq!(panic.downcast_ref(), Some(&7));
    }
}
