//! Finds the separator, the header and the columns of a table, and checks each row.

use super::cells::{SEPARATORS, TableRow, rows};
use super::column::TableColumn;
use crate::error::{Error, InFile, Result};
use crate::names::excerpt;
use crate::options::ReadOptions;
use crate::read::containers::container;
use crate::read::source::Source;
use crate::read::text_lines::TextLines;
use crate::refuse;
use crate::warning::WarningKind;

/// The cells of `columns` in each row of a table, which has tabs, semicolons, commas or spaces between
/// them, and quotes as in CSV. Blank rows and lines that begin with `#` are skipped.
///
/// A header that has a title of each column says where they are. Otherwise they are the first, in order,
/// though a name may follow its DNA. Further columns are ignored. A sequence comes in upper case, without spaces, dashes, `5'` and `3'`.
///
/// ```
/// use stringkin_seqio::{Alphabet, ReadOptions, Source, TableColumn, read_table};
///
/// let source = Source::from_stream("primers.csv", &b"Tm;Sequence;Name\r\n58,2;gat tac a;\"p 1\"\r\n"[..])?;
/// let columns = [TableColumn::NAME, TableColumn::new(&["sequence"], Alphabet::Dna)];
/// let rows = read_table(source, &columns, ReadOptions::new())?;
/// assert_eq!((rows[0].line(), rows[0].cell(0), rows[0].cell(1)), (2, &b"p 1"[..], &b"GATTACA"[..]));
/// # Ok::<(), stringkin_seqio::Error>(())
/// ```
///
/// # Errors
///
/// If it cannot be read or is no table, a cell is missing or has a stray letter, or a sequence stands
/// in a column that would be ignored and has no title. The error names the line.
pub fn read_table(
    source: Source,
    columns: &[TableColumn],
    options: ReadOptions,
) -> Result<Vec<TableRow>> {
    let name = source.label().to_owned();
    let wanted = Vec::from_iter(columns.iter().map(|column| column.title())).join(", ");
    let is_sequences = container(&source)?.is_some();
    let (mut text, mut lines) = (TextLines::new(source)?, Vec::new());
    while !is_sequences && let Some(line) = text.next_line()?.map(<[u8]>::to_vec) {
        options.check_stop()?;
        lines.push((text.line_number(), line));
    }
    if is_sequences || lines.first().is_some_and(|(_, line)| line.starts_with(b">")) {
        refuse!(Unsupported, name, "this is a sequence file, and no table of {wanted}");
    }
    let splits = |&separator: &u8| {
        let first = rows(&lines, separator).next();
        first.is_none_or(|row| row.is_ok_and(|row| row.filled().count() >= columns.len()))
    };
    // Only a sequence shows that a separator was the wrong one.
    let tries = if columns.iter().any(|column| column.is_sequence()) { usize::MAX } else { 1 };
    let mut faults = Vec::new();
    for separator in SEPARATORS.into_iter().filter(splits).take(tries) {
        match read_with(&lines, separator, columns) {
            Ok((doubt, rows)) => {
                if let Some(line) = doubt {
                    let message =
                        format!("line {line} has no sequence, and is taken as the header");
                    options.warn(WarningKind::TakenAsHeader, &*name, message);
                }
                return Ok(rows);
            }
            Err(fault) => faults.push(fault),
        }
    }
    let fault = faults.into_iter().rev().max_by_key(Error::line).or_else(|| {
        let first = rows(&lines, SEPARATORS[0]).next()?;
        let cause =
            format!("a row needs {wanted}, with tabs, commas, semicolons or spaces between");
        Some(first.map_or_else(|fault| fault, |row| row.fault(cause)))
    });
    fault.map_or(Ok(Vec::new()), Err).in_file(&name)
}

