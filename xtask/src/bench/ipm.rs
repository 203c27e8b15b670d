//! Runs beside libsais, and internal pattern matching beside libsais and `memchr::memmem`.

use std::hint::black_box;
use std::ops::Range;

use anyhow::{Context, Result, ensure};
use memchr::memmem;
use stringkin_core::{SuffixArray, runs};
use stringkin_ipm::{Index, Progression};
use stringkin_testkit::words::{Random, fibonacci};

use crate::genomes::substitute;
use crate::harness::{Bench, Goal, Goals, Table, figure, seconds};

/// Queries in one batch: too many for the second-level cache to keep what they touch.
const QUERIES: usize = 200_000;
/// Symbols that `memmem` searches in one batch, at most.
const SCANNED: usize = 1 << 26;

type Query = (Range<usize>, Range<usize>);

pub fn run(bench: &Bench) -> Result<()> {
    let ecoli = bench.sequences("ecoli-k12")?.into_iter().next().context("ecoli-k12 is empty")?;
    let len = ecoli.len();
    let texts =
        [("ecoli", ecoli), ("fibonacci", fibonacci(b'a', b'b', len)), ("unary", vec![b'a'; len])];
    let mut goals = Goals::new("Goals");
    if bench.wants("runs") {
        find_runs(bench, &texts, &mut goals);
    }
    if bench.wants("ipm-build") {
        build(bench, &texts, &mut goals)?;
    }
    if bench.wants("ipm-find") {
        find(bench, &texts[..2], &mut goals)?;
    }
    if bench.wants("ipm-applications") {
        applications(bench, &texts[..2])?;
    }
    if bench.wants("ipm-tenfold") {
        tenfold(bench, &texts[..2], &mut goals)?;
    }
    goals.print();
    Ok(())
}

fn beside_libsais<T>(bench: &Bench, text: &[u8], mut work: impl FnMut() -> T) -> [f64; 2] {
    bench.time_in_turns([&mut || drop(black_box(work())), &mut || {
        drop(black_box(SuffixArray::new(text)));
    }])
}

fn find_runs(bench: &Bench, texts: &[(&str, Vec<u8>)], goals: &mut Goals) {
    let mut table = Table::new("Runs", &["text", "runs", "time", "libsais, suffix array and LCP"]);
    let mut on_ecoli = None;
    for (name, text) in texts {
        let mut count = 0;
        let [ours, libsais] =
            beside_libsais(bench, text, || count = runs(text).map_or(0, |runs| runs.len()));
        table.row([name.to_string(), count.to_string(), seconds(ours), seconds(libsais)]);
        let [first, first_libsais] = *on_ecoli.get_or_insert([ours, libsais]);
        let bound = Goal::AtMost(if *name == "ecoli" { 1.0 } else { 3.0 });
        goals.add(format!("{name}: runs / libsais on ecoli"), ours / first_libsais, bound);
        if *name != "ecoli" {
            goals.add(format!("{name}: runs / runs on ecoli"), ours / first, bound);
        }
    }
    table.print();
}

fn bytes_per_symbol(index: &Index) -> f64 {
    index.heap_bytes() as f64 / index.text().len() as f64
}

fn build(bench: &Bench, texts: &[(&str, Vec<u8>)], goals: &mut Goals) -> Result<()> {
    let columns = ["text", "build", "libsais", "bytes per symbol", "with range successors"];
    let mut table = Table::new("Index", &columns);
    for (name, text) in texts {
        let [ours, libsais] = beside_libsais(bench, text, || Index::new(text));
        let index = Index::new(text)?;
        let size = bytes_per_symbol(&index);
        index.interval_lcp(0..1, 0..text.len())?;
        let full = figure(bytes_per_symbol(&index));
        table.row([name.to_string(), seconds(ours), seconds(libsais), figure(size), full]);
        if *name != "unary" {
            goals.add(format!("{name}: build / libsais"), ours / libsais, Goal::AtMost(8.0));
            let bound = Goal::AtMost(if *name == "ecoli" { 32.0 } else { 48.0 });
            goals.add(format!("{name}: bytes per symbol"), size, bound);
        }
    }
    table.print();
    Ok(())
}

/// Queries with |x| = `len` and |y| = 2|x| in random order, of which exactly half have a match.
///
/// Random pairs supply the matches where enough of them have one. Otherwise y is put around x.
fn queries(index: &Index, len: usize) -> Result<Vec<Query>> {
    let mut random = Random::new(len as u64);
    let last_y = index.text().len() - 2 * len;
    let (mut hits, mut misses) = (Vec::new(), Vec::new());
    for _ in 0..QUERIES * 20 {
        let (x, y) = (random.below(last_y + len), random.below(last_y));
        let query = (x..x + len, y..y + 2 * len);
        let is_miss = index.find(query.0.clone(), query.1.clone())?.is_empty();
        let list = if is_miss { &mut misses } else { &mut hits };
        if list.len() < QUERIES / 2 {
            list.push(query);
        } else if hits.len() + misses.len() == QUERIES {
            break;
        }
    }
    ensure!(misses.len() == QUERIES / 2, "nearly every query of length {len} has a match");
    hits.resize_with(QUERIES / 2, || {
        let y = random.below(last_y);
        let x = y + random.below(len + 1);
        (x..x + len, y..y + 2 * len)
    });
    hits.append(&mut misses);
    (1..QUERIES).for_each(|i| hits.swap(i, random.below(i + 1)));
    Ok(hits)
}

