//! Internal pattern matching.

use std::sync::Arc;

use pyo3::exceptions::PyIndexError;
use pyo3::prelude::*;
use stringkin::ipm::{Index, Progression, QueryError};

use crate::failure::{Failure, refusal};
use crate::task::{LONG, run};
use crate::words::Word;

enum Text {
    Bytes(Index<u8>),
    Chars(Index<char>),
}

#[pyclass(frozen, module = "stringkin._native")]
pub(crate) struct TextIndex(Arc<Text>);

type Span = (usize, usize);
/// The arguments of a `range`.
type Numbers = (usize, usize, usize);

fn numbers(all: Progression) -> Numbers {
    (all.first().unwrap_or(0), all.last().map_or(0, |last| last + 1), all.step())
}

fn failure(error: QueryError) -> Failure {
    match error {
        QueryError::RangeOutOfBounds { .. } | QueryError::PositionOutOfBounds { .. } => {
            PyIndexError::new_err(error.to_string()).into()
        }
        _ => refusal(error),
    }
}

/// Runs `$work` with the index, whatever its letters.
macro_rules! query {
    ($this:ident, $py:ident, $size:expr, |$index:ident| $work:expr) => {{
        let text = Arc::clone(&$this.0);
        run($py, $size, move |_| {
            match &*text {
                Text::Bytes($index) => $work,
                Text::Chars($index) => $work,
            }
            .map_err(failure)
        })
    }};
}

#[pymethods]
impl TextIndex {
    #[new]
    fn new(py: Python, text: Word) -> PyResult<Self> {
        run(py, text.len(), move |_| {
            let text = match text {
                Word::Bytes(text) => Index::new(&text).map(Text::Bytes),
                Word::Chars(text) => Index::new(&text).map(Text::Chars),
            };
            Ok(Self(text.map_err(refusal)?.into()))
        })
    }

    fn find(&self, py: Python, x: Span, y: Span) -> PyResult<Vec<Numbers>> {
        let size = y.1.saturating_sub(y.0) / x.1.saturating_sub(x.0).max(1);
        query!(self, py, size, |index| index
            .find_all(x.0..x.1, y.0..y.1)
            .map(|all| all.map(numbers).collect()))
    }

    fn borders(&self, py: Python, x: Span, y: Span, min_len: usize) -> PyResult<Numbers> {
        query!(self, py, 0, |index| index.prefix_suffixes(x.0..x.1, y.0..y.1, min_len).map(numbers))
    }

    fn periods(&self, py: Python, x: Span) -> PyResult<Vec<Numbers>> {
        query!(self, py, 0, |index| index
            .periods(x.0..x.1)
            .map(|all| all.into_iter().map(numbers).collect()))
    }

    fn short_period(&self, py: Python, x: Span) -> PyResult<Option<usize>> {
        query!(self, py, 0, |index| index.short_period(x.0..x.1))
    }

    fn is_primitive(&self, py: Python, x: Span) -> PyResult<bool> {
        query!(self, py, 0, |index| index.is_primitive(x.0..x.1))
    }

    fn rotations(&self, py: Python, x: Span, y: Span) -> PyResult<Numbers> {
        query!(self, py, 0, |index| index.rotations(x.0..x.1, y.0..y.1).map(numbers))
    }

    fn lcp(&self, py: Python, i: usize, j: usize) -> PyResult<usize> {
        query!(self, py, 0, |index| index.lcp(i, j))
    }

    fn interval_lcp(&self, py: Python, x: Span, starts: Span) -> PyResult<(usize, Option<usize>)> {
        query!(self, py, 0, |index| index
            .interval_lcp(x.0..x.1, starts.0..starts.1)
            .map(|found| (found.len, found.source)))
    }

    fn bounded_lcp(&self, py: Python, x: Span, y: Span) -> PyResult<(usize, Option<usize>)> {
        query!(self, py, 0, |index| index
            .bounded_lcp(x.0..x.1, y.0..y.1)
            .map(|found| (found.len, found.source)))
    }

    fn lz_phrases(
        &self,
        py: Python,
        x: Span,
        y: Span,
    ) -> PyResult<Vec<(usize, usize, Option<usize>)>> {
        query!(self, py, x.1.saturating_sub(x.0), |index| {
            let phrases = index.lz_phrases(x.0..x.1, y.0..y.1);
            phrases.map(|all| {
                all.map(|phrase| (phrase.span.start, phrase.span.end, phrase.source)).collect()
            })
        })
    }

    fn subrepetitions(
        &self,
        py: Python,
        delta: f64,
        periods: Span,
    ) -> PyResult<Vec<(usize, usize, usize)>> {
        query!(self, py, LONG, |index| {
            let all = index.subrepetitions(delta, periods.0..=periods.1);
            all.map(|all| {
                all.iter().map(|at| (at.span().start, at.span().end, at.period())).collect()
            })
        })
    }
}
