//! FASTA, FASTQ, bare sequence and text, read through one fixed buffer.
//!
//! No line and no record has to fit the buffer, and nothing is read before it is needed.

use std::io::{BufRead, Cursor, Read};

use memchr::{memchr, memchr2};
use stringkin_core::Alphabet;
use stringkin_core::internal::reserve;

use super::batch::Batch;
use super::lines::{
    BOM, MAX_NAME_LEN, append_tidy, are_qualities, is_dropped, is_letter, name_len,
};
use super::sniff::Format;
use super::source::Source;
use super::tidy;
use crate::error::{Error, ErrorKind, InFile, Result};
use crate::names::path_name;
use crate::options::ReadOptions;
use crate::rows::fields::Field;
use crate::warning::WarningKind;

const BUFFER_LEN: usize = 64 << 10;

pub(super) struct Parser {
    source: Source,
    format: Format,
    buffer: Vec<u8>,
    /// `buffer[next..filled]` is not parsed yet.
    next: usize,
    filled: usize,
    /// The line of `buffer[next]`, from 1.
    line: u64,
    /// Whether the line has had a letter.
    inside_line: bool,
    /// Whether the last byte was CR, which makes one line end with an LF after it.
    after_cr: bool,
    in_comment: bool,
    in_record: bool,
    at_first_record: bool,
    /// Whether the rest of the buffer is worth trying as tidy records.
    may_be_tidy: bool,
    name: Vec<u8>,
    record_len: u64,
    /// If the records' bytes are kept: those of this one from earlier buffers, and its start in this.
    pub(super) text: Option<Vec<u8>>,
    text_start: usize,
    /// With a record on each line: the white space that a text begins with, until the line is known
    /// not to be blank, or a tab that has followed sequence.
    indent: Vec<u8>,
    /// Where to warn that bare sequence goes on in a second line, until that has been done.
    joining: Option<ReadOptions>,
    /// Where to warn of a missing end marker, until the end.
    ending: Option<ReadOptions>,
    /// The letters of FASTQ from a `.` on, of which only the quality values tell whether it is a base.
    held: Option<Cursor<Vec<u8>>>,
    /// How many of `record_len` are such dots.
    dots: u64,
}

impl Parser {
    pub(super) fn new(mut source: Source, format: Format, options: ReadOptions) -> Self {
        // bcl2fastq writes no marker, and unlike FASTA, a record shows whether it is whole.
        source.may_lack_marker = format == Format::Fastq && !source.is_converted;
        Self {
            ending: source.may_lack_marker.then_some(options),
            held: None,
            dots: 0,
            name: path_name(&source.path),
            line: source.first_line.unwrap_or(1),
            joining: (format == Format::Bare).then_some(options),
            source,
            format,
            buffer: vec![0; BUFFER_LEN],
            next: 0,
            filled: 0,
            inside_line: false,
            after_cr: false,
            in_comment: false,
            in_record: false,
            at_first_record: true,
            may_be_tidy: false,
            record_len: 0,
            text: None,
            text_start: 0,
            indent: Vec::new(),
        }
    }

    pub(super) fn label(&self) -> &str {
        self.source.label()
    }

    pub(super) fn name(&self) -> &[u8] {
        &self.name
    }

    pub(super) fn is_in_record(&self) -> bool {
        self.in_record
    }

    /// Reads up to the letters of the next record. The last one must have been read to its end.
    pub(super) fn begin_record(&mut self) -> Result<bool> {
        let first = std::mem::take(&mut self.at_first_record);
        (self.record_len, self.dots) = (0, 0);
        self.in_record = match self.format {
            Format::Text | Format::Bare => first && self.peek()?.is_some(),
            Format::BareLines | Format::TextLines => self.begin_line()?,
            Format::Fasta => self.header(b'>')?,
            Format::Fastq => self.header(b'@')?,
        };
        if !self.in_record
            && let Some(options) = self.ending.take().filter(|_| self.source.lacks_marker())
        {
            let message = "the bgzip data lacks its end marker; the file may be cut off";
            options.warn(WarningKind::MayBeCutOff, self.label(), message);
        }
        Ok(self.in_record)
    }

    /// Ends the record that has just been read into `batch`. Its bytes take the line ends after it.
    #[inline]
    pub(super) fn end_record(&mut self, batch: &mut Batch) -> Result<()> {
        while self.text.is_some()
            && let Some(line_end @ (b'\n' | b'\r')) = self.peek()?
        {
            self.take(line_end);
        }
        if let Some(earlier) = &mut self.text {
            let more = earlier.len() + self.next - self.text_start;
            reserve(&mut batch.text, more).in_file(self.source.label())?;
            batch.text.append(earlier);
        }
        batch.end_record_with(&self.buffer[self.text_start..self.next]);
        self.text_start = self.next;
        Ok(())
    }

