//! Parameterized matching, and copied code.

use std::collections::HashSet;
use std::path::Path;
use std::sync::{Arc, Mutex};

use pyo3::prelude::*;
use stringkin::io::{ReadOptions, to_utf8};
use stringkin::param::clones::{self as finder, Language, Source};
use stringkin::param::{self, Matcher, Options, TokenMatcher};

use crate::failure::{Outcome, refusal};
use crate::task::{LONG, lock, run};
use crate::words::{Bytes, Word, with_both};

/// The letters between two looks at whether the work is still wanted.
const CHUNK_LEN: usize = 1 << 20;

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
            let stream = match (pattern, fixed) {
                (Word::Bytes(pattern), Word::Bytes(fixed)) if !takes_chars => {
                    Matcher::build_fixed(&pattern, &fixed, Options::new())
                        .map(|it| Stream::Bytes(it.into()))
                }
                (pattern, fixed) => {
                    let fixed = HashSet::<_>::from_iter(fixed.into_chars()?);
                    let is_fixed: IsFixed = Box::new(move |letter| fixed.contains(letter));
                    TokenMatcher::build_fixed(&pattern.into_chars()?, is_fixed, Options::new())
                        .map(|it| Stream::Chars(it.into()))
                }
            };
            Ok(Self(Arc::new(stream.map_err(refusal)?.into())))
        })
    }

    fn feed(&self, py: Python, text: Word) -> PyResult<Vec<(u64, u64)>> {
        let stream = Arc::clone(&self.0);
        run(py, text.len(), move |stop| {
            let mut spans = Vec::new();
            let mut found = |span: std::ops::Range<u64>| spans.push((span.start, span.end));
            match (&mut *lock(&stream), text) {
                (Stream::Bytes(matcher), Word::Bytes(text)) => {
                    stop.watch(text.chunks(CHUNK_LEN))
                        .for_each(|chunk| matcher.feed_with(chunk, &mut found));
                }
                (Stream::Bytes(_), Word::Chars(_)) => return Err(crate::words::mixed()),
                (Stream::Chars(matcher), text) => {
                    stop.watch(text.into_chars()?.chunks(CHUNK_LEN))
                        .for_each(|chunk| matcher.feed_with(chunk, &mut found));
                }
            }
            Ok(spans)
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

fn language(file: &str, given: Option<&str>) -> Outcome<Language> {
    let Some(given) = given else {
        let by_name = Path::new(file)
            .extension()
            .and_then(|ending| Language::from_extension(ending.to_str()?));
        return by_name.ok_or_else(|| {
            refusal(format!("{file}: its name does not tell its language; give language="))
        });
    };
    Language::ALL.iter().copied().find(|language| language.name() == given).ok_or_else(|| {
        let known = Vec::from_iter(Language::ALL.iter().map(|language| language.name()));
        refusal(format!("language must be one of {}, not {given:?}", known.join(", ")))
    })
}

/// The number of a file, the first and the last line, and the tokens.
type Member = (usize, usize, usize, usize);

/// Returns the members of each group.
#[pyfunction]
pub(crate) fn clones(
    py: Python,
    files: Vec<(Bytes, Bytes)>,
    given_language: Option<String>,
    min_tokens: usize,
    any_literals: bool,
) -> PyResult<Vec<Vec<Member>>> {
    run(py, LONG, move |stop| {
        let read = |(name, text): (Bytes, Bytes)| {
            let name = String::from_utf8_lossy(&name).into_owned();
            let source = Source::new(language(&name, given_language.as_deref())?, &to_utf8(&text));
            source.map_err(|error| refusal(format!("{name}: {error}"))).map(|source| (name, source))
        };
        let sources = stop.watch(files.into_iter()).map(read).collect::<Outcome<Vec<_>>>()?;
        let options = finder::Options::new().min_tokens(min_tokens).any_literals(any_literals);
        let report = finder::search(sources, options.threads(ReadOptions::new().thread_count()))
            .map_err(refusal)?;
        let member = |member: &finder::Member| {
            let (place, lines) = (member.fragment(), member.fragment().lines());
            (place.source(), *lines.start(), *lines.end(), place.compared_tokens())
        };
        Ok(report
            .groups()
            .iter()
            .map(|group| group.members().iter().map(member).collect())
            .collect())
    })
}