/// The line of a header whose titles are not known, and the rows.
fn read_with(
    lines: &[(u64, Vec<u8>)],
    separator: u8,
    columns: &[TableColumn],
) -> Result<(Option<u64>, Vec<TableRow>)> {
    let mut rows = rows(lines, separator).peekable();
    let Some(first) = rows.next().transpose()? else { return Ok((None, Vec::new())) };
    let mut in_order = Vec::from_iter(first.filled().take(columns.len()));
    if let ([name, .., last], &[left, .., right]) = (columns, &in_order[..])
        && !name.is_sequence()
        && is_long_dna(*last, first.cell(left))
        && !is_long_dna(*last, first.cell(right))
    {
        in_order.rotate_right(1);
    }
    let sequences = || columns.iter().zip(&in_order).filter(|(column, _)| column.is_sequence());
    // `group A` holds a title too, so a word of a cell counts only where a sequence would show a row.
    let by_words = sequences().next().is_some();
    let is_like = |(column, &at): (&TableColumn, &usize)| column.is_like(first.cell(at));
    let titled = places_by_title(&first, columns, false).or_else(|| {
        let places = places_by_title(&first, columns, by_words)?;
        // `Tm` and `GC` are titles.
        let is_untitled =
            |(_, at): &(_, &usize)| !places.contains(at) && first.cell(**at).len() > 2;
        (!sequences().filter(is_untitled).any(is_like)).then_some(places)
    });
    let is_header =
        titled.is_some() || by_words && !sequences().any(is_like) && rows.peek().is_some();
    let doubt = (is_header && titled.is_none()).then_some(first.line);
    let (untitled, places) = match titled {
        Some(places) => (first.cells.len(), places),
        None => (in_order.iter().max().map_or(0, |last| last + 1), in_order),
    };
    let rows = (!is_header).then_some(Ok(first)).into_iter().chain(rows).map(|row| {
        let row = row?;
        let values = columns.iter().zip(&places).map(|(column, &at)| column.value(row.cell(at)));
        let cells = values.collect::<Result<_, _>>().map_err(|cause| row.fault(cause))?;
        check_rest(&row, untitled, separator, columns)?;
        Ok(TableRow { line: row.line, cells })
    });
    Ok((doubt, rows.collect::<Result<_>>()?))
}

/// Where each column is, if `row` has a title for each: a whole cell, or else one of its words.
fn places_by_title(row: &TableRow, columns: &[TableColumn], by_words: bool) -> Option<Vec<usize>> {
    let cells = row.cells.iter().map(|cell| String::from_utf8_lossy(cell).to_lowercase());
    let (cells, mut places) = (Vec::from_iter(cells), vec![None; columns.len()]);
    let most_titles = columns.iter().map(|column| column.titles.len()).max()?;
    for rank in 0..most_titles {
        for is_whole in [true, false].into_iter().filter(|&is_whole| is_whole || by_words) {
            for (i, column) in columns.iter().enumerate() {
                let Some(&title) = column.titles.get(rank) else { continue };
                let has_title = |&at: &usize| match is_whole {
                    true => cells[at] == title,
                    false => {
                        cells[at].split(|c: char| !c.is_alphabetic()).any(|word| word == title)
                    }
                };
                let mut free = (0..cells.len()).filter(|&at| !places.contains(&Some(at)));
                places[i] = places[i].or(free.find(has_title));
            }
        }
    }
    places.into_iter().collect()
}

/// Refuses a sequence in the cells from `first` on, which would be lost. Between spaces, the first of
/// them may be the rest of the cell before it.
fn check_rest(row: &TableRow, first: usize, separator: u8, columns: &[TableColumn]) -> Result<()> {
    let Some(&last) = columns.last() else { return Ok(()) };
    let is_split = |cell: &[u8]| last.is_like(cell) || !last.is_sequence() && cell[0] != b'#';
    for (at, cell) in row.cells.iter().enumerate().skip(first) {
        let cause = if is_long_dna(last, cell) {
            "is one sequence too many; give it a row of its own, or name the columns in a header"
        } else if separator == b' ' && at == first && is_split(cell) {
            "is one cell too many; if cells hold spaces, put tabs or commas between them"
        } else {
            continue;
        };
        return Err(row.fault(format!("'{}' {cause}", excerpt(cell))));
    }
    Ok(())
}

/// Whether `cell` has too many bases to be a name or a note, where `column` is of DNA.
fn is_long_dna(column: TableColumn, cell: &[u8]) -> bool {
    column.alphabet == stringkin_core::Alphabet::Dna && cell.len() >= 10 && column.is_like(cell)
}
