//! The variants of assemblies, and the distances between them.

use std::path::PathBuf;

use pyo3::prelude::*;
use stringkin::seqio::{AtomicFile, Content, ReadOptions};
use stringkin::variants::{Comparison, RowLayout};

use crate::columns::Columns;
use crate::failure::Outcome;
use crate::index::{Index, Reading, grouping};
use crate::output::{Output, writing};
use crate::rows::{of_matrix, of_rows};
use crate::stop::Stop;
use crate::task::{LONG, run};
use crate::words::Bytes;

#[derive(FromPyObject)]
#[pyo3(from_item_all)]
pub(crate) struct Cohort {
    queries: Vec<PathBuf>,
    by: String,
    reading: Reading,
}

impl Cohort {
    fn comparison(&self, index: &Index, stop: Stop) -> Outcome<(Comparison, ReadOptions)> {
        let (comparison, reading) =
            (Comparison::new(index.index.grammar()), stop.reading(self.reading.options()?));
        let comparison = comparison.group_by(grouping(&self.by)?).queries(&self.queries);
        Ok((comparison.read_options(reading).collection_name(&index.name), reading))
    }
}

#[derive(FromPyObject)]
#[pyo3(from_item_all)]
pub(crate) struct Calling {
    against: Option<Bytes>,
    /// VCF, PAF, BED and the core alignment.
    files: [Option<PathBuf>; 4],
    force: bool,
}

#[pyfunction]
pub(crate) fn variants(
    py: Python,
    index: Index,
    cohort: Cohort,
    job: Calling,
) -> PyResult<Columns> {
    run(py, LONG, move |stop| {
        let ((comparison, reading), mut files) =
            (cohort.comparison(&index, stop)?, [const { None::<Output> }; 4]);
        let contents = [Content::Other, Content::Other, Content::Other, Content::Sequences];
        for (at, (path, content)) in job.files.iter().zip(contents).enumerate() {
            let Some(path) = path else { continue };
            let file =
                Output::create(path, &cohort.queries, writing(content, job.force, reading), stop)?;
            files.iter().flatten().try_for_each(|other| file.out.keep_apart_from(&other.out))?;
            files[at] = Some(file);
        }
        let variants = match &job.against {
            Some(name) => comparison.variants_against(&**name)?,
            None => comparison.variants()?,
        };
        let [vcf, paf, bed, core] = &mut files;
        vcf.iter_mut().try_for_each(|file| variants.write_vcf(file))?;
        paf.iter_mut().try_for_each(|file| variants.write_paf(RowLayout::new(), file))?;
        bed.iter_mut().try_for_each(|file| variants.write_bed(file))?;
        core.iter_mut().try_for_each(|file| variants.write_core(file).map(drop))?;
        let columns = of_rows(variants.iter())?;
        stop.check()?;
        AtomicFile::commit_all(files.into_iter().flatten().map(|file| file.out))?;
        Ok(columns)
    })
}

#[pyfunction]
pub(crate) fn distances(
    py: Python,
    index: Index,
    cohort: Cohort,
    max_snps: Option<u64>,
) -> PyResult<Columns> {
    run(py, LONG, move |stop| {
        let (comparison, _) = cohort.comparison(&index, stop)?;
        let distances = max_snps
            .map_or_else(|| comparison.distances(), |most| comparison.distances_within(most))?;
        Ok(of_rows(distances.iter())?)
    })
}

#[pyfunction]
pub(crate) fn distance_matrix(py: Python, index: Index, cohort: Cohort) -> PyResult<Columns> {
    run(py, LONG, move |stop| {
        let matrix = &cohort.comparison(&index, stop)?.0.distance_matrix()?;
        let row = |a: usize| (0..matrix.names().len()).map(move |b| matrix.get(a, b));
        Ok(of_matrix(matrix.names(), matrix.names().enumerate().map(|(a, name)| (name, row(a))))?)
    })
}
