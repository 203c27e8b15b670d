//! Where a filter writes reads, and in which format.

use std::io::{self, Write};

use stringkin_core::internal::reserve;
use stringkin_seqio::{
    AtomicFile, Error, ErrorKind, FileFormat, ReadOptions, Result, WarningKind, refuse,
};

use crate::mates::Templates;

/// The files of [`Search::filter_to`](crate::Search::filter_to). One whose name ends in `.bam` or `.sam`
/// gets records in that format. Pipes among them may be opened and read in any order.
#[derive(Debug)]
pub struct FilterFiles {
    /// The reads that are kept and the rest, each with its second mates.
    files: [[Option<AtomicFile>; 2]; 2],
}

impl FilterFiles {
    /// The reads that are kept go to `reads`, and their second mates to `mates` if there is one.
    ///
    /// # Errors
    ///
    /// If both are the same, or their names ask for different formats.
    pub fn new(reads: AtomicFile, mates: Option<AtomicFile>) -> Result<Self> {
        Self { files: [[Some(reads), mates], [None, None]] }.checked()
    }

    /// The other reads go to these, in the same way.
    ///
    /// # Errors
    ///
    /// As [`FilterFiles::new`].
    pub fn with_rest(mut self, reads: AtomicFile, mates: Option<AtomicFile>) -> Result<Self> {
        self.files[1] = [Some(reads), mates];
        self.checked()
    }

    fn checked(self) -> Result<Self> {
        let all = Vec::from_iter(self.files.iter().flatten().flatten());
        for (i, file) in all.iter().enumerate() {
            all[..i].iter().try_for_each(|other| file.keep_apart_from(other))?;
            if let Some(format) = file.named_format()
                && !matches!(format, FileFormat::Fasta | FileFormat::Fastq)
                && !format.has_alignments()
            {
                refuse!(
                    BadOutput,
                    file.label(),
                    "only FASTA, FASTQ, SAM and BAM are written; give it such an ending"
                );
            }
        }
        for files in &self.files {
            if let [Some(reads), Some(mates)] = files
                && records_in(reads) != records_in(mates)
            {
                refuse!(
                    BadOutput,
                    mates.label(),
                    "second mates need the format of the first, in {}",
                    reads.label()
                );
            }
        }
        Ok(self)
    }

    /// Puts the files in their places, none before all are whole.
    ///
    /// # Errors
    ///
    /// Those of [`AtomicFile::commit_all`].
    pub fn commit(self) -> Result<()> {
        let has_file = self.has_file();
        AtomicFile::commit_all(self.files.into_iter().flatten().flatten())
            .map_err(|error| explained(error, has_file))
    }

    pub(crate) fn has_file(&self) -> bool {
        self.files.iter().flatten().flatten().any(|file| !file.is_stream())
    }

    pub(crate) fn outputs(&mut self) -> Outputs<'_> {
        AtomicFile::write_side_by_side(self.files.iter_mut().flatten().flatten());
        let plans = self.files.each_ref().map(|[reads, mates]| {
            reads
                .as_ref()
                .map(|reads| Plan { records: records_in(reads), is_split: mates.is_some() })
        });
        let output = |file: &Option<AtomicFile>| {
            file.as_ref().map(|file| (file.label().to_owned(), file.named_format()))
        };
        let names = self.files.iter().flatten().filter_map(output).collect();
        let writers = self
            .files
            .each_mut()
            .map(|files| files.each_mut().map(|file| file.as_mut().map(|file| Writer::new(file))));
        Outputs { plans, writers, names }
    }
}

/// A reader that goes away is no harm, unless that costs a file.
pub(crate) fn explained(error: Error, has_file: bool) -> Error {
    match error.io_error().map(io::Error::kind) {
        Some(io::ErrorKind::BrokenPipe) if has_file => {
            Error::new(ErrorKind::Io, format!("{error}; so no other output is written"))
        }
        _ => error,
    }
}

fn records_in(file: &AtomicFile) -> Option<FileFormat> {
    file.named_format().filter(|format| format.has_alignments())
}

/// The bytes of a job for the reads that are kept and for the rest, each with its second mates.
pub(crate) type Copies = ((Vec<u8>, Vec<u8>), (Vec<u8>, Vec<u8>));

/// How the reads that are kept are written, or the rest.
#[derive(Clone, Copy)]
pub(crate) struct Plan {
    /// SAM or BAM, or else the reads are written as text.
    pub(crate) records: Option<FileFormat>,
    pub(crate) is_split: bool,
}

