//! Reading what the programs print, and checking it against the sequences and against each other.

use std::fmt::Debug;
use std::fs;
use std::ops::Range;
use std::path::Path;

use anyhow::{Context, Result, bail, ensure};
use rustc_hash::{FxHashMap, FxHashSet};

use crate::fasta::Record;
use crate::genomes::complement;

/// A stretch of a query: its name, start and end.
pub type Span<'a> = (&'a str, usize, usize);

/// A row of `stringkin mem`.
#[derive(Clone, Copy, Debug)]
pub struct Match<'a> {
    /// The query, and the match's start and end there.
    pub span: Span<'a>,
    /// The record that holds it.
    pub target: &'a str,
    /// Where it starts there.
    pub target_start: usize,
    /// Whether that has its reverse complement.
    pub reverse: bool,
    /// Its occurrences, if the row has them.
    pub count: Option<u64>,
}

impl Match<'_> {
    /// Its place in the query.
    pub fn range(&self) -> Range<usize> {
        self.span.1..self.span.2
    }

    /// Fails unless the reported place in `target` holds the reported stretch of `query`.
    pub fn check_place(&self, query: &[u8], target: &[u8]) -> Result<()> {
        ensure!(
            self.holds(query, target),
            "the reported position does not hold the match: {self:?}"
        );
        Ok(())
    }

    fn holds(&self, query: &[u8], target: &[u8]) -> bool {
        let found = target.get(self.target_start..self.target_start + self.range().len());
        query.get(self.range()).zip(found).is_some_and(|(stretch, found)| {
            let pairs = |other: &u8| complement(*other);
            let equal = match self.reverse {
                true => found.iter().rev().map(pairs).eq(stretch.iter().copied()),
                false => found == stretch,
            };
            equal && !stretch.is_empty()
        })
    }
}

/// Sequences by name. Several records may share one.
pub struct Sequences<'a>(FxHashMap<&'a str, Vec<&'a [u8]>>);

impl<'a> Sequences<'a> {
    /// Those of `records`.
    pub fn new(records: &'a [Record]) -> Self {
        let mut by_name = FxHashMap::<_, Vec<_>>::default();
        for record in records {
            by_name.entry(&record.name[..]).or_default().push(&record.sequence[..]);
        }
        Self(by_name)
    }

    /// The first record that is named `name`.
    pub fn get(&self, name: &str) -> Result<&'a [u8]> {
        Ok(self.named(name)?[0])
    }

    /// Fails unless a record with the name of the row's target holds its match of `query`.
    fn check_place(&self, row: &Match, query: &[u8]) -> Result<()> {
        let targets = self.named(row.target)?;
        let holder = targets.iter().find(|target| row.holds(query, target));
        row.check_place(query, holder.unwrap_or(&targets[0]))
    }

    fn named(&self, name: &str) -> Result<&[&'a [u8]]> {
        self.0.get(name).map(Vec::as_slice).with_context(|| format!("no record is named {name}"))
    }
}

/// The rows of `stringkin mem` or `mum`.
pub fn matches(tsv: &str) -> Result<Vec<Match<'_>>> {
    tsv.lines().map(|line| parse_match(line).with_context(|| format!("bad row: {line}"))).collect()
}

fn parse_match(line: &str) -> Option<Match<'_>> {
    let mut fields = line.split('\t');
    Some(Match {
        span: parse_span(&mut fields)?,
        target: fields.next()?,
        target_start: fields.next()?.parse().ok()?,
        reverse: fields.next().filter(|strand| ["+", "-"].contains(strand))? == "-",
        count: fields.next().map(str::parse).transpose().ok()?,
    })
}

fn parse_span<'a>(fields: &mut impl Iterator<Item = &'a str>) -> Option<Span<'a>> {
    Some((fields.next()?, fields.next()?.parse().ok()?, fields.next()?.parse().ok()?))
}

/// The rows of `ropebwt3 mem`: each match and its count.
pub fn counted_spans(bed: &str) -> Result<Vec<(Span<'_>, Option<u64>)>> {
    let parse = |line| {
        let mut fields = str::split(line, '\t');
        Some((parse_span(&mut fields)?, Some(fields.next()?.parse().ok()?)))
    };
    bed.lines().map(|line| parse(line).with_context(|| format!("bad row: {line}"))).collect()
}

/// Fails unless every position holds its match.
pub fn check_places(matches: &[Match], queries: &Sequences, targets: &Sequences) -> Result<()> {
    matches.iter().try_for_each(|row| targets.check_place(row, queries.get(row.span.0)?))
}

