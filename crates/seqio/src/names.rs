//! Paths as they stand in messages and columns. The path `-` is standard input.

use std::fs::Metadata;
use std::io;
use std::path::{Path, PathBuf};

use stringkin_core::internal::duplicate;

use crate::rows::fields::escape;

pub(crate) fn is_standard_stream(path: &Path) -> bool {
    path == Path::new("-")
}

/// A path as it stands in a message.
///
/// ```
/// assert_eq!(stringkin_seqio::label("-"), "standard input");
/// ```
pub fn label(path: impl AsRef<Path>) -> String {
    if is_standard_stream(path.as_ref()) {
        return "standard input".into();
    }
    String::from_utf8_lossy(&path_name(path)).into_owned()
}

/// A path as it stands in a column, and as the name of a file's one record if that has no header.
pub fn path_name(path: impl AsRef<Path>) -> Vec<u8> {
    escape(path.as_ref().as_os_str().as_encoded_bytes())
}

/// A user's text as it stands in a message: on one line, and cut short if it is long.
pub(crate) fn excerpt(text: &[u8]) -> String {
    const LONGEST: usize = 200;
    let shown = escape(&text[..text.len().min(LONGEST)]);
    String::from_utf8_lossy(&shown).into_owned() + if text.len() > LONGEST { "..." } else { "" }
}

/// The path that is spelt by `bytes`.
pub(crate) fn path_from(bytes: &[u8]) -> PathBuf {
    #[cfg(unix)]
    return <std::ffi::OsStr as std::os::unix::ffi::OsStrExt>::from_bytes(bytes).into();
    #[cfg(not(unix))]
    return String::from_utf8_lossy(bytes).into_owned().into();
}

pub(crate) fn metadata(input: &Path) -> io::Result<Metadata> {
    if is_standard_stream(input) { duplicate(io::stdin())?.metadata() } else { input.metadata() }
}

#[cfg(unix)]
pub(crate) fn is_same_file(a: &Metadata, b: &Metadata) -> bool {
    use std::os::unix::fs::MetadataExt;

    (a.dev(), a.ino()) == (b.dev(), b.ino())
}

#[cfg(not(unix))]
pub(crate) fn is_same_file(a: &Metadata, b: &Metadata) -> bool {
    let marks = |file: &Metadata| (file.len(), file.created().ok(), file.modified().ok());
    marks(a) == marks(b)
}
