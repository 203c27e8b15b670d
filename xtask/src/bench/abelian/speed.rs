//! The time and memory that matching takes.

use std::fs;

use anyhow::{Result, ensure};
use stringkin_abelian::{
    AmortisedMatcher, Index, Match, Matcher, Options, RealTimeMatcher, matches_by_encoding,
};

use super::hash_window;
use super::patterns::patterns;
use crate::fasta;
use crate::harness::{Bench, Goal, Goals, Table, figure, megabytes, seconds};

/// Pattern length, k, whether extended, Δ, and the least speed-up that is wanted.
const SEARCHES: [(usize, usize, bool, usize, f64); 17] = [
    (100, 3, false, 0, 10.0),
    (100, 6, false, 0, 10.0),
    (100, 9, false, 0, 10.0),
    (100, 3, true, 16, 5.0),
    (100, 6, true, 16, 5.0),
    (100, 9, true, 16, 5.0),
    (100, 50, false, 0, 1.0),
    (100, 50, true, 16, 1.0),
    (100_000, 3, false, 0, 1.0),
    (100_000, 9, false, 0, 1.0),
    (100_000, 50, false, 0, 1.0),
    (100_000, 3, true, 16, 1.0),
    (100_000, 9, true, 16, 1.0),
    (100_000, 50, true, 16, 1.0),
    // Distances so large that little or nothing can be skipped.
    (100, 3, true, 64, 1.0),
    (100, 9, true, 160, 1.0),
    (100_000, 50, true, 160_000, 1.0),
];
const PATTERNS_PER_SEARCH: usize = 3;

/// Both sides prepare the pattern inside the time that is measured.
pub fn against_hash_window(bench: &Bench, genome: &[u8], goals: &mut Goals) -> Result<()> {
    let mut table = Table::new(
        "Matching, in nanoseconds for each base",
        &["m", "k", "form", "Δ", "`Matcher`", "hash window", "ratio"],
    );
    for (len, k, extended, delta, wanted) in SEARCHES {
        let options = Options::new().extended(extended).delta(delta);
        let patterns = patterns(genome, len, PATTERNS_PER_SEARCH);
        let (mut ours, mut theirs) = (Vec::new(), Vec::new());
        let search = |pattern: &&[u8]| -> Vec<_> {
            let matcher = Matcher::new(pattern, k, options).expect("k is positive");
            matcher.matches(genome).map(|found| (found.start(), found.distance())).collect()
        };
        let slide = |pattern: &&[u8]| hash_window::matches(pattern, genome, k, extended, delta);
        let [fast, slow] = bench
            .time_in_turns([&mut || ours = patterns.iter().map(search).collect(), &mut || {
                theirs = patterns.iter().map(slide).collect()
            }]);
        let form = if extended { "extended" } else { "plain" };
        let name = format!("m = {len}, k = {k}, {form}, Δ = {delta}");
        ensure!(ours == theirs, "{name}: the matches differ from the hash window's");
        let per_base = |time: f64| figure(time * 1e9 / (genome.len() * patterns.len()) as f64);
        let setting = [len.to_string(), k.to_string(), form.into(), delta.to_string()];
        table.row(setting.into_iter().chain([per_base(fast), per_base(slow), figure(slow / fast)]));
        goals.add(format!("{name}: speed-up"), slow / fast, Goal::AtLeast(wanted));
    }
    table.print();
    Ok(())
}

pub fn of_each_engine(bench: &Bench, genome: &[u8]) -> Result<()> {
    const K: usize = 9;
    let options = Options::new().extended(true).delta(16);
    let patterns = patterns(genome, 100, 1000);
    let pattern = patterns[0];
    let matcher = Matcher::new(pattern, K, options)?;
    let expected: Vec<_> = matcher.matches(genome).collect();
    let mut table =
        Table::new("Each engine: m = 100, k = 9, extended, Δ = 16", &["engine", "time"]);
    let mut measure = |name: &str, search: &mut dyn FnMut() -> Result<Vec<Match>>| {
        let (time, found) = bench.time(search);
        table.row([name, &seconds(time)]);
        ensure!(found? == expected, "{name} finds other matches than `Matcher`");
        Ok(())
    };
    measure("`Matcher`", &mut || Ok(matcher.matches(genome).collect()))?;
    measure("`RealTimeMatcher`", &mut || {
        let mut online = RealTimeMatcher::new(pattern, K, options)?;
        Ok(genome.iter().filter_map(|&base| online.push(base)).collect())
    })?;
    measure("`AmortisedMatcher`", &mut || {
        let mut online = AmortisedMatcher::new(pattern, K, options)?;
        Ok(genome.iter().filter_map(|&base| online.push(base)).collect())
    })?;
    measure("`matches_by_encoding`", &mut || {
        Ok(matches_by_encoding(pattern, genome, K, options)?)
    })?;

    let (time, index) = bench.time(|| Index::new(genome, K));
    table.row(["`Index::new`", &seconds(time)]);
    let index = index?;
    let (time, found) = bench.time(|| -> Result<Vec<_>, _> {
        patterns.iter().map(|pattern| index.matches(pattern, options)).collect()
    });
    ensure!(found?[0] == expected, "`Index` finds other matches than `Matcher`");
    table.row(["`Index::matches`, mean of 1,000", &seconds(time / patterns.len() as f64)]);
    table.print();
    Ok(())
}

/// Pipes copies of the genome, as one record of over 10⁹ bases, into `abelian match`.
pub fn of_a_stream(bench: &Bench, genome: &[u8], goals: &mut Goals) -> Result<()> {
    let copies = 1_000_000_000_usize.div_ceil(genome.len());
    let mut record = Vec::new();
    fasta::write(&mut record, "", genome)?;
    let lines = &record[b">\n".len()..];
    let mut table =
        Table::new("A stream of 10⁹ bases", &["m", "options", "rows", "time", "peak memory"]);
    for (len, k, extended, delta) in
        [(100, 6, false, 0), (100, 3, true, 16), (100_000, 50, true, 16)]
    {
        let pattern = patterns(genome, len, 1)[0];
        let (pattern_file, rows_file) = (bench.path("template.fa"), bench.path("abelian.tsv"));
        fasta::write(&mut fs::File::create(&pattern_file)?, "template", pattern)?;
        let flags = format!("-k {k} {}--delta {delta}", if extended { "--extended " } else { "" });
        let command = bench.stringkin()?.args(["abelian", "match"]).args(flags.split(' '));
        let command = command.arg("-f").arg(pattern_file).arg("-").stdout(&rows_file);
        let usage = command.run_fed(|out| {
            out.write_all(b">stream\n")?;
            (0..copies).try_for_each(|_| out.write_all(lines))
        })?;

        let count = |text: &[u8]| hash_window::matches(pattern, text, k, extended, delta).len();
        let joint = [&genome[genome.len() + 1 - len..], &genome[..len - 1]].concat();
        let expected = copies * count(genome) + (copies - 1) * count(&joint);
        let rows = fs::read_to_string(rows_file)?.lines().count();
        ensure!(rows == expected, "`{command}` printed {rows} rows, not {expected}");
        let cost = [seconds(usage.seconds), megabytes(usage.peak_bytes)];
        table.row([len.to_string(), format!("`{flags}`"), rows.to_string()].iter().chain(&cost));
        let peak = usage.peak_bytes as f64 / 1e6;
        goals.add(format!("stream, m = {len}, k = {k}: MB"), peak, Goal::AtMost(32.0));
    }
    table.print();
    Ok(())
}