/// As [`check_places`], where `make` makes each record that is named once more.
pub fn check_places_in(
    matches: &[Match],
    queries: &Sequences,
    make: impl Fn(&str) -> Option<Vec<u8>>,
) -> Result<()> {
    let mut matches = Vec::from_iter(matches);
    matches.sort_unstable_by_key(|row| row.target);
    for rows in matches.chunk_by(|a, b| a.target == b.target) {
        let target = make(rows[0].target).with_context(|| format!("no record: {:?}", rows[0]))?;
        rows.iter().try_for_each(|row| row.check_place(queries.get(row.span.0)?, &target))?;
    }
    Ok(())
}

/// Fails unless each long stretch between a read's errors lies inside one of its MEMs.
pub fn check_none_missed(
    matches: &[Match],
    reads: &[Record],
    truth: &[Record],
    min_len: usize,
) -> Result<()> {
    let by_read: FxHashMap<_, _> =
        matches.chunk_by(|a, b| a.span.0 == b.span.0).map(|rows| (rows[0].span.0, rows)).collect();
    for (Record { name, sequence }, truth) in reads.iter().zip(truth) {
        let rows = by_read.get(&name[..]).copied().unwrap_or_default();
        let mut start = 0;
        for end in (0..=sequence.len())
            .filter(|&at| at == sequence.len() || sequence[at] != truth.sequence[at])
        {
            let is_found = rows.iter().any(|row| row.span.1 <= start && end <= row.span.2);
            ensure!(end - start < min_len || is_found, "no MEM covers {start}..{end} of {name}");
            start = end + 1;
        }
    }
    Ok(())
}

/// Fails at the first row in which the two answers differ.
pub fn check_equal<T: PartialEq + Debug>(
    [our_name, their_name]: [&str; 2],
    ours: impl IntoIterator<Item = T>,
    theirs: impl IntoIterator<Item = T>,
) -> Result<()> {
    let (mut ours, mut theirs) = (ours.into_iter(), theirs.into_iter());
    let mut row = 0;
    loop {
        row += 1;
        match (ours.next(), theirs.next()) {
            (None, None) => return Ok(()),
            (ours, theirs) if ours == theirs => {}
            (ours, theirs) => bail!("row {row}: {our_name} has {ours:?}, {their_name} {theirs:?}"),
        }
    }
}

/// Checks the rows of `mem` and `mem --count`, and returns the number of MEMs.
pub fn check_mems(
    [plain, counted]: [&Path; 2],
    ropebwt3: Option<&str>,
    queries: &Sequences,
    targets: &Sequences,
) -> Result<usize> {
    let (plain, counted) = (fs::read_to_string(plain)?, fs::read_to_string(counted)?);
    let (plain, counted) = (matches(&plain)?, matches(&counted)?);
    ensure!(!plain.is_empty(), "mem found nothing");
    check_places(&plain, queries, targets).context("mem")?;
    check_places(&counted, queries, targets).context("mem --count")?;
    if let Some(bed) = ropebwt3 {
        let ours = counted.iter().map(|row| (row.span, row.count));
        check_equal(["mem --count", "ropebwt3"], ours, counted_spans(bed)?)?;
    }
    let [ours, theirs] = [&plain, &counted].map(|rows| rows.iter().map(|row| row.span));
    check_equal(["mem", "mem --count"], ours, theirs)?;
    Ok(plain.len())
}

/// The share of the matches in either answer that are in both ours and that of `bwa fastmap`.
pub fn agreement_with_bwa(ours: &[Match], fastmap: &str) -> Result<f64> {
    let (mut query, mut theirs) = ("", FxHashSet::default());
    for line in fastmap.lines() {
        match line.split('\t').collect::<Vec<_>>()[..] {
            ["SQ", name, ..] => query = name,
            ["EM", start, end, ..] => _ = theirs.insert((query, start.parse()?, end.parse()?)),
            _ => {}
        }
    }
    let both = ours.iter().filter(|row| theirs.contains(&row.span)).count();
    Ok(both as f64 / (ours.len() + theirs.len() - both) as f64)
}

/// The rows of MUMmer's format, each with the words of its header in front, sorted.
pub fn mummer_rows(text: &str) -> Vec<Vec<&str>> {
    let (mut header, mut rows) = ("", Vec::new());
    // E-MEM prints a blank line too.
    for line in text.lines().filter(|line| !line.trim().is_empty()) {
        match line.strip_prefix('>') {
            Some(name) => header = name,
            None => rows.push(header.split_whitespace().chain(line.split_whitespace()).collect()),
        }
    }
    rows.sort_unstable();
    rows
}

