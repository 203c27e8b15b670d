//! Internal pattern matching.

use std::sync::Arc;

use pyo3::exceptions::PyIndexError;
use pyo3::prelude::*;
use stringkin::ipm::{Index, Progression, QueryError, Subrepetition};

use crate::failure::{Failure, refusal};
use crate::memory::{expect_room, push};
use crate::results::List;
use crate::task::{LONG, run};
use crate::words::Word;

enum Text {
    Bytes(Index<u8>),
    Chars(Index<char>),
}

impl Text {
    /// The letters, and the bytes of the index.
    fn size(&self) -> (usize, usize) {
        match self {
            Self::Bytes(index) => (index.text().len(), index.heap_bytes()),
            Self::Chars(index) => (index.text().len(), index.heap_bytes()),
        }
    }
}

#[pyclass(frozen, module = "stringkin._native")]
pub(crate) struct TextIndex {
    text: Arc<Text>,
    /// The bytes of the index before any query has added a table.
    fresh_bytes: usize,
}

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
    ($this:ident, $py:ident, $size:expr, |$index:ident, $stop:pat_param| $work:expr) => {{
        let text = Arc::clone(&$this.text);
        run($py, $size, move |$stop| match &*text {
            Text::Bytes($index) => $work,
            Text::Chars($index) => $work,
        })
    }};
    ($this:ident, $py:ident, |$index:ident| $work:expr) => {
        query!($this, $py, 0, |$index, _| $work.map_err(failure))
    };
}

impl TextIndex {
    /// The letters that a query must first make a table of, if it looks for a source among `starts`.
    fn table_len(&self, starts: Span) -> usize {
        /// Fewer starts are scanned.
        const FEW: usize = 128;
        match (starts.1.saturating_sub(starts.0) > FEW).then(|| self.text.size()) {
            Some((letters, bytes)) if bytes == self.fresh_bytes => letters,
            _ => 0,
        }
    }
}

/// The bytes that making that table takes for each letter.
const TABLE: usize = 14;

#[pymethods]
impl TextIndex {
    #[new]
    fn new(py: Python, text: Word) -> PyResult<Self> {
        run(py, text.len(), move |_| {
            expect_room(text.len(), 24)?;
            let text = match text {
                Word::Bytes(text) => Index::new(&text).map(Text::Bytes),
                Word::Chars(text) => Index::new(&text).map(Text::Chars),
            };
            let text = text.map_err(refusal)?;
            Ok(Self { fresh_bytes: text.size().1, text: text.into() })
        })
    }

    fn find(&self, py: Python, x: Span, y: Span) -> PyResult<List<Numbers>> {
        let size = y.1.saturating_sub(y.0) / x.1.saturating_sub(x.0).max(1);
        query!(self, py, size, |index, stop| {
            let all = index.find_all(x.0..x.1, y.0..y.1).map_err(failure)?;
            stop.collect(all.map(numbers)).map(List)
        })
    }

    fn borders(&self, py: Python, x: Span, y: Span, min_len: usize) -> PyResult<Numbers> {
        query!(self, py, |index| index.prefix_suffixes(x.0..x.1, y.0..y.1, min_len).map(numbers))
    }

    fn periods(&self, py: Python, x: Span) -> PyResult<Vec<Numbers>> {
        query!(self, py, |index| index
            .periods(x.0..x.1)
            .map(|all| all.into_iter().map(numbers).collect()))
    }

    fn short_period(&self, py: Python, x: Span) -> PyResult<Option<usize>> {
        query!(self, py, |index| index.short_period(x.0..x.1))
    }

    fn is_primitive(&self, py: Python, x: Span) -> PyResult<bool> {
        query!(self, py, |index| index.is_primitive(x.0..x.1))
    }

    fn rotations(&self, py: Python, x: Span, y: Span) -> PyResult<Numbers> {
        query!(self, py, |index| index.rotations(x.0..x.1, y.0..y.1).map(numbers))
    }

    fn lcp(&self, py: Python, i: usize, j: usize) -> PyResult<usize> {
        query!(self, py, |index| index.lcp(i, j))
    }

    fn interval_lcp(&self, py: Python, x: Span, starts: Span) -> PyResult<(usize, Option<usize>)> {
        let table_len = self.table_len(starts);
        query!(self, py, table_len, |index, _| {
            expect_room(table_len, TABLE)?;
            let found = index.interval_lcp(x.0..x.1, starts.0..starts.1).map_err(failure)?;
            Ok((found.len, found.source))
        })
    }

    fn bounded_lcp(&self, py: Python, x: Span, y: Span) -> PyResult<(usize, Option<usize>)> {
        let table_len = self.table_len(y);
        query!(self, py, table_len, |index, _| {
            expect_room(table_len, TABLE)?;
            let found = index.bounded_lcp(x.0..x.1, y.0..y.1).map_err(failure)?;
            Ok((found.len, found.source))
        })
    }

    fn lz_phrases(
        &self,
        py: Python,
        x: Span,
        y: Span,
    ) -> PyResult<List<(usize, usize, Option<usize>)>> {
        let table_len = self.table_len(x).max(self.table_len(y));
        query!(self, py, table_len.max(x.1.saturating_sub(x.0)), |index, stop| {
            expect_room(table_len, TABLE)?;
            let phrases = index.lz_phrases(x.0..x.1, y.0..y.1).map_err(failure)?;
            stop.collect(phrases.map(|it| (it.span.start, it.span.end, it.source))).map(List)
        })
    }

    fn subrepetitions(&self, py: Python, delta: f64, periods: Span) -> PyResult<List<Numbers>> {
        query!(self, py, LONG, |index, stop| {
            let mut all = Vec::new();
            let keep = |found: &[Subrepetition]| {
                let mut rows = found.iter().map(|at| (at.span().start, at.span().end, at.period()));
                rows.try_for_each(|row| push(&mut all, row)).and_then(|()| stop.check())
            };
            index.subrepetitions_with(delta, periods.0..=periods.1, keep).map_err(failure)??;
            all.sort_unstable_by_key(|&(start, _, period)| (start, period));
            Ok(List(all))
        })
    }
}
