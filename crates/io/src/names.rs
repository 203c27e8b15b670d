//! Paths as they stand in messages and columns. The path `-` is standard input.

use std::path::Path;

use crate::Result;
use crate::error::InFile;
use crate::rows::escape;

pub(crate) fn is_standard_stream(path: &Path) -> bool {
    path == Path::new("-")
}

/// A path as it stands in a message.
///
/// ```
/// assert_eq!(stringkin_io::label("-"), "standard input");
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

/// Finds a misspelt name before any long work.
///
/// # Errors
///
/// For the first of `paths` that does not exist.
pub fn check_exist(paths: impl IntoIterator<Item = impl AsRef<Path>>) -> Result<()> {
    let mut files = paths.into_iter().filter(|path| !is_standard_stream(path.as_ref()));
    files.try_for_each(|path| path.as_ref().metadata().map(drop).in_file(&label(&path)))
}