/// Checks the rows of `stringkin ms`, and returns the MEMs of `min_len` or more that they imply.
pub fn check_matching_statistics<'a>(
    tsv: &'a str,
    queries: &[Record],
    targets: &Sequences,
    min_len: usize,
) -> Result<Vec<Span<'a>>> {
    let (mut lines, mut mems) = (tsv.lines(), Vec::new());
    for query in queries {
        let mut previous = None::<Match>;
        for position in 0..query.sequence.len() {
            let line = lines.next().context("ms printed too few rows")?;
            let (name, start, len) = parse_span(&mut line.split('\t'))
                .filter(|&(name, start, _)| name == query.name && start == position)
                .with_context(|| format!("expected {} at {position}, not: {line}", query.name))?;
            let (span, reach) = ((name, start, start + len), previous.map(|row| row.span.2));
            ensure!(Some(span.2) >= reach, "shorter than the rest of the match before: {line}");
            if len >= min_len && Some(span.2) > reach {
                mems.push(span);
            }
            let row = parse_match(line).map(|row| Match { span, ..row });
            ensure!(row.is_some() == (len > 0), "bad row: {line}");
            if let Some(row) = row
                && !previous.is_some_and(|previous| is_tail(&row, &previous))
            {
                targets.check_place(&row, &query.sequence)?;
            }
            previous = row;
        }
    }
    ensure!(lines.next().is_none(), "ms printed too many rows");
    Ok(mems)
}

/// Whether `row` is `previous` less its first symbol, and so needs no comparison of its own.
fn is_tail(row: &Match, previous: &Match) -> bool {
    (row.span.2, row.target, row.reverse) == (previous.span.2, previous.target, previous.reverse)
        && row.target_start == previous.target_start + usize::from(!row.reverse)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn record(name: &str, sequence: &str) -> [Record; 1] {
        [Record { name: name.into(), sequence: sequence.into() }]
    }

    #[test]
    fn a_position_must_hold_its_match_on_the_named_strand() {
        let (queries, targets) = (record("q", "TAACG"), record("t", "GAACGTTC"));
        let holds = |row| {
            let (queries, targets) = (Sequences::new(&queries), Sequences::new(&targets));
            check_places(&matches(row).unwrap(), &queries, &targets).is_ok()
        };
        assert!(holds("q\t1\t5\tt\t1\t+") && holds("q\t1\t5\tt\t3\t-"));
        for row in ["q\t1\t5\tt\t1\t-", "q\t0\t5\tt\t0\t+", "q\t1\t5\tt\t7\t+", "q\t1\t5\tu\t1\t+"]
        {
            assert!(!holds(row), "{row}");
        }
    }

    #[test]
    fn a_position_may_lie_in_any_record_of_its_name() {
        let (queries, targets) = (record("q", "AACC"), [record("t", "AAG"), record("t", "GCC")]);
        let (queries, targets) = (Sequences::new(&queries), Sequences::new(targets.as_flattened()));
        let holds = |row| check_places(&matches(row).unwrap(), &queries, &targets).is_ok();
        assert!(holds("q\t0\t2\tt\t0\t+") && holds("q\t2\t4\tt\t1\t+"));
        assert!(!holds("q\t1\t3\tt\t0\t+"));
    }

    #[test]
    fn a_blank_line_is_no_row_of_mummer() {
        assert_eq!(mummer_rows("> q\n  1  2  50\n\n"), [["q", "1", "2", "50"]]);
    }

    #[test]
    fn a_missing_or_changed_row_is_a_difference() {
        assert!(check_equal(["a", "b"], [1, 2], [1, 2]).is_ok());
        assert!(check_equal(["a", "b"], [1, 2], [1, 3]).is_err());
        assert!(check_equal(["a", "b"], vec![1], vec![1, 2]).is_err());
    }

    #[test]
    fn matching_statistics_give_their_mems_or_are_refused() {
        let (queries, targets) = (record("q", "AACN"), record("t", "GAACG"));
        let targets = Sequences::new(&targets);
        let right = "q\t0\t3\tt\t1\t+\nq\t1\t2\tt\t2\t+\nq\t2\t1\tt\t0\t-\nq\t3\t0\t*\t*\t*\n";
        assert_eq!(check_matching_statistics(right, &queries, &targets, 1).unwrap(), [("q", 0, 3)]);
        for (from, to) in
            [("2\tt\t2", "2\tt\t1"), ("1\t2\tt", "1\t1\tt"), ("q\t3\t0\t*\t*\t*\n", "")]
        {
            let wrong = right.replace(from, to);
            assert!(check_matching_statistics(&wrong, &queries, &targets, 1).is_err(), "{wrong}");
        }
    }
}
