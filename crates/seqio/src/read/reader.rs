//! Records of any input: whole, in chunks, or in batches.

use std::fmt;
use std::path::{Path, PathBuf};

use stringkin_core::Alphabet;
use stringkin_core::internal::reserve;

use super::batch::{Batch, Record};
use super::containers::decoded;
use super::judge::{check_name, judge, judge_as_text};
use super::parser::Parser;
use super::sniff::{Format, Verdict};
use super::source::Source;
use crate::error::{Error, ErrorKind, Result};
use crate::format::FileFormat;
use crate::inputs::{Inputs, list_files, warn_if_list};
use crate::options::ReadOptions;
use crate::refuse;
use crate::rows::lines::Lines;
use crate::rows::ordered::{Rows, in_order};
use crate::rows::table::Table;

/// Bytes of records that a thread of [`Reader::write_with`] takes at a time.
const JOB_LEN: usize = 256 << 10;

/// The records of FASTA, FASTQ, SAM, BAM, GenBank, EMBL, GFF3 or text files, plain or compressed.
///
/// Sequence comes as the letters `A` to `Z` and `*`; U stays U. Text is one record with its bytes
/// as they are. An empty input has no record.
///
/// ```
/// use stringkin_seqio::{ReadOptions, Reader};
/// # stringkin_testkit::enter_example_folder();
///
/// for record in Reader::open("genomes.fa", ReadOptions::new())?.records() {
///     let record = record?;
///     assert!(record.name.starts_with(b"strain_") && record.sequence.len() > 11_000);
/// }
/// # Ok::<(), stringkin_seqio::Error>(())
/// ```
///
/// # Errors
///
/// Each method that reads fails if the file cannot be read or is malformed, and names the line.
pub struct Reader {
    parser: Parser,
    verdict: Verdict,
    chunk: Vec<u8>,
    /// A fault that waits until what came before it has been handed out.
    fault: Option<Error>,
    options: ReadOptions,
    /// The files after this one.
    later: (std::vec::IntoIter<PathBuf>, Inputs),
}

impl Reader {
    /// Opens a file, the [files of a folder](list_files), or standard input for `-`.
    pub fn open(path: impl AsRef<Path>, options: ReadOptions) -> Result<Self> {
        Self::open_all([path], options)
    }

    /// Reads files and folders one after another. The first file that holds anything sets the
    /// alphabet.
    pub fn open_all(
        paths: impl IntoIterator<Item = impl AsRef<Path>>,
        options: ReadOptions,
    ) -> Result<Self> {
        let mut files = list_files(paths, options)?.into_iter();
        let inputs = if options.live { Inputs::default() } else { Inputs::new(files.as_slice()) };
        while let Some(path) = files.next() {
            let reader = Self::new(open_records(&inputs, &path, options)?, options)?;
            if files.len() == 0 || !reader.is_blank() || reader.has_headers() {
                return Ok(Self { later: (files, inputs), ..reader });
            }
        }
        refuse!(Empty, _, "there is no file to read")
    }

    /// Reads a source of which nothing has been taken yet.
    pub fn new(source: Source, options: ReadOptions) -> Result<Self> {
        if options.alphabet == Some(Alphabet::Text) {
            let verdict = Verdict::text(source.head());
            return Self::with_verdict(source, verdict, options);
        }
        let (source, verdict) = judge(source, options)?;
        check_name(&source, &verdict, options)?;
        Self::with_verdict(source, verdict, options)
    }

    /// Reads a source in the `alphabet` of the file called `other`, unless it clearly has another.
    /// An alphabet in `options` overrides both.
    pub fn expecting(
        source: Source,
        options: ReadOptions,
        alphabet: Alphabet,
        other: &str,
    ) -> Result<Self> {
        let mismatch = |source: &Source, found: &str| {
            let message = format!("this is {found}, but {other} holds {}", alphabet.name());
            Error::new(ErrorKind::WrongAlphabet, message).in_file(source.label())
        };
        if options.alphabet.is_some() {
            return Self::new(source, options);
        } else if alphabet == Alphabet::Text {
            let found = judge_as_text(&source, options)?;
            let kind = match found.alphabet {
                _ if found.format == Format::Text => {
                    return Self::with_verdict(source, found, options);
                }
                Alphabet::Text => return Err(mismatch(&source, "a sequence file")),
                sequence => format!("a {} sequence file", sequence.name()),
            };
            return Err(mismatch(&source, &kind).suggesting(Some(alphabet)));
        }
        let (source, found) = judge(source, options)?;
        let Some(verdict) = found.read_as(alphabet) else {
            check_name(&source, &found, ReadOptions::new())?;
            let is_letters = found.format != Format::Text || found.is_only_letters;
            let error = mismatch(&source, found.alphabet.name());
            return Err(error.suggesting(is_letters.then_some(alphabet)));
        };
        Self::with_verdict(source, verdict, options)
    }

