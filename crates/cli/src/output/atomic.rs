//! Output files that appear whole or not at all.

use std::fs::{self, File, Metadata};
use std::io::{self, IsTerminal, Write};
use std::path::{Path, PathBuf};

use anyhow::{Context as _, Result, bail};
use tempfile::NamedTempFile;

use crate::input::label;

/// A file that is written under a temporary name and takes its own in [`AtomicFile::commit`].
///
/// Dropped without that, it leaves nothing behind. `-`, a device or a pipe is written directly.
/// Writes are not buffered.
pub struct AtomicFile {
    label: String,
    destination: Destination,
}

enum Destination {
    Stream(Box<dyn Write + Send>),
    /// The temporary file is made at the first write, so that a run killed earlier leaves none.
    File {
        path: PathBuf,
        temporary: Option<NamedTempFile>,
    },
}

impl AtomicFile {
    /// Checks that `path` can be written and is none of `inputs` under any name.
    pub fn create(path: &Path, inputs: impl IntoIterator<Item = impl AsRef<Path>>) -> Result<Self> {
        if path == Path::new("-") {
            if io::stdout().is_terminal() {
                bail!("standard output is a terminal; redirect it, or name a file to write");
            }
            let destination = Destination::Stream(Box::new(io::stdout()));
            return Ok(Self { label: "standard output".into(), destination });
        }
        let name = label(path);
        let destination = match fs::metadata(path) {
            Ok(old) if old.is_dir() => bail!("{name}: is a directory; name a file to write"),
            Ok(old) if !old.is_file() => {
                let stream = File::options().write(true).open(path).context(name.clone())?;
                Destination::Stream(Box::new(stream))
            }
            Ok(old) => {
                if let Some(input) = inputs.into_iter().find(|i| same_file(path, &old, i.as_ref()))
                {
                    let input = label(input.as_ref());
                    bail!("{name}: the output would overwrite an input ({input}); name another");
                }
                if old.permissions().readonly() {
                    bail!("{name}: the file is read-only");
                }
                // Writing through a link replaces its target and keeps the link.
                let path = fs::canonicalize(path).context(name.clone())?;
                Destination::File { path, temporary: None }
            }
            Err(error) if error.kind() == io::ErrorKind::NotFound => {
                Destination::File { path: path.to_owned(), temporary: None }
            }
            Err(error) => return Err(error).context(name),
        };
        if let Destination::File { path, .. } = &destination {
            temporary_beside(path).with_context(|| format!("{name}: cannot be written"))?;
        }
        Ok(Self { label: name, destination })
    }

    /// The name of the file in messages.
    pub fn label(&self) -> &str {
        &self.label
    }

    /// Puts the finished file in its place.
    pub fn commit(mut self) -> Result<()> {
        self.flush().context(self.label.clone())?;
        let Destination::File { path, temporary: Some(temporary) } = self.destination else {
            return Ok(());
        };
        let replace = || -> io::Result<()> {
            if let Ok(old) = fs::metadata(&path) {
                // Some file systems report a full disk only now, and the old file must outlive that.
                temporary.as_file().sync_data()?;
                temporary.as_file().set_permissions(old.permissions())?;
            }
            temporary.persist(&path).map(drop).map_err(|failure| failure.error)
        };
        replace().context(self.label)
    }

    fn writer(&mut self) -> io::Result<&mut dyn Write> {
        Ok(match &mut self.destination {
            Destination::Stream(stream) => stream,
            Destination::File { temporary: Some(temporary), .. } => temporary.as_file_mut(),
            Destination::File { path, temporary } => {
                temporary.insert(temporary_beside(path)?).as_file_mut()
            }
        })
    }
}

impl Write for AtomicFile {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.writer()?.write(bytes)
    }

    fn flush(&mut self) -> io::Result<()> {
        self.writer()?.flush()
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

#[cfg(unix)]
fn same_file(_: &Path, output: &Metadata, input: &Path) -> bool {
    use std::os::fd::AsFd;
    use std::os::unix::fs::MetadataExt;

    let input = if input == Path::new("-") {
        io::stdin().as_fd().try_clone_to_owned().and_then(|stdin| File::from(stdin).metadata())
    } else {
        fs::metadata(input)
    };
    input.is_ok_and(|input| (input.dev(), input.ino()) == (output.dev(), output.ino()))
}

#[cfg(not(unix))]
fn same_file(output: &Path, _: &Metadata, input: &Path) -> bool {
    matches!((fs::canonicalize(output), fs::canonicalize(input)), (Ok(a), Ok(b)) if a == b)
}
