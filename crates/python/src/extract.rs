//! The letters of records, and of regions of them.

use std::ops::Range;
use std::path::PathBuf;

use pyo3::exceptions::{PyIndexError, PyKeyError};
use pyo3::prelude::*;
use stringkin::core::internal::strands::reverse_complement_codes;
use stringkin::mem::RecordId;
use stringkin::search::{Grouping, Selection, Strand};
use stringkin::seqio::{ReadOptions, Source, rows::escape};

use crate::failure::{Outcome, refusal};
use crate::index::{Index, grouping};
use crate::memory::{gather, push};
use crate::results::{Blob, List};
use crate::stop::Stop;
use crate::task::{LONG, caught, run};
use crate::words::Bytes;

/// A record's number or its name.
#[derive(FromPyObject)]
pub(crate) enum RecordKey {
    Number(usize),
    Name(Bytes),
}

/// The one record called `name`, in the genome called `genome` if that is given.
fn named(index: &Index, name: &[u8], genome: Option<&[u8]>, by: Grouping) -> Outcome<RecordId> {
    let (grammar, escaped) = (index.index.grammar(), escape(name));
    let name_of = |&record: &RecordId| grammar.record(record).name();
    let by_name = match index.by_name.get() {
        Some(sorted) => sorted,
        None => {
            let mut all = gather(grammar.records().len(), grammar.records().map(|it| it.id()))?;
            all.sort_unstable_by_key(name_of);
            index.by_name.get_or_init(|| all)
        }
    };
    let is_in_genome = |&&record: &&RecordId| {
        genome.is_none_or(|name| {
            let genomes = grammar.genomes(by);
            genomes.get(genomes.of(record)).name() == escape(name)
        })
    };
    let from_there = &by_name[by_name.partition_point(|record| name_of(record) < &escaped[..])..];
    let mut found = from_there.iter().take_while(|it| name_of(it) == escaped).filter(is_in_genome);
    let (first, others, name) = (found.next(), found.count(), String::from_utf8_lossy(name));
    let place = || match genome {
        Some(name) => format!("genome '{}'", String::from_utf8_lossy(name)),
        None => index.name.clone(),
    };
    match (first, others) {
        (Some(&record), 0) => Ok(record),
        (None, _) => {
            let advice = if name.contains(':') { "; extract_regions takes regions" } else { "" };
            let message = format!("{} has no record named '{name}'{advice}", place());
            Err(PyKeyError::new_err(message).into())
        }
        _ => Err(refusal(format!(
            "{} has {} records named '{name}'; give genome=, or the record's number",
            place(),
            others + 1
        ))),
    }
}

fn letters(index: &Index, record: RecordId, range: Range<u64>, stop: Stop) -> Outcome<Blob> {
    const CHUNK_LEN: u64 = 1 << 22;
    let grammar = index.index.grammar();
    let add =
        |range, out: &mut _| grammar.extract(record, range, out).map_err(|it| index.failure(it));
    if range.start > range.end || range.end > grammar.record(record).len() {
        // The grammar words the error.
        add(range.clone(), &mut Vec::new())?;
    }
    let mut all = gather((range.end - range.start) as usize, [])?;
    // The grammar may ask for more room than it fills, which would double a full buffer.
    let mut chunk = Vec::new();
    for start in range.clone().step_by(CHUNK_LEN as usize) {
        stop.check()?;
        add(start..range.end.min(start + CHUNK_LEN), &mut chunk)?;
        all.append(&mut chunk);
    }
    Ok(Blob(all))
}

#[pyfunction]
pub(crate) fn extract(
    py: Python,
    index: Index,
    record: RecordKey,
    span: (u64, Option<u64>),
    genome: Option<Bytes>,
    by: &str,
) -> PyResult<Blob> {
    let (id, len) = caught(|| {
        let (grammar, by) = (index.index.grammar(), grouping(by)?);
        let record = match record {
            RecordKey::Name(name) => grammar.record(named(&index, &name, genome.as_deref(), by)?),
            RecordKey::Number(number) => grammar.records().nth(number).ok_or_else(|| {
                PyIndexError::new_err(format!("{} has no record {number}", index.name))
            })?,
        };
        Ok((record.id(), record.len()))
    })?;
    let range = span.0..span.1.unwrap_or(len);
    let size = range.end.saturating_sub(range.start) as usize / 64;
    run(py, size, move |stop| letters(&index, id, range, stop))
}

/// Returns the name and the letters of each part.
#[pyfunction]
pub(crate) fn extract_regions(
    py: Python,
    index: Index,
    regions: Vec<Bytes>,
    beds: Vec<PathBuf>,
    genome: Option<Bytes>,
    by: &str,
    strands: (bool, bool),
) -> PyResult<List<(Blob, Blob)>> {
    let (by, (is_stranded, is_reversed)) = (grouping(by)?, strands);
    if is_stranded && (is_reversed || beds.is_empty()) {
        return Err(refusal("strand needs bed, and cannot go with reverse_complement").into());
    }
    run(py, LONG, move |stop| {
        let reading = stop.reading(ReadOptions::new());
        let mut selection = Selection::new(index.index.grammar(), reading);
        if let Some(genome) = genome {
            selection.keep_to_genome(by, &genome).map_err(|error| index.failure(error))?;
        }
        for region in regions {
            stop.check()?;
            selection.add_region(&region).map_err(|error| index.failure(error))?;
        }
        let add_bed = if is_stranded { Selection::add_stranded_bed } else { Selection::add_bed };
        for bed in beds {
            add_bed(&mut selection, Source::open(&bed, reading)?)?;
        }
        if is_reversed {
            selection.reverse_complement()?;
        }
        let mut parts = Vec::new();
        for ((name, record, range), strand) in selection.parts().zip(selection.strands()) {
            stop.check()?;
            let mut part = letters(&index, record, range, stop)?;
            if strand == Strand::Reverse {
                reverse_complement_codes(&mut part.0);
            }
            push(&mut parts, (Blob(name.to_vec()), part))?;
        }
        Ok(List(parts))
    })
}
