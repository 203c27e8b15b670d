//! Fork and join over a range, with results in order, so that thread counts never show in output.
//!
//! rayon builds an index just as fast. But its pool starts a thread for each core, whatever the caller
//! asked for, and keeps them, which a library should not do to its caller.

use std::ops::Range;

/// Splits `range` into one part for each of `states`, and runs `work` on them side by side. One
/// state means no thread.
pub fn map_parts<S: Send>(
    range: Range<usize>,
    states: &mut [S],
    work: impl Fn(Range<usize>, &mut S) + Sync,
) {
    let step = range.len().div_ceil(states.len().max(1));
    let edge = |i: usize| (range.start + i * step).min(range.end);
    let Some((first, others)) = states.split_first_mut() else { return };
    let work = &work;
    std::thread::scope(|scope| {
        for (i, state) in (1..).zip(others) {
            let part = edge(i)..edge(i + 1);
            if part.is_empty() {
                work(part, state);
            } else {
                scope.spawn(move || work(part, state));
            }
        }
        work(edge(0)..edge(1), first);
    });
}
