//! Processes that read a file and replace it take turns, so that none undoes another's change.
//!
//! The lock is on a hidden file beside it, since the file itself is replaced and may be absent. Its
//! holder removes that file before letting go. So whoever gets a lock must check that the file is
//! still there, and otherwise tries again.

use std::fs::{self, File, Metadata, TryLockError};
use std::io;
use std::path::{Path, PathBuf};

use stringkin_core::internal::Unfinished;
use xxhash_rust::xxh3::xxh3_64;

use crate::names::is_same_file;

/// The right to change one file.
pub(super) struct Turn {
    target: PathBuf,
    /// The file as it was when the turn began.
    before: Option<Metadata>,
    lock_path: PathBuf,
    listed: Option<Unfinished>,
    _lock: File,
}

impl Turn {
    /// Waits for the turn at `target`, whose links are resolved. Calls `waiting` if it has to.
    pub(super) fn take(target: &Path, waiting: impl FnOnce()) -> io::Result<Self> {
        let name = xxh3_64(target.file_name().unwrap_or_default().as_encoded_bytes());
        let lock_path = target.with_file_name(format!(".stringkin-{name:016x}.lock"));
        let mut waiting = Some(waiting);
        loop {
            let created = File::options().append(true).create(true).open(&lock_path);
            // It may belong to another user.
            let lock = created.or_else(|error| File::open(&lock_path).map_err(|_| error))?;
            // On a file system without locks, `is_undisturbed` still keeps the loss from being silent.
            if let Err(TryLockError::WouldBlock) = lock.try_lock() {
                waiting.take().into_iter().for_each(|waiting| waiting());
                lock.lock()?;
            }
            let held = lock.metadata()?;
            if fs::metadata(&lock_path).is_ok_and(|named| is_same_file(&named, &held)) {
                let before = fs::metadata(target).ok();
                let listed = Some(Unfinished::new(&lock_path, || Ok(()))?.1);
                return Ok(Self {
                    target: target.to_owned(),
                    before,
                    lock_path,
                    listed,
                    _lock: lock,
                });
            }
        }
    }

    /// Whether the file is as it was, though some writers take no turns.
    pub(super) fn is_undisturbed(&self) -> bool {
        match (&self.before, fs::metadata(&self.target)) {
            (Some(before), Ok(now)) => {
                is_same_file(before, &now) && before.modified().ok() == now.modified().ok()
            }
            (_, now) => now.is_err(),
        }
    }
}

impl Drop for Turn {
    fn drop(&mut self) {
        // Once the file is gone, one of that name is another's.
        self.listed = None;
        let _ = fs::remove_file(&self.lock_path);
    }
}