    fn with_verdict(
        mut source: Source,
        mut verdict: Verdict,
        options: ReadOptions,
    ) -> Result<Self> {
        if options.lines {
            verdict.format = verdict.format.by_lines();
            source = decoded(source)?;
        }
        source = source.unpacked_ahead(options);
        let (parser, later) = (Parser::new(source, verdict.format, options), Default::default());
        Ok(Self { parser, verdict, chunk: Vec::new(), fault: None, options, later })
    }

    /// The name of the current file in messages.
    pub fn label(&self) -> &str {
        self.parser.label()
    }

    /// The alphabet that was given or detected. An empty input is text.
    pub fn alphabet(&self) -> Alphabet {
        self.verdict.alphabet
    }

    /// Whether the start of the input has no letter, so that its alphabet is a guess.
    pub fn is_blank(&self) -> bool {
        self.verdict.evidence == 0
    }

    /// Whether the records of the current file have names of their own, as in FASTA.
    pub fn has_headers(&self) -> bool {
        self.verdict.format.has_headers()
    }

    /// The format in which a batch has the [text](Batch::text) of the current file: FASTA, FASTQ or text.
    #[doc(hidden)]
    pub fn text_format(&self) -> FileFormat {
        self.verdict.format.as_file()
    }

    /// Moves to the next record, past what is left of this one. Returns `false` at the end.
    pub fn next_record(&mut self) -> Result<bool> {
        while self.next_chunk()?.is_some() {}
        while !self.parser.begin_record()? {
            let Some(path) = self.later.0.next() else { return Ok(false) };
            let source = open_records(&self.later.1, &path, self.options)?;
            let next = Self::expecting(source, self.options, self.alphabet(), self.label())?;
            *self = Self { later: std::mem::take(&mut self.later), ..next };
        }
        Ok(true)
    }

    /// Whether each line of the current file is a record.
    pub fn is_by_lines(&self) -> bool {
        matches!(self.verdict.format, Format::BareLines | Format::TextLines)
    }

    /// The name of the current record. It holds no tab and no line end.
    pub fn name(&self) -> &[u8] {
        self.parser.name()
    }

    /// The next letters of the current record: at least one, at most 64 KiB, and as soon as they
    /// arrive. `None` at the record's end.
    pub fn next_chunk(&mut self) -> Result<Option<&[u8]>> {
        if let Some(fault) = self.fault.take() {
            return Err(fault);
        }
        self.options.check_stop()?;
        self.chunk.clear();
        while self.chunk.is_empty() && self.parser.is_in_record() {
            self.parser.append_letters(&mut self.chunk)?;
        }
        Ok((!self.chunk.is_empty()).then_some(&self.chunk[..]))
    }

    /// Appends what is left of the current record.
    #[inline]
    pub fn append_rest(&mut self, out: &mut Vec<u8>) -> Result<()> {
        while self.parser.is_in_record() {
            self.parser.append_letters(out)?;
        }
        Ok(())
    }

    /// The next record, whole.
    pub fn read_record(&mut self) -> Result<Option<Record>> {
        if !self.next_record()? {
            return Ok(None);
        }
        let mut record = Record { name: self.name().to_vec(), sequence: Vec::new() };
        self.append_rest(&mut record.sequence)?;
        Ok(Some(record))
    }

    /// The records that are left, up to the first error.
    pub fn records(&mut self) -> impl Iterator<Item = Result<Record>> {
        let mut has_failed = false;
        std::iter::from_fn(move || {
            let next = if has_failed { None } else { self.read_record().transpose() };
            has_failed = !matches!(next, Some(Ok(_)));
            next
        })
    }

