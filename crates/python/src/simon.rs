//! Simon's congruence.

use std::ops::Range;
use std::sync::{Arc, OnceLock};

use pyo3::prelude::*;
use stringkin::simon::{self, Pattern};

use crate::failure::Outcome;
use crate::task::run;
use crate::words::{Spell, Spelled, Word, finite, mixed, with_both};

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

#[pyclass(frozen, module = "stringkin._native")]
pub(crate) struct SimonPattern(Arc<Prepared>);

/// A pattern and a k, which are prepared once for each kind of text that is met.
struct Prepared {
    word: Word,
    k: usize,
    for_bytes: OnceLock<Pattern<u8>>,
    for_chars: OnceLock<Option<Pattern<char>>>,
}

impl Prepared {
    fn for_chars(&self) -> Outcome<&Pattern<char>> {
        let prepare = || Some(Pattern::new(&self.word.clone().into_chars().ok()?, self.k));
        self.for_chars.get_or_init(prepare).as_ref().ok_or_else(mixed)
    }
}

/// Runs `$work` with the prepared pattern and the text.
macro_rules! search {
    ($this:ident, $py:ident, |$pattern:ident, $text:ident, $stop:pat_param| $work:expr) => {{
        let this = Arc::clone(&$this.0);
        run($py, $text.len() + this.word.len(), move |$stop| {
            Ok(match (&this.word, $text) {
                (Word::Bytes(word), Word::Bytes($text)) => {
                    let $pattern = this.for_bytes.get_or_init(|| Pattern::new(word, this.k));
                    $work
                }
                (_, $text) => {
                    let ($pattern, $text) = (this.for_chars()?, $text.into_chars()?);
                    $work
                }
            })
        })
    }};
}

fn pair(range: Range<usize>) -> (usize, usize) {
    (range.start, range.end)
}

#[pymethods]
impl SimonPattern {
    #[new]
    fn new(word: Word, k: usize) -> Self {
        Self(Arc::new(Prepared { word, k, for_bytes: OnceLock::new(), for_chars: OnceLock::new() }))
    }

    /// Returns the first and the last start, and the first and the last end, of each.
    fn blocks(&self, py: Python, text: Word) -> PyResult<Vec<(usize, usize, usize, usize)>> {
        let row = |block: simon::Block| {
            let (starts, ends) = (block.starts(), block.ends());
            (*starts.start(), *starts.end(), *ends.start(), *ends.end())
        };
        search!(self, py, |pattern, text, stop| stop
            .watch(pattern.blocks(&text))
            .map(row)
            .collect())
    }

    fn count(&self, py: Python, text: Word) -> PyResult<u128> {
        search!(self, py, |pattern, text, _| pattern.count(&text))
    }

    fn longest(&self, py: Python, text: Word) -> PyResult<Option<(usize, usize)>> {
        search!(self, py, |pattern, text, _| pattern.longest(&text).map(pair))
    }

    fn shortest(&self, py: Python, text: Word) -> PyResult<Option<(usize, usize)>> {
        search!(self, py, |pattern, text, _| pattern.shortest(&text).map(pair))
    }

    fn shortest_subsequence(&self, py: Python, text: Word) -> PyResult<Option<Vec<usize>>> {
        search!(self, py, |pattern, text, _| pattern.shortest_subsequence(&text))
    }
}
