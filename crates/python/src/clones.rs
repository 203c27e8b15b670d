//! Copied code.

use std::ffi::OsString;
use std::path::PathBuf;

use pyo3::prelude::*;
use stringkin::io::{label, to_utf8};
use stringkin::param::clones::{Language, Member, Options, Source, search};
use stringkin_cli::Walk;

use crate::failure::{Outcome, refusal};
use crate::index::Reading;
use crate::task::{LONG, run};
use crate::words::Bytes;

#[derive(FromPyObject)]
#[pyo3(from_item_all)]
pub(crate) struct Job {
    min_tokens: usize,
    any_literals: bool,
    keep: Vec<String>,
    language: Option<String>,
    exclude: Vec<String>,
    no_ignore: bool,
}

impl Job {
    fn language(&self) -> Outcome<Option<Language>> {
        let Some(given) = &self.language else { return Ok(None) };
        let found = Language::ALL.iter().copied().find(|language| language.name() == given);
        found.map(Some).ok_or_else(|| {
            let known = Vec::from_iter(Language::ALL.iter().map(|language| language.name()));
            refusal(format!("language must be one of {}, not {given:?}", known.join(", ")))
        })
    }

    fn options(&self) -> Outcome<Options> {
        let options = Options::new().min_tokens(self.min_tokens).any_literals(self.any_literals);
        self.keep.iter().try_fold(options, |options, what| match &**what {
            "tables" => Ok(options.keep_tables(true)),
            "imports" => Ok(options.keep_imports(true)),
            "lists" => Ok(options.keep_lists(true)),
            "all" => Ok(options.keep_tables(true).keep_imports(true).keep_lists(true)),
            _ => Err(refusal(format!(
                "keep takes \"tables\", \"imports\", \"lists\" and \"all\", not {what:?}"
            ))),
        })
    }
}

fn tokens(name: PathBuf, text: &[u8], given: Option<Language>) -> Outcome<(PathBuf, Source)> {
    let failure = |cause: &dyn std::fmt::Display| refusal(format!("{}: {cause}", label(&name)));
    let language = given
        .or_else(|| Language::from_extension(name.extension()?.to_str()?))
        .ok_or_else(|| failure(&"its name does not tell its language; give language="))?;
    let source = Source::new(language, &to_utf8(text)).map_err(|error| failure(&error))?;
    Ok((name, source))
}

/// The number of a file, the first and the last line, and the tokens.
type Place = (usize, usize, usize, usize);

/// The names of all files, the members of each group, and the faults of ignore files.
type Found = (Vec<OsString>, Vec<Vec<Place>>, Vec<String>);

/// Searches `texts`, each with its name, and the files under `paths`.
#[pyfunction]
pub(crate) fn clones(
    py: Python,
    texts: Vec<(PathBuf, Bytes)>,
    paths: Vec<PathBuf>,
    job: Job,
    reading: Reading,
) -> PyResult<Found> {
    run(py, LONG, move |stop| {
        let (language, reading) = (job.language()?, stop.reading(reading.options()?));
        let options = job.options()?.threads(reading.thread_count());
        let walk = Walk::new(language, job.no_ignore, &job.exclude)
            .map_err(|error| refusal(format!("exclude: {error}")))?;
        let mut doubts = Vec::new();
        let files = walk.list(&paths, reading, |doubt| doubts.push(doubt)).map_err(PyErr::from)?;
        let mut sources = files.read()?;
        for (name, text) in texts {
            stop.check()?;
            sources.push(tokens(name, &text, language)?);
        }
        let report = search(sources, options).map_err(refusal)?;
        let place = |member: &Member| {
            let (place, lines) = (member.fragment(), member.fragment().lines());
            (place.source(), *lines.start(), *lines.end(), place.compared_tokens())
        };
        let groups =
            report.groups().iter().map(|group| group.members().iter().map(place).collect());
        Ok((report.paths().iter().map(Into::into).collect(), groups.collect(), doubts))
    })
}
