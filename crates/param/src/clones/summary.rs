//! The totals of a report.

use std::fmt;

/// The totals of a [`Report`](super::Report). It prints as one line.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub struct Summary {
    pub(super) files: usize,
    pub(super) lines: usize,
    pub(super) copied_lines: usize,
    pub(super) groups: usize,
    pub(super) known_groups: Option<usize>,
}

impl Summary {
    /// The number of files searched.
    pub fn files(&self) -> usize {
        self.files
    }

    /// The lines of code: those on which a token begins.
    pub fn lines(&self) -> usize {
        self.lines
    }

    /// The lines of code in copies. The first of k equal pieces is no copy, and after a baseline
    /// only new ones count.
    pub fn copied_lines(&self) -> usize {
        self.copied_lines
    }

    /// The share of the lines that is copied, from 0 to 100.
    pub fn percent(&self) -> f64 {
        100.0 * self.copied_lines as f64 / self.lines.max(1) as f64
    }

    /// How many groups a baseline has left out. `None` without a baseline.
    pub fn known_groups(&self) -> Option<usize> {
        self.known_groups
    }
}

impl fmt::Display for Summary {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let plural = |count: usize| if count == 1 { "" } else { "s" };
        let Self { files, lines, copied_lines, groups, known_groups } = *self;
        let new = if known_groups.is_some() { "new " } else { "" };
        write!(
            f,
            "{groups} group{} of {new}clones in {files} file{}",
            plural(groups),
            plural(files)
        )?;
        write!(f, ": {copied_lines} of {lines} line{} copied", plural(lines))?;
        write!(f, " ({:.2}%)", self.percent())?;
        known_groups.map_or(Ok(()), |known| write!(f, "; {known} more in the baseline"))
    }
}
