//! Large results on their way to Python. pyo3's own conversions panic if Python has no memory for them.

use pyo3::prelude::*;
use pyo3::types::{PyBytes, PyList, PyString};

use crate::memory::expect_room;

/// Goes with the making of many small objects, before that of item `number`. Fails after Ctrl-C, or if
/// there may be no memory for the next few thousand items.
#[inline]
pub(crate) fn pace(py: Python, number: usize) -> PyResult<()> {
    // The first few are not worth a system call.
    if number % 2048 != 32 {
        return Ok(());
    }
    expect_room(4 << 20, 1)?;
    py.check_signals()
}

/// Becomes a `list`. An item that may be large must be of this module too.
pub(crate) struct List<T>(pub(crate) Vec<T>);

impl<'py, T: IntoPyObject<'py>> IntoPyObject<'py> for List<T> {
    type Target = PyList;
    type Output = Bound<'py, PyList>;
    type Error = PyErr;

    fn into_pyobject(self, py: Python<'py>) -> PyResult<Self::Output> {
        let list = PyList::empty(py);
        for (number, item) in self.0.into_iter().enumerate() {
            pace(py, number)?;
            list.append(item)?;
        }
        Ok(list)
    }
}

/// Becomes `bytes`.
pub(crate) struct Blob<B = Vec<u8>>(pub(crate) B);

impl<'py, B: AsRef<[u8]>> IntoPyObject<'py> for Blob<B> {
    type Target = PyBytes;
    type Output = Bound<'py, PyBytes>;
    type Error = PyErr;

    fn into_pyobject(self, py: Python<'py>) -> PyResult<Self::Output> {
        PyBytes::new_with(py, self.0.as_ref().len(), |bytes| {
            bytes.copy_from_slice(self.0.as_ref());
            Ok(())
        })
    }
}

/// Becomes a `str`.
pub(crate) struct Text(pub(crate) String);

impl<'py> IntoPyObject<'py> for Text {
    type Target = PyString;
    type Output = Bound<'py, PyString>;
    type Error = PyErr;

    fn into_pyobject(self, py: Python<'py>) -> PyResult<Self::Output> {
        PyString::from_bytes(py, self.0.as_bytes())
    }
}