fn find(bench: &Bench, texts: &[(&str, Vec<u8>)], goals: &mut Goals) -> Result<()> {
    let columns = ["text", "length of x", "find", "memmem", "memmem / find"];
    let mut table = Table::new("One query, y twice as long as x", &columns);
    for (name, text) in texts {
        let index = Index::new(text)?;
        let mut at_1024 = f64::NAN;
        for (len, lead) in
            [(16, None), (64, Some(1.0)), (1 << 10, Some(10.0)), (1 << 20, Some(5e3))]
        {
            let queries = queries(&index, len)?;
            let few = &queries[..QUERIES.min(SCANNED / len)];
            let ours = |(x, y): &Query| index.find(x.clone(), y.clone()).ok()?.first();
            let peer = |(x, y): &Query| {
                memmem::find(&text[y.clone()], &text[x.clone()]).map(|at| y.start + at)
            };
            ensure!(few.iter().all(|q| ours(q) == peer(q)), "{name}: find and memmem differ");
            let [batch, scan] = bench.time_in_turns([
                &mut || _ = black_box(queries.iter().filter_map(ours).count()),
                &mut || _ = black_box(few.iter().filter_map(peer).count()),
            ]);
            let batch = batch / QUERIES as f64;
            let scan = scan / few.len() as f64;
            let times = [batch, scan].map(seconds);
            let key = [name.to_string(), len.to_string()];
            table.row(key.into_iter().chain(times).chain([figure(scan / batch)]));
            if let Some(lead) = lead.filter(|_| *name == "ecoli") {
                goals.add(
                    format!("{name}: memmem / find at {len}"),
                    scan / batch,
                    Goal::AtLeast(lead),
                );
            }
            if len == 1 << 10 {
                at_1024 = batch;
            } else if len == 1 << 20 {
                goals.add(
                    format!("{name}: find at 2^20 / at 2^10"),
                    batch / at_1024,
                    Goal::AtMost(2.0),
                );
            }
        }
    }
    table.print();
    Ok(())
}

fn applications(bench: &Bench, texts: &[(&str, Vec<u8>)]) -> Result<()> {
    type Ask = fn(&Index, Range<usize>, Range<usize>) -> Option<usize>;
    let asks: [(&str, Ask); 6] = [
        ("prefix_suffixes", |i, x, y| i.prefix_suffixes(x.clone(), y, x.len() / 2).ok()?.first()),
        ("short_period", |i, x, _| i.short_period(x).ok()?),
        ("rotations", |i, x, y| i.rotations(x.clone(), y.start..y.start + x.len()).ok()?.first()),
        ("periods", |i, x, _| i.periods(x).ok()?.first().and_then(Progression::first)),
        ("interval_lcp", |i, x, y| i.interval_lcp(x, y).ok()?.source),
        ("bounded_lcp", |i, x, y| i.bounded_lcp(x, y).ok()?.source),
    ];
    let mut table = Table::new("Other queries", &["text", "query", "x of 2^10", "x of 2^20"]);
    let mut whole = Table::new("Subrepetitions", &["text", "δ", "found", "time"]);
    for (name, text) in texts {
        let index = Index::new(text)?;
        index.interval_lcp(0..1, 0..text.len())?;
        let batches = [queries(&index, 1 << 10)?, queries(&index, 1 << 20)?];
        for (query, ask) in asks {
            let times = batches.each_ref().map(|batch| {
                let few = &batch[..QUERIES / 10];
                let answers = || few.iter().filter_map(|(x, y)| ask(&index, x.clone(), y.clone()));
                seconds(bench.time(|| answers().count()).0 / few.len() as f64)
            });
            table.row([name.to_string(), query.into()].into_iter().chain(times));
        }
        let (time, found) = bench.time(|| index.subrepetitions(0.5, ..));
        whole.row([name.to_string(), "0.5".into(), found?.len().to_string(), seconds(time)]);
    }
    table.print();
    whole.print();
    Ok(())
}

/// The genome grows by nine copies with 1% substitutions, and the Fibonacci text by continuing.
fn tenfold(bench: &Bench, texts: &[(&str, Vec<u8>)], goals: &mut Goals) -> Result<()> {
    let columns = ["text", "symbols", "build, per symbol", "bytes per symbol"];
    let mut table = Table::new("Index at ten times the length", &columns);
    for (name, text) in texts {
        let longer = if *name == "fibonacci" {
            fibonacci(b'a', b'b', 10 * text.len())
        } else {
            let mut copies = text.repeat(10);
            substitute(&mut Random::new(10), &mut copies[text.len()..], 100);
            copies
        };
        let mut sizes = Vec::new();
        for text in [text, &longer] {
            let (time, index) = bench.time(|| Index::new(text));
            let size = bytes_per_symbol(&index?);
            let time = seconds(time / text.len() as f64);
            table.row([name.to_string(), text.len().to_string(), time, figure(size)]);
            sizes.push(size);
        }
        let what = format!("{name}: bytes per symbol, tenfold / plain");
        goals.add(what, sizes[1] / sizes[0], Goal::AtMost(1.1));
    }
    table.print();
    Ok(())
}
