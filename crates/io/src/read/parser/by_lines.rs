//! A record on each line.

use memchr::memchr2;

use super::Parser;
use crate::Result;
use crate::read::lines::{BOM, is_dropped, is_letter};
use crate::read::sniff::Format;
use crate::rows::Field;

impl Parser {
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
}
