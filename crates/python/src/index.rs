//! An index: building, opening and saving it, and what it holds.

use std::io::{BufWriter, Write};
use std::ops::Deref;
use std::path::PathBuf;
use std::sync::{Arc, OnceLock};

use pyo3::prelude::*;
use pyo3::types::PyDict;
use stringkin::mem::{self, Builder, RecordId};
use stringkin::search::{self, Grouping, Stat};
use stringkin::seqio::{self, Alphabet, Content, ReadOptions, rows::escape};

use crate::failure::{Failure, Outcome, refusal};
use crate::memory::Buffer;
use crate::output::{Output, writing};
use crate::queries::Sequences;
use crate::results::{Blob, List};
use crate::task::{LONG, run};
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
    /// The records in the order of their names.
    pub(crate) by_name: OnceLock<Vec<RecordId>>,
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

    pub(crate) fn failure(&self, error: impl Into<seqio::Error>) -> Failure {
        Failure::in_file(error, &self.name)
    }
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
                records.with(number, |name, letters| {
                    builder.start_record(&escape(name))?;
                    letters.chunks(CHUNK_LEN).try_for_each(|chunk| {
                        builder.push(chunk)?;
                        stop.check()
                    })
                })?;
            }
            Ok(Self::new(search::try_index_grammar(builder.finish()?, options)?, None))
        })
    }

    #[staticmethod]
    fn open(py: Python, path: PathBuf, reading: Reading) -> PyResult<Self> {
        run(py, LONG, move |stop| {
            Ok(Self::new(
                search::open_index(&path, stop.reading(reading.options()?))?,
                Some(seqio::label(&path)),
            ))
        })
    }

    #[staticmethod]
    fn from_bytes(py: Python, file: Bytes) -> PyResult<Self> {
        run(py, LONG, move |stop| {
            Ok(Self::new(search::index_from_bytes(&file, stop.reading(ReadOptions::new()))?, None))
        })
    }

    fn to_bytes(&self, py: Python) -> PyResult<Blob> {
        let this = self.clone();
        run(py, LONG, move |stop| {
            let mut file = Buffer::default();
            this.index.write_to(stop.writer(&mut file)).map_err(|error| this.failure(error))?;
            Ok(Blob(file.0))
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
                true => {
                    search::compact_grammar(this.index.grammar(), reading)?.write_to(&mut writer)
                }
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

    fn records(&self, py: Python) -> PyResult<List<(Blob, u64)>> {
        let this = self.clone();
        run(py, self.index.grammar().records().len(), move |stop| {
            let all = this.index.grammar().records();
            stop.collect(all.map(|record| (Blob(record.name().to_vec()), record.len()))).map(List)
        })
    }

    fn genomes(&self, py: Python, by: &str) -> PyResult<List<(Blob, usize, u64)>> {
        let (this, by) = (self.clone(), grouping(by)?);
        run(py, self.index.grammar().records().len(), move |stop| {
            let all = this.index.grammar().genomes(by).all().iter();
            let rows = all.map(|it| (Blob(it.name().to_vec()), it.record_count(), it.len()));
            stop.collect(rows).map(List)
        })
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
}
