//! A file that appears whole or not at all.

use std::fmt;
use std::fs::{self, File};
use std::io::{self, Write};
use std::path::{Path, PathBuf};

use super::outlet::Outlet;
use super::relay::Relays;
use super::temporary::Temporary;

/// A longer chain of links is a loop, as it is for Linux.
const MOST_LINKS: usize = 40;

/// Is written under a temporary name, and takes its own in [`Replacement::commit`]. Dropped without
/// that, it leaves nothing behind. A device, a pipe or an open descriptor is written directly.
pub struct Replacement(Destination);

enum Destination {
    Stream(Outlet),
    /// The temporary file is made at the first write, so a run that is killed earlier leaves none.
    File(PathBuf, Option<Temporary>),
}

impl Replacement {
    /// Fails if no file can be made beside `path`. Writing through a link replaces or creates its
    /// target, and keeps the link.
    pub fn new(path: &Path) -> io::Result<Self> {
        let (mut path, direct) = (path.to_owned(), |outlet| Self(Destination::Stream(outlet)));
        for _ in 0..MOST_LINKS {
            let ends_with = |name: &&std::ffi::OsStr| {
                path.as_os_str().as_encoded_bytes().ends_with(name.as_encoded_bytes())
            };
            let name = path.file_name().filter(ends_with).ok_or(io::ErrorKind::IsADirectory)?;
            let folder = path.parent().filter(|folder| !folder.as_os_str().is_empty());
            let folder = fs::canonicalize(folder.unwrap_or(Path::new(".")))?;
            path = folder.join(name);
            if folder == Path::new("/dev/fd")
                || folder.starts_with("/proc") && folder.ends_with("fd")
            {
                return descriptor(&path).map(direct);
            }
            match fs::symlink_metadata(&path) {
                Ok(old) if old.is_symlink() => path = folder.join(fs::read_link(&path)?),
                Ok(old) if is_pipe(&old) => return Outlet::named_pipe(path).map(direct),
                Ok(old) if !old.is_file() => {
                    return File::options().write(true).open(path).map(Outlet::File).map(direct);
                }
                _ => return Temporary::beside(&path).map(|_| Self(Destination::File(path, None))),
            }
        }
        Err(io::Error::other("its links form a loop"))
    }

    /// Writes to `stream` directly.
    pub fn stream(stream: impl Write + Send + 'static) -> Self {
        Self(Destination::Stream(Outlet::Writer(Box::new(stream))))
    }

    /// The file that will be replaced or created, with all links resolved. `None` for a stream.
    pub fn target(&self) -> Option<&Path> {
        match &self.0 {
            Destination::Stream(_) => None,
            Destination::File(path, _) => Some(path),
        }
    }

    /// If it is a stream, a thread writes it from now on, so that it holds up no other of `group`.
    pub fn relay(&mut self, group: &Relays) {
        if let Destination::Stream(outlet) = &mut self.0 {
            outlet.relay(group);
        }
    }

    /// Nothing more is written. The reader of a [relayed](Replacement::relay) stream will see its end.
    pub fn end(&mut self) {
        if let Destination::Stream(outlet) = &mut self.0 {
            outlet.end();
        }
    }

    /// Does all of [`Replacement::commit`] but the renaming, so that a full disk has shown by then. After
    /// an error, it is only fit to be dropped.
    pub fn close(&mut self) -> io::Result<()> {
        match &mut self.0 {
            Destination::Stream(outlet) => outlet.close(),
            Destination::File(path, temporary) => begun(temporary, path)?.close(path),
        }
    }

    /// Puts the finished file in its place, with the group and the permissions of the one that it replaces.
    pub fn commit(mut self) -> io::Result<()> {
        self.close()?;
        let Destination::File(path, Some(temporary)) = self.0 else { return Ok(()) };
        temporary.rename(&path)
    }
}

fn begun<'t>(temporary: &'t mut Option<Temporary>, path: &Path) -> io::Result<&'t mut Temporary> {
    match temporary {
        Some(temporary) => Ok(temporary),
        none => Ok(none.insert(Temporary::beside(path)?)),
    }
}

/// Whether a reader at the far end decides how fast it is written, or a writer how fast it is read.
pub fn is_pipe(file: &fs::Metadata) -> bool {
    #[cfg(unix)]
    return {
        use std::os::unix::fs::FileTypeExt;
        file.file_type().is_fifo() || file.file_type().is_socket()
    };
    #[cfg(not(unix))]
    return !file.is_file() && !file.is_dir();
}

impl Write for Replacement {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        match &mut self.0 {
            Destination::Stream(stream) => stream.write(bytes),
            Destination::File(path, temporary) => begun(temporary, path)?.write(bytes),
        }
    }

    fn flush(&mut self) -> io::Result<()> {
        match &mut self.0 {
            Destination::Stream(stream) => stream.flush(),
            Destination::File(..) => Ok(()),
        }
    }
}

impl fmt::Debug for Replacement {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Replacement").field(&self.target()).finish()
    }
}

/// The open file that a path such as `/dev/fd/1` stands for. What it holds already stays.
fn descriptor(path: &Path) -> io::Result<Outlet> {
    let is_own = |number| fs::canonicalize("/dev/fd").is_ok_and(|own| own.join(number) == path);
    Ok(match () {
        () if is_own("1") => Outlet::Writer(Box::new(io::stdout())),
        () if is_own("2") => Outlet::Writer(Box::new(io::stderr())),
        () => Outlet::File(File::options().append(true).open(path)?),
    })
}
