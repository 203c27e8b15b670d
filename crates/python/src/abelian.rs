//! k-abelian equivalence.

use pyo3::prelude::*;
use stringkin::abelian::{self, Matcher, Options};

use crate::failure::refusal;
use crate::task::{LONG, run};
use crate::words::{Word, finite, with_both};

#[pyfunction]
pub(crate) fn abelian_equivalent(py: Python, u: Word, v: Word, k: usize) -> PyResult<bool> {
    run(py, u.len() + v.len(), move |_| {
        with_both!(u, v, abelian::equivalent(&u, &v, k)).map_err(refusal)
    })
}

#[pyfunction]
pub(crate) fn abelian_distance(py: Python, u: Word, v: Word, k: usize) -> PyResult<usize> {
    run(py, u.len() + v.len(), move |_| {
        with_both!(u, v, abelian::distance(&u, &v, k)).map_err(refusal)
    })
}

#[pyfunction]
pub(crate) fn abelian_largest_k(py: Python, u: Word, v: Word) -> PyResult<Option<usize>> {
    run(py, u.len() + v.len(), move |_| {
        with_both!(u, v, abelian::largest_k(&u, &v)).map(finite).map_err(refusal)
    })
}

/// Returns the start, the end and the distance of each.
#[pyfunction]
pub(crate) fn abelian_matches(
    py: Python,
    pattern: Word,
    text: Word,
    k: usize,
    delta: usize,
    extended: bool,
    same_factors: bool,
) -> PyResult<Vec<(usize, usize, usize)>> {
    let options = Options::new().delta(delta).extended(extended).same_factors(same_factors);
    run(py, pattern.len() + text.len(), move |stop| {
        Ok(with_both!(pattern, text, {
            let matcher = Matcher::new(&pattern, k, options).map_err(refusal)?;
            stop.watch(matcher.matches(&text))
                .map(|at| (at.start(), at.end(), at.distance()))
                .collect()
        }))
    })
}

/// Returns the start, the end and the length of a block of each.
#[pyfunction]
pub(crate) fn abelian_powers(
    py: Python,
    word: Word,
    k: usize,
    exponent: usize,
    block_lens: (usize, usize),
) -> PyResult<Vec<(usize, usize, usize)>> {
    run(py, LONG, move |stop| {
        let (lens, row) = (block_lens.0..=block_lens.1, |at: abelian::Power| {
            (at.start(), at.end(), at.block_len())
        });
        match word {
            Word::Bytes(word) => abelian::powers(&word, k, exponent, lens)
                .map(|all| stop.watch(all).map(row).collect()),
            Word::Chars(word) => abelian::powers(&word, k, exponent, lens)
                .map(|all| stop.watch(all).map(row).collect()),
        }
        .map_err(refusal)
    })
}
