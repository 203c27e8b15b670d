//! What can go wrong with a file, and where.

use std::{fmt, io};

use stringkin_core::{Alphabet, index_file};

/// The result of a call that reads or writes files.
pub type Result<T, E = Error> = std::result::Result<T, E>;

/// A fault, with the file and the line where those are known. It prints as one line.
///
/// ```
/// use stringkin_seqio::{ErrorKind, ReadOptions, Reader, Source};
///
/// let source = Source::from_stream("reads.fq", &b"@a\nACGT\n+\nII\n"[..])?;
/// let error = Reader::new(source, ReadOptions::new())?.read_record().unwrap_err();
/// assert_eq!((error.kind(), error.line()), (ErrorKind::Malformed, Some(4)));
/// assert!(error.to_string().starts_with("reads.fq, line 4: 4 bases but 2 quality values"));
/// # Ok::<(), stringkin_seqio::Error>(())
/// ```
#[derive(Debug)]
pub struct Error(Box<Parts>);

#[derive(Debug)]
struct Parts {
    kind: ErrorKind,
    file: Option<String>,
    line: Option<u64>,
    suggested: Option<Alphabet>,
    cause: Cause,
}

#[derive(Debug)]
enum Cause {
    Io(io::Error),
    Index(index_file::Error),
    Message(String),
}

/// The kinds of [`Error`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ErrorKind {
    /// A file cannot be opened, read or written.
    Io,
    /// A file breaks the rules of its format, is cut off, or is damaged.
    Malformed,
    /// A file has a format that is not read.
    Unsupported,
    /// Two files that belong together have different alphabets, or one has not the one asked for.
    WrongAlphabet,
    /// A collection or a pattern has no letter.
    Empty,
    /// An index was needed, and the file is none.
    NotAnIndex,
    /// An index was given where sequences were needed.
    UnexpectedIndex,
    /// An RLZ file was given where sequences or an index were needed.
    UnexpectedRlz,
    /// An index cannot be read, built or asked: see [`Error::index_error`].
    Index,
    /// An RLZ file was made with another reference.
    WrongReference,
    /// Writing there would destroy something, or cannot be meant.
    BadOutput,
    /// The output would replace a file of another kind: see [`WriteOptions::force`](crate::WriteOptions::force).
    WouldReplace,
    /// The system has refused memory.
    OutOfMemory,
    /// The flag of [`ReadOptions::stop_on`](crate::ReadOptions::stop_on) has been set.
    Stopped,
    /// No record has the name that was asked for.
    NoSuchRecord,
    /// No genome has the name that was asked for.
    NoSuchGenome,
    /// Mates are out of step, or one has no partner.
    UnmatchedMate,
    /// A region is malformed or lies outside its record.
    BadRegion,
    /// A region was given where the name of a record was needed.
    UnexpectedRegion,
    /// A record or a source file has more letters than a search can hold at once.
    TooLong,
    /// A setting has a value that it cannot take.
    BadOption,
    /// Neither the name of a source file nor its first line tells its language.
    UnknownLanguage,
    /// Variants are asked of a collection of several genomes, and none is named as the reference.
    NoReference,
    /// Variants are asked of one genome, without a query.
    NoSample,
}

impl Error {
    /// An error of your own, as for a function that writes rows.
    #[cold]
    pub fn new(kind: ErrorKind, message: impl Into<String>) -> Self {
        Self::of(kind, Cause::Message(message.into()))
    }

    fn of(kind: ErrorKind, cause: Cause) -> Self {
        Self(Box::new(Parts { kind, file: None, line: None, suggested: None, cause }))
    }

    /// Names the file, unless one is named already.
    #[must_use]
    pub fn in_file(mut self, label: &str) -> Self {
        self.0.file.get_or_insert_with(|| label.to_owned());
        self
    }

    /// Names the line, unless one is named already.
    #[must_use]
    pub fn on_line(mut self, line: Option<u64>) -> Self {
        self.0.line = self.0.line.or(line);
        self
    }

    pub(crate) fn suggesting(mut self, alphabet: Option<Alphabet>) -> Self {
        self.0.suggested = alphabet;
        self
    }

