//! The searches of a collection. Each is the call that the program makes, with its rows kept as columns.

use std::path::PathBuf;

use pyo3::intern;
use pyo3::prelude::*;
use pyo3::types::PyDict;
use stringkin::mem::Every;
use stringkin::search::{
    self, Aligning, AlignmentFormat, Matches, Options, Pcr, PrimerPair, Ranking, Report, Search,
    Tolerance,
};
use stringkin::seqio::ReadOptions;

use crate::columns::Columns;
use crate::failure::{Outcome, refusal};
use crate::index::{Index, Reading, grouping};
use crate::memory::Buffer;
use crate::queries::Queries;
use crate::results::{Blob, List, Text};
use crate::rows::{Gatherer, of_matrix};
use crate::stop::Stop;
use crate::task::{LONG, run};
use crate::words::Bytes;

/// The arguments of a method, as `locals()` gives them. One that is absent, or `None`, has the libraries'
/// default.
#[derive(Default)]
pub(crate) struct Settings {
    options: Options,
    report: Report,
    ranking: Ranking,
    aligning: Aligning,
    pcr: Pcr,
    errors: Option<Tolerance>,
    fixed_end: Option<usize>,
    limit: Option<usize>,
    at_most: Option<u64>,
    min_gap: usize,
    all: bool,
    sum: bool,
    dust: bool,
    degenerate: bool,
    with_genome: bool,
    with_genome_count: bool,
    with_filename: bool,
}

impl FromPyObject<'_, '_> for Settings {
    type Error = PyErr;

    fn extract(keywords: Borrowed<PyAny>) -> PyResult<Self> {
        let (mut all, keywords) = (Self::default(), keywords.cast::<PyDict>()?);
        let is_given = |name| keywords.get_item(name).map(|it| it.is_some_and(|it| !it.is_none()));
        let py = keywords.py();
        for [a, b] in [
            [intern!(py, "every"), intern!(py, "min_genomes")],
            [intern!(py, "edits"), intern!(py, "mismatches")],
        ] {
            if is_given(a)? && is_given(b)? {
                return Err(refusal(format!("{a} cannot go with {b}")).into());
            }
        }
        for (name, value) in keywords.iter().filter(|(_, value)| !value.is_none()) {
            all.set(name.extract()?, &value)?;
        }
        Ok(all)
    }
}

/// A whole number from `least` on.
fn number(name: &str, value: &Bound<PyAny>, least: usize) -> Outcome<usize> {
    let number = value.extract::<i64>().map_err(|error| {
        PyErr::from_type(error.get_type(value.py()), format!("{name}: {}", error.value(value.py())))
    })?;
    let fits = usize::try_from(number).ok().filter(|&number| number >= least);
    fits.ok_or_else(|| refusal(format!("{name} must be at least {least}, not {number}")))
}

pub(crate) fn share(name: &str, share: f64) -> Outcome<f64> {
    search::share(share).map_err(|bad| refusal(format!("{name} {bad}")))
}

