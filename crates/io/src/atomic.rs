//! Output files that appear whole or not at all, and never in place of an input.

use std::fmt;
use std::fs::{self, File, Metadata};
use std::io::{self, IsTerminal, Write};
use std::path::Path;

use stringkin_core::internal::Replacement;

use crate::Result;
use crate::error::{InFile, refuse};
use crate::names::{is_standard_stream, label};

/// A file that is written under a temporary name and takes its own in [`AtomicFile::commit`].
///
/// Dropped without that, it leaves nothing behind. Standard output, which is `-`, a device or a pipe
/// is written directly. Writes are not buffered, and their errors name the file.
///
/// ```
/// use std::io::Write;
/// # let folder = tempfile::tempdir()?;
/// # let (path, input) = (folder.path().join("out.tsv"), folder.path().join("in.fa"));
///
/// let mut file = stringkin_io::AtomicFile::create(&path, [input])?;
/// file.write_all(b"done")?;
/// assert!(!path.exists());
/// file.commit()?;
/// assert_eq!(std::fs::read(path)?, b"done");
/// # Ok::<(), stringkin_io::Error>(())
/// ```
pub struct AtomicFile {
    label: String,
    destination: Destination,
}

enum Destination {
    Stream(Box<dyn Write + Send>),
    File(Replacement),
}

impl AtomicFile {
    /// Prepares to write `path`.
    ///
    /// # Errors
    ///
    /// If it cannot be written, is one of `inputs` under any name, or is `-` on a terminal.
    pub fn create(
        path: impl AsRef<Path>,
        inputs: impl IntoIterator<Item = impl AsRef<Path>>,
    ) -> Result<Self> {
        let path = path.as_ref();
        if is_standard_stream(path) {
            if io::stdout().is_terminal() {
                refuse!(
                    BadOutput,
                    _,
                    "standard output is a terminal; redirect it, or name a file to write"
                );
            }
            let destination = Destination::Stream(Box::new(io::stdout()));
            return Ok(Self { label: "standard output".into(), destination });
        }
        let name = label(path);
        match fs::metadata(path) {
            Ok(old) if old.is_dir() => {
                refuse!(BadOutput, name, "is a directory; name a file to write")
            }
            Ok(old) if !old.is_file() => {
                let stream = File::options().write(true).open(path).in_file(&name)?;
                return Ok(Self {
                    label: name,
                    destination: Destination::Stream(Box::new(stream)),
                });
            }
            Ok(old) => {
                if let Some(input) = inputs.into_iter().find(|i| same_file(path, &old, i.as_ref()))
                {
                    let input = label(input);
                    refuse!(
                        BadOutput,
                        name,
                        "the output would overwrite an input ({input}); name another"
                    );
                }
                if old.permissions().readonly() {
                    refuse!(BadOutput, name, "the file is read-only");
                }
            }
            Err(error) if error.kind() == io::ErrorKind::NotFound => {}
            Err(error) => return Err(error).in_file(&name),
        }
        let file = Replacement::new(path).map_err(|error| explained("cannot be written", error));
        Ok(Self { destination: Destination::File(file.in_file(&name)?), label: name })
    }

    /// The name of the file in messages.
    pub fn label(&self) -> &str {
        &self.label
    }

    /// Puts the finished file in its place.
    ///
    /// # Errors
    ///
    /// If it cannot be written out or renamed. An older file is then still whole.
    pub fn commit(self) -> Result<()> {
        let done = match self.destination {
            Destination::Stream(mut stream) => stream.flush(),
            Destination::File(file) => file.commit(),
        };
        done.in_file(&self.label)
    }

    fn writer(&mut self) -> &mut dyn Write {
        match &mut self.destination {
            Destination::Stream(stream) => stream,
            Destination::File(file) => file,
        }
    }
}

fn explained(context: &str, error: io::Error) -> io::Error {
    io::Error::new(error.kind(), format!("{context}: {error}"))
}

impl Write for AtomicFile {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.writer().write(bytes).map_err(|error| explained(&self.label, error))
    }

    fn flush(&mut self) -> io::Result<()> {
        self.writer().flush().map_err(|error| explained(&self.label, error))
    }
}

impl fmt::Debug for AtomicFile {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("AtomicFile").field("label", &self.label).finish_non_exhaustive()
    }
}

#[cfg(unix)]
fn same_file(_: &Path, output: &Metadata, input: &Path) -> bool {
    use std::os::fd::AsFd;
    use std::os::unix::fs::MetadataExt;

    let input = if is_standard_stream(input) {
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
