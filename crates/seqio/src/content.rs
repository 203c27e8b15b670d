//! What a file holds, as far as that decides whether it is an input or may be replaced.

use std::path::Path;

use stringkin_core::index_file::MAGIC;

use crate::endings::{Promise, promise};
use crate::error::{InFile, Result};
use crate::format::FileFormat;
use crate::names::{is_standard_stream, label};
use crate::options::ReadOptions;
use crate::read::judge::{Glance, format_of, glance};
use crate::read::signatures::RLZ_MAGIC;
use crate::read::source::Source;

/// The kinds of file that are told apart when a folder is listed or an output is written.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Content {
    /// DNA or protein, in any format.
    Sequences,
    /// An index.
    Index,
    /// An RLZ file.
    Rlz,
    /// An archive such as tar or zip, or a compression that is not read.
    Archive,
    /// A picture in SVG.
    Plot,
    /// Rows, text, or nothing.
    Other,
}

impl Content {
    /// What the regular file at `path` holds, by its first bytes, or by its name if they cannot be
    /// read or say nothing.
    ///
    /// ```
    /// use stringkin_seqio::Content;
    /// # stringkin_testkit::enter_example_folder();
    ///
    /// assert_eq!(Content::of("genomes.fa"), Content::Sequences);
    /// ```
    pub fn of(path: impl AsRef<Path>) -> Self {
        Self::look_at(path.as_ref()).0
    }

    /// The content, and whether it is sequence in a format that is read.
    pub(crate) fn look_at(path: &Path) -> (Self, bool) {
        let seen = match Source::open(path, ReadOptions::new()) {
            Ok(source) if source.head().starts_with(&MAGIC) => return (Self::Index, false),
            Ok(source) if source.head().starts_with(RLZ_MAGIC) => return (Self::Rlz, false),
            Ok(source) if source.head().starts_with(b"<svg") => return (Self::Plot, false),
            Ok(source) => glance(source),
            Err(_) => Glance::Unclear,
        };
        let content = match (seen, promise(path)) {
            (Glance::Rows, _) | (Glance::Unclear, None) => Self::Other,
            (Glance::Archive, _) | (Glance::Unclear, Some(Promise::Archive)) => Self::Archive,
            _ => Self::Sequences,
        };
        (content, seen == Glance::Readable)
    }
}

/// The format of the file at `path`, and the name of its compression, by its first bytes. BAM is gzip.
/// A pipe is not looked at, as that would take its bytes, and gives `None`.
///
/// ```
/// use stringkin_seqio::{FileFormat, describe_file};
/// # stringkin_testkit::enter_example_folder();
///
/// assert_eq!(describe_file("genomes.fa")?, Some((FileFormat::Fasta, None)));
/// # Ok::<(), stringkin_seqio::Error>(())
/// ```
///
/// # Errors
///
/// If it cannot be read.
pub fn describe_file(path: impl AsRef<Path>) -> Result<Option<(FileFormat, Option<&'static str>)>> {
    let path = path.as_ref();
    if is_standard_stream(path) || !path.metadata().in_file(&label(path))?.is_file() {
        return Ok(None);
    }
    let source = Source::open(path, ReadOptions::new())?;
    let compression = source.compression();
    Ok(Some((format_of(source, ReadOptions::new()), compression)))
}