impl Settings {
    fn set(&mut self, name: &str, value: &Bound<PyAny>) -> Outcome<()> {
        let (Self { options, report, ranking, aligning, .. }, positive) =
            (&mut *self, || number(name, value, 1));
        match name {
            "min_len" => *options = options.min_len(positive()?),
            "min_count" => *options = options.min_count(positive()? as u64),
            "min_genomes" => *options = options.min_genomes(positive()?),
            "every" => {
                *options = options.every(match value.extract()? {
                    "record" => Every::Record,
                    "file" => Every::Source,
                    other => {
                        return Err(refusal(format!(
                            "every must be \"record\" or \"file\", not {other:?}"
                        )));
                    }
                });
            }
            "by" => *options = options.group_by(grouping(value.extract()?)?),
            "count" => *options = options.count(value.is_truthy()?),
            "forward" => *options = options.forward_only(value.is_truthy()?),
            "each_strand" => *options = options.each_strand(value.is_truthy()?),
            "arrange" => *report = report.arrange(value.is_truthy()?),
            "min_cover" => {
                let share = share(name, value.extract()?)?;
                (*ranking, *aligning) = (ranking.min_cover(share), aligning.min_cover(share));
            }
            "min_identity" => *aligning = aligning.min_identity(share(name, value.extract()?)?),
            "best" => *aligning = aligning.best(value.is_truthy()?),
            "with_details" => *aligning = aligning.with_details(value.is_truthy()?),
            "effort" if value.eq("all")? => *aligning = aligning.effort(u64::MAX),
            "effort" => *aligning = aligning.effort(positive()? as u64),
            "top" => *ranking = ranking.top(positive()?),
            "ties" => *ranking = ranking.ties(value.is_truthy()?),
            "dust" => self.dust = value.is_truthy()?,
            "sum" => self.sum = value.is_truthy()?,
            "positions" if value.eq("all")? => self.limit = Some(usize::MAX),
            "positions" => self.limit = Some(positive()?),
            "rare" => self.at_most = Some(positive()? as u64),
            "mismatches" => {
                let most = number(name, value, 0)?;
                (self.errors, self.pcr) =
                    (Some(Tolerance::mismatches(most)), self.pcr.mismatches(most));
            }
            "edits" => self.errors = Some(Tolerance::edits(number(name, value, 0)?)),
            "fixed_end" => {
                let len = number(name, value, 0)?;
                (self.fixed_end, self.pcr) = (Some(len), self.pcr.fixed_end(len));
            }
            "max_len" => self.pcr = self.pcr.max_len(positive()? as u64),
            "with_sequence" => self.pcr = self.pcr.with_sequence(value.is_truthy()?),
            "summary" => self.sum = value.is_truthy()?,
            "min_gap" => self.min_gap = number(name, value, 0)?,
            "all" => self.all = value.is_truthy()?,
            "degenerate" => self.degenerate = value.is_truthy()?,
            "with_genome" => self.with_genome = value.is_truthy()?,
            "with_genome_count" => self.with_genome_count = value.is_truthy()?,
            "with_filename" => self.with_filename = value.is_truthy()?,
            "self" | "query" | "pattern" | "matches" | "format" | "pairs" | "threads" => {}
            // A debugger adds such names.
            _ if name.starts_with("__") => {}
            _ => return Err(refusal(format!("{name} is no keyword of a search"))),
        }
        Ok(())
    }

    pub(crate) fn search<'a>(&self, index: &'a Index, reading: ReadOptions) -> Search<'a> {
        let tolerance = self
            .fixed_end
            .map(|len| self.errors.unwrap_or_default().fixed_end(len))
            .or(self.errors);
        tolerance
            .into_iter()
            .fold(Search::new(&index.index, self.options), Search::tolerance)
            .read_options(reading)
            .collection_name(&index.name)
            .degenerate(self.degenerate)
            .dust(self.dust)
            .with_genome(self.with_genome)
            .with_genome_count(self.with_genome_count)
            .with_filename(self.with_filename)
    }

    fn report(&self, matches: &str) -> Outcome<Report> {
        let matches = match matches {
            "mems" => Matches::Mems,
            "mums" => Matches::Rare(self.at_most.unwrap_or(1)),
            "maximal_pairs" => Matches::Pairs,
            _ => {
                return Err(refusal(format!(
                    "matches must be \"mems\", \"mums\" or \"maximal_pairs\", not {matches:?}"
                )));
            }
        };
        Ok(self.report.matches(matches).positions(self.limit.unwrap_or(1)))
    }
}

fn prepare<'a>(
    index: &'a Index,
    queries: &Queries,
    (reading, settings): (&Reading, &Settings),
    stop: Stop,
) -> Outcome<(Search<'a>, search::Queries)> {
    let reading = if queries.is_one() {
        stop.reading_one(reading.options()?)
    } else {
        stop.reading(reading.options()?)
    };
    Ok((settings.search(index, reading), queries.open(index.index.grammar().alphabet())?))
}

