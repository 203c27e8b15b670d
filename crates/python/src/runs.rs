//! Tandem repeats.

use std::io::Cursor;
use std::ops::Range;
use std::path::PathBuf;

use pyo3::prelude::*;
use stringkin::core::internal::reserve;
use stringkin::core::{RunFinder, RunOptions};
use stringkin::repeats::{MinCopies, RepeatSearch, run_options};
use stringkin::seqio::{Alphabet, ReadOptions, Reader, Source};

use crate::columns::Columns;
use crate::failure::{Outcome, refusal};
use crate::index::Reading;
use crate::memory::{no_memory, push};
use crate::results::List;
use crate::rows::Gatherer;
use crate::stop::Stop;
use crate::task::{LONG, run};
use crate::words::{Spell, Spelled, Word};

#[derive(FromPyObject)]
enum Copies {
    Each(usize),
    ByPeriod(Vec<usize>),
}

#[derive(FromPyObject)]
pub(crate) struct Limits(usize, usize, usize, Copies);

impl Limits {
    fn options(self) -> Outcome<RunOptions> {
        let Self(min_len, min_period, max_period, copies) = self;
        let copies = match copies {
            Copies::Each(copies) => MinCopies::Each(copies),
            Copies::ByPeriod(copies) => MinCopies::ByPeriod(copies),
        };
        run_options(min_len, min_period..=max_period, copies).map_err(refusal)
    }
}

/// The alphabet of a file that has only `letters`.
fn alphabet_of(letters: &[u8]) -> Alphabet {
    if !letters.iter().all(|&letter| letter.is_ascii_alphabetic() || letter == b'*') {
        return Alphabet::Text;
    }
    let source =
        Source::from_stream("", Cursor::new(letters[..letters.len().min(1 << 20)].to_vec()));
    let reader = source.and_then(|source| Reader::new(source, ReadOptions::new()));
    reader.map_or(Alphabet::Text, |reader| reader.alphabet())
}

/// Runs by their start, end and period, with their motifs end to end. A small buffer for each motif would
/// leave memory in pieces that the system does not get back.
#[derive(Default)]
struct Found<S> {
    runs: Vec<(u64, u64, usize)>,
    motifs: Vec<S>,
}

type Runs = (List<(u64, u64, usize)>, Spelled);

impl<S: Spell> Found<S> {
    fn add(&mut self, span: Range<u64>, motif: &[S], stop: Stop) -> Outcome<()> {
        stop.check()?;
        reserve(&mut self.motifs, motif.len()).map_err(|_| no_memory())?;
        self.motifs.extend_from_slice(motif);
        push(&mut self.runs, (span.start, span.end, motif.len()))
    }

    fn finish(self) -> Runs {
        (List(self.runs), S::spell(&self.motifs))
    }
}

#[pyfunction]
pub(crate) fn runs(py: Python, sequence: Word, limits: Limits, reading: Reading) -> PyResult<Runs> {
    run(py, sequence.len(), move |stop| match (sequence, reading.alphabet()?) {
        (Word::Bytes(letters), alphabet) => {
            let alphabet = alphabet.unwrap_or_else(|| alphabet_of(&letters));
            let (mut found, mut kept) = (Found::default(), Ok(()));
            RepeatSearch::new(limits.options()?).find_with(&letters, alphabet, |repeat| {
                if kept.is_ok() {
                    kept = found.add(repeat.span(), repeat.motif(), stop);
                }
            })?;
            kept.map(|()| found.finish())
        }
        (Word::Chars(text), None | Some(Alphabet::Text)) => {
            let (mut finder, mut found) = (RunFinder::new(limits.options()?), Found::default());
            for run in finder.find(&text).map_err(refusal)? {
                found.add(run.start() as u64..run.end() as u64, &text[run.motif()], stop)?;
            }
            Ok(found.finish())
        }
        (Word::Chars(_), Some(alphabet)) => Err(refusal(format!(
            "the sequence has letters beyond ASCII, so it is no {}",
            alphabet.name()
        ))),
    })
}

#[pyfunction]
pub(crate) fn runs_in_files(
    py: Python,
    paths: Vec<PathBuf>,
    limits: Limits,
    delta: Option<f64>,
    reading: Reading,
) -> PyResult<Columns> {
    run(py, LONG, move |stop| {
        let search = RepeatSearch::new(limits.options()?).delta(delta).with_motif(true);
        let mut reader = Reader::open_all(paths, stop.reading(reading.options()?))?;
        let mut gatherer = Gatherer::default();
        search.find_in(&mut reader, &mut gatherer)?;
        Ok(gatherer.into_columns())
    })
}