    /// Calls `each` with the name and the letters of every record that is left, on up to `threads`
    /// threads. Its rows reach `table` in the order of the records, up to the first error.
    ///
    /// ```
    /// use stringkin_seqio::{ReadOptions, Reader, Source, rows::Table};
    ///
    /// let source = Source::from_stream("in.fa", &b">a\nACGT\n>b\nGG\n"[..])?;
    /// let (mut reader, mut out) = (Reader::new(source, ReadOptions::new())?, Vec::new());
    /// let mut table = Table::new(&mut out, &[]);
    /// reader.write_with(4, &mut table, |name, letters, rows| rows.row((name, letters.len())))?;
    /// table.finish()?;
    /// assert_eq!(out, b"a\t4\nb\t2\n");
    /// # Ok::<(), stringkin_seqio::Error>(())
    /// ```
    pub fn write_with<E: From<Error> + Send>(
        &mut self,
        threads: usize,
        table: &mut Table,
        each: impl Fn(&[u8], &[u8], &mut Rows) -> Result<(), E> + Sync,
    ) -> Result<(), E> {
        in_order(
            threads,
            &Lines::default(),
            |lines| table.write(lines.text()),
            |batch| self.read_batch(batch, JOB_LEN),
            || {
                |batch: &mut Batch, rows: &mut Rows| {
                    batch.iter().try_for_each(|(name, letters)| each(name, letters, rows))
                }
            },
        )
    }

    /// Refills `batch` with whole records until it has `size` bytes. Returns `false` at the end.
    ///
    /// The records before a fault come as a batch, and the next call returns the fault.
    pub fn read_batch(&mut self, batch: &mut Batch, size: usize) -> Result<bool> {
        self.read_short_records(batch, size, usize::MAX, &mut Vec::new())?;
        Ok(!batch.is_empty())
    }

    /// As [`Reader::read_batch`], but the batch ends before a record of `long` letters or more. That
    /// becomes the current one, with its first letters in `head`, which must be empty.
    #[doc(hidden)]
    pub fn read_short_records(
        &mut self,
        batch: &mut Batch,
        size: usize,
        long: usize,
        head: &mut Vec<u8>,
    ) -> Result<()> {
        batch.clear();
        if batch.shape.keeps_text {
            self.parser.text.get_or_insert_default();
        }
        let mut fill = || {
            while !batch.is_full(size) && self.next_record()? {
                let start = batch.letters.len();
                self.append_until(&mut batch.letters, start.saturating_add(long))?;
                if batch.letters.len() - start >= long {
                    reserve(head, batch.letters.len() - start)?;
                    head.extend(batch.letters.drain(start..));
                    break;
                }
                batch.names.extend_from_slice(self.name());
                self.parser.end_record(batch)?;
                self.parser.take_tidy_records(batch, size);
            }
            Ok(())
        };
        match fill() {
            Err(fault) if batch.is_empty() => return Err(fault),
            Err(fault) => self.fault = Some(fault),
            Ok(()) => {}
        }
        Ok(())
    }

    /// Appends letters of the current record until it ends, or `out` has at least `len`. A fault
    /// beyond those waits for the next call, so the outcome does not depend on the size of a read.
    #[inline]
    #[doc(hidden)]
    pub fn append_until(&mut self, out: &mut Vec<u8>, len: usize) -> Result<()> {
        self.options.check_stop()?;
        while out.len() < len {
            if let Some(fault) = self.fault.take() {
                return Err(fault);
            } else if !self.parser.is_in_record() {
                break;
            }
            self.fault = self.parser.append_letters(out).err();
        }
        Ok(())
    }

    /// The options that it was opened with.
    pub fn options(&self) -> ReadOptions {
        self.options
    }
}

impl fmt::Debug for Reader {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Reader").field("label", &self.label()).finish_non_exhaustive()
    }
}

fn open_records(inputs: &Inputs, path: &Path, options: ReadOptions) -> Result<Source> {
    inputs.source(path, options).inspect(|source| warn_if_list(path, source, options))
}
