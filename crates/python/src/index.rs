//! An index: building, opening and saving it, and what it holds.

use std::collections::HashMap;
use std::io::{BufWriter, Write};
use std::ops::Deref;
use std::path::PathBuf;
use std::sync::{Arc, OnceLock};

use pyo3::exceptions::PyKeyError;
use pyo3::prelude::*;
use pyo3::types::PyDict;
use stringkin::io::{self, Alphabet, Content, Grouping, ReadOptions, rows::escape};
use stringkin::mem::{self, Builder, RecordId};
use stringkin::search::{self, Stat};

use crate::failure::{Failure, Outcome, refusal};
use crate::files::{Output, writing};
use crate::queries::Sequences;
use crate::task::{LONG, caught, run};
use crate::words::Bytes;

/// How inputs are read.
#[derive(Clone, FromPyObject)]
#[pyo3(from_item_all)]
pub(crate) struct Reading {
    alphabet: Option<String>,
    lines: bool,
    threads: Option<usize>,
}

impl Reading {
    pub(crate) const ONE_THREAD: Self = Self { alphabet: None, lines: false, threads: Some(1) };

    pub(crate) fn options(&self) -> Outcome<ReadOptions> {
        let options = ReadOptions::new().alphabet(self.alphabet()?).lines(self.lines);
        Ok(self.threads.map_or(options, |threads| options.threads(threads)))
    }

    pub(crate) fn alphabet(&self) -> Outcome<Option<Alphabet>> {
        Ok(Some(match self.alphabet.as_deref() {
            None => return Ok(None),
            Some("dna") => Alphabet::Dna,
            Some("protein") => Alphabet::Protein,
            Some("text") => Alphabet::Text,
            Some(other) => {
                return Err(refusal(format!(
                    "alphabet must be \"dna\", \"protein\" or \"text\", not {other:?}"
                )));
            }
        }))
    }
}

pub(crate) fn grouping(by: &str) -> Outcome<Grouping> {
    match by {
        "file" => Ok(Grouping::File),
        "record" => Ok(Grouping::Record),
        "pansn" => Ok(Grouping::PanSn),
        _ => Err(refusal(format!("by must be \"file\", \"record\" or \"pansn\", not {by:?}"))),
    }
}

pub(crate) struct Collection {
    pub(crate) index: mem::Index,
    /// What messages call it.
    pub(crate) name: String,
    by_name: OnceLock<HashMap<Vec<u8>, Vec<RecordId>>>,
}

#[pyclass(frozen, module = "stringkin._native", from_py_object)]
#[derive(Clone)]
pub(crate) struct Index(Arc<Collection>);

impl Deref for Index {
    type Target = Collection;

    fn deref(&self) -> &Collection {
        &self.0
    }
}

impl Index {
    fn new(index: mem::Index, name: Option<String>) -> Self {
        let name = name.unwrap_or_else(|| "the collection".into());
        Self(Arc::new(Collection { index, name, by_name: OnceLock::new() }))
    }

    fn failure(&self, error: impl Into<io::Error>) -> Failure {
        Failure::in_file(error, &self.name)
    }

    /// The one record called `name`, in the genome called `genome` if that is given.
    fn record(&self, name: &[u8], genome: Option<(&[u8], Grouping)>) -> Outcome<RecordId> {
        let grammar = self.index.grammar();
        let by_name = self.by_name.get_or_init(|| {
            let mut all = HashMap::<_, Vec<_>>::new();
            grammar.records().for_each(|record| {
                all.entry(record.name().to_vec()).or_default().push(record.id())
            });
            all
        });
        let is_in_genome = |&record: &RecordId| {
            genome.is_none_or(|(name, by)| {
                let genomes = grammar.genomes(by);
                genomes.get(genomes.of(record)).name() == escape(name)
            })
        };
        let named = by_name.get(&escape(name)).into_iter().flatten().copied();
        let (found, name) =
            (Vec::from_iter(named.filter(is_in_genome)), String::from_utf8_lossy(name));
        let place = genome.map_or(self.name.clone(), |(name, _)| {
            format!("genome '{}'", String::from_utf8_lossy(name))
        });
        match found[..] {
            [record] => Ok(record),
            [] => Err(PyKeyError::new_err(format!("{place} has no record named '{name}'")).into()),
            _ => Err(refusal(format!(
                "{place} has {} records named '{name}'; give genome=, or the record's number",
                found.len()
            ))),
        }
    }
}

/// A record's number or its name.
#[derive(FromPyObject)]
enum RecordKey {
    Number(usize),
    Name(Bytes),
}

#[pymethods]
impl Index {
    #[staticmethod]
    fn build(py: Python, paths: Vec<PathBuf>, reading: Reading) -> PyResult<Self> {
        run(py, LONG, move |stop| {
            Ok(Self::new(search::index_files(paths, stop.reading(reading.options()?))?, None))
        })
    }

