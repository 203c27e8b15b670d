//! `str` and bytes, on their way in and out.

use std::borrow::Cow;
use std::ops::Deref;

use pyo3::exceptions::PyTypeError;
use pyo3::prelude::*;
use pyo3::pybacked::{PyBackedBytes, PyBackedStr};
use pyo3::types::{PyByteArray, PyBytes, PyMemoryView, PyString};

use crate::failure::{Failure, Outcome};
use crate::memory::gather;
use crate::results::{Blob, Text};

/// A name, or letters of a collection: those of a Python object, which for a `str` are UTF-8.
pub(crate) enum Bytes {
    Text(PyBackedStr),
    Raw(PyBackedBytes),
}

impl FromPyObject<'_, '_> for Bytes {
    type Error = PyErr;

    #[inline]
    fn extract(object: Borrowed<PyAny>) -> PyResult<Self> {
        let bytes = if object.is_instance_of::<PyString>() {
            match object.extract() {
                Ok(text) => return Ok(Self::Text(text)),
                // A name that was read from a file gets its own bytes back.
                Err(_) => object.call_method1("encode", ("utf-8", "surrogateescape"))?,
            }
        } else if object.is_instance_of::<PyBytes>() {
            object.to_owned()
        } else if object.is_instance_of::<PyByteArray>() || object.is_instance_of::<PyMemoryView>()
        {
            object.py().get_type::<PyBytes>().call1((object,))?
        } else {
            let found = object.get_type().name()?;
            return Err(PyTypeError::new_err(format!("expected str or bytes, not {found}")));
        };
        Ok(Self::Raw(bytes.extract()?))
    }
}

impl Deref for Bytes {
    type Target = [u8];

    #[inline]
    fn deref(&self) -> &[u8] {
        match self {
            Self::Text(text) => text.as_bytes(),
            Self::Raw(bytes) => bytes,
        }
    }
}

/// A text whose positions are those of Python: a `str` has a letter for each code point.
pub(crate) enum Word {
    Bytes(Bytes),
    Chars(Vec<char>),
}

impl FromPyObject<'_, '_> for Word {
    type Error = PyErr;

    fn extract(object: Borrowed<PyAny>) -> PyResult<Self> {
        match object.extract::<&str>() {
            Ok(text) if !text.is_ascii() => {
                Ok(Self::Chars(gather(text.chars().count(), text.chars())?))
            }
            Err(error) if object.is_instance_of::<PyString>() => Err(error),
            _ => Ok(Self::Bytes(object.extract()?)),
        }
    }
}

impl Word {
    pub(crate) fn len(&self) -> usize {
        match self {
            Self::Bytes(bytes) => bytes.len(),
            Self::Chars(chars) => chars.len(),
        }
    }

    /// Only ASCII is the same as bytes and as characters.
    pub(crate) fn chars(&self) -> Outcome<Cow<'_, [char]>> {
        match self {
            Self::Bytes(bytes) if bytes.is_ascii() => {
                gather(bytes.len(), bytes.iter().map(|&byte| char::from(byte))).map(Cow::Owned)
            }
            Self::Bytes(_) => Err(mixed()),
            Self::Chars(chars) => Ok(Cow::Borrowed(chars)),
        }
    }
}

pub(crate) fn mixed() -> Failure {
    PyTypeError::new_err("str and bytes can only be compared if both are ASCII").into()
}

/// Letters that go back to Python: as bytes, or as a `str`.
pub(crate) trait Spell: stringkin::core::Letter {
    fn spell(letters: &[Self]) -> Spelled;
}

#[derive(IntoPyObject)]
pub(crate) enum Spelled {
    Bytes(Blob),
    Text(Text),
}

impl Spell for u8 {
    fn spell(letters: &[u8]) -> Spelled {
        Spelled::Bytes(Blob(letters.to_vec()))
    }
}

impl Spell for char {
    fn spell(letters: &[char]) -> Spelled {
        Spelled::Text(Text(letters.iter().collect()))
    }
}

/// Evaluates `$work` with a [`Word`] as a slice, whatever its letters.
macro_rules! with_one {
    ($word:ident, $work:expr) => {
        match $word {
            Word::Bytes($word) => $work,
            Word::Chars($word) => $work,
        }
    };
}
pub(crate) use with_one;

/// Evaluates `$work` with two [`Word`]s as slices of one kind of letter.
macro_rules! with_both {
    ($first:ident, $second:ident, $work:expr) => {
        match ($first, $second) {
            (Word::Bytes($first), Word::Bytes($second)) => $work,
            ($first, $second) => {
                let ($first, $second) = ($first.chars()?, $second.chars()?);
                $work
            }
        }
    };
}
pub(crate) use with_both;

/// A number, or `None` for infinity.
pub(crate) fn finite(k: stringkin::core::MaxK) -> Option<usize> {
    if let stringkin::core::MaxK::Finite(k) = k { Some(k) } else { None }
}
