//! A report in one of its formats.

use std::collections::HashSet;
use std::io::{self, BufWriter, Write};

use serde::Serialize;
use stringkin_param::clones::Report;
use stringkin_seqio::rows::Table;
use stringkin_seqio::{Result, path_name};

use crate::{json, sarif};

/// The names of the columns of [`Format::Tsv`].
pub const COLUMNS: [&str; 7] =
    ["file", "first_line", "last_line", "file", "first_line", "last_line", "tokens"];

/// The layouts of a report.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Format {
    /// A row of [`COLUMNS`] for each pair, without a header.
    #[default]
    Tsv,
    /// The options, the totals and the groups. [`read_baseline`](crate::read_baseline) reads it.
    Json,
    /// SARIF 2.1.0, with a result for each group.
    Sarif,
}

/// Writes `report` to `out`, which needs no buffer of its own.
///
/// # Errors
///
/// Those of the writer.
pub fn write_report(report: &Report, format: Format, out: impl Write + Send) -> Result<()> {
    match format {
        Format::Tsv => write_rows(report, out),
        Format::Json => write_document(&json::document(report), out),
        Format::Sarif => write_document(&sarif::log(report), out),
    }
}

fn write_rows(report: &Report, out: impl Write + Send) -> Result<()> {
    let names: Vec<Vec<u8>> = report.paths().iter().map(path_name).collect();
    let mut table = Table::new(out, &[]);
    // Different tokens on the same long lines would make the same row.
    let mut printed = HashSet::new();
    for pair in report.pairs() {
        let [(a, a_first, a_last), (b, b_first, b_last)] = [pair.original(), pair.copy()]
            .map(|piece| (&names[piece.source()], *piece.lines().start(), *piece.lines().end()));
        let row = (a, a_first, a_last, b, b_first, b_last, pair.copy().compared_tokens());
        if printed.insert(row) {
            table.row(row)?;
        }
    }
    table.finish()
}

fn write_document(document: &impl Serialize, out: impl Write) -> Result<()> {
    let mut out = BufWriter::with_capacity(64 << 10, out);
    serde_json::to_writer_pretty(&mut out, document).map_err(io::Error::from)?;
    Ok(out.write_all(b"\n").and_then(|()| out.flush())?)
}
