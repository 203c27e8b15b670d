//! Processes that read a file and replace it take turns, so that none undoes another's change.
//!
//! The lock is on a hidden file beside it, since the file itself is replaced and may be absent. Its
//! holder removes that file before letting go. So whoever gets a lock must check that the file is
//! still there, and otherwise tries again.

use std::fs::{self, File, Metadata, TryLockError};
use std::io;
use std::path::{Path, PathBuf};

use xxhash_rust::xxh3::xxh3_64;

/// The right to change one file.
pub(super) struct Turn {
    target: PathBuf,
    /// The file as it was when the turn began.
    before: Option<Metadata>,
    lock_path: PathBuf,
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
                return Ok(Self { target: target.to_owned(), before, lock_path, _lock: lock });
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
        let _ = fs::remove_file(&self.lock_path);
    }
}

#[cfg(unix)]
pub(super) fn is_same_file(a: &Metadata, b: &Metadata) -> bool {
    use std::os::unix::fs::MetadataExt;

    (a.dev(), a.ino()) == (b.dev(), b.ino())
}

#[cfg(not(unix))]
pub(super) fn is_same_file(a: &Metadata, b: &Metadata) -> bool {
    let marks = |file: &Metadata| (file.len(), file.created().ok(), file.modified().ok());
    marks(a) == marks(b)
}
