//! What is searched for: files, or sequences that stay in their Python objects.

use std::panic::AssertUnwindSafe;
use std::path::PathBuf;
use std::sync::Arc;

use pyo3::exceptions::PyTypeError;
use pyo3::prelude::*;
use pyo3::types::{PyList, PyTuple};
use stringkin::search;
use stringkin::seqio::Alphabet;

use crate::failure::{Outcome, refusal};
use crate::memory::push;
use crate::rows::Naming;
use crate::task::LONG;
use crate::words::Bytes;

pub(crate) struct Sequences {
    letters: Vec<Bytes>,
    /// Empty if they go by their numbers from 0.
    names: Vec<Bytes>,
    /// The letters and the sequences.
    pub(crate) size: usize,
    /// Whether all letters are known to be A, C, G, T or N.
    is_plain: bool,
}

impl Sequences {
    /// Each of `items` is a sequence, or each is a pair of a name and a sequence.
    pub(crate) fn new(items: &Bound<PyAny>) -> PyResult<Self> {
        let mut all = Self { letters: Vec::new(), names: Vec::new(), size: 0, is_plain: true };
        for (number, item) in items.try_iter()?.enumerate() {
            let item = item?;
            let is_pair = item.is_instance_of::<PyTuple>() || item.is_instance_of::<PyList>();
            if is_pair && item.len()? != 2 || number > 0 && is_pair == all.names.is_empty() {
                return Err(PyTypeError::new_err(format!(
                    "item {number}: give only sequences, or only pairs of a name and a sequence"
                )));
            }
            if is_pair {
                push(&mut all.names, item.get_item(0)?.extract()?)?;
            }
            let letters: Bytes = if is_pair { item.get_item(1)? } else { item }.extract()?;
            all.size += letters.len() + 1;
            all.is_plain = all.is_plain && are_plain(&letters);
            push(&mut all.letters, letters)?;
            if number % 1024 == 1023 {
                items.py().check_signals()?;
            }
        }
        Ok(all)
    }

    pub(crate) fn len(&self) -> usize {
        self.letters.len()
    }

    /// Lends out the name and the letters of one.
    #[inline]
    pub(crate) fn with<T>(&self, number: usize, take: impl FnOnce(&[u8], &[u8]) -> T) -> T {
        match self.names.get(number) {
            Some(name) => take(name, &self.letters[number]),
            None => take(itoa::Buffer::new().format(number).as_bytes(), &self.letters[number]),
        }
    }

    /// Refuses what is no sequence in `alphabet`. It would match nothing, and is likely a path or a
    /// line with its end. `advice` ends the message.
    pub(crate) fn check(&self, alphabet: Alphabet, advice: &str) -> Outcome<()> {
        if self.is_plain {
            return Ok(());
        }
        for (number, letters) in self.letters.iter().enumerate() {
            let Some(at) = search::stray_letter(letters, alphabet) else {
                continue;
            };
            let which = match self.names.get(number) {
                Some(name) => format!("the sequence '{}'", String::from_utf8_lossy(name)),
                None if self.len() == 1 => "the sequence".into(),
                None => format!("sequence {number}"),
            };
            let (letter, alphabet) = (letters[at].escape_ascii(), alphabet.name());
            return Err(refusal(format!(
                "{which} has '{letter}' at position {at}, which is no letter of {alphabet}{advice}"
            )));
        }
        Ok(())
    }
}

/// Without branches, so that it becomes vector instructions.
#[inline]
fn are_plain(letters: &[u8]) -> bool {
    let distance = |letter: &u8| {
        b"acgtn".map(|base| base ^ (letter | 0x20)).into_iter().fold(u8::MAX, u8::min)
    };
    letters.iter().map(distance).fold(0, u8::max) == 0
}

#[derive(Clone)]
enum Kind {
    Files(Vec<PathBuf>),
    Sequences(Arc<Sequences>),
    /// The query of a call that takes only one.
    One(Arc<Sequences>),
}

#[pyclass(frozen, module = "stringkin._native", from_py_object)]
#[derive(Clone)]
pub(crate) struct Queries(Kind);

#[pymethods]
impl Queries {
    #[staticmethod]
    fn files(paths: Vec<PathBuf>) -> Self {
        Self(Kind::Files(paths))
    }

    #[staticmethod]
    fn sequences(items: &Bound<PyAny>) -> PyResult<Self> {
        Ok(Self(Kind::Sequences(Sequences::new(items)?.into())))
    }

    #[staticmethod]
    pub(crate) fn one(sequence: Bytes) -> Self {
        let (size, letters) = (sequence.len(), vec![sequence]);
        Self(Kind::One(Sequences { letters, names: Vec::new(), size, is_plain: false }.into()))
    }
}

impl Queries {
    pub(crate) fn size(&self) -> usize {
        if let Kind::Sequences(all) | Kind::One(all) = &self.0 { all.size } else { LONG }
    }

    pub(crate) fn naming(&self) -> Naming {
        match &self.0 {
            Kind::One(_) => Naming::Nothing,
            Kind::Sequences(all) if all.names.is_empty() => Naming::Numbers,
            _ => Naming::Names,
        }
    }

    pub(crate) fn is_one(&self) -> bool {
        matches!(self.0, Kind::One(_))
    }

    pub(crate) fn open(&self, alphabet: Alphabet) -> Outcome<search::Queries> {
        Ok(match &self.0 {
            Kind::Files(paths) => search::Queries::files(paths)?,
            Kind::Sequences(all) | Kind::One(all) => {
                let advice = if self.is_one() { "" } else { " (in a list, a file must be a Path)" };
                all.check(alphabet, advice)?;
                // Nothing ever changes the sequences.
                let all = AssertUnwindSafe(Arc::clone(all));
                search::Queries::try_from_fn(all.len(), move |number, batch| {
                    all.with(number, |name, letters| batch.try_push(name, letters))
                })
            }
        })
    }
}
