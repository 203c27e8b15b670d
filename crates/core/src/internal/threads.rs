//! The one place that starts threads.
//!
//! A stack that is refused is an error. But a new thread then takes a little more by itself, for its
//! signal stack and its thread-local data, and if that is refused, the standard library or glibc aborts.
//! So under a limit on memory, threads start one at a time, and only with room to spare.

use std::io;
use std::sync::Mutex;
use std::sync::mpsc::{SyncSender, sync_channel};
use std::thread::{Builder, JoinHandle, Scope, ScopedJoinHandle};
use std::time::Duration;

use super::lock::lock;
use super::owner::{Owner, owner, with_owner};
use super::room::{expect_room, has_room, memory_is_limited};

/// The room that must be left beside the stack, for the thread and for those that run meanwhile.
const SPARE: usize = 4 << 20;
/// The part of that which must be new from the system, since a signal stack does not come from malloc.
const MAPPED: usize = 256 << 10;

/// Starts a thread, which has the [`owner`] of this one. Too little room is an error of the kind
/// [`OutOfMemory`](io::ErrorKind::OutOfMemory).
pub fn spawn<T: Send + 'static>(
    work: impl FnOnce() -> T + Send + 'static,
) -> io::Result<JoinHandle<T>> {
    start(|begin| Builder::new().spawn(|| begin.with(work)))
}

/// As [`spawn`], in `scope`.
pub fn spawn_scoped<'scope, T: Send + 'scope>(
    scope: &'scope Scope<'scope, '_>,
    work: impl FnOnce() -> T + Send + 'scope,
) -> io::Result<ScopedJoinHandle<'scope, T>> {
    start(|begin| Builder::new().spawn_scoped(scope, || begin.with(work)))
}

fn start<H>(spawn: impl FnOnce(Begin) -> io::Result<H>) -> io::Result<H> {
    static TURN: Mutex<()> = Mutex::new(());
    if !memory_is_limited() {
        return spawn(Begin { owner: owner(), starting: None });
    }
    let _turn = lock(&TURN);
    let stack = std::env::var("RUST_MIN_STACK").ok().and_then(|len| len.parse().ok());
    let stack: usize = stack.unwrap_or(2 << 20);
    if !make_room(stack) {
        return Err(io::ErrorKind::OutOfMemory.into());
    }
    let (starting, started) = sync_channel(0);
    let thread = spawn(Begin { owner: owner(), starting: Some(starting) }).map_err(|error| {
        if has_room(stack.saturating_add(MAPPED)) {
            error
        } else {
            io::ErrorKind::OutOfMemory.into()
        }
    })?;
    let _ = started.recv();
    Ok(thread)
}

/// Whether a thread with such a `stack` can be tried safely.
fn make_room(stack: usize) -> bool {
    let needed = stack.saturating_add(SPARE);
    share_arenas();
    if has_room(needed) {
        return true;
    }
    // After other work, malloc may hold free memory.
    let has_spare = expect_room(SPARE, 1).is_ok();
    trim();
    // A stack that does not fit is refused, unless glibc has kept that of a thread which has ended.
    has_spare && has_room(if has_room(stack) { stack + MAPPED } else { MAPPED })
}

/// Makes new threads use the arenas that there are. glibc would give each 64 MiB of addresses for good
/// whenever they are free, so work that fits one limit could fail under a higher one. Where they are not
/// free, it would try again at each allocation, which is many times slower.
fn share_arenas() {
    #[cfg(all(target_os = "linux", target_env = "gnu"))]
    // SAFETY: The call takes only numbers, and works under malloc's locks.
    unsafe {
        libc::mallopt(libc::M_ARENA_MAX, 1);
    }
}

/// Has malloc give back what it can.
fn trim() {
    #[cfg(all(target_os = "linux", target_env = "gnu"))]
    // SAFETY: As in `share_arenas`.
    unsafe {
        libc::malloc_trim(0);
    }
}

/// What a new thread does first.
struct Begin {
    owner: Option<Owner>,
    /// Is dropped when the thread has all that it takes by itself.
    starting: Option<SyncSender<()>>,
}

impl Begin {
    fn with<T>(self, work: impl FnOnce() -> T) -> T {
        if let Some(_starting) = self.starting {
            // A thread's first wait on a channel registers a thread-local destructor.
            let (_open, silent) = sync_channel::<()>(0);
            let _ = silent.recv_timeout(Duration::ZERO);
        }
        with_owner(self.owner, work)
    }
}

#[cfg(test)]
mod tests {
    use std::sync::Arc;

    use super::*;

    #[test]
    fn threads_work_for_the_owner_of_the_thread_that_started_them() {
        let number = || owner()?.downcast_ref::<i32>().copied();
        let two_deep = move || {
            let inner = move || std::thread::scope(|s| spawn_scoped(s, number).unwrap().join());
            spawn(inner).unwrap().join().unwrap().unwrap()
        };
        assert_eq!(with_owner(Some(Arc::new(7)), two_deep), Some(7));
        assert_eq!(two_deep(), None);
    }
}