#[pyfunction]
pub(crate) fn ask(
    py: Python,
    index: Index,
    question: String,
    queries: Queries,
    reading: Reading,
    settings: Settings,
) -> PyResult<Columns> {
    // The time of these follows the collection or their rows, however short the query.
    let is_open_ended = matches!(
        &*question,
        "overlaps" | "maximal_pairs" | "locate" | "align" | "alleles" | "matrix"
    ) || settings.degenerate
        || settings.errors.is_some()
        || settings.limit > Some(1);
    run(py, if is_open_ended { LONG } else { queries.size() }, move |stop| {
        let mut gatherer = Gatherer::new(queries.naming());
        let (search, queries) = prepare(&index, &queries, (&reading, &settings), stop)?;
        let (sink, ranking) = (&mut gatherer, settings.ranking);
        match &*question {
            "matching_statistics" => search.matching_statistics(queries, sink),
            "phrases" => search.phrases(queries, sink),
            "count" => search.counts(queries, sink),
            "locate" => search.occurrences(queries, settings.limit.unwrap_or(usize::MAX), sink),
            "which" if settings.sum => search.which_in_sum(queries, ranking, sink),
            "which" => search.which(queries, ranking, sink),
            "align" => search.alignments(queries, settings.aligning, sink),
            "alleles" => search.alleles(queries, settings.aligning, sink),
            "matrix" => {
                let matrix = search.alignment_matrix(queries, settings.aligning)?;
                return Ok(of_matrix(matrix.queries(), matrix.rows())?);
            }
            "cover" => search.cover(queries, sink),
            "gaps" => search.gaps(queries, settings.min_gap, sink),
            "overlaps" if settings.all => search.all_overlaps(sink),
            "overlaps" => search.overlaps(sink),
            matches => search.matches(queries, settings.report(matches)?, sink),
        }?;
        Ok(gatherer.into_columns())
    })
}

/// As [`ask`] for one sequence, with a dict for each row.
#[pyfunction]
pub(crate) fn ask_one<'py>(
    py: Python<'py>,
    index: Index,
    question: String,
    sequence: Bytes,
    settings: Settings,
) -> PyResult<List<Bound<'py, PyDict>>> {
    ask(py, index, question, Queries::one(sequence), Reading::ONE_THREAD, settings)?.dicts(py)
}

/// The dot plot, as SVG.
#[pyfunction]
pub(crate) fn plot(
    py: Python,
    index: Index,
    matches: String,
    queries: Queries,
    reading: Reading,
    settings: Settings,
) -> PyResult<Text> {
    run(py, LONG, move |stop| {
        let (search, queries) = prepare(&index, &queries, (&reading, &settings), stop)?;
        Ok(Text(
            search.plot_matches(queries, settings.report(&matches)?, std::io::sink())?.to_svg(),
        ))
    })
}

/// The alignments in a format of text.
#[pyfunction]
pub(crate) fn alignment_text(
    py: Python,
    index: Index,
    format: String,
    queries: Queries,
    reading: Reading,
    settings: Settings,
) -> PyResult<Blob<Vec<u8>>> {
    run(py, LONG, move |stop| {
        let format = match &*format {
            "paf" => AlignmentFormat::Paf,
            "blast" => AlignmentFormat::Blast,
            "fasta" => AlignmentFormat::Sequences,
            _ => {
                return Err(refusal(format!(
                    "format must be \"paf\", \"blast\" or \"fasta\", not {format:?}"
                )));
            }
        };
        let ((search, queries), mut out) =
            (prepare(&index, &queries, (&reading, &settings), stop)?, Buffer::default());
        search.write_alignments(queries, settings.aligning, format, &mut out)?;
        Ok(Blob(out.0))
    })
}

/// The products of the pairs of primers in `files`, and of `pairs`.
#[pyfunction]
pub(crate) fn amplicons(
    py: Python,
    index: Index,
    files: Vec<PathBuf>,
    pairs: Vec<(Bytes, Bytes, Bytes)>,
    reading: Reading,
    settings: Settings,
) -> PyResult<Columns> {
    run(py, LONG, move |stop| {
        let (reading, mut gatherer) = (stop.reading(reading.options()?), Gatherer::default());
        let pairs = pairs
            .iter()
            .map(|(name, forward, reverse)| PrimerPair::new(&**name, &**forward, &**reverse));
        let mut pairs = Vec::from_iter(pairs);
        for path in files {
            pairs.extend(PrimerPair::read(path, reading)?);
        }
        match settings.search(&index, reading) {
            search if settings.sum => search.amplicon_summary(&pairs, settings.pcr, &mut gatherer),
            search => search.amplicons(&pairs, settings.pcr, &mut gatherer),
        }?;
        Ok(gatherer.into_columns())
    })
}
