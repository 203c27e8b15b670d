//! A file that appears whole or not at all.

use std::fmt;
use std::fs::{self, File};
use std::io::{self, Write};
use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex};

use tempfile::NamedTempFile;

use super::lock::lock;
use super::owner::{Owner, owner};

/// A longer chain of links is a loop, as it is for Linux.
const MOST_LINKS: usize = 40;

/// The temporary files that exist now, and on whose behalf each is written.
static UNFINISHED: Mutex<Vec<(PathBuf, Option<Owner>)>> = Mutex::new(Vec::new());

/// Removes the temporary files of a process that is about to end without unwinding.
pub fn remove_unfinished_files() {
    let Ok(files) = UNFINISHED.try_lock() else { return };
    for (path, _) in files.iter() {
        let _ = fs::remove_file(path);
    }
    // The list stays locked, so that no other thread begins a file in the time that is left.
    std::mem::forget(files);
}

/// Removes the temporary files of work that is left behind while the process goes on.
pub fn remove_unfinished_files_of(owner: &Owner) {
    for (path, its) in lock(&UNFINISHED).iter() {
        if its.as_ref().is_some_and(|its| Arc::ptr_eq(its, owner)) {
            let _ = fs::remove_file(path);
        }
    }
}

/// Is written under a temporary name, and takes its own in [`Replacement::commit`]. Dropped without
/// that, it leaves nothing behind. A device, a pipe or an open descriptor is written directly.
pub struct Replacement(Destination);

enum Destination {
    Stream(Box<dyn Write + Send>),
    /// The temporary file is made at the first write, so a run that is killed earlier leaves none.
    File(PathBuf, Option<Temporary>),
}

impl Replacement {
    /// Fails if no file can be made beside `path`. Writing through a link replaces or creates its
    /// target, and keeps the link.
    pub fn new(path: &Path) -> io::Result<Self> {
        let mut path = path.to_owned();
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
                return descriptor(&path).map(Self::stream);
            }
            match fs::symlink_metadata(&path) {
                Ok(old) if old.is_symlink() => path = folder.join(fs::read_link(&path)?),
                Ok(old) if !old.is_file() => {
                    return File::options().write(true).open(path).map(Self::stream);
                }
                _ => return Temporary::beside(&path).map(|_| Self(Destination::File(path, None))),
            }
        }
        Err(io::Error::other("its links form a loop"))
    }

    /// Writes to `stream` directly.
    pub fn stream(stream: impl Write + Send + 'static) -> Self {
        Self(Destination::Stream(Box::new(stream)))
    }

    /// The file that will be replaced or created, with all links resolved. `None` for a stream.
    pub fn target(&self) -> Option<&Path> {
        match &self.0 {
            Destination::Stream(_) => None,
            Destination::File(path, _) => Some(path),
        }
    }

    /// Puts the finished file in its place, with the permissions of the one that it replaces.
    pub fn commit(self) -> io::Result<()> {
        let (path, temporary) = match self.0 {
            Destination::Stream(mut stream) => return stream.flush(),
            Destination::File(path, temporary) => (path, temporary),
        };
        let Temporary { file, _listed } = temporary.map_or_else(|| Temporary::beside(&path), Ok)?;
        if let Ok(old) = fs::metadata(&path) {
            // Some file systems report a full disk only now, and the old file must outlive that.
            file.as_file().sync_data()?;
            file.as_file().set_permissions(old.permissions())?;
        }
        file.persist(&path).map(drop).map_err(|failure| failure.error)
    }
}

impl Write for Replacement {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        let temporary = match &mut self.0 {
            Destination::Stream(stream) => return stream.write(bytes),
            Destination::File(_, Some(temporary)) => temporary,
            Destination::File(path, none) => none.insert(Temporary::beside(path)?),
        };
        temporary.file.as_file_mut().write(bytes)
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
fn descriptor(path: &Path) -> io::Result<Box<dyn Write + Send>> {
    let is_own = |number| fs::canonicalize("/dev/fd").is_ok_and(|own| own.join(number) == path);
    Ok(match () {
        () if is_own("1") => Box::new(io::stdout()),
        () if is_own("2") => Box::new(io::stderr()),
        () => Box::new(File::options().append(true).open(path)?),
    })
}

struct Temporary {
    file: NamedTempFile,
    _listed: Option<Listed>,
}

impl Temporary {
    fn beside(path: &Path) -> io::Result<Self> {
        let mut listed = None;
        let create = |name: &Path| {
            // Listed first, since that takes memory, and a refusal may end the process.
            listed = Some(Listed::new(name));
            // Opened by hand, it gets the permissions of any new file.
            File::create_new(name)
        };
        let file = tempfile::Builder::new()
            .prefix(".stringkin-")
            .suffix(".tmp")
            .make_in(path.parent().unwrap_or(path), create)?;
        Ok(Self { file, _listed: listed })
    }
}

/// An entry of [`UNFINISHED`].
struct Listed(PathBuf);

impl Listed {
    fn new(path: &Path) -> Self {
        let (listed, entry) = (Self(path.to_owned()), (path.to_owned(), owner()));
        lock(&UNFINISHED).push(entry);
        listed
    }
}

impl Drop for Listed {
    fn drop(&mut self) {
        lock(&UNFINISHED).retain(|(path, _)| *path != self.0);
    }
}
