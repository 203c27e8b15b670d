//! Records of any input: whole, in chunks, or in batches.

use std::fmt::{self, Display};
use std::path::Path;

use stringkin_mem::Alphabet;

use super::batch::{Batch, Record};
use super::parser::Parser;
use super::sniff::{Extent, Format, Verdict, is_only_preamble, is_too_short, sniff};
use super::source::{HEAD_LEN, Source};
use super::wide::Wide;
use crate::Result;
use crate::error::{Error, ErrorKind, InFile};
use crate::options::ReadOptions;
use crate::rows::{Rows, Table, in_order};

/// Bytes of records that a thread of [`Reader::write_with`] takes at a time.
const JOB_LEN: usize = 256 << 10;

/// The records of one FASTA, FASTQ or text file, plain or compressed.
///
/// Sequence comes as the letters `A` to `Z` and `*`; U stays U. Text is one record with its bytes
/// as they are. An empty input has no record.
///
/// ```
/// use stringkin_io::{ReadOptions, Reader};
/// # stringkin_testkit::enter_example_folder();
///
/// for record in Reader::open("genomes.fa", ReadOptions::new())?.records() {
///     let record = record?;
///     assert!(record.name.starts_with(b"strain_") && record.sequence.len() > 11_000);
/// }
/// # Ok::<(), stringkin_io::Error>(())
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
}

impl Reader {
    /// Opens a file, or standard input for `-`.
    pub fn open(path: impl AsRef<Path>, options: ReadOptions) -> Result<Self> {
        Self::new(Source::open(path, options)?, options)
    }

    /// Reads a source of which nothing has been taken yet.
    pub fn new(source: Source, options: ReadOptions) -> Result<Self> {
        let alphabet = options.alphabet;
        let (source, verdict) = if alphabet == Some(Alphabet::Text) {
            let verdict = Verdict::text(source.head().len());
            (source, verdict)
        } else {
            judge(source, alphabet)?
        };
        Ok(Self::with_verdict(source, verdict))
    }

    /// Reads a source in the alphabet of the file called `other`, unless it clearly has another.
    pub fn expecting(source: Source, alphabet: Alphabet, other: &str) -> Result<Self> {
        let mismatch = |source: &Source, found: &dyn Display| {
            let message = format!("this is {found}, but {other} holds {}", alphabet.name());
            Error::new(ErrorKind::WrongAlphabet, message)
                .in_file(source.label())
                .suggesting(Some(alphabet))
        };
        if alphabet == Alphabet::Text {
            // Any word may be looked for in a text, even one that reads like bases.
            return match sniff(source.head(), Extent::Start, None) {
                Ok(verdict) if verdict.format.has_headers() && verdict.evidence > 0 => Err(
                    mismatch(&source, &format_args!("a {} sequence file", verdict.alphabet.name())),
                ),
                _ => Self::new(source, ReadOptions::new().alphabet(alphabet)),
            };
        }
        let (source, found) = judge(source, None)?;
        let verdict =
            found.read_as(alphabet).ok_or_else(|| mismatch(&source, &found.alphabet.name()))?;
        Ok(Self::with_verdict(source, verdict))
    }

    fn with_verdict(source: Source, verdict: Verdict) -> Self {
        let parser = Parser::new(source, verdict.format);
        Self { parser, verdict, chunk: Vec::new(), fault: None }
    }

    /// The name of the input in messages.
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

    /// Whether the input is FASTA or FASTQ.
    pub fn has_headers(&self) -> bool {
        self.verdict.format.has_headers()
    }

    /// Moves to the next record, past what is left of this one. Returns `false` at the end.
    pub fn next_record(&mut self) -> Result<bool> {
        while self.next_chunk()?.is_some() {}
        self.parser.begin_record()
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
    /// use stringkin_io::{ReadOptions, Reader, Source, rows::Table};
    ///
    /// let source = Source::from_stream("in.fa", &b">a\nACGT\n>b\nGG\n"[..])?;
    /// let (mut reader, mut out) = (Reader::new(source, ReadOptions::new())?, Vec::new());
    /// let mut table = Table::new(&mut out, &[]);
    /// reader.write_with(4, &mut table, |name, letters, rows| rows.row((name, letters.len())))?;
    /// table.finish()?;
    /// assert_eq!(out, b"a\t4\nb\t2\n");
    /// # Ok::<(), stringkin_io::Error>(())
    /// ```
    pub fn write_with<E: From<Error> + Send>(
        &mut self,
        threads: usize,
        table: &mut Table,
        each: impl Fn(&[u8], &[u8], &mut Rows) -> Result<(), E> + Sync,
    ) -> Result<(), E> {
        in_order(
            threads,
            table,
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
        batch.truncate(0);
        match self.fill(batch, size) {
            Err(fault) if batch.is_empty() => return Err(fault),
            filled => self.fault = filled.err(),
        }
        Ok(!batch.is_empty())
    }

    fn fill(&mut self, batch: &mut Batch, size: usize) -> Result<()> {
        while batch.size() < size.max(1) && self.next_record()? {
            batch.names.extend_from_slice(self.name());
            self.append_rest(&mut batch.letters)?;
            batch.end_record();
            self.parser.take_tidy_records(batch, size);
        }
        Ok(())
    }
}

impl fmt::Debug for Reader {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Reader").field("label", &self.label()).finish_non_exhaustive()
    }
}

/// Finds the format, and decodes a sequence file that was saved in wide characters.
fn judge(mut source: Source, forced: Option<Alphabet>) -> Result<(Source, Verdict)> {
    /// A long header or comment can hide the first letters. The search for them ends here.
    const LONGEST_HEAD: usize = 1 << 20;
    loop {
        let len = source.head().len();
        if source.live && !source.ended && len < HEAD_LEN && is_too_short(source.head()) {
            source.fill_head(len + 1)?;
            continue;
        }
        let extent = if source.ended { Extent::Whole } else { Extent::Start };
        let wide = Wide::detect(source.head());
        let mut decoded = Vec::new();
        let head = wide.map_or(source.head(), |wide| {
            wide.decode(source.head(), &mut decoded);
            &decoded
        });
        let verdict = sniff(head, extent, forced).in_file(source.label())?;
        let undecided = verdict.evidence < 64 || is_only_preamble(head);
        if undecided && !source.live && !source.ended && len < LONGEST_HEAD {
            source.fill_head(len * 4)?;
            continue;
        }
        if let Some(wide) = wide.filter(|_| verdict.format != Format::Text) {
            source = source.filtered(|stream| Ok(wide.decoder(stream)))?;
        }
        return Ok((source, verdict));
    }
}
