//! One line of `query`: its syntax, and its answer.

use std::num::IntErrorKind;

use anyhow::{Result, anyhow, bail, ensure};
use stringkin_ipm::{Index, Letter, Progression};
use stringkin_seqio::rows::{Field, Table};

#[derive(Clone, Copy)]
enum Kind {
    Find,
    Borders,
    Periods,
    Period,
    Primitive,
    Rotations,
    Lcp,
    IntervalLcp,
    BoundedLcp,
    Lz,
}

/// Each question's first word, and the names of its numbers.
const FORMS: [(&str, &str, Kind); 10] = [
    ("find", "a b c d", Kind::Find),
    ("borders", "a b c d n", Kind::Borders),
    ("periods", "a b", Kind::Periods),
    ("period", "a b", Kind::Period),
    ("primitive", "a b", Kind::Primitive),
    ("rotations", "a b c d", Kind::Rotations),
    ("lcp", "a c", Kind::Lcp),
    ("interval-lcp", "a b c d", Kind::IntervalLcp),
    ("bounded-lcp", "a b c d", Kind::BoundedLcp),
    ("lz", "a b c d", Kind::Lz),
];

pub(super) struct Question {
    kind: Kind,
    numbers: [usize; 5],
}

impl Question {
    /// The question on `line`, unless the line is blank.
    pub(super) fn parse(line: &[u8]) -> Result<Option<Self>> {
        let Some(line) = str::from_utf8(line).ok().filter(|line| !line.contains('\0')) else {
            bail!("this is not plain text; give the questions unpacked, in ASCII or UTF-8");
        };
        ensure!(!line.trim().contains('\r'), "lines must end in LF or CR LF, not in CR alone");
        let mut words = line.trim_start_matches('\u{FEFF}').split_whitespace();
        let Some(first) = words.next() else { return Ok(None) };
        let Some(&(name, operands, kind)) = FORMS.iter().find(|form| form.0 == first) else {
            let known = FORMS.map(|form| form.0).join(", ");
            bail!("`{}` is not a question; these are: {known}", excerpt(first));
        };
        let (needed, given) = (operands.len().div_ceil(2), words.clone().count());
        ensure!(
            given == needed,
            "`{name} {operands}` takes {needed} numbers, but `{}` has {given}",
            excerpt(line.trim())
        );
        let mut numbers = [0; 5];
        for (number, word) in numbers.iter_mut().zip(words) {
            *number = word.parse::<usize>().map_err(|error| match error.kind() {
                IntErrorKind::PosOverflow => anyhow!("`{}` is too large", excerpt(word)),
                _ => anyhow!("`{}` is not a whole number from 0 up", excerpt(word)),
            })?;
        }
        Ok(Some(Self { kind, numbers }))
    }

    /// Writes the answer, without a line end. A refused question writes nothing.
    pub(super) fn answer<S: Letter>(
        &self,
        index: &Index<S>,
        as_groups: bool,
        table: &mut Table,
    ) -> Result<()> {
        let [a, b, c, d, n] = self.numbers;
        let (x, y) = (a..b, c..d);
        match self.kind {
            Kind::Find => ascending(index.find_all(x, y)?, as_groups, table),
            Kind::Borders => ascending([index.prefix_suffixes(x, y, n)?], as_groups, table),
            Kind::Periods => ascending(index.periods(x)?, as_groups, table),
            Kind::Period => list(index.short_period(x)?, table),
            Kind::Primitive => list([if index.is_primitive(x)? { "yes" } else { "no" }], table),
            Kind::Rotations => ascending([index.rotations(x, y)?], as_groups, table),
            Kind::Lcp => list([index.lcp(a, b)?], table),
            Kind::IntervalLcp => list([index.interval_lcp(x, y)?.len], table),
            Kind::BoundedLcp => list([index.bounded_lcp(x, y)?.len], table),
            Kind::Lz => list(index.lz_phrases(x, y)?.map(|phrase| phrase.span.len()), table),
        }
    }
}

/// The start of `text`, safe to show on a terminal.
fn excerpt(text: &str) -> String {
    let shown = text.chars().take(60).map(|c| if c.is_control() { ' ' } else { c });
    shown.chain(text.chars().nth(60).map(|_| '…')).collect()
}

fn ascending(
    groups: impl IntoIterator<Item = Progression>,
    as_groups: bool,
    table: &mut Table,
) -> Result<()> {
    let groups = groups.into_iter().filter(|group| !group.is_empty());
    if as_groups {
        list(groups.map(|group| group.to_string()), table)
    } else {
        list(groups.flatten(), table)
    }
}

fn list(items: impl IntoIterator<Item = impl Field>, table: &mut Table) -> Result<()> {
    let mut items = items.into_iter();
    let Some(first) = items.next() else { return Ok(table.write(b"-")?) };
    first.push_to(table.buffer());
    items.try_for_each(|item| {
        table.buffer().push(b' ');
        item.push_to(table.buffer());
        Ok(table.flush_if_full()?)
    })
}
