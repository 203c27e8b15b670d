//! Batches of reads in which mates stay together, with the records that they came from.

use std::collections::HashSet;
use std::fmt;
use std::io::BufReader;
use std::sync::Arc;

use stringkin_core::internal::reserve;
use xxhash_rust::xxh3::xxh3_64_with_seed;

use super::file::Recoder;
use super::header::AlignmentHeader;
use super::template::{Keep, Template, Templates};
use crate::error::{Error, ErrorKind, InFile, Result};
use crate::format::FileFormat;
use crate::options::ReadOptions;
use crate::read::batch::Batch;
use crate::read::containers::{as_lines, container};
use crate::read::source::Source;
use crate::warning::WarningKind;

/// What a [`TemplateReader`] knows of the reads in a batch, beside their names, letters and FASTQ.
#[derive(Debug, Default)]
pub struct Alignments {
    /// For each read, whether it is a mate of the one before it, and the records up to it. The first read
    /// of a template has all its records.
    reads: Vec<(bool, usize)>,
    records: Vec<u8>,
    /// Where each record ends, and whether it is of a second mate whose first is here.
    record_ends: Vec<(usize, bool)>,
    file: Option<Arc<Origin>>,
}

#[derive(Debug)]
struct Origin {
    label: String,
    header: AlignmentHeader,
    recoder: Recoder,
}

impl Alignments {
    /// Whether it has no read, as beside a batch of FASTQ.
    pub fn is_empty(&self) -> bool {
        self.reads.is_empty()
    }

    /// Removes all reads.
    pub fn clear(&mut self) {
        self.reads.clear();
        self.records.clear();
        self.record_ends.clear();
    }

    /// Whether `read` is a mate of the one before it.
    pub fn is_mate(&self, read: usize) -> bool {
        self.reads.get(read).is_some_and(|&(is_mate, _)| is_mate)
    }

    /// Appends the records that came with `read`, as SAM or as BAM before it is packed. Those of a second
    /// mate come with the first, and go to `mates_out` if there is one.
    ///
    /// # Errors
    ///
    /// If a record came in the other format, and cannot be written in this one.
    pub fn append(
        &self,
        read: usize,
        format: FileFormat,
        out: &mut Vec<u8>,
        mut mates_out: Option<&mut Vec<u8>>,
    ) -> Result<()> {
        let (Some(file), Some(&(_, last))) = (&self.file, self.reads.get(read)) else {
            return Ok(());
        };
        for at in read.checked_sub(1).map_or(0, |before| self.reads[before].1)..last {
            let start = at.checked_sub(1).map_or(0, |before| self.record_ends[before].0);
            let (end, is_second) = self.record_ends[at];
            let out = mates_out.as_deref_mut().filter(|_| is_second).unwrap_or(out);
            reserve(out, end - start)?;
            match &self.records[start..end] {
                record if format == file.header.format => out.extend_from_slice(record),
                record => file.recoder.append(record, format, out).in_file(&file.label)?,
            }
        }
        Ok(())
    }

    fn push(&mut self, template: &Template, batch: &mut Batch) -> Result<()> {
        let (start, is_pair) = (self.records.len(), template.reads().count() > 1);
        reserve(&mut self.records, template.records.len())?;
        self.records.extend_from_slice(&template.records);
        let ends =
            template.record_ends.iter().map(|&(end, second)| (start + end, second && is_pair));
        self.record_ends.extend(ends);
        // A mate without bases stays, so that two files of mates keep in step.
        let has_bases = template.reads().any(|read| !read.bases.is_empty());
        for (number, read) in template.reads().filter(|_| has_bases).enumerate() {
            batch.names.extend(read.name.iter().chain(read.suffix()));
            batch.letters.extend_from_slice(&read.bases);
            read.write_fastq(&mut batch.text);
            batch.end_record_with(&[]);
            self.reads.push((number > 0, self.record_ends.len()));
        }
        if !has_bases && !template.records.is_empty() {
            batch.names.extend_from_slice(&template.name);
            batch.end_record_with(&[]);
            self.reads.push((false, self.record_ends.len()));
        }
        Ok(())
    }
}

