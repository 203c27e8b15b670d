//! A table with one buffer for each column, and the ways in which Python takes it.

use pyo3::exceptions::{PyIndexError, PyValueError};
use pyo3::prelude::*;
use pyo3::types::{PyBytes, PyCapsule, PyDict, PyFloat, PyInt, PyString};
use stringkin::seqio::rows::Kind;

use crate::arrow;
use crate::column::{Column, KINDS};
use crate::memory::{gather, push};
use crate::results::{Blob, List, pace};
use crate::task::run;
use crate::words::Bytes;

/// The fields of a [`Column`].
type Parts<'a> = (&'a str, usize, Blob<&'a [u8]>);

#[pyclass(frozen, module = "stringkin._native")]
#[derive(Default)]
pub(crate) struct Columns {
    pub(crate) all: Vec<Column>,
    #[pyo3(get)]
    pub(crate) rows: usize,
}

fn decoded<'py>(py: Python<'py>, text: &[u8]) -> PyResult<Bound<'py, PyAny>> {
    match str::from_utf8(text) {
        Ok(_) => Ok(PyString::from_bytes(py, text)?.into_any()),
        Err(_) => {
            Blob(text).into_pyobject(py)?.call_method1("decode", ("utf-8", "surrogateescape"))
        }
    }
}

impl Columns {
    fn column(&self, index: usize) -> PyResult<&Column> {
        self.all.get(index).ok_or_else(|| PyIndexError::new_err("there is no such column"))
    }

    /// A dict for each row.
    pub(crate) fn dicts<'py>(&self, py: Python<'py>) -> PyResult<List<Bound<'py, PyDict>>> {
        let mut rows = Vec::new();
        for number in 0..self.rows {
            pace(py, number)?;
            push(&mut rows, PyDict::new(py))?;
        }
        for (index, column) in self.all.iter().enumerate() {
            let (name, values) =
                (PyString::intern(py, &column.name), self.values(py, index, self.rows)?);
            rows.iter().zip(values.0).try_for_each(|(row, value)| row.set_item(&name, value))?;
        }
        Ok(List(rows))
    }
}

#[pymethods]
impl Columns {
    /// Takes what `__getnewargs__` gives, for `pickle`.
    #[new]
    fn new(columns: Vec<(String, usize, Bytes)>, rows: usize) -> PyResult<Self> {
        let column = |(name, kind, values): (_, usize, Bytes)| {
            let kind = *KINDS
                .get(kind)
                .ok_or_else(|| PyValueError::new_err("a column is of an unknown kind"))?;
            Ok(Column { name, kind, values: gather(values.len(), values.iter().copied())? })
        };
        Ok(Self { all: columns.into_iter().map(column).collect::<PyResult<_>>()?, rows })
    }

    fn __getnewargs__(&self) -> (Vec<Parts<'_>>, usize) {
        let number = |kind| KINDS.iter().position(|&own| own == kind).unwrap_or(0);
        let parts = self
            .all
            .iter()
            .map(|column| (&*column.name, number(column.kind), Blob(&*column.values)));
        (parts.collect(), self.rows)
    }

    fn names(&self) -> Vec<&str> {
        self.all.iter().map(|column| &*column.name).collect()
    }

    fn is_text(&self, index: usize) -> PyResult<bool> {
        Ok(self.column(index)?.is_text())
    }

    fn is_decimal(&self, index: usize) -> PyResult<bool> {
        Ok(self.column(index)?.kind == Kind::Decimal)
    }

    fn has_nulls(&self) -> bool {
        self.all.iter().any(|column| column.nulls(&self.all).is_some())
    }

    /// A column in the machine's order of bytes, if it has a number in each row.
    fn numbers<'py>(&self, py: Python<'py>, index: usize) -> PyResult<Option<Bound<'py, PyBytes>>> {
        let column = self.column(index)?;
        let fill = |bytes: &mut [u8]| {
            let places = bytes.as_chunks_mut().0.iter_mut();
            places.zip(column.numbers()).for_each(|(place, number)| *place = number.to_ne_bytes());
            Ok(())
        };
        let is_full = !column.is_text() && column.numbers().all(|number| number >= 0);
        is_full.then(|| PyBytes::new_with(py, column.values.len(), fill)).transpose()
    }

    /// The first `rows` values of a column. Equal texts in a row are one object.
    fn values<'py>(
        &self,
        py: Python<'py>,
        index: usize,
        rows: usize,
    ) -> PyResult<List<Option<Bound<'py, PyAny>>>> {
        let (column, rows, mut values) = (self.column(index)?, rows.min(self.rows), Vec::new());
        if column.is_text() {
            let mut last = None;
            for text in column.values.split(|&byte| byte == b'\n').take(rows) {
                pace(py, values.len())?;
                let same = values.last().filter(|_| last == Some(text)).cloned();
                push(&mut values, same.map_or_else(|| decoded(py, text).map(Some), Ok)?)?;
                last = Some(text);
            }
        } else {
            for (number, decimal) in column.numbers().zip(column.decimals()).take(rows) {
                pace(py, values.len())?;
                let value = match column.kind {
                    Kind::Decimal => PyFloat::new(py, decimal).into_any(),
                    _ => PyInt::new(py, number).into_any(),
                };
                push(&mut values, Some(value))?;
            }
        }
        if let Some(places) = column.nulls(&self.all) {
            values
                .iter_mut()
                .zip(places.numbers())
                .filter(|(_, start)| *start < 0)
                .for_each(|(value, _)| *value = None);
        }
        Ok(List(values))
    }

    fn arrow_stream(this: Py<Self>, py: Python<'_>) -> PyResult<Bound<'_, PyCapsule>> {
        let stream =
            run(py, this.get().rows, move |_| arrow::stream(&this.get().all, this.get().rows))?;
        PyCapsule::new_with_value(py, stream, c"arrow_array_stream")
    }
}
