//! What belongs to one call from Python, on whichever of its threads it comes up.
//!
//! The call is the [owner](internal::owner) of those threads. So the allocator, the panic hook and the
//! function for warnings, which take no argument for it, find the right one.

use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering::Relaxed};
use std::sync::{Arc, Mutex, OnceLock};

use stringkin::core::internal::{self, lock};
use stringkin::seqio::Warning;

/// The stop flags that no call is using. The libraries take only one that lives for ever.
static SPARE_FLAGS: Mutex<Vec<&'static AtomicBool>> = Mutex::new(Vec::new());
/// The threads, of all calls, that are waiting for memory.
static STARVING: AtomicUsize = AtomicUsize::new(0);

pub(crate) struct Call {
    /// Is set once the work is not wanted.
    pub(crate) stop: &'static AtomicBool,
    /// Whether the work has a thread of its own, so that the caller can leave it behind.
    pub(crate) has_thread: bool,
    pub(crate) warnings: Mutex<Vec<Warning>>,
    /// The place and the message of the first panic.
    pub(crate) bug: OnceLock<String>,
    lacks_memory: AtomicBool,
    starving: AtomicUsize,
}

impl Call {
    pub(crate) fn new(has_thread: bool) -> Arc<Self> {
        let spare = lock(&SPARE_FLAGS).pop();
        Arc::new(Self {
            stop: spare.unwrap_or_else(|| Box::leak(Box::default())),
            has_thread,
            warnings: Mutex::default(),
            bug: OnceLock::new(),
            lacks_memory: AtomicBool::new(false),
            starving: AtomicUsize::new(0),
        })
    }

    /// The call that this thread works for. Allocates nothing.
    pub(crate) fn current() -> Option<Arc<Self>> {
        internal::owner()?.downcast().ok()
    }

    /// Tells the work to stop, and the caller to raise `MemoryError`.
    pub(crate) fn run_out_of_memory(&self) {
        self.lacks_memory.store(true, Relaxed);
        self.stop.store(true, Relaxed);
    }

    pub(crate) fn lacks_memory(&self) -> bool {
        self.lacks_memory.load(Relaxed)
    }

    /// Counts this thread as waiting for memory during `wait`.
    pub(crate) fn starve<T>(&self, wait: impl FnOnce() -> T) -> T {
        let counts = [&self.starving, &STARVING];
        counts.iter().for_each(|count| _ = count.fetch_add(1, Relaxed));
        let done = wait();
        counts.iter().for_each(|count| _ = count.fetch_sub(1, Relaxed));
        done
    }

    pub(crate) fn is_starving(&self) -> bool {
        self.starving.load(Relaxed) > 0
    }

    pub(crate) fn any_is_starving() -> bool {
        STARVING.load(Relaxed) > 0
    }
}

impl Drop for Call {
    /// The last of its threads has ended, so nothing looks at the flag.
    fn drop(&mut self) {
        self.stop.store(false, Relaxed);
        lock(&SPARE_FLAGS).push(self.stop);
    }
}
