//! GenBank and EMBL, as the sequences of their entries. gb-io parses them.
//!
//! It is given one entry at a time, so that a fault has a line, and only the fields that name or hold
//! the sequence, so that a slip in the annotation does no harm. It does not read EMBL, whose fields
//! differ only in their tags, and get those of GenBank.

use std::io::{BufRead, BufReader, Write};

use stringkin_codecs::Stream;

use crate::error::{Error, ErrorKind, Result};
use crate::read::converted::converted;
use crate::read::lines::{BOM, is_letter};
use crate::read::source::Source;

/// What programs write in place of an accession that they do not have.
const NO_NAMES: [&str; 5] = [".", "unknown", "<unknown", "XXX", "NULL"];

pub(crate) fn to_fasta(source: Source, is_embl: bool) -> Result<Source> {
    converted(source, |text| {
        let mut file =
            File { text, is_embl, line: Vec::new(), number: 0, is_held: false, entries: 0 };
        move |fasta: &mut Vec<u8>| file.next_entry()?.map_or(Ok(false), |entry| entry.write(fasta))
    })
}

struct File {
    text: BufReader<Stream>,
    is_embl: bool,
    line: Vec<u8>,
    number: u64,
    /// Whether `line` has yet to be used.
    is_held: bool,
    entries: u64,
}

impl File {
    fn advance(&mut self) -> Result<bool> {
        if std::mem::take(&mut self.is_held) {
            return Ok(true);
        }
        self.line.clear();
        self.number += 1;
        let read = self.text.read_until(b'\n', &mut self.line);
        let len = read.map_err(|error| Error::from(error).on_line(Some(self.number)))?;
        self.line.truncate(self.line.trim_ascii_end().len());
        if self.line.starts_with(BOM) {
            self.line.drain(..BOM.len());
        }
        Ok(len > 0)
    }

    fn first_tag(&self) -> &'static str {
        if self.is_embl { "ID" } else { "LOCUS" }
    }

    fn next_entry(&mut self) -> Result<Option<Entry>> {
        let mut entry = loop {
            if !self.advance()? {
                return Ok(None);
            } else if tag(&self.line) == self.first_tag().as_bytes() {
                break Entry::new(&self.line, self.number, self.entries + 1);
            } else if self.entries > 0 && !matches!(&self.line[..], b"" | b"//" | b"\x1a") {
                // Only the first entry may have a title above it.
                let cause = format!("an entry must begin with {}", self.first_tag());
                return Err(Error::new(ErrorKind::Malformed, cause).on_line(Some(self.number)));
            }
        };
        self.entries += 1;
        while self.advance()? && !self.line.starts_with(b"//") {
            self.is_held = tag(&self.line) == self.first_tag().as_bytes();
            if self.is_held {
                break;
            }
            entry.add(&self.line).map_err(|error| error.on_line(Some(self.number)))?;
        }
        entry.has_end = self.line.starts_with(b"//");
        Ok(Some(entry))
    }
}

fn tag(line: &[u8]) -> &[u8] {
    line.split(u8::is_ascii_whitespace).next().unwrap_or_default()
}

/// The words of a line after its tag.
fn words(line: &[u8]) -> Vec<String> {
    let line = String::from_utf8_lossy(line);
    let words = line.split(|c: char| c.is_whitespace() || c.is_control() || c == ';');
    words.filter(|word| !word.is_empty()).skip(1).map(str::to_owned).collect()
}

struct Entry {
    line: u64,
    /// Its place in the file, from 1.
    number: u64,
    locus: String,
    /// What EMBL's `AC *` line calls an entry that has no accession yet.
    submitted_as: Option<String>,
    /// The version in EMBL's first line.
    revision: Option<String>,
    len: Option<u64>,
    /// The fields after the first, as GenBank has them.
    fields: Vec<u8>,
    /// The letters so far, and where `*` stands among them, which gb-io gets as X.
    letters: usize,
    stops: Vec<usize>,
    has_accession: bool,
    has_origin: bool,
    has_end: bool,
}

