//! Takes the rows that the program would print, and keeps them as [columns](crate::columns).
//!
//! So each question has one implementation, and Python gets what the program gives.

use std::io::{self, Write};

use crate::columns::{Column, Columns};

/// The columns that hold no numbers.
const TEXTS: [&[u8]; 12] = [
    b"query",
    b"pattern",
    b"target",
    b"strand",
    b"genome",
    b"file",
    b"from",
    b"to",
    b"from_strand",
    b"to_strand",
    b"name",
    b"motif",
];

/// A writer of tab-separated rows, of which the first names the columns.
pub(crate) struct Parser {
    columns: Columns,
    /// Whether the queries are named by numbers.
    is_numbered: bool,
    /// The start of a line whose end has not come yet.
    unfinished: Vec<u8>,
}

impl Parser {
    pub(crate) fn new(is_numbered: bool) -> Self {
        Self { columns: Columns::default(), is_numbered, unfinished: Vec::new() }
    }

    pub(crate) fn finish(self) -> Columns {
        self.columns
    }

    fn begin(&mut self, header: &[u8]) {
        self.columns.all.extend(header.split(|&byte| byte == b'\t').map(|name| Column {
            name: String::from_utf8_lossy(name).into_owned(),
            is_text: match name {
                b"query" | b"pattern" => !self.is_numbered,
                _ => TEXTS.contains(&name),
            },
            values: Vec::new(),
        }));
    }

    /// Takes whole lines.
    fn add(&mut self, mut lines: &[u8]) -> io::Result<()> {
        if self.columns.all.is_empty()
            && let Some(end) = memchr::memchr(b'\n', lines)
        {
            self.begin(&lines[..end]);
            lines = &lines[end + 1..];
        }
        while !lines.is_empty() {
            let last = self.columns.all.len() - 1;
            for (at, Column { is_text, values, .. }) in self.columns.all.iter_mut().enumerate() {
                let len =
                    if *is_text { push_text(lines, values) } else { push_number(lines, values) };
                if lines.get(len) != Some(if at == last { &b'\n' } else { &b'\t' }) {
                    return Err(io::Error::other("a name holds a tab or a line end"));
                }
                lines = &lines[len + 1..];
            }
            self.columns.rows += 1;
        }
        Ok(())
    }
}

/// Appends the field that `line` starts with, and returns its length.
#[inline]
fn push_text(line: &[u8], out: &mut Vec<u8>) -> usize {
    let len = line.iter().take_while(|&&byte| byte != b'\t' && byte != b'\n').count();
    out.extend_from_slice(&line[..len]);
    out.push(b'\n');
    len
}

#[inline]
fn push_number(line: &[u8], out: &mut Vec<u8>) -> usize {
    let digits = line.iter().take_while(|byte| byte.is_ascii_digit());
    let (number, len) = match line.first() {
        Some(b'*') => (-1, 1),
        _ => digits.fold((0_i64, 0), |(number, len), digit| {
            (10 * number + i64::from(digit - b'0'), len + 1)
        }),
    };
    out.extend_from_slice(&number.to_le_bytes());
    len
}

impl Write for Parser {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        let (lines, rest) = bytes.split_at(memchr::memrchr(b'\n', bytes).map_or(0, |end| end + 1));
        if self.unfinished.is_empty() {
            self.add(lines)?;
        } else if !lines.is_empty() {
            let joined = [&std::mem::take(&mut self.unfinished), lines].concat();
            self.add(&joined)?;
        }
        self.unfinished.extend_from_slice(rest);
        Ok(bytes.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}