impl Plan {
    /// Appends the reads of template `i`.
    #[inline]
    pub(crate) fn copy(
        self,
        templates: &Templates,
        i: usize,
        (first, second): &mut (Vec<u8>, Vec<u8>),
    ) -> Result<()> {
        for (mate, (side, at)) in templates.reads(i).enumerate() {
            let (out, mates_out) = match (self.is_split, mate) {
                (true, 1) => (&mut *second, None),
                _ => (&mut *first, self.is_split.then_some(&mut *second)),
            };
            match self.records {
                Some(format) => side.alignments.append(at, format, out, mates_out)?,
                None => append(out, side.batch.text(at))?,
            }
        }
        Ok(())
    }
}

pub(crate) struct Outputs<'w> {
    /// For the reads that are kept, and for the rest.
    pub(crate) plans: [Option<Plan>; 2],
    writers: [[Option<Writer<'w>>; 2]; 2],
    /// The label of each file, and the format that its name promises.
    pub(crate) names: Vec<(String, Option<FileFormat>)>,
}

impl<'w> Outputs<'w> {
    /// Writes the reads that are kept as text.
    pub(crate) fn of_writers(
        reads: &'w mut (dyn Write + Send),
        mates: Option<&'w mut (dyn Write + Send)>,
    ) -> Self {
        let plans = [Some(Plan { records: None, is_split: mates.is_some() }), None];
        Self {
            plans,
            writers: [[Some(Writer::new(reads)), mates.map(Writer::new)], [None, None]],
            names: Vec::new(),
        }
    }

    /// Warns if reads in `format` will stand under the ending of another.
    pub(crate) fn warn_of_names(
        names: &[(String, Option<FileFormat>)],
        format: FileFormat,
        options: ReadOptions,
    ) {
        let is_misnamed = |named: FileFormat| named != format && !named.has_alignments();
        for (label, _) in names.iter().filter(|(_, named)| named.is_some_and(is_misnamed)) {
            let message = format!("it gets {} like its input, whatever its ending", format.name());
            options.warn(WarningKind::MisnamedOutput, &**label, message);
        }
    }

    /// Writes `header(format)` to each file of records.
    pub(crate) fn begin(&mut self, header: impl Fn(FileFormat) -> Vec<u8>) -> Result<()> {
        for (plan, writers) in self.plans.iter().zip(&mut self.writers) {
            let Some(header) = plan.and_then(|plan| plan.records).map(&header) else { continue };
            for writer in writers.iter_mut().flatten() {
                writer.is_text = false;
                writer.write(&header)?;
            }
        }
        Ok(())
    }

    pub(crate) fn write(&mut self, (kept, rest): &Copies) -> Result<()> {
        let mut all = self.writers.iter_mut().flatten().zip([&kept.0, &kept.1, &rest.0, &rest.1]);
        all.try_for_each(|(writer, bytes)| {
            writer.as_mut().map_or(Ok(()), |writer| writer.write(bytes))
        })
    }

    pub(crate) fn flush(&mut self) -> Result<()> {
        Ok(self.writers.iter_mut().flatten().flatten().try_for_each(|writer| writer.out.flush())?)
    }
}

/// The last record of a file may lack its line end, which it needs if another follows.
fn ends_line(text: &[u8]) -> bool {
    matches!(text.last(), None | Some(b'\n' | b'\r'))
}

#[inline]
fn append(text: &mut Vec<u8>, record: &[u8]) -> Result<()> {
    reserve(text, record.len() + 1)?;
    text.extend((!ends_line(text)).then_some(b'\n'));
    text.extend_from_slice(record);
    Ok(())
}

struct Writer<'w> {
    out: &'w mut (dyn Write + Send),
    is_text: bool,
    has_ended_line: bool,
}

impl<'w> Writer<'w> {
    fn new(out: &'w mut (dyn Write + Send)) -> Self {
        Self { out, is_text: true, has_ended_line: true }
    }

    fn write(&mut self, bytes: &[u8]) -> Result<()> {
        if self.is_text
            && !bytes.is_empty()
            && !std::mem::replace(&mut self.has_ended_line, ends_line(bytes))
        {
            self.out.write_all(b"\n")?;
        }
        Ok(self.out.write_all(bytes)?)
    }
}
