//! The shares of the genomes in files of reads.

use std::path::PathBuf;

use pyo3::prelude::*;
use stringkin::search::{Classifying, Groups, LONG_READ_MIN_COVER, LONG_READ_MIN_LEN, Reads};
use stringkin::seqio::Content;
use stringkin::seqio::rows::Tsv;

use crate::columns::Columns;
use crate::failure::refusal;
use crate::index::{Index, Reading};
use crate::output::{Output, writing};
use crate::questions::{Settings, share};
use crate::rows::Gatherer;
use crate::task::{LONG, run};
use crate::words::Bytes;

/// `min_len` and `min_cover`.
pub(crate) const LONG_READS: (usize, f64) = (LONG_READ_MIN_LEN, LONG_READ_MIN_COVER);

#[derive(FromPyObject)]
#[pyo3(from_item_all)]
pub(crate) struct Sample {
    reads: Vec<PathBuf>,
    mates: Option<PathBuf>,
    interleaved: bool,
    paired: bool,
    min_cover: f64,
    groups: Option<Vec<(Bytes, Bytes)>>,
    groups_file: Option<PathBuf>,
    assignments: Option<PathBuf>,
    force: bool,
}

#[pyfunction]
pub(crate) fn classify(
    py: Python,
    index: Index,
    job: Sample,
    reading: Reading,
    settings: Settings,
) -> PyResult<Columns> {
    run(py, LONG, move |stop| {
        let (reading, mates) = (stop.reading(reading.options()?), job.mates.as_deref());
        if usize::from(job.paired) + usize::from(job.interleaved) + mates.iter().count() > 1 {
            return Err(refusal("give only one of mates, interleaved and paired"));
        }
        let reads =
            Reads::new(&job.reads, mates, job.interleaved, mates.is_some()).map_err(refusal)?;
        let lanes =
            if job.paired { Reads::in_pairs(&job.reads).map_err(refusal)? } else { vec![reads] };
        let mut classifying = Classifying::new().min_cover(share("min_cover", job.min_cover)?);
        if let Some(pairs) = &job.groups {
            let pairs = pairs.iter().map(|(genome, group)| (&genome[..], &group[..]));
            classifying = classifying.groups(Groups::new(pairs)?);
        } else if let Some(path) = &job.groups_file {
            classifying = classifying.groups(Groups::read(path, reading)?);
        }
        let (search, mut shares) = (settings.search(&index, reading), Gatherer::default());
        if let Some(path) = &job.assignments {
            let inputs =
                Vec::from_iter(job.reads.iter().chain(&job.mates).chain(&job.groups_file).cloned());
            let mut file =
                Output::create(path, &inputs, writing(Content::Other, job.force, reading), stop)?;
            search.classify_and_assign(
                &lanes,
                &classifying,
                &mut shares,
                &mut Tsv::new(&mut file).header(true),
            )?;
            file.commit()?;
        } else {
            search.classify(&lanes, &classifying, &mut shares)?;
        }
        Ok(shares.into_columns())
    })
}
