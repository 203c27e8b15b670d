//! From lines to rows of cells. csv-core undoes the quotes.

use csv_core::{ReadRecordResult, ReaderBuilder};

use crate::error::{Error, ErrorKind, Result};

/// What may stand between cells, in the order of trying. A space stands for any run of white space.
pub(super) const SEPARATORS: [u8; 4] = [b'\t', b';', b',', b' '];

/// One row of a table.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct TableRow {
    pub(super) line: u64,
    pub(super) cells: Vec<Vec<u8>>,
}

impl TableRow {
    /// The line that it starts on, from 1.
    pub fn line(&self) -> u64 {
        self.line
    }

    /// Its cell in the `column`th of the columns that were asked for. Empty if there were fewer.
    pub fn cell(&self, column: usize) -> &[u8] {
        self.cells.get(column).map_or(&[], |cell| cell)
    }

    /// The places of the cells that hold anything.
    pub(super) fn filled(&self) -> impl Iterator<Item = usize> {
        (0..self.cells.len()).filter(|&at| !self.cells[at].is_empty())
    }

    pub(super) fn fault(&self, cause: String) -> Error {
        Error::new(ErrorKind::Malformed, cause).on_line(Some(self.line))
    }
}

/// Whether the line is a remark, or Excel's note of the separator. `#1` is a name.
pub(super) fn is_remark(line: &[u8]) -> bool {
    match line.trim_ascii() {
        [b'#', next, ..] => !next.is_ascii_digit(),
        line => line == b"#" || line.starts_with(b"sep=") && line.len() <= 5,
    }
}

/// The rows that hold anything. Each of `lines` has its number, and no end.
pub(super) fn rows(
    lines: &[(u64, Vec<u8>)],
    separator: u8,
) -> impl Iterator<Item = Result<TableRow>> {
    let mut parser = ReaderBuilder::new().delimiter(separator).build();
    let (mut lines, mut text, mut ends) = (lines.iter(), Vec::new(), Vec::new());
    let rows = std::iter::from_fn(move || {
        let first = lines.find(|(_, line)| !is_remark(line))?;
        let (mut row, mut len, mut count) = (TableRow { line: first.0, cells: Vec::new() }, 0, 0);
        for (_, line) in [first].into_iter().chain(&mut lines) {
            let spaced = |&byte: &u8| if separator == b' ' && byte == b'\t' { b' ' } else { byte };
            let line = Vec::from_iter(line.iter().map(spaced).chain([b'\n']));
            text.resize(len + line.len() + 1, 0);
            ends.resize(count + line.len() + 1, 0);
            let (state, _, more, cells) =
                parser.read_record(&line, &mut text[len..], &mut ends[count..]);
            (len, count) = (len + more, count + cells);
            if state == ReadRecordResult::Record {
                let starts = [0].into_iter().chain(ends.iter().copied());
                let cells = starts.zip(&ends[..count]).map(|(start, &end)| bare(&text[start..end]));
                let cells = cells.filter(|cell| separator != b' ' || !cell.is_empty());
                row.cells.extend(cells.map(<[u8]>::to_vec));
                return Some(Ok(row));
            }
        }
        Some(Err(row.fault("a quote is not closed".into())))
    });
    rows.filter(|row| !row.as_ref().is_ok_and(|row| row.filled().next().is_none()))
}

/// `cell` without the spaces around it, and without quotes that those have hidden from the parser.
fn bare(mut cell: &[u8]) -> &[u8] {
    // No-break and zero-width spaces come along when a cell is pasted from a page.
    let spaces = [" ", "\t", "\n", "\u{a0}", "\u{200b}", "\u{feff}"].map(str::as_bytes);
    while let Some(rest) =
        spaces.iter().find_map(|space| cell.strip_prefix(*space).or(cell.strip_suffix(*space)))
    {
        cell = rest;
    }
    cell.strip_prefix(b"\"").and_then(|rest| rest.strip_suffix(b"\"")).unwrap_or(cell)
}
