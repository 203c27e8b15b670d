//! Figures, and their goals, as Markdown tables.

use std::fmt;

/// A titled table of measurements.
pub struct Table {
    title: String,
    rows: Vec<Vec<String>>,
}

impl Table {
    /// A table without rows.
    pub fn new(title: &str, columns: &[&str]) -> Self {
        Self { title: title.into(), rows: vec![columns.iter().map(|&name| name.into()).collect()] }
    }

    /// Adds a row, which has a cell for each column.
    pub fn row(&mut self, cells: impl IntoIterator<Item = impl ToString>) {
        let cells: Vec<_> = cells.into_iter().map(|cell| cell.to_string()).collect();
        assert_eq!(cells.len(), self.rows[0].len(), "a row of the table `{}`", self.title);
        self.rows.push(cells);
    }

    /// Prints the table, unless it has no rows.
    pub fn print(&self) {
        if self.rows.len() > 1 {
            println!("### {}\n\n{self}", self.title);
        }
    }
}

impl fmt::Display for Table {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let width = |at: usize| self.rows.iter().map(|row| row[at].chars().count()).max();
        let widths: Vec<_> = (0..self.rows[0].len()).filter_map(width).collect();
        let rule: Vec<_> = widths.iter().map(|&width| "-".repeat(width)).collect();
        for row in [&self.rows[0], &rule].into_iter().chain(&self.rows[1..]) {
            for (cell, &width) in row.iter().zip(&widths) {
                write!(out, "| {cell:width$} ")?;
            }
            writeln!(out, "|")?;
        }
        Ok(())
    }
}

/// The bound that a figure should keep.
#[derive(Clone, Copy, Debug)]
pub enum Goal {
    /// This or more.
    AtLeast(f64),
    /// This or less.
    AtMost(f64),
}

/// A table of figures, mostly ratios, each beside its goal.
pub struct Goals(Table);

impl Goals {
    /// A table without figures.
    pub fn new(title: &str) -> Self {
        Self(Table::new(title, &["figure", "measured", "goal", "verdict"]))
    }

    /// Adds a figure; `None` stands for one that lacks its peer.
    pub fn add(&mut self, what: impl fmt::Display, value: impl Into<Option<f64>>, goal: Goal) {
        let value = value.into();
        let (bound, met) = match goal {
            Goal::AtLeast(bound) => (format!("≥ {bound}"), value.map(|value| value >= bound)),
            Goal::AtMost(bound) => (format!("≤ {bound}"), value.map(|value| value <= bound)),
        };
        let verdict = met.map_or("not measured", |met| if met { "met" } else { "MISSED" });
        self.0.row([what.to_string(), value.map_or("-".into(), figure), bound, verdict.into()]);
    }

    /// Prints the table, unless it has no rows.
    pub fn print(&self) {
        self.0.print();
    }
}

/// `value` with at least three significant digits.
pub fn figure(value: f64) -> String {
    let magnitude = if value.is_normal() { value.abs().log10().floor() } else { 2.0 };
    format!("{value:.*}", (2.0 - magnitude).clamp(0.0, 9.0) as usize)
}

/// A time, in the unit that suits it.
pub fn seconds(seconds: f64) -> String {
    let units = [(1.0, "s"), (1e-3, "ms"), (1e-6, "µs")];
    let (unit, name) = units.into_iter().find(|unit| seconds >= unit.0).unwrap_or((1e-9, "ns"));
    format!("{} {name}", figure(seconds / unit))
}

/// A size in millions of bytes.
pub fn megabytes(bytes: u64) -> String {
    format!("{} MB", figure(bytes as f64 / 1e6))
}
