//! The lines of a small file of settings, such as a list of paths or of regions.

use std::io::{BufRead, BufReader};

use super::containers::decoded;
use super::lines::BOM;
use super::source::Source;
use crate::error::{Error, ErrorKind, Result};

/// No path or region is this long, so a file of another kind is refused before it fills the memory.
const LONGEST_LINE: usize = 1 << 20;

/// The lines that are not blank, in UTF-8 and without their ends, which are LF, CRLF or CR.
#[derive(Debug)]
pub struct TextLines {
    source: BufReader<Source>,
    third_end: u8,
    line: Vec<u8>,
    number: u64,
    after_cr: bool,
}

impl TextLines {
    /// The lines of `source`, which may be in UTF-16 or UTF-32.
    pub fn new(source: Source) -> Result<Self> {
        let source = BufReader::new(decoded(source)?);
        Ok(Self { source, third_end: b'\n', line: Vec::new(), number: 0, after_cr: false })
    }

    /// A zero byte ends a line too.
    pub(crate) fn ending_at_zeros(self) -> Self {
        Self { third_end: 0, ..self }
    }

    /// The next line. One of over 1 MiB is an error.
    pub fn next_line(&mut self) -> Result<Option<&[u8]>> {
        loop {
            self.number += 1;
            let has_more = self.read_line().map_err(|error| self.place(error))?;
            let start = if self.line.starts_with(BOM) { BOM.len() } else { 0 };
            if !self.line[start..].trim_ascii().is_empty() {
                return Ok(Some(&self.line[start..]));
            } else if !has_more {
                return Ok(None);
            }
        }
    }

    /// The number of the line that was read last, from 1.
    pub(crate) fn line_number(&self) -> u64 {
        self.number
    }

    /// Puts `error` on the line that was read last.
    pub fn place(&self, error: Error) -> Error {
        error.in_file(self.source.get_ref().label()).on_line(Some(self.number))
    }

    /// Returns whether the line had an end.
    fn read_line(&mut self) -> Result<bool> {
        self.line.clear();
        while self.line.len() <= LONGEST_LINE {
            let bytes = self.source.fill_buf()?;
            if std::mem::take(&mut self.after_cr) && bytes.starts_with(b"\n") {
                self.source.consume(1);
                continue;
            }
            let end = memchr::memchr3(b'\n', b'\r', self.third_end, bytes);
            let len = end.unwrap_or(bytes.len());
            self.line.extend_from_slice(&bytes[..len]);
            self.after_cr = bytes.get(len) == Some(&b'\r');
            self.source.consume(len + usize::from(end.is_some()));
            if end.is_some() || len == 0 {
                return Ok(end.is_some());
            }
        }
        Err(Error::new(
            ErrorKind::Malformed,
            format!("the line is longer than {LONGEST_LINE} bytes"),
        ))
    }
}
