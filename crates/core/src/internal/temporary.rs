//! A file under a temporary name, beside the one that it is to become.

use std::fs::{self, File, Metadata};
use std::io::{self, Write};
use std::path::Path;

use tempfile::TempPath;

use super::unfinished::Unfinished;

/// Dropped, it leaves nothing behind.
pub(super) struct Temporary {
    /// `None` once it has been closed.
    file: Option<File>,
    name: TempPath,
    /// The file that it replaces, as that was at first.
    old: Option<Box<Metadata>>,
    _listed: Unfinished,
}

impl Temporary {
    /// It has the permissions of any new file, or if it replaces one, is private until it is whole.
    pub(super) fn beside(target: &Path) -> io::Result<Self> {
        let (old, mut options) = (fs::metadata(target).ok(), File::options());
        options.write(true).create_new(true);
        #[cfg(unix)]
        if old.is_some() {
            std::os::unix::fs::OpenOptionsExt::mode(&mut options, 0o600);
        }
        let ((file, listed), name) = tempfile::Builder::new()
            .prefix(".stringkin-")
            .suffix(".tmp")
            .make_in(target.parent().unwrap_or(target), |name| {
                Unfinished::new(name, || options.open(name))
            })?
            .into_parts();
        Ok(Self { file: Some(file), name, old: old.map(Box::new), _listed: listed })
    }

    pub(super) fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.file.as_mut().ok_or(io::ErrorKind::BrokenPipe)?.write(bytes)
    }

    /// Brings it to the disk, with the owner and the permissions of `target`. Some file systems report a
    /// full disk only now.
    pub(super) fn close(&mut self, target: &Path) -> io::Result<()> {
        let Some(file) = self.file.take() else { return Ok(()) };
        if let Some(old) = fs::metadata(target).ok().or(self.old.take().map(|old| *old)) {
            inherit(&file, &old)?;
        }
        match file.sync_all() {
            // The file system has no such call.
            Err(error)
                if matches!(
                    error.kind(),
                    io::ErrorKind::InvalidInput | io::ErrorKind::Unsupported
                ) => {}
            synced => synced?,
        }
        close(file)
    }

    pub(super) fn rename(self, target: &Path) -> io::Result<()> {
        self.name.persist(target).map_err(|failure| failure.error)
    }
}

#[cfg(unix)]
fn inherit(file: &File, old: &Metadata) -> io::Result<()> {
    use std::os::unix::fs::{MetadataExt, PermissionsExt, fchown};

    // Only root may give a file away, and only a member may give it to a group.
    let _ = fchown(file, Some(old.uid()), Some(old.gid()))
        .or_else(|_| fchown(file, None, Some(old.gid())));
    let (new, mut mode) = (file.metadata()?, old.mode());
    if new.gid() != old.gid() {
        // Another group gets no more than everyone has.
        mode &= !0o2070 | (mode & 0o7) << 3;
    }
    if new.mode() == mode { Ok(()) } else { file.set_permissions(fs::Permissions::from_mode(mode)) }
}

#[cfg(not(unix))]
fn inherit(file: &File, old: &Metadata) -> io::Result<()> {
    file.set_permissions(old.permissions())
}

/// Closes `file`. Unlike dropping it, this reports a write that has failed late.
pub fn close(file: File) -> io::Result<()> {
    #[cfg(unix)]
    // SAFETY: The descriptor is open, and no one else owns it.
    if unsafe { libc::close(std::os::fd::IntoRawFd::into_raw_fd(file)) } != 0 {
        let error = io::Error::last_os_error();
        return if error.kind() == io::ErrorKind::Interrupted { Ok(()) } else { Err(error) };
    }
    Ok(())
}
