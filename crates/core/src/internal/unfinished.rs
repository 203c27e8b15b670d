//! The files that must not outlast the process, and their removal when it ends without unwinding.

use std::ffi::CString;
use std::io;
use std::path::Path;
use std::sync::{Arc, Mutex};
use std::time::Duration;

use super::lock::lock;
use super::owner::{Owner, owner};

/// It is locked only while signals are held back, so their handler never waits for its own thread.
static LIST: Mutex<Vec<Entry>> = Mutex::new(Vec::new());

struct Entry {
    /// As the system takes it, since a handler may not allocate.
    path: Arc<CString>,
    owner: Option<Owner>,
    /// A forked child has the list too.
    process: u32,
}

impl Entry {
    fn remove_file(&self) {
        if self.process != std::process::id() {
            return;
        }
        #[cfg(unix)]
        // SAFETY: The path ends with a zero byte, and outlives the call.
        unsafe {
            libc::unlink(self.path.as_ptr());
        }
        #[cfg(not(unix))]
        let _ = std::fs::remove_file(&*self.path.to_string_lossy());
    }
}

/// Keeps a file on the list until it is dropped.
pub struct Unfinished(Arc<CString>);

impl Unfinished {
    /// Calls `create`, and lists `path` if that succeeds. No signal comes between the two.
    pub fn new<T>(path: &Path, create: impl FnOnce() -> io::Result<T>) -> io::Result<(T, Self)> {
        // All memory is taken first, since a refusal may end the process.
        let path = Arc::new(CString::new(path.as_os_str().as_encoded_bytes())?);
        let entry = Entry { path: Arc::clone(&path), owner: owner(), process: std::process::id() };
        with_list(|list| {
            list.reserve(1);
            create().inspect(|_| list.push(entry))
        })
        .map(|created| (created, Self(path)))
    }
}

impl Drop for Unfinished {
    fn drop(&mut self) {
        with_list(|list| list.retain(|entry| !Arc::ptr_eq(&entry.path, &self.0)));
    }
}

fn with_list<T>(work: impl FnOnce(&mut Vec<Entry>) -> T) -> T {
    #[cfg(unix)]
    let _held = signals::Held::new();
    work(&mut lock(&LIST))
}

/// Removes the files of a process that is about to end without unwinding. Allocates nothing.
pub fn remove_unfinished_files() {
    for _ in 0..1000 {
        if let Ok(list) = LIST.try_lock() {
            list.iter().for_each(Entry::remove_file);
            // The list stays locked, so that no other thread begins a file in the time that is left.
            return std::mem::forget(list);
        }
        std::thread::sleep(Duration::from_millis(1));
    }
}

/// Removes the files of work that is left behind while the process goes on.
pub fn remove_unfinished_files_of(owner: &Owner) {
    let is_its = |entry: &&Entry| entry.owner.as_ref().is_some_and(|its| Arc::ptr_eq(its, owner));
    with_list(|list| list.iter().filter(is_its).for_each(Entry::remove_file));
}

/// From now on, a signal that would end the process removes the files first. One that is ignored or has
/// a handler stays as it is.
pub fn remove_unfinished_files_on_signals() {
    #[cfg(unix)]
    signals::catch();
}

#[cfg(unix)]
mod signals {
    use std::mem::zeroed;
    use std::ptr::{null, null_mut};

    use libc::{SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGUSR1, SIGUSR2, SIGXCPU, SIGXFSZ, c_int};

    /// Those that terminals, schedulers and limits send.
    const ENDING: [c_int; 8] =
        [SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGUSR1, SIGUSR2, SIGXCPU, SIGXFSZ];

    fn set_of(signals: &[c_int]) -> libc::sigset_t {
        // SAFETY: A set is plain numbers, and the calls only write to it.
        unsafe {
            let mut set = zeroed();
            libc::sigemptyset(&mut set);
            signals.iter().for_each(|&signal| _ = libc::sigaddset(&mut set, signal));
            set
        }
    }

    /// This thread takes none of the signals until it is dropped.
    pub(super) struct Held(libc::sigset_t);

    impl Held {
        pub(super) fn new() -> Self {
            let mut before = set_of(&[]);
            // SAFETY: Both sets outlive the call.
            unsafe { libc::pthread_sigmask(libc::SIG_BLOCK, &set_of(&ENDING), &mut before) };
            Self(before)
        }
    }

    impl Drop for Held {
        fn drop(&mut self) {
            // SAFETY: The set outlives the call.
            unsafe { libc::pthread_sigmask(libc::SIG_SETMASK, &self.0, null_mut()) };
        }
    }

    pub(super) fn catch() {
        for signal in ENDING {
            // SAFETY: All zeros are a valid action, which outlives the calls. The handler neither
            // allocates nor blocks on a lock.
            unsafe {
                let mut action: libc::sigaction = zeroed();
                if libc::sigaction(signal, null(), &mut action) == 0
                    && action.sa_sigaction == libc::SIG_DFL
                {
                    action.sa_sigaction = end as extern "C" fn(c_int) as usize;
                    (action.sa_mask, action.sa_flags) = (set_of(&ENDING), 0);
                    libc::sigaction(signal, &action, null_mut());
                }
            }
        }
    }

    /// Dies of the signal after all, so that a shell stops its script.
    extern "C" fn end(signal: c_int) {
        super::remove_unfinished_files();
        // SAFETY: POSIX allows each of these calls in a handler, and the set outlives its call.
        unsafe {
            libc::signal(signal, libc::SIG_DFL);
            libc::pthread_sigmask(libc::SIG_UNBLOCK, &set_of(&[signal]), null_mut());
            libc::raise(signal);
            // The first process of a container outlives that.
            libc::_exit(128 + signal);
        }
    }
}