    /// Between records, adds those to `batch` that lie whole and tidy in the buffer.
    #[inline]
    pub(super) fn take_tidy_records(&mut self, batch: &mut Batch, size: usize) {
        if self.may_be_tidy && !self.after_cr && !batch.is_full(size) {
            let text = &self.buffer[self.next..self.filled];
            let taken = match self.format {
                Format::Fasta => tidy::fasta(text, batch, size),
                Format::Fastq => tidy::fastq(text, batch, size),
                _ => return,
            };
            self.next += taken.bytes;
            self.line += taken.lines;
            (self.may_be_tidy, self.text_start) = (batch.is_full(size), self.next);
        }
    }

    /// Appends the letters of the record that one read brings, which may be none.
    #[inline]
    pub(super) fn append_letters(&mut self, out: &mut Vec<u8>) -> Result<()> {
        if self.held.is_some() { self.append_held(out) } else { self.append_buffered(out) }
    }

    /// Reads the record to its end, and then hands its letters out a buffer at a time.
    #[cold]
    fn append_held(&mut self, out: &mut Vec<u8>) -> Result<()> {
        let mut held = self.held.replace(Cursor::default()).unwrap_or_default();
        if held.get_ref().is_empty() {
            let letters = held.get_mut();
            while self.in_record {
                self.append_buffered(letters).inspect_err(|_| self.held = None)?;
            }
            if self.dots == 0 {
                letters.retain(|&letter| letter != b'.');
            }
            letters.iter_mut().filter(|letter| **letter == b'.').for_each(|dot| *dot = b'N');
        }
        let rest = held.fill_buf()?;
        let len = rest.len().min(BUFFER_LEN);
        self.make_room(out, len)?;
        out.extend_from_slice(&rest[..len]);
        self.in_record = len < rest.len();
        held.consume(len);
        self.held = self.in_record.then_some(held);
        Ok(())
    }

    #[inline]
    fn append_buffered(&mut self, out: &mut Vec<u8>) -> Result<()> {
        let Some(first) = self.peek()? else {
            self.in_record = false;
            if self.format == Format::Fastq {
                return Err(self.fault("the record has no quality values; the file may be cut off"));
            }
            return Ok(());
        };
        self.make_room(out, self.filled - self.next + self.indent.len())?;
        let end_mark = match self.format {
            Format::Text => {
                out.extend_from_slice(&self.buffer[self.next..self.filled]);
                self.next = self.filled;
                return Ok(());
            }
            Format::BareLines | Format::TextLines => return self.rest_of_line(out),
            Format::Fasta | Format::Bare => b'>',
            Format::Fastq => b'+',
        };
        if self.in_comment {
            self.in_comment = !self.skip_buffered_line();
            return Ok(());
        }
        if first != end_mark {
            let (old_len, is_new_line) = (out.len(), !self.inside_line);
            self.sequence_lines(end_mark, out)?;
            if is_new_line && self.record_len > 0 && out.len() > old_len {
                self.warn_of_joining();
            }
            self.record_len += (out.len() - old_len) as u64;
            return Ok(());
        }
        self.in_record = false;
        match self.format {
            _ if self.inside_line => Err(self.stray(first)),
            Format::Fastq => self.qualities(),
            Format::Bare => Err(self.fault("a header follows sequence lines that have none")),
            _ => Ok(()),
        }
    }

    /// A record may outgrow the memory. A short one is not given room for a whole buffer more.
    #[inline]
    fn make_room(&self, out: &mut Vec<u8>, more: usize) -> Result<()> {
        if out.len() < BUFFER_LEN { Ok(()) } else { reserve(out, more).in_file(self.label()) }
    }

    fn warn_of_joining(&mut self) {
        if let Some(options) = self.joining.take() {
            let message = "it has no header, so its lines are joined into one sequence";
            options.warn(WarningKind::JoinedLines, self.label(), message);
        }
    }

