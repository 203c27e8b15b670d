//! The calls that write files.

use std::io::Write;
use std::path::PathBuf;

use pyo3::prelude::*;
use stringkin::rlz;
use stringkin::search::{BadSetting, Filter, FilterFiles, Plot, Reads};
use stringkin::seqio::{Content, ReadOptions, Source, WriteOptions};

use crate::failure::{Failure, Outcome, refusal};
use crate::index::{Index, Reading};
use crate::output::{Output, writing};
use crate::questions::{Settings, share};
use crate::stop::Stop;
use crate::task::{LONG, run};
use crate::words::Bytes;

#[derive(FromPyObject)]
#[pyo3(from_item_all)]
pub(crate) struct Filtering {
    reads: Vec<PathBuf>,
    mates: Option<PathBuf>,
    output: PathBuf,
    mates_output: Option<PathBuf>,
    rest: Option<PathBuf>,
    rest_mates: Option<PathBuf>,
    interleaved: bool,
    deplete: bool,
    min_cover: f64,
    force: bool,
}

/// Returns the reads and their letters, and those that were kept.
#[pyfunction]
pub(crate) fn filter_reads(
    py: Python,
    index: Index,
    job: Filtering,
    reading: Reading,
    settings: Settings,
) -> PyResult<(u64, u64, u64, u64)> {
    run(py, LONG, move |stop| {
        let filter =
            Filter::new().min_cover(share("min_cover", job.min_cover)?).deplete(job.deplete);
        let reads = |second: &Option<PathBuf>, keyword: &str| {
            let reads =
                Reads::new(&job.reads, job.mates.as_deref(), job.interleaved, second.is_some());
            reads.map_err(|bad| match bad {
                BadSetting::Unpaired => {
                    refusal(format!("pairs need mates and {keyword}, or interleaved=True"))
                }
                bad => refusal(bad),
            })
        };
        match (&job.rest, &job.rest_mates) {
            (Some(_), second) => drop(reads(second, "rest_mates")?),
            (None, Some(_)) => return Err(refusal("rest_mates needs rest")),
            (None, None) => {}
        }
        let reads = reads(&job.mates_output, "mates_output")?;
        let inputs = Vec::from_iter(job.reads.iter().chain(&job.mates).cloned());
        let reading = stop.reading(reading.options()?);
        let options = writing(Content::Sequences, job.force, reading);
        let create =
            |path: &PathBuf| Output::create(path, &inputs, options, stop).map(|file| file.out);
        let second = |path: &Option<PathBuf>| path.as_ref().map(create).transpose();
        let mut files = FilterFiles::new(create(&job.output)?, second(&job.mates_output)?)?;
        if let Some(rest) = &job.rest {
            files = files.with_rest(create(rest)?, second(&job.rest_mates)?)?;
        }
        let done = settings.search(&index, reading).filter_to(reads, filter, &mut files)?;
        stop.check()?;
        files.commit()?;
        Ok((done.reads, done.letters, done.kept_reads, done.kept_letters))
    })
}

#[derive(FromPyObject)]
#[pyo3(from_item_all)]
pub(crate) struct Packing {
    input: PathBuf,
    output: PathBuf,
    force: bool,
}

impl Packing {
    fn create(&self, content: Content, reading: ReadOptions, stop: Stop) -> Outcome<Output> {
        let options = writing(content, self.force, reading);
        Output::create(&self.output, std::slice::from_ref(&self.input), options, stop)
    }
}

/// Returns the size of the file.
#[pyfunction]
pub(crate) fn compress(
    py: Python,
    index: Index,
    job: Packing,
    fewest: bool,
    raw: bool,
    reading: Reading,
) -> PyResult<u64> {
    run(py, LONG, move |stop| {
        let reading = stop.reading(reading.options()?);
        let mut file = job.create(Content::Rlz, reading, stop)?;
        let source = if raw {
            Source::open_raw(&job.input, reading)
        } else {
            Source::open(&job.input, reading)
        }?;
        let options = rlz::Options::new().fewest(fewest).threads(reading.thread_count());
        let sizes = rlz::compress(&index.index, source, options, &mut file)?;
        file.commit().map(|()| sizes.file_len())
    })
}

#[pyfunction]
pub(crate) fn decompress(py: Python, index: Index, job: Packing, reading: Reading) -> PyResult<()> {
    run(py, LONG, move |stop| {
        let reading = stop.reading(reading.options()?);
        let archive = rlz::Archive::new(Source::open(&job.input, reading)?)?;
        let mut file = job.create(Content::Sequences, reading, stop)?;
        archive.decompress(index.index.grammar(), &mut file)?;
        file.commit()
    })
}

#[pyfunction]
pub(crate) fn save_plot(py: Python, svg: Bytes, path: PathBuf, force: bool) -> PyResult<()> {
    Plot::check_path(&path).map_err(|bad| refusal(format!("{}: {bad}", path.display())))?;
    run(py, LONG, move |stop| {
        let mut file =
            Output::create(&path, &[], WriteOptions::new(Content::Plot).force(force), stop)?;
        file.write_all(&svg).map_err(|error| Failure::in_file(error, file.out.label()))?;
        file.commit()
    })
}
