//! The libraries' errors and warnings, as Python's usual exceptions with advice for its users.

use std::io;

use pyo3::PyErr;
use pyo3::exceptions::{PyFileExistsError, PyKeyError, PyMemoryError, PyOSError, PyValueError};
use stringkin::seqio::{Error, ErrorKind, Warning, WarningKind};

/// An exception that is yet to be raised.
pub(crate) struct Failure(pub(crate) PyErr);

pub(crate) type Outcome<T> = Result<T, Failure>;

/// A `ValueError`.
pub(crate) fn refusal(message: impl ToString) -> Failure {
    Failure(PyValueError::new_err(message.to_string()))
}

impl Failure {
    /// As `from`, for an error that may not know its `file`.
    pub(crate) fn in_file(error: impl Into<Error>, file: &str) -> Self {
        let error = error.into();
        match error.file() {
            Some(_) => error.into(),
            None => Self::new(&error, format!("{file}: {error}")),
        }
    }

    fn new(error: &Error, message: String) -> Self {
        let message = message + &advice(error);
        Self(match (error.kind(), error.io_error()) {
            (ErrorKind::OutOfMemory, _) => PyMemoryError::new_err(message),
            (ErrorKind::NoSuchRecord | ErrorKind::NoSuchGenome, _) => PyKeyError::new_err(message),
            (ErrorKind::WouldReplace, _) => PyFileExistsError::new_err(message),
            (ErrorKind::Io, Some(cause)) => match cause.raw_os_error().filter(|_| cfg!(unix)) {
                // Python picks the subclass by the number, and prints that itself.
                Some(code) => {
                    PyOSError::new_err((code, message.replace(&format!(" (os error {code})"), "")))
                }
                None => io::Error::new(cause.kind(), message).into(),
            },
            (ErrorKind::Io, None) => PyOSError::new_err(message),
            _ => PyValueError::new_err(message),
        })
    }
}

fn advice(error: &Error) -> String {
    match (error.kind(), error.suggested_alphabet()) {
        (_, Some(alphabet)) => format!(" (alphabet=\"{alphabet}\" reads it as that)"),
        (ErrorKind::NotAnIndex, _) => "; Index.build makes one".into(),
        (ErrorKind::UnexpectedIndex, _) => "; Index.open reads it".into(),
        (ErrorKind::UnexpectedRlz, _) => "; Index.decompress unpacks it".into(),
        (ErrorKind::WouldReplace, _) => " (force=True replaces it)".into(),
        (ErrorKind::UnknownLanguage, _) => "; give language=".into(),
        _ => String::new(),
    }
}

/// The words of a warning.
pub(crate) fn warning_text(warning: &Warning) -> String {
    let advice = match warning.kind() {
        WarningKind::JoinedLines => " (lines=True makes each line a record)",
        WarningKind::TakenAsText => " (alphabet= says what it is)",
        WarningKind::DegeneratePattern => " (degenerate=True lets IUPAC codes match their bases)",
        WarningKind::RepeatedNames => " (with_genome=True tells them apart in a search)",
        WarningKind::TooShort => " (lower min_len)",
        _ => "",
    };
    format!("{warning}{advice}")
}

impl From<Error> for Failure {
    fn from(error: Error) -> Self {
        Self::new(&error, error.to_string())
    }
}

impl From<stringkin::mem::Error> for Failure {
    fn from(error: stringkin::mem::Error) -> Self {
        Error::from(error).into()
    }
}

impl From<PyErr> for Failure {
    fn from(error: PyErr) -> Self {
        Self(error)
    }
}

impl From<Failure> for PyErr {
    fn from(failure: Failure) -> Self {
        failure.0
    }
}
