//! A file that appears whole or not at all.

use std::fs::{self, File};
use std::io::{self, Write};
use std::path::{Path, PathBuf};

use tempfile::NamedTempFile;

/// Is written under a temporary name, and takes its own in [`Replacement::commit`]. Dropped without
/// that, it leaves nothing behind.
#[derive(Debug)]
pub struct Replacement {
    path: PathBuf,
    /// Made at the first write, so that a run that is killed earlier leaves none.
    temporary: Option<NamedTempFile>,
}

impl Replacement {
    /// Fails if no file can be made beside `path`. Writing through a link replaces its target, and
    /// keeps the link.
    pub fn new(path: &Path) -> io::Result<Self> {
        let path = fs::canonicalize(path).unwrap_or_else(|_| path.to_owned());
        temporary_beside(&path)?;
        Ok(Self { path, temporary: None })
    }

    /// Puts the finished file in its place, with the permissions of the one that it replaces.
    pub fn commit(self) -> io::Result<()> {
        let temporary = self.temporary.map_or_else(|| temporary_beside(&self.path), Ok)?;
        if let Ok(old) = fs::metadata(&self.path) {
            // Some file systems report a full disk only now, and the old file must outlive that.
            temporary.as_file().sync_data()?;
            temporary.as_file().set_permissions(old.permissions())?;
        }
        temporary.persist(&self.path).map(drop).map_err(|failure| failure.error)
    }
}

impl Write for Replacement {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        let temporary = match &mut self.temporary {
            Some(temporary) => temporary,
            none => none.insert(temporary_beside(&self.path)?),
        };
        temporary.as_file_mut().write(bytes)
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}

fn temporary_beside(path: &Path) -> io::Result<NamedTempFile> {
    let folder = path.parent().filter(|folder| !folder.as_os_str().is_empty());
    // Opened by hand, it gets the permissions of any new file.
    tempfile::Builder::new()
        .prefix(".stringkin-")
        .suffix(".tmp")
        .make_in(folder.unwrap_or(Path::new(".")), |name| File::create_new(name))
}
