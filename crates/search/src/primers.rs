//! Pairs of primers, their tables, and the settings of PCR.

use std::path::Path;
use std::sync::Arc;

use stringkin_mem::Tolerance;
use stringkin_seqio::{
    Alphabet, Error, ErrorKind, ReadOptions, Result, TableColumn, label, open_input, path_name,
    read_table, refuse,
};

use crate::checks::stray_letter;

const COLUMNS: [TableColumn; 3] = [
    TableColumn::NAME,
    TableColumn::new(&["forward", "fwd", "fw", "for", "f", "left", "sense"], Alphabet::Dna),
    TableColumn::new(&["reverse", "rev", "rv", "r", "right", "antisense"], Alphabet::Dna),
];

/// A named pair of primers. Both run from 5′ to 3′, and may have IUPAC codes and I for inosine.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct PrimerPair {
    pub(crate) name: Vec<u8>,
    pub(crate) primers: [Vec<u8>; 2],
    /// Its file, and its line.
    origin: Option<(Arc<File>, u64)>,
}

/// A file as messages name it, and as a column does.
type File = (String, Vec<u8>);

impl PrimerPair {
    /// A pair in memory.
    pub fn new(
        name: impl Into<Vec<u8>>,
        forward: impl Into<Vec<u8>>,
        reverse: impl Into<Vec<u8>>,
    ) -> Self {
        Self { name: name.into(), primers: [forward.into(), reverse.into()], origin: None }
    }

    /// The pairs of a [table](read_table) of `name forward reverse`. `-` is standard input.
    ///
    /// # Errors
    ///
    /// Those of [`read_table`], and if the table has no row.
    pub fn read(path: impl AsRef<Path>, options: ReadOptions) -> Result<Vec<Self>> {
        let (path, file) = (path.as_ref(), Arc::new((label(&path), path_name(path.as_ref()))));
        let rows = read_table(open_input(path, options)?, &COLUMNS, options)?;
        if rows.is_empty() {
            refuse!(Empty, file.0, "the table has no pair of primers");
        }
        let pairs = rows.iter().map(|row| Self {
            origin: Some((Arc::clone(&file), row.line())),
            ..Self::new(row.cell(0), row.cell(1), row.cell(2))
        });
        Ok(pairs.collect())
    }

    pub(crate) fn file(&self) -> Option<&[u8]> {
        self.origin.as_ref().map(|(file, _)| &file.1[..])
    }

    pub(crate) fn check(&self, pcr: Pcr) -> Result<()> {
        for (which, primer) in ["forward", "reverse"].into_iter().zip(&self.primers) {
            let stray = stray_letter(primer, Alphabet::Dna)
                .map(|at| format!("'{}' is no base", primer[at].escape_ascii()));
            if let Some(cause) =
                stray.or_else(|| Some(pcr.tolerance().check(primer.len()).err()?.to_string()))
            {
                let message = format!(
                    "the {which} primer of '{}': {cause}",
                    String::from_utf8_lossy(&self.name)
                );
                let error = Error::new(ErrorKind::BadOption, message);
                return Err(self.origin.iter().fold(error, |error, (file, line)| {
                    error.on_line(Some(*line)).in_file(&file.0)
                }));
            }
        }
        Ok(())
    }
}

/// The settings of [`Search::amplicons`](crate::Search::amplicons) and its relatives.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
#[must_use]
pub struct Pcr {
    mismatches: usize,
    fixed_end: usize,
    pub(crate) max_len: u64,
    pub(crate) with_sequence: bool,
}

impl Default for Pcr {
    fn default() -> Self {
        Self::new()
    }
}

impl Pcr {
    /// Products of up to 5,000 bases, of primers without a mismatch.
    pub const fn new() -> Self {
        Self { mismatches: 0, fixed_end: 0, max_len: 5000, with_sequence: false }
    }

    /// The mismatches that each primer may have.
    pub fn mismatches(self, mismatches: usize) -> Self {
        Self { mismatches, ..self }
    }

    /// Allows none in the last `bases` of a primer, its 3′ end.
    pub fn fixed_end(self, bases: usize) -> Self {
        Self { fixed_end: bases, ..self }
    }

    /// The most bases of a product, with both primers.
    pub fn max_len(self, max_len: u64) -> Self {
        Self { max_len, ..self }
    }

    /// Whether the rows of [`Search::amplicons`](crate::Search::amplicons) have the column `sequence`.
    pub fn with_sequence(self, with_sequence: bool) -> Self {
        Self { with_sequence, ..self }
    }

    pub(crate) fn tolerance(self) -> Tolerance {
        Tolerance::mismatches(self.mismatches).fixed_end(self.fixed_end).degenerate(true)
    }
}

/// What [`Search::write_amplicons`](crate::Search::write_amplicons) writes.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum AmpliconFormat {
    /// The columns of [`Amplicon`](crate::rows::Amplicon)
    #[default]
    Tsv,
    /// FASTA of the products, each from its forward primer on
    Sequences,
    /// The columns of [`AmpliconSummary`](crate::rows::AmpliconSummary)
    Summary,
}
