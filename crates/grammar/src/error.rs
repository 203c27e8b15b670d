//! What can go wrong in building, reading or extracting.

use crate::{Alphabet, FORMAT_VERSION};

/// Why a grammar or an index could not be built, read or asked. Messages name no file: the caller
/// knows it.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// Reading or writing failed.
    #[error(transparent)]
    Io(#[from] std::io::Error),
    /// The file does not start with [`MAGIC`](crate::MAGIC).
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
}

impl Error {
    /// What is wrong with a file that has given this error after it was opened.
    #[doc(hidden)]
    pub fn into_damage(self) -> String {
        match self {
            Self::Damaged(what) => what,
            other => other.to_string(),
        }
    }

    /// `Ok` if the check on a file's content holds, else the damage `what`.
    #[doc(hidden)]
    #[inline]
    pub fn unless(holds: bool, what: &str) -> Result<(), Self> {
        if holds { Ok(()) } else { Err(Self::Damaged(what.to_owned())) }
    }
}
