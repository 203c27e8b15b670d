//! What pytrf finds, and what bedtools reads.

use std::fs;
use std::path::Path;

use anyhow::{Context, Result, ensure};

use crate::harness::{Bench, Cmd};

/// MISA's fewest copies for the periods from 1.
pub const MISA: [usize; 6] = [10, 6, 5, 5, 5, 5];

/// A repeat, from 0 and half-open.
#[derive(Clone, Debug, PartialEq, Eq)]
struct Row {
    name: String,
    start: usize,
    end: usize,
    motif: String,
    copies: usize,
}

impl Row {
    /// Its first `len` letters after skipping some.
    fn letters(&self, skipped: usize, len: usize) -> String {
        self.motif.chars().cycle().skip(skipped).take(len).collect()
    }
}

/// The rows of `runs --motif`, or with other `columns` for the motif and the copies, of pytrf.
fn parse(text: &str, first_position: usize, columns: [usize; 2]) -> Result<Vec<Row>> {
    let row = |line: &str| {
        let fields = Vec::from_iter(line.split('\t'));
        let number = |at: usize| fields.get(at)?.parse::<usize>().ok();
        Some(Row {
            name: fields[0].into(),
            start: number(1)?.checked_sub(first_position)?,
            end: number(2)?,
            motif: fields.get(columns[0])?.to_string(),
            copies: number(columns[1])?,
        })
    };
    text.lines().map(|line| row(line).with_context(|| format!("bad row: {line}"))).collect()
}

fn parse_ours(text: &str) -> Result<Vec<Row>> {
    parse(text, 0, [4, 5])
}

pub fn pytrf(bench: &Bench, input: &Path, rows: &Path) -> Option<Cmd> {
    let finder = bench.peer("pytrf")?.args(["findstr", "-r"]).args(MISA.map(|n| n.to_string()));
    Some(finder.arg("-o").args([rows, input]))
}

/// What becomes of our rows in pytrf.
#[derive(Debug, Default, PartialEq, Eq)]
pub struct Tally {
    equal: usize,
    /// It leaves out the part of a copy at the end.
    trimmed: usize,
    /// It also starts a repeat only where its last one has ended.
    moved: usize,
    /// Then too few copies are left.
    lost: usize,
}

impl Tally {
    pub const COLUMNS: [&str; 7] =
        ["input", "ours", "pytrf's", "equal", "end trimmed", "start moved", "lost by that"];

    pub fn cells(&self, input: &str) -> impl Iterator<Item = String> {
        let Self { equal, trimmed, moved, lost } = *self;
        let theirs = equal + trimmed + moved;
        let counts = [theirs + lost, theirs, equal, trimmed, moved, lost];
        [input.into()].into_iter().chain(counts.map(|count| count.to_string()))
    }
}

/// Fails unless the rules of [`Tally`] turn our rows into exactly those of pytrf.
pub fn compare_with_pytrf(ours: &Path, theirs: &Path) -> Result<Tally> {
    let (expected, tally) = as_pytrf_has_them(&parse_ours(&fs::read_to_string(ours)?)?);
    let found = parse(&fs::read_to_string(theirs)?, 1, [3, 5])?;
    for at in 0..expected.len().max(found.len()) {
        let (expected, found) = (expected.get(at), found.get(at));
        ensure!(expected == found, "pytrf's row {} is {found:?}, and not {expected:?}", at + 1);
    }
    Ok(tally)
}

fn as_pytrf_has_them(ours: &[Row]) -> (Vec<Row>, Tally) {
    let (mut theirs, mut tally) = (Vec::<Row>::new(), Tally::default());
    for row in ours {
        let last = theirs.last().filter(|last| last.name == row.name);
        let (start, period) = (row.start.max(last.map_or(0, |last| last.end)), row.motif.len());
        let copies = row.end.saturating_sub(start) / period;
        let end = start + copies * period;
        if start > row.start && copies < MISA[period - 1] {
            tally.lost += 1;
            continue;
        }
        *match (start == row.start, end == row.end) {
            (true, true) => &mut tally.equal,
            (true, false) => &mut tally.trimmed,
            (false, _) => &mut tally.moved,
        } += 1;
        let motif = row.letters(start - row.start, period);
        let copies = if start == row.start { row.copies } else { copies };
        theirs.push(Row { name: row.name.clone(), start, end, motif, copies });
    }
    (theirs, tally)
}

/// Fails unless `bedtools getfasta` turns both formats into the letters that the TSV describes.
pub fn check_with_bedtools(bench: &Bench, command: &Cmd, genome: &Path) -> Result<()> {
    let Some(bedtools) = bench.peer("bedtools") else { return Ok(()) };
    let rows = parse_ours(&command.clone().arg(genome).output()?)?;
    for format in ["bed", "gff"] {
        let features = bench.path(&format!("repeats.{format}"));
        command.clone().args(["--format", format]).arg(genome).stdout(&features).run()?;
        let getfasta = bedtools.clone().args(["getfasta", "-tab", "-fi"]).arg(genome);
        let found = getfasta.arg("-bed").arg(features).output()?;
        let expected = rows.iter().map(|row @ Row { name, start, end, .. }| {
            format!("{name}:{start}-{end}\t{}\n", row.letters(0, end - start))
        });
        let is_equal = found.eq_ignore_ascii_case(&String::from_iter(expected));
        ensure!(is_equal, "bedtools finds other letters for --format {format}");
    }
    println!("bedtools gives back all {} repeats from BED and from GFF3.\n", rows.len());
    Ok(())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_difference_from_pytrf_falls_under_one_rule() {
        let ours = "a\t0\t13\t2\tCA\t6\na\t20\t30\t1\tT\t10\na\t29\t43\t2\tTG\t7\n\
            a\t41\t51\t1\tG\t10\nb\t0\t10\t1\tA\t10\n";
        let theirs = "a\t1\t12\tCA\t2\t6\na\t21\t30\tT\t1\t10\na\t31\t42\tGT\t2\t6\n\
            b\t1\t10\tA\t1\t10\n";
        let (rows, tally) = as_pytrf_has_them(&parse_ours(ours).unwrap());
        assert_eq!(rows, parse(theirs, 1, [3, 5]).unwrap());
        assert_eq!(tally, Tally { equal: 2, trimmed: 1, moved: 1, lost: 1 });
    }
}
