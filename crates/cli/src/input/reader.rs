//! Records of any input: whole, in chunks, or in batches.

use std::fmt::Display;
use std::io::Cursor;
use std::path::Path;

use anyhow::{Error, Result, anyhow};

use super::alphabet::Alphabet;
use super::batch::Batch;
use super::parser::Parser;
use super::sniff::{Extent, Format, Refusal, Verdict, is_only_preamble, is_too_short, sniff};
use super::source::{HEAD_LEN, Source};
use super::wide::Wide;

/// A name and its symbols.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Record {
    /// The header up to the first white space, or the path of a file without headers.
    pub name: Vec<u8>,
    /// Letters in upper case, or the bytes of a text.
    pub sequence: Vec<u8>,
}

/// The records of one input.
///
/// Sequence comes as the letters `A` to `Z` and `*`; U stays U. Text is one record with its bytes
/// as they are. An empty input has no record. Errors name the file and the line.
pub struct Reader {
    parser: Parser,
    verdict: Verdict,
    chunk: Vec<u8>,
    /// A fault that waits until what came before it has been handed out.
    fault: Option<Error>,
}

impl Reader {
    /// Opens a file, or standard input for `-`. `alphabet` overrides what the content suggests.
    pub fn open(path: &Path, alphabet: Option<Alphabet>) -> Result<Self> {
        Self::new(Source::open(path)?, alphabet)
    }

    /// As [`Reader::open`], but on a slow pipe the format is told from the first bytes to arrive.
    pub fn open_live(path: &Path, alphabet: Option<Alphabet>) -> Result<Self> {
        Self::new(Source::open_live(path)?, alphabet)
    }

    /// Reads `bytes` as the content of a file called `name`.
    pub fn from_bytes(name: &str, bytes: &[u8], alphabet: Option<Alphabet>) -> Result<Self> {
        Self::new(Source::from_stream(name, Cursor::new(bytes.to_vec()))?, alphabet)
    }

    /// Reads a source of which nothing has been taken yet.
    pub fn new(source: Source, alphabet: Option<Alphabet>) -> Result<Self> {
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
            let (name, option) = (source.label(), alphabet.option());
            anyhow!(
                "{name}: this is {found}, but {other} holds {alphabet} \
                 (--alphabet {option} reads it as that)"
            )
        };
        if alphabet == Alphabet::Text {
            // Any word may be looked for in a text, even one that reads like bases.
            return match sniff(source.head(), Extent::Start, None) {
                Ok(verdict) if verdict.format.has_headers() && verdict.evidence > 0 => {
                    Err(mismatch(&source, &format_args!("a {} sequence file", verdict.alphabet)))
                }
                _ => Self::new(source, Some(alphabet)),
            };
        }
        let (source, found) = judge(source, None)?;
        let verdict = found.read_as(alphabet).ok_or_else(|| mismatch(&source, &found.alphabet))?;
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

    /// The number of symbols that the alphabet was told from: 0 if the input is blank.
    pub fn evidence(&self) -> usize {
        self.verdict.evidence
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

    /// The next symbols of the current record: at least one, at most 64 KiB, and as soon as they
    /// arrive. `None` at the record's end.
    pub fn next_chunk(&mut self) -> Result<Option<&[u8]>> {
        if let Some(fault) = self.fault.take() {
            return Err(fault);
        }
        self.chunk.clear();
        while self.chunk.is_empty() && self.parser.is_in_record() {
            self.parser.append_symbols(&mut self.chunk)?;
        }
        Ok((!self.chunk.is_empty()).then_some(&self.chunk[..]))
    }

    /// Appends what is left of the current record.
    #[inline]
    pub fn append_rest(&mut self, out: &mut Vec<u8>) -> Result<()> {
        while self.parser.is_in_record() {
            self.parser.append_symbols(out)?;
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

    /// All records that are left.
    pub fn read_all(&mut self) -> Result<Vec<Record>> {
        std::iter::from_fn(|| self.read_record().transpose()).collect()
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
            self.append_rest(&mut batch.symbols)?;
            batch.end_record();
            self.parser.take_tidy_records(batch, size);
        }
        Ok(())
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
        let refusal = |Refusal { line, cause }| match line {
            Some(line) => anyhow!("{}, line {line}: {cause}", source.label()),
            None => anyhow!("{}: {cause}", source.label()),
        };
        let wide = Wide::detect(source.head());
        let mut decoded = Vec::new();
        let head = wide.map_or(source.head(), |wide| {
            wide.decode(source.head(), &mut decoded);
            &decoded
        });
        let verdict = sniff(head, extent, forced).map_err(refusal)?;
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
