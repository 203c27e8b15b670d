//! Parameterized matching.

use std::collections::HashSet;
use std::sync::{Arc, Mutex};

use pyo3::prelude::*;
use stringkin::core::internal::lock;
use stringkin::param::{self, Matcher, Options, TokenMatcher};

use crate::failure::refusal;
use crate::memory::expect_room;
use crate::results::List;
use crate::task::run;
use crate::words::{Word, with_both};

#[pyfunction]
pub(crate) fn param_is_match(py: Python, u: Word, v: Word) -> PyResult<bool> {
    run(py, u.len() + v.len(), move |_| Ok(with_both!(u, v, param::is_match(&u, &v))))
}

type IsFixed = Box<dyn Fn(&char) -> bool + Send>;

enum Stream {
    Bytes(Box<Matcher>),
    Chars(Box<TokenMatcher<char, IsFixed>>),
}

#[pyclass(frozen, module = "stringkin._native")]
pub(crate) struct ParamMatcher(Arc<Mutex<Stream>>);

#[pymethods]
impl ParamMatcher {
    /// Unless it `takes_chars`, every `str` that it meets is ASCII.
    #[new]
    fn new(py: Python, pattern: Word, fixed: Word, takes_chars: bool) -> PyResult<Self> {
        run(py, pattern.len(), move |_| {
            expect_room(pattern.len(), 18)?;
            let stream = match (pattern, fixed) {
                (Word::Bytes(pattern), Word::Bytes(fixed)) if !takes_chars => {
                    Matcher::build_fixed(&pattern, &fixed, Options::new())
                        .map(|it| Stream::Bytes(it.into()))
                }
                (pattern, fixed) => {
                    let fixed = HashSet::<char>::from_iter(fixed.chars()?.iter().copied());
                    let is_fixed: IsFixed = Box::new(move |letter| fixed.contains(letter));
                    TokenMatcher::build_fixed(&pattern.chars()?, is_fixed, Options::new())
                        .map(|it| Stream::Chars(it.into()))
                }
            };
            Ok(Self(Arc::new(stream.map_err(refusal)?.into())))
        })
    }

    fn feed(&self, py: Python, text: Word) -> PyResult<List<(u64, u64)>> {
        let stream = Arc::clone(&self.0);
        run(py, text.len(), move |stop| {
            match (&mut *lock(&stream), text) {
                (Stream::Bytes(matcher), Word::Bytes(text)) => stop.feed(&text, |chunk, found| {
                    matcher.feed_with(chunk, |span| found((span.start, span.end)));
                }),
                (Stream::Bytes(_), Word::Chars(_)) => Err(crate::words::mixed()),
                (Stream::Chars(matcher), text) => stop.feed(&text.chars()?, |chunk, found| {
                    matcher.feed_with(chunk, |span| found((span.start, span.end)));
                }),
            }
            .map(List)
        })
    }

    fn reset(&self, py: Python) -> PyResult<()> {
        let stream = Arc::clone(&self.0);
        run(py, 0, move |_| {
            match &mut *lock(&stream) {
                Stream::Bytes(matcher) => matcher.reset(),
                Stream::Chars(matcher) => matcher.reset(),
            }
            Ok(())
        })
    }
}