/// The reads of SAM or BAM a template at a time: the neighbouring records of one name.
///
/// Records without any bases count as one read that has no [text](Batch::text).
pub struct TemplateReader {
    templates: Templates,
    file: Arc<Origin>,
    options: ReadOptions,
    /// A hash of each mate that is missing so far, unless those are in another file.
    missing: Option<HashSet<u64>>,
}

impl TemplateReader {
    /// Whether `source` is SAM or BAM.
    pub fn takes(source: &Source) -> bool {
        matches!(container(source), Ok(Some(format)) if format.has_alignments())
    }

    /// Reads the header. It `keeps_records` for [`Alignments::append`], and if the file `has_mates`, sees
    /// to it that they lie together.
    ///
    /// # Errors
    ///
    /// If it is no SAM or BAM, or its start cannot be read.
    pub fn new(
        source: Source,
        options: ReadOptions,
        keeps_records: bool,
        has_mates: bool,
    ) -> Result<Self> {
        let label = source.label().to_owned();
        let Some(format) = container(&source)?.filter(|format| format.has_alignments()) else {
            crate::refuse!(Unsupported, label, "this is not SAM or BAM");
        };
        let source = as_lines(source, format)?.unpacked_ahead(options);
        let keep = if keeps_records { Keep::Records } else { Keep::Reads };
        let bytes = BufReader::with_capacity(64 << 10, Box::new(source) as _);
        let mut templates = Templates::new(bytes, format, keep);
        let header = templates.header().in_file(&label)?.clone();
        let file = Arc::new(Origin { label, recoder: Recoder::new(&header), header });
        Ok(Self { templates, file, options, missing: has_mates.then(HashSet::new) })
    }

    /// The header of the file.
    pub fn header(&self) -> &AlignmentHeader {
        &self.file.header
    }

    /// Refills `batch` and `alignments` with whole templates, as [`Reader::read_batch`](crate::Reader::read_batch)
    /// does. At the end, it warns of reads whose mates have not come.
    ///
    /// # Errors
    ///
    /// If the file is malformed, or the records of a template lie apart.
    pub fn read_batch(
        &mut self,
        batch: &mut Batch,
        alignments: &mut Alignments,
        size: usize,
    ) -> Result<bool> {
        let Origin { label, header, .. } = &*self.file;
        let is_grouped = header.states(b"SO:queryname") || header.states(b"GO:query");
        let is_by_place = header.states(b"SO:coordinate");
        batch.clear();
        alignments.clear();
        alignments.file = Some(Arc::clone(&self.file));
        while !batch.is_full(size.saturating_sub(alignments.records.len() / 4))
            && let Some(template) = self.templates.next().in_file(label)?
        {
            let mut is_apart = template.reads().next().is_none() && !is_grouped;
            if let (Some(slot), Some(missing)) = (template.lone_mate(), &mut self.missing) {
                let hash = |slot: usize| xxh3_64_with_seed(&template.name, slot as u64);
                is_apart = is_by_place || missing.contains(&hash(slot));
                missing.try_reserve(1).map_err(std::io::Error::from)?;
                missing.insert(hash(1 - slot));
            }
            if is_apart {
                let name = String::from_utf8_lossy(&template.name);
                let cause = format!(
                    "the records of '{name}' do not lie together; bring them so with `samtools collate`"
                );
                return Err(Error::new(ErrorKind::UnmatchedMate, cause).in_file(label));
            }
            alignments.push(template, batch)?;
        }
        if let Some(missing) =
            self.missing.take_if(|missing| batch.is_empty() && !missing.is_empty())
        {
            let message = format!(
                "reads that are flagged as paired but have no mate here are judged alone: {}",
                missing.len()
            );
            self.options.warn(WarningKind::OddMates, &**label, message);
        }
        Ok(!batch.is_empty())
    }
}

impl fmt::Debug for TemplateReader {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("TemplateReader").field("label", &self.file.label).finish_non_exhaustive()
    }
}