    /// Takes the buffered bytes up to `end_mark`, or one line of them while a second is watched for.
    #[inline]
    fn sequence_lines(&mut self, end_mark: u8, out: &mut Vec<u8>) -> Result<()> {
        let text = &self.buffer[self.next..self.filled];
        let line_end = self.joining.and_then(|_| memchr2(b'\n', b'\r', text));
        let text = line_end.map_or(text, |end| &text[..=end]);
        let text = &text[..memchr(end_mark, text).unwrap_or(text.len())];
        let end = self.next + text.len();
        if !self.after_cr
            && let Some(line_ends) = append_tidy(text, out)
        {
            self.inside_line = text.last() != Some(&b'\n');
            self.line += line_ends;
            self.next = end;
            return Ok(());
        }
        while self.next < end {
            let byte = self.buffer[self.next];
            if is_letter(byte) {
                out.push(byte.to_ascii_uppercase());
                self.inside_line = true;
            } else if byte == b'.' && self.format == Format::Fastq {
                if self.held.replace(Cursor::default()).is_none() {
                    return Ok(());
                }
                out.push(byte);
                (self.dots, self.inside_line) = (self.dots + 1, true);
            } else if byte == b';' {
                self.after_cr = false;
                self.in_comment = !self.skip_buffered_line();
                continue;
            } else if byte == BOM[0] && !self.inside_line {
                // Files joined with `cat` keep their marks. Skipping one may refill the buffer.
                return self.skip_bom();
            } else if !is_dropped(byte) && byte != b'\n' && byte != b'\r' {
                return Err(self.stray(byte));
            }
            self.take(byte);
        }
        Ok(())
    }

    /// Skips blank lines and comments, and reads a header that begins with `mark`, if any is left.
    #[inline]
    fn header(&mut self, mark: u8) -> Result<bool> {
        loop {
            match self.peek()? {
                None => return Ok(false),
                Some(byte) if byte == mark => break self.take(byte),
                Some(b';') => self.skip_line()?,
                Some(0xEF) => self.skip_bom()?,
                Some(byte) if byte.is_ascii_whitespace() || byte == 0x1A => self.take(byte),
                Some(byte) => {
                    let (mark, byte) = (char::from(mark), byte.escape_ascii());
                    let cause = format!("a header must begin with '{mark}', not with '{byte}'");
                    return Err(self.fault(cause));
                }
            }
        }
        while let Some(blank @ (b' ' | b'\t')) = self.peek()? {
            self.take(blank);
        }
        self.name.clear();
        while self.peek()?.is_some() {
            let text = &self.buffer[self.next..self.filled];
            let len = name_len(text);
            self.name.extend_from_slice(&text[..len]);
            self.next += len;
            if self.name.len() > MAX_NAME_LEN {
                return Err(self.fault(format!("the name is longer than {MAX_NAME_LEN} bytes")));
            }
            if self.next < self.filled {
                break;
            }
        }
        self.skip_line()?;
        Ok(true)
    }

    /// Reads the `+` line, and as many lines as it takes to have a value for each base. Dots are bases if
    /// they have values too. If not, they are gaps, and `dots` becomes 0.
    fn qualities(&mut self) -> Result<()> {
        self.skip_line()?;
        let (bases, mut values, mut last_line) = (self.record_len, 0, self.line);
        while values < bases
            && let Some(first) = self.peek()?
        {
            if values == bases - self.dots && values > 0 && first == b'@' {
                break;
            }
            let line = self.line;
            let more = self.quality_line()?;
            // A line that begins with `@` and is too long is the next header.
            if first == b'@' && values > 0 && values + more > bases {
                break;
            }
            if more > 0 {
                (values, last_line) = (values + more, line);
            }
        }
        if values == bases {
            return Ok(());
        } else if values == bases - self.dots {
            self.dots = 0;
            return Ok(());
        }
        self.line = last_line;
        let hint = if values < bases { "; the file may be cut off" } else { "" };
        Err(self.fault(format!("{bases} bases but {values} quality values{hint}")))
    }

    /// Reads one line, and counts its quality values.
    fn quality_line(&mut self) -> Result<u64> {
        let mut values = 0;
        while self.peek()?.is_some() {
            let text = &self.buffer[self.next..self.filled];
            let text = &text[..memchr2(b'\n', b'\r', text).unwrap_or(text.len())];
            values += text.len() as u64;
            if !are_qualities(text) {
                for &byte in text.iter().filter(|byte| !byte.is_ascii_graphic()) {
                    if !matches!(byte, b' ' | b'\t' | 0x1A) {
                        let byte = byte.escape_ascii();
                        return Err(self.fault(format!("'{byte}' is not a quality value")));
                    }
                    values -= 1;
                }
            }
            self.after_cr &= text.is_empty();
            self.next += text.len();
            if self.skip_buffered_line() {
                break;
            }
        }
        Ok(values)
    }

    /// Skips blank lines, and names the next one by its number. In sequence, comments are blank.
    pub(super) fn begin_line(&mut self) -> Result<bool> {
        let is_text = self.format == Format::TextLines;
        self.indent.clear();
        while let Some(byte) = self.peek()? {
            match byte {
                b'\n' | b'\r' => {
                    self.indent.clear();
                    self.take(byte);
                }
                b' ' | b'\t' => {
                    self.indent.extend(is_text.then_some(byte));
                    self.take(byte);
                }
                b';' if !is_text => self.skip_line()?,
                0x1A if !is_text => self.take(byte),
                0xEF if !is_text
                    || self.buffer[self.next..self.filled].starts_with(BOM) && self.line == 1 =>
                {
                    self.skip_bom()?;
                }
                _ => {
                    self.name.clear();
                    self.line.push_to(&mut self.name);
                    self.after_cr = false;
                    return Ok(true);
                }
            }
        }
        Ok(false)
    }