    /// What kind of fault it is.
    pub fn kind(&self) -> ErrorKind {
        self.0.kind
    }

    /// The file's [label](crate::label). `None` if a writer of the caller's has failed.
    pub fn file(&self) -> Option<&str> {
        self.0.file.as_deref()
    }

    /// The line, from 1.
    pub fn line(&self) -> Option<u64> {
        self.0.line
    }

    /// An [alphabet](crate::ReadOptions::alphabet) in which the file would not meet this fault.
    pub fn suggested_alphabet(&self) -> Option<Alphabet> {
        self.0.suggested
    }

    /// The error of the system, a reader or a writer, if that is the cause.
    pub fn io_error(&self) -> Option<&io::Error> {
        match &self.0.cause {
            Cause::Io(error) => Some(error),
            _ => None,
        }
    }

    /// The error of the index, if that is the cause.
    pub fn index_error(&self) -> Option<&index_file::Error> {
        match &self.0.cause {
            Cause::Index(error) => Some(error),
            _ => None,
        }
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match (self.file(), self.line()) {
            (Some(file), Some(line)) => write!(f, "{file}, line {line}: ")?,
            (Some(file), None) => write!(f, "{file}: ")?,
            (None, _) => {}
        }
        match &self.0.cause {
            Cause::Io(error) => error.fmt(f),
            Cause::Index(error) => error.fmt(f),
            Cause::Message(message) => f.write_str(message),
        }
    }
}

impl std::error::Error for Error {}

impl From<io::Error> for Error {
    fn from(error: io::Error) -> Self {
        error.downcast().unwrap_or_else(|error| match error.kind() {
            io::ErrorKind::InvalidData => Self::of(ErrorKind::Malformed, Cause::Io(error)),
            io::ErrorKind::OutOfMemory if error.get_ref().is_none() => {
                let named = io::Error::new(error.kind(), "memory ran out");
                Self::of(ErrorKind::OutOfMemory, Cause::Io(named))
            }
            io::ErrorKind::OutOfMemory => Self::of(ErrorKind::OutOfMemory, Cause::Io(error)),
            _ => Self::of(ErrorKind::Io, Cause::Io(error)),
        })
    }
}

/// Carries the error through a reader or a writer. Converting back gives it again.
impl From<Error> for io::Error {
    fn from(error: Error) -> Self {
        Self::new(error.io_error().map_or(io::ErrorKind::InvalidData, Self::kind), error)
    }
}

impl From<index_file::Error> for Error {
    fn from(error: index_file::Error) -> Self {
        match error {
            index_file::Error::Io(error) => error.into(),
            index_file::Error::Stopped => Self::new(ErrorKind::Stopped, "stopped on request"),
            error => Self::of(ErrorKind::Index, Cause::Index(error)),
        }
    }
}

/// Names the file in the error of a result.
pub trait InFile<T> {
    /// As [`Error::in_file`], for any error that converts.
    fn in_file(self, label: &str) -> Result<T, Error>;
}

impl<T, E: Into<Error>> InFile<T> for Result<T, E> {
    #[inline]
    fn in_file(self, label: &str) -> Result<T, Error> {
        self.map_err(|error| error.into().in_file(label))
    }
}

/// Returns an error of a kind, in a file unless that is `_`, with a formatted message.
///
/// ```
/// use stringkin_seqio::{Result, refuse};
///
/// fn check(len: usize) -> Result<()> {
///     refuse!(TooLong, "in.fa", "a read has {len} letters")
/// }
/// assert_eq!(check(9).unwrap_err().to_string(), "in.fa: a read has 9 letters");
/// ```
#[macro_export]
macro_rules! refuse {
    ($kind:ident, _, $($message:tt)+) => {
        return Err($crate::Error::new($crate::ErrorKind::$kind, format!($($message)+)))
    };
    ($kind:ident, $file:expr, $($message:tt)+) => {{
        let error = $crate::Error::new($crate::ErrorKind::$kind, format!($($message)+));
        return Err(error.in_file(&$file));
    }};
}
