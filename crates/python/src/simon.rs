//! Simon's congruence.

use std::ops::Range;

use pyo3::prelude::*;
use stringkin::simon::{self, Pattern};

use crate::task::run;
use crate::words::{Spell, Spelled, Word, finite, with_both};

#[pyfunction]
pub(crate) fn simon_congruent(py: Python, u: Word, v: Word, k: usize) -> PyResult<bool> {
    run(py, u.len() + v.len(), move |_| Ok(with_both!(u, v, simon::congruent(&u, &v, k))))
}

#[pyfunction]
pub(crate) fn simon_largest_k(py: Python, u: Word, v: Word) -> PyResult<Option<usize>> {
    run(py, u.len() + v.len(), move |_| Ok(finite(with_both!(u, v, simon::largest_k(&u, &v)))))
}

#[pyfunction]
pub(crate) fn simon_distinguish(py: Python, u: Word, v: Word) -> PyResult<Option<Spelled>> {
    run(py, u.len() + v.len(), move |_| {
        Ok(with_both!(
            u,
            v,
            simon::distinguish(&u, &v).map(|found| Spell::spell(found.subsequence()))
        ))
    })
}

#[pyfunction]
pub(crate) fn simon_normal_form(py: Python, word: Word, k: usize) -> PyResult<Spelled> {
    run(py, word.len(), move |_| {
        Ok(match word {
            Word::Bytes(word) => Spell::spell(&simon::normal_form(&word, k)),
            Word::Chars(word) => Spell::spell(&simon::normal_form(&word, k)),
        })
    })
}

/// Returns whether there is such a k, and that.
#[pyfunction]
pub(crate) fn simon_threshold(
    py: Python,
    pattern: Word,
    text: Word,
    at_least: u128,
) -> PyResult<(bool, Option<usize>)> {
    run(py, pattern.len() + text.len(), move |_| {
        let k = with_both!(pattern, text, simon::threshold(&pattern, &text, at_least));
        Ok((k.is_some(), k.and_then(finite)))
    })
}

/// A pattern and a k.
#[pyclass(frozen, module = "stringkin._native")]
pub(crate) struct SimonPattern(Word, usize);

/// Runs `$work` with the prepared pattern and the text.
macro_rules! search {
    ($this:ident, $py:ident, $size:expr, |$pattern:ident, $text:ident, $stop:pat_param| $work:expr) => {{
        let ($pattern, k) = ($this.0.clone(), $this.1);
        run($py, $size.saturating_add($pattern.len()), move |$stop| {
            Ok(with_both!($pattern, $text, {
                let $pattern = Pattern::new(&$pattern, k);
                $work
            }))
        })
    }};
}

fn pair(range: Range<usize>) -> (usize, usize) {
    (range.start, range.end)
}

#[pymethods]
impl SimonPattern {
    #[new]
    fn new(pattern: Word, k: usize) -> Self {
        Self(pattern, k)
    }

    /// Returns the first and the last start, and the first and the last end, of each.
    fn blocks(&self, py: Python, text: Word) -> PyResult<Vec<(usize, usize, usize, usize)>> {
        let row = |block: simon::Block| {
            let (starts, ends) = (block.starts(), block.ends());
            (*starts.start(), *starts.end(), *ends.start(), *ends.end())
        };
        search!(self, py, text.len(), |pattern, text, stop| stop
            .watch(pattern.blocks(&text))
            .map(row)
            .collect())
    }

    fn count(&self, py: Python, text: Word) -> PyResult<u128> {
        search!(self, py, text.len(), |pattern, text, _| pattern.count(&text))
    }

    fn longest(&self, py: Python, text: Word) -> PyResult<Option<(usize, usize)>> {
        search!(self, py, text.len(), |pattern, text, _| pattern.longest(&text).map(pair))
    }

    fn shortest(&self, py: Python, text: Word) -> PyResult<Option<(usize, usize)>> {
        search!(self, py, text.len(), |pattern, text, _| pattern.shortest(&text).map(pair))
    }

    fn shortest_subsequence(&self, py: Python, text: Word) -> PyResult<Option<Vec<usize>>> {
        search!(self, py, text.len(), |pattern, text, _| pattern.shortest_subsequence(&text))
    }
}
