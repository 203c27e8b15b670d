//! Simon's congruence.

use std::ops::Range;
use std::sync::{Arc, OnceLock};

use pyo3::prelude::*;
use stringkin::core::Letter;
use stringkin::simon::{self, Pattern};

use crate::failure::Outcome;
use crate::memory::expect_room;
use crate::results::List;
use crate::task::run;
use crate::words::{Spell, Spelled, Word, finite, with_both, with_one};

/// A normal form keeps a few letters for each step of `k`.
fn expect_room_for_normal_form(len: usize, k: usize) -> Outcome<()> {
    expect_room(len.min(k.saturating_mul(4)), 48)
}

/// The bytes that a comparison takes for each letter of the two words.
const COMPARISON: usize = 40;

#[pyfunction]
pub(crate) fn simon_congruent(py: Python, u: Word, v: Word, k: usize) -> PyResult<bool> {
    run(py, u.len() + v.len(), move |_| {
        expect_room_for_normal_form(u.len().max(v.len()), k)?;
        Ok(with_both!(u, v, simon::congruent(&u, &v, k)))
    })
}

#[pyfunction]
pub(crate) fn simon_largest_k(py: Python, u: Word, v: Word) -> PyResult<Option<usize>> {
    run(py, u.len() + v.len(), move |_| {
        expect_room(u.len() + v.len(), COMPARISON)?;
        Ok(finite(with_both!(u, v, simon::largest_k(&u, &v))))
    })
}

#[pyfunction]
pub(crate) fn simon_distinguish(py: Python, u: Word, v: Word) -> PyResult<Option<Spelled>> {
    run(py, u.len() + v.len(), move |_| {
        expect_room(u.len() + v.len(), COMPARISON)?;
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
        expect_room_for_normal_form(word.len(), k)?;
        Ok(with_one!(word, Spell::spell(&simon::normal_form(&word, k))))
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
    for_chars: OnceLock<Pattern<char>>,
}

impl Prepared {
    fn get<'a, S: Letter>(
        &self,
        kept: &'a OnceLock<Pattern<S>>,
        word: &[S],
    ) -> Outcome<&'a Pattern<S>> {
        if kept.get().is_none() {
            expect_room_for_normal_form(word.len(), self.k)?;
        }
        Ok(kept.get_or_init(|| Pattern::new(word, self.k)))
    }
}

/// Runs `$work` with the prepared pattern and the text.
macro_rules! search {
    ($this:ident, $py:ident, |$pattern:ident, $text:ident, $stop:pat_param| $work:expr) => {{
        let this = Arc::clone(&$this.0);
        run($py, $text.len() + this.word.len(), move |$stop| {
            Ok(match (&this.word, $text) {
                (Word::Bytes(word), Word::Bytes($text)) => {
                    let $pattern = this.get(&this.for_bytes, word)?;
                    $work
                }
                (word, $text) => {
                    let $pattern = this.get(&this.for_chars, &word.chars()?)?;
                    let $text = $text.chars()?;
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
    fn blocks(&self, py: Python, text: Word) -> PyResult<List<(usize, usize, usize, usize)>> {
        let row = |block: simon::Block| {
            let (starts, ends) = (block.starts(), block.ends());
            (*starts.start(), *starts.end(), *ends.start(), *ends.end())
        };
        search!(self, py, |pattern, text, stop| List(stop.collect(pattern.blocks(&text).map(row))?))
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

    fn shortest_subsequence(&self, py: Python, text: Word) -> PyResult<Option<List<usize>>> {
        search!(self, py, |pattern, text, _| pattern.shortest_subsequence(&text).map(List))
    }
}
