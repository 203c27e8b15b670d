//! Copied code.

use std::ffi::OsString;
use std::path::PathBuf;

use pyo3::prelude::*;
use stringkin::clones::{Options, Search};
use stringkin::param::clones::Member;
use stringkin::seqio::ReadOptions;

use crate::failure::{Outcome, refusal};
use crate::index::Reading;
use crate::memory::expect_room;
use crate::results::List;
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
    fn search(&self, reading: ReadOptions) -> Outcome<Search> {
        let options = Options::new().min_tokens(self.min_tokens).any_literals(self.any_literals);
        let mut search = Search::new(options).read_options(reading).no_ignore(self.no_ignore);
        for what in &self.keep {
            search = search.keep(what)?;
        }
        if let Some(name) = &self.language {
            search = search.language(name)?;
        }
        search.exclude(&self.exclude).map_err(|error| refusal(format!("exclude: {error}")))
    }
}

/// The number of a file, the first and the last line, and the tokens.
type Place = (usize, usize, usize, usize);

/// The names of all files, and the members of each group.
type Found = (List<OsString>, List<List<Place>>);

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
        let search = job.search(stop.reading(reading.options()?))?;
        let mut sources = search.files(paths)?.read()?;
        for (name, text) in texts {
            sources.push(search.text(name, &text)?);
        }
        expect_room(sources.iter().map(|(_, source)| source.len()).sum(), 16)?;
        let report = search.compare(sources)?;
        let place = |member: &Member| {
            let (place, lines) = (member.fragment(), member.fragment().lines());
            (place.source(), *lines.start(), *lines.end(), place.compared_tokens())
        };
        let groups =
            report.groups().iter().map(|group| List(group.members().iter().map(place).collect()));
        let names = stop.collect(report.paths().iter().map(Into::into))?;
        Ok((List(names), List(stop.collect(groups)?)))
    })
}
