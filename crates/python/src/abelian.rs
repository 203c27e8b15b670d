//! k-abelian equivalence.

use pyo3::prelude::*;
use stringkin::abelian::{self, Matcher, Options};

use crate::failure::{Outcome, refusal};
use crate::memory::expect_room;
use crate::results::List;
use crate::task::{LONG, run};
use crate::words::{Word, finite, with_both, with_one};

/// The suffixes of both words are sorted, and `more` bytes a letter go with that.
fn expect_room_for(u: &Word, v: &Word, more: usize) -> Outcome<()> {
    let is_bytes = matches!((u, v), (Word::Bytes(_), Word::Bytes(_)));
    expect_room(u.len() + v.len(), if is_bytes { 14 + more } else { 26 })
}

#[pyfunction]
pub(crate) fn abelian_equivalent(py: Python, u: Word, v: Word, k: usize) -> PyResult<bool> {
    run(py, u.len() + v.len(), move |_| {
        if u.len() == v.len() {
            expect_room_for(&u, &v, 0)?;
        }
        with_both!(u, v, abelian::equivalent(&u, &v, k)).map_err(refusal)
    })
}

#[pyfunction]
pub(crate) fn abelian_distance(py: Python, u: Word, v: Word, k: usize) -> PyResult<usize> {
    run(py, u.len() + v.len(), move |_| {
        expect_room_for(&u, &v, 0)?;
        with_both!(u, v, abelian::distance(&u, &v, k)).map_err(refusal)
    })
}

#[pyfunction]
pub(crate) fn abelian_largest_k(py: Python, u: Word, v: Word) -> PyResult<Option<usize>> {
    run(py, u.len() + v.len(), move |_| {
        if u.len() == v.len() {
            expect_room_for(&u, &v, 7)?;
        }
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
) -> PyResult<List<(usize, usize, usize)>> {
    let options = Options::new().delta(delta).extended(extended).same_factors(same_factors);
    run(py, pattern.len() + text.len(), move |stop| {
        // Each distinct k-mer of the pattern has a state.
        expect_room(pattern.len(), if k > 8 { 64 } else { 8 })?;
        with_both!(pattern, text, {
            let matcher = Matcher::new(&pattern, k, options).map_err(refusal)?;
            let mut stream = matcher.stream();
            stop.feed(&text, |chunk, found| {
                stream.feed_with(chunk, |at| found((at.start(), at.end(), at.distance())));
            })
            .map(List)
        })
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
) -> PyResult<List<(usize, usize, usize)>> {
    run(py, LONG, move |stop| {
        expect_room(word.len(), 24)?;
        with_one!(word, {
            let lens = block_lens.0..=block_lens.1;
            let mut powers = abelian::powers(&word, k, exponent, lens).map_err(refusal)?;
            let all = std::iter::from_fn(|| powers.next_unless(|| stop.is_set()));
            stop.collect(all.map(|at| (at.start(), at.end(), at.block_len()))).map(List)
        })
    })
}
