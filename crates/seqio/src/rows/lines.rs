//! The sink that writes rows as tab-separated lines.

use std::io::Write;

use super::fields::{Field, Row};
use super::sink::{Part, Query, Sink, Takes};
use super::table::Table;
use super::typed::{Cells, Column, Layout, TypedRow};
use crate::error::Result;

/// Writes rows of any kind as tab-separated lines, with `*` for a value that is absent.
#[derive(Debug)]
pub struct Tsv<'w> {
    table: Table<'w>,
    has_header: bool,
}

impl<'w> Tsv<'w> {
    /// Writes to `out`, which needs no buffer of its own.
    pub fn new(out: impl Write + Send + 'w) -> Self {
        Self { table: Table::new(out, &[]), has_header: false }
    }

    /// Whether to write the names of the columns as the first line.
    #[must_use]
    pub fn header(self, has_header: bool) -> Self {
        Self { has_header, ..self }
    }

    /// Writes these `names` if there is to be a header, for a format that has other columns than its
    /// layout. That takes the place of [`Sink::begin`].
    #[doc(hidden)]
    pub fn begin_with(&mut self, names: &[&str]) -> Result<()> {
        if self.has_header && !names.is_empty() {
            self.table.row((names.join("\t"),))
        } else {
            Ok(())
        }
    }
}

impl Sink for Tsv<'_> {
    type Part = Lines;

    fn begin(&mut self, layout: Layout) -> Result<Lines> {
        self.begin_with(&Vec::from_iter(layout.columns().map(Column::name)))?;
        Ok(Lines::new(layout, ""))
    }

    fn take(&mut self, lines: &mut Lines) -> Result<()> {
        self.table.write(&lines.text)
    }

    fn finish(&mut self) -> Result<()> {
        self.table.flush()
    }
}

/// The part of [`Tsv`]. The parts of other formats of text build their lines in one.
#[derive(Clone, Debug, Default)]
pub struct Lines {
    text: Vec<u8>,
    layout: Layout,
    file_tag: &'static str,
    /// The last column with its tab, if that is the query's file.
    file: Vec<u8>,
}

impl Lines {
    /// No line yet. If `layout` has the column `file`, that starts with `file_tag`.
    pub fn new(layout: Layout, file_tag: &'static str) -> Self {
        Self { layout, file_tag, ..Self::default() }
    }

    /// The text so far, to add to by hand.
    #[inline]
    pub fn text(&mut self) -> &mut Vec<u8> {
        &mut self.text
    }

    /// Begins a line with these `fields`.
    #[inline]
    pub fn start(&mut self, fields: impl Row) {
        fields.push_fields(&mut self.text);
    }

    /// Adds a column to the line, of `tag` and then `value`, if there is a value.
    #[inline]
    pub fn column(&mut self, tag: &str, value: Option<impl Field>) {
        if let Some(value) = value {
            self.text.push(b'\t');
            tag.push_to(&mut self.text);
            value.push_to(&mut self.text);
        }
    }

    /// Ends the line, after the column `file` if there is one.
    #[inline]
    pub fn end(&mut self) {
        if !self.file.is_empty() {
            self.text.extend_from_slice(&self.file);
        }
        self.text.push(b'\n');
    }
}

impl Part for Lines {
    #[inline]
    fn size(&self) -> usize {
        self.text.len()
    }

    fn clear(&mut self) {
        self.text.clear();
    }

    #[inline]
    fn begin_query(&mut self, query: &Query) {
        if self.layout.has_file() {
            self.file.clear();
            for part in [b"\t", self.file_tag.as_bytes(), query.file.unwrap_or(b"*")] {
                self.file.extend_from_slice(part);
            }
        }
    }
}

impl<R: TypedRow> Takes<R> for Lines {
    #[inline]
    fn push(&mut self, row: &R) {
        row.put(self.layout, &mut Tabs { text: &mut self.text, is_first: true });
        self.end();
    }
}

/// Puts tabs between the values of one line. Once it is inlined, nothing is left of `is_first`.
struct Tabs<'t> {
    text: &'t mut Vec<u8>,
    is_first: bool,
}

impl Tabs<'_> {
    #[inline(always)]
    fn push(&mut self, value: impl Field) {
        if !std::mem::take(&mut self.is_first) {
            self.text.push(b'\t');
        }
        value.push_to(self.text);
    }
}

impl Cells for Tabs<'_> {
    #[inline(always)]
    fn text(&mut self, text: &[u8]) {
        self.push(text);
    }

    #[inline(always)]
    fn number(&mut self, number: u64) {
        self.push(number);
    }

    #[inline(always)]
    fn decimal(&mut self, number: f64) {
        self.push(number);
    }

    #[inline(always)]
    fn none(&mut self) {
        self.push('*');
    }
}