impl Entry {
    fn new(first_line: &[u8], line: u64, number: u64) -> Self {
        let words = words(first_line);
        let is_unit =
            |word: &str| ["bp", "aa"].contains(&&word.trim_end_matches('.').to_lowercase()[..]);
        let pairs = || words.iter().zip(words.iter().skip(1));
        Self {
            line,
            number,
            submitted_as: None,
            letters: 0,
            stops: Vec::new(),
            locus: words.first().cloned().unwrap_or_default(),
            revision: pairs().find(|(key, _)| *key == "SV").map(|(_, number)| number.clone()),
            // A long name can run into the length, which is then unknown.
            len: pairs()
                .skip(1)
                .find(|(_, unit)| is_unit(unit))
                .and_then(|(len, _)| len.parse().ok()),
            fields: Vec::new(),
            has_accession: false,
            has_origin: false,
            has_end: false,
        }
    }

    fn add(&mut self, line: &[u8]) -> Result<()> {
        if self.has_origin {
            // Some programs put `XX` between the letters, or `CONTIG` after them.
            if matches!(tag(line), b"XX" | b"CONTIG") {
                return Ok(());
            }
            if let Some(byte) = line
                .iter()
                .find(|&&byte| !is_letter(byte) && !byte.is_ascii_digit() && byte != b' ')
            {
                let cause = format!("'{}' is not a sequence letter", byte.escape_ascii());
                return Err(Error::new(ErrorKind::Malformed, cause));
            }
            self.fields.extend_from_slice(b" ");
            for &byte in line {
                self.stops.extend((byte == b'*').then_some(self.letters));
                self.letters += usize::from(is_letter(byte));
                self.fields.push(if byte == b'*' { b'X' } else { byte });
            }
            self.fields.push(b'\n');
            return Ok(());
        }
        let key = match tag(line) {
            b"AC" if words(line).first().is_some_and(|word| word == "*") => {
                let name = |word: &String| word.strip_prefix('_').unwrap_or(word).to_owned();
                self.submitted_as = words(line).get(1).map(name).filter(|name| !name.is_empty());
                return Ok(());
            }
            b"ACCESSION" | b"AC" if !std::mem::replace(&mut self.has_accession, true) => {
                "ACCESSION"
            }
            b"VERSION" | b"SV" => "VERSION",
            b"ORIGIN" | b"SQ" => {
                self.has_origin = true;
                return Ok(writeln!(self.fields, "ORIGIN")?);
            }
            _ => return Ok(()),
        };
        if let Some(name) = words(line).first().filter(|name| !NO_NAMES.contains(&&name[..])) {
            writeln!(self.fields, "{key:12}{name}")?;
        }
        Ok(())
    }

    fn write(self, fasta: &mut Vec<u8>) -> Result<bool> {
        let fault = |cause: &str| {
            let cause = format!("the entry '{}' {cause}", self.locus);
            Err(Error::new(ErrorKind::Malformed, cause).on_line(Some(self.line)))
        };
        if !self.has_end && (self.len.is_none() || !self.has_origin) {
            return fault("has no end; the file may be cut off");
        } else if !self.has_origin && self.len != Some(0) {
            return fault("has no sequence; get the full entry, or its FASTA file");
        }
        let text = [&b"LOCUS       entry\n"[..], &self.fields, b"//\n"];
        let text = std::io::Read::chain(std::io::Read::chain(text[0], text[1]), text[2]);
        let mut entry = match gb_io::reader::SeqReader::new(text).next() {
            Some(Ok(entry)) => entry,
            Some(Err(error)) => return fault(&format!("cannot be read: {error}")),
            None => return fault("cannot be read"),
        };
        for &at in &self.stops {
            entry.seq.get_mut(at).into_iter().for_each(|letter| *letter = b'*');
        }
        // Programs differ in whether they count the stop at the end.
        let counts =
            [0, u64::from(entry.seq.ends_with(b"*"))].map(|stop| entry.seq.len() as u64 - stop);
        if let Some(len) = self.len.filter(|len| !counts.contains(len)) {
            let hint = if self.has_end { "" } else { "; the file may be cut off" };
            return fault(&format!("has {} letters and states {len}{hint}", entry.seq.len()));
        }
        let is_unnamed = entry.accession.is_none() && self.locus == "XXX";
        let accession = entry.accession.unwrap_or_else(|| self.locus.clone());
        let name = match (entry.version, &self.revision) {
            (Some(version), _) if version.contains('.') => version,
            _ if is_unnamed => self.submitted_as.unwrap_or_else(|| format!("XXX_{}", self.number)),
            (_, Some(number)) if number.parse::<u32>().is_ok() => format!("{accession}.{number}"),
            _ => accession,
        };
        for part in [b">", name.as_bytes(), b"\n", &entry.seq, b"\n"] {
            fasta.extend_from_slice(part);
        }
        Ok(true)
    }
}
