//! The files of `stringkin-param`'s search for clones: [sources](SourceFiles), reports as TSV, JSON and SARIF,
//! and a JSON report as a baseline.
//!
//! ```
//! use stringkin_io::Source as Input;
//! use stringkin_io::clones::{Format, read_baseline, write_report};
//! use stringkin_param::clones::{Language, Options, Source, search};
//!
//! let code = Source::new(Language::Python, b"def area(w, h): return w * h")?;
//! let run = |names: &[&str]| {
//!     search(names.iter().map(|name| (name, code.clone())), Options::new().min_tokens(12))
//! };
//! let (mut json, mut rows) = (Vec::new(), Vec::new());
//! write_report(&run(&["a.py", "b.py"])?, Format::Json, &mut json)?;
//!
//! let baseline = read_baseline(Input::from_stream("old.json", std::io::Cursor::new(json))?)?;
//! let report = run(&["a.py", "b.py", "c.py"])?.without(&baseline)?;
//! write_report(&report, Format::Tsv, &mut rows)?;
//! assert_eq!(rows, b"a.py\t1\t1\tc.py\t1\t1\t12\n");
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod baseline;
mod files;
mod json;
mod sarif;

use std::collections::HashSet;
use std::io::{self, BufWriter, Write};

use serde::Serialize;
pub use stringkin_param::clones::{Baseline, Report};

pub use baseline::read_baseline;
pub use files::SourceFiles;

use crate::rows::Table;
use crate::{Result, path_name};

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
    /// The options, the totals and the groups. [`read_baseline`] reads it.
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

/// A JSON array whose items are made while it is written.
struct Array<I>(I);

impl<I: Iterator<Item: Serialize> + Clone> Serialize for Array<I> {
    fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_seq(self.0.clone())
    }
}