    /// Appends what the buffer has of the line, whose end is that of the record.
    pub(super) fn rest_of_line(&mut self, out: &mut Vec<u8>) -> Result<()> {
        let text = &self.buffer[self.next..self.filled];
        let end = memchr2(b'\n', b'\r', text);
        let text = &text[..end.unwrap_or(text.len())];
        if self.format == Format::TextLines {
            out.append(&mut self.indent);
            out.extend_from_slice(text);
        } else {
            for &byte in text {
                if is_letter(byte) {
                    out.push(byte.to_ascii_uppercase());
                }
                // A name or a number in a second column would pass for more letters.
                if byte.is_ascii_digit() || self.indent.last() == Some(&b'\t') && is_letter(byte) {
                    return Err(self.fault(
                        "the line has a number or a second column; keep only the sequence",
                    ));
                } else if byte == b'\t' && self.indent.is_empty() {
                    self.indent.push(byte);
                } else if !is_letter(byte) && !is_dropped(byte) {
                    return Err(self.stray(byte));
                }
            }
        }
        self.next += text.len();
        self.in_record = end.is_none();
        Ok(())
    }

    /// The next byte, after a read if the buffer is used up.
    #[inline]
    fn peek(&mut self) -> Result<Option<u8>> {
        if self.next == self.filled {
            self.refill()?;
        }
        Ok(self.buffer[..self.filled].get(self.next).copied())
    }

    #[cold]
    fn refill(&mut self) -> Result<()> {
        if let Some(text) = &mut self.text {
            reserve(text, self.filled - self.text_start).in_file(self.source.label())?;
            text.extend_from_slice(&self.buffer[self.text_start..self.filled]);
        }
        (self.next, self.filled, self.text_start) = (0, 0, 0);
        self.may_be_tidy = true;
        let line = self.line_number().filter(|_| self.format != Format::Text);
        let read = self.source.read(&mut self.buffer);
        self.filled =
            read.map_err(|error| Error::from(error).on_line(line)).in_file(self.label())?;
        Ok(())
    }

    /// Steps over `byte`, which is the next one.
    #[inline]
    fn take(&mut self, byte: u8) {
        self.next += 1;
        if byte == b'\r' || byte == b'\n' {
            self.line += u64::from(byte == b'\r' || !self.after_cr);
            self.inside_line = false;
        }
        self.after_cr = byte == b'\r';
    }

    #[inline]
    fn skip_line(&mut self) -> Result<()> {
        while self.peek()?.is_some() && !self.skip_buffered_line() {}
        Ok(())
    }

    /// Skips to the end of the line or of the buffer, and tells whether it was the line's.
    #[inline]
    fn skip_buffered_line(&mut self) -> bool {
        let text = &self.buffer[self.next..self.filled];
        let end = if text.first() == Some(&b'\n') { Some(0) } else { memchr2(b'\n', b'\r', text) };
        let Some(len) = end else {
            self.after_cr &= text.is_empty();
            self.next = self.filled;
            return false;
        };
        let crlf = text[len..].starts_with(b"\r\n");
        self.after_cr &= len == 0;
        self.next += len;
        self.take(self.buffer[self.next]);
        if crlf {
            self.take(b'\n');
        }
        true
    }

    fn skip_bom(&mut self) -> Result<()> {
        for &byte in BOM {
            if self.peek()? != Some(byte) {
                return Err(self.stray(BOM[0]));
            }
            self.take(byte);
        }
        Ok(())
    }

    #[cold]
    fn stray(&self, byte: u8) -> Error {
        let hint = match byte {
            b'>' if self.inside_line => "; a line end may be missing before a header",
            b'@' if self.format == Format::Fastq => "; the record's `+` line may be missing",
            b'@' | b'>' => "; a file cannot be both FASTA and FASTQ",
            0 => "; the file may be damaged",
            0x80.. => "; the line holds a character that is not ASCII",
            _ => "",
        };
        self.fault(format!("'{}' is not a sequence letter{hint}", byte.escape_ascii()))
            .suggesting((hint.is_empty() && self.format != Format::Fastq).then_some(Alphabet::Text))
    }

    #[cold]
    fn fault(&self, cause: impl Into<String>) -> Error {
        Error::new(ErrorKind::Malformed, cause).in_file(self.label()).on_line(self.line_number())
    }

    fn line_number(&self) -> Option<u64> {
        self.source.first_line.map(|_| self.line)
    }
}
