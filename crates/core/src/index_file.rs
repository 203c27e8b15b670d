//! How an index file is told, and what can go wrong with one. Code that only reads sequence files
//! needs this much to name an index that it is given by mistake.

use crate::Alphabet;

/// The first bytes of every index file.
pub const MAGIC: [u8; 8] = *b"\x89SKN\r\n\x1a\n";
/// The format that this release writes, and the newest that it reads.
pub const FORMAT_VERSION: u32 = 3;

/// The format that a file states in its first 12 bytes, if it starts as an index does.
///
/// ```
/// use stringkin_core::index_file::format_version;
///
/// assert_eq!(format_version(b"\x89SKN\r\n\x1a\n\x02\0\0\0"), Some(2));
/// assert_eq!(format_version(b">chr1\nGATTACA\n"), None);
/// ```
pub fn format_version(head: &[u8]) -> Option<u32> {
    head.strip_prefix(&MAGIC)?.first_chunk().copied().map(u32::from_le_bytes)
}

/// Is told now and then what a long task is doing, how many letters of that are done, and of how many.
/// If it gives an error, the task ends with that.
pub type Progress<'a> = &'a mut dyn FnMut(&'static str, u64, u64) -> Result<(), Error>;

/// Why a grammar or an index could not be built, read or asked. Messages name no file: the caller
/// knows it.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// Reading or writing failed, or the system refused memory, which has the kind
    /// [`OutOfMemory`](std::io::ErrorKind::OutOfMemory).
    #[error(transparent)]
    Io(#[from] std::io::Error),
    /// The file does not start with [`MAGIC`].
    #[error("not a stringkin index")]
    NotAnIndex,
    /// The file needs a later release.
    #[error(
        "the index has format {version} and this release reads up to {FORMAT_VERSION}; \
         use a newer stringkin"
    )]
    #[non_exhaustive]
    NewerFormat {
        /// The version that the file states.
        version: u32,
    },
    /// The file is shorter than its header says.
    #[error("the index is cut off: it has {found} bytes and needs {expected}")]
    #[non_exhaustive]
    CutOff {
        /// The bytes that are needed.
        expected: u64,
        /// The bytes that are there.
        found: u64,
    },
    /// The file's content is wrong in the way described.
    #[error("the index is damaged: {0}")]
    Damaged(String),
    /// Grammars of two alphabets cannot be joined.
    #[error("a {found} index cannot join a {expected} collection")]
    #[non_exhaustive]
    AlphabetMismatch {
        /// The collection's alphabet.
        expected: Alphabet,
        /// The newcomer's alphabet.
        found: Alphabet,
    },
    /// The collection exceeds the limit described.
    #[error("the collection is too large: the limit is {0}")]
    TooLarge(&'static str),
    /// Letters were pushed before any record was started.
    #[error("symbols were given before the first record was started")]
    NoRecord,
    /// A range does not lie inside its record.
    #[error("the range {start}..{end} does not lie in a record of length {len}")]
    #[non_exhaustive]
    OutOfRange {
        /// The start of the range.
        start: u64,
        /// The end of the range.
        end: u64,
        /// The record's length.
        len: u64,
    },
    /// A pattern may have as many errors as it has letters, so it would occur everywhere.
    #[error("it has {len} letters, and must have more than the {errors} errors that are allowed")]
    #[non_exhaustive]
    TooManyErrors {
        /// The errors that are allowed.
        errors: usize,
        /// The pattern's length.
        len: usize,
    },
    /// The caller has asked a long task to stop.
    #[error("stopped")]
    Stopped,
}

/// For the crates that read and build an index.
#[doc(hidden)]
impl Error {
    pub fn newer_format(version: u32) -> Self {
        Self::NewerFormat { version }
    }

    pub fn too_many_errors(errors: usize, len: usize) -> Self {
        Self::TooManyErrors { errors, len }
    }

    pub fn cut_off(expected: u64, found: u64) -> Self {
        Self::CutOff { expected, found }
    }

    pub fn alphabet_mismatch(expected: Alphabet, found: Alphabet) -> Self {
        Self::AlphabetMismatch { expected, found }
    }

    pub fn out_of_range(start: u64, end: u64, len: u64) -> Self {
        Self::OutOfRange { start, end, len }
    }

    /// [`Error::Stopped`] if `flow` breaks.
    pub fn if_broken(flow: std::ops::ControlFlow<()>) -> Result<(), Self> {
        if flow.is_break() { Err(Self::Stopped) } else { Ok(()) }
    }

    /// `Ok` if the check on a file's content holds, else the damage `what`.
    #[inline]
    pub fn unless(holds: bool, what: &str) -> Result<(), Self> {
        if holds { Ok(()) } else { Err(Self::Damaged(what.to_owned())) }
    }
}