    #[staticmethod]
    fn from_records(py: Python, records: &Bound<PyAny>, reading: Reading) -> PyResult<Self> {
        const CHUNK_LEN: usize = 1 << 22;
        let records = Sequences::new(records)?;
        run(py, records.size, move |stop| {
            let (alphabet, options) =
                (reading.alphabet()?.unwrap_or(Alphabet::Dna), stop.reading(reading.options()?));
            records.check(alphabet, " (alphabet=\"protein\" and \"text\" take more)")?;
            let mut builder = Builder::new(alphabet).threads(options.thread_count());
            for number in 0..records.len() {
                let added = records.with(number, |name, letters| {
                    builder.start_record(&escape(name))?;
                    stop.watch(letters.chunks(CHUNK_LEN)).try_for_each(|chunk| builder.push(chunk))
                });
                added.map_err(io::Error::from)?;
            }
            let grammar = builder.finish().map_err(io::Error::from)?;
            Ok(Self::new(search::try_index_grammar(grammar, options)?, None))
        })
    }

    #[staticmethod]
    fn open(py: Python, path: PathBuf, reading: Reading) -> PyResult<Self> {
        run(py, LONG, move |stop| {
            Ok(Self::new(
                io::open_index(&path, stop.reading(reading.options()?))?,
                Some(io::label(&path)),
            ))
        })
    }

    #[staticmethod]
    fn from_bytes(py: Python, file: Bytes) -> PyResult<Self> {
        run(py, LONG, move |stop| {
            Ok(Self::new(search::index_from_bytes(&file, stop.reading(ReadOptions::new()))?, None))
        })
    }

    fn to_bytes(&self, py: Python) -> PyResult<Vec<u8>> {
        let this = self.clone();
        run(py, LONG, move |_| {
            let mut file = Vec::new();
            this.index.write_to(&mut file).map_err(|error| this.failure(error))?;
            Ok(file)
        })
    }

    fn save(
        &self,
        py: Python,
        path: PathBuf,
        compact: bool,
        force: bool,
        reading: Reading,
    ) -> PyResult<()> {
        let this = self.clone();
        run(py, LONG, move |stop| {
            let reading = stop.reading(reading.options()?);
            let options = writing(Content::Index, force, reading);
            let mut file = Output::create(&path, &[], options, stop)?;
            let mut writer = BufWriter::with_capacity(64 << 10, &mut file);
            let written = match compact {
                true => io::compact_grammar(this.index.grammar(), reading)?.write_to(&mut writer),
                false => this.index.write_to(&mut writer),
            };
            written.and_then(|_| writer.flush()).map_err(|error| this.failure(error))?;
            drop(writer);
            file.commit()
        })
    }

    fn alphabet(&self) -> String {
        self.index.grammar().alphabet().to_string()
    }

    /// The numbers of records and of letters.
    fn size(&self) -> (usize, u64) {
        (self.index.grammar().records().len(), self.index.grammar().len())
    }

    fn records(&self) -> PyResult<Vec<(&[u8], u64)>> {
        Ok(caught(|| {
            Ok(self.index.grammar().records().map(|record| (record.name(), record.len())).collect())
        })?)
    }

    fn genomes(&self, by: &str) -> PyResult<Vec<(&[u8], usize, u64)>> {
        Ok(caught(|| {
            let all = self.index.grammar().genomes(grouping(by)?).all().iter();
            Ok(all.map(|genome| (genome.name(), genome.record_count(), genome.len())).collect())
        })?)
    }

    fn stats<'py>(&self, py: Python<'py>) -> PyResult<Bound<'py, PyDict>> {
        let this = self.clone();
        let all = run(py, LONG, move |stop| {
            let all = search::stats(&this.index, stop.reading(ReadOptions::new()));
            all.map_err(|error| this.failure(error))
        })?;
        let stats = PyDict::new(py);
        for (key, value) in all {
            match value {
                Stat::Count(count) => stats.set_item(key, count)?,
                Stat::Measure(measure) => stats.set_item(key, measure)?,
                word => stats.set_item(key, word.to_string())?,
            }
        }
        Ok(stats)
    }

    fn verify(&self, py: Python) -> PyResult<()> {
        let this = self.clone();
        run(py, LONG, move |stop| {
            let stages = stop.reading(ReadOptions::new()).stages();
            this.index.verify_with_progress(stages).map_err(|error| this.failure(error))
        })
    }

    fn extract(
        &self,
        py: Python,
        record: RecordKey,
        span: (u64, Option<u64>),
        genome: Option<Bytes>,
        by: &str,
    ) -> PyResult<Vec<u8>> {
        let (grammar, by) = (self.index.grammar(), grouping(by)?);
        let record = caught(|| match record {
            RecordKey::Name(name) => {
                Ok(grammar.record(self.record(&name, genome.as_ref().map(|name| (&name[..], by)))?))
            }
            RecordKey::Number(number) => grammar.records().nth(number).ok_or_else(|| {
                pyo3::exceptions::PyIndexError::new_err(format!(
                    "{} has no record {number}",
                    self.name
                ))
                .into()
            }),
        })?;
        let (this, id, range) = (self.clone(), record.id(), span.0..span.1.unwrap_or(record.len()));
        run(py, range.end.saturating_sub(range.start) as usize / 64, move |_| {
            let mut letters = Vec::new();
            this.index
                .grammar()
                .extract(id, range, &mut letters)
                .map_err(|error| this.failure(error))?;
            Ok(letters)
        })
    }
}
