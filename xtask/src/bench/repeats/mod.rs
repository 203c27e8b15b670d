//! `runs` as a finder of tandem repeats: beside pytrf, on all cores, and on its worst inputs.

mod choice;
mod peers;

use std::fs;
use std::path::Path;

use anyhow::{Result, ensure};

use crate::harness::{Bench, Cmd, Goal, Goals, Table, Usage, megabytes, seconds};

pub fn run(bench: &Bench) -> Result<()> {
    let mut goals = Goals::new("Goals");
    microsatellites(bench, &mut goals)?;
    if bench.wants("repeats-periods") {
        other_limits(bench)?;
    }
    if bench.wants("repeats-bedtools") {
        peers::check_with_bedtools(bench, &misa(bench)?, &bench.data("human")?)?;
    }
    if bench.wants("repeats-endless") {
        endless(bench, &mut goals)?;
    }
    if bench.wants("repeats-choice") {
        choice::run(bench, &mut goals)?;
    }
    goals.print();
    Ok(())
}

fn misa(bench: &Bench) -> Result<Cmd> {
    let copies = peers::MISA.map(|copies| copies.to_string()).join(",");
    Ok(bench.stringkin()?.args(["runs", "--motif", "--min-copies", &copies]))
}

/// Times `command` on one thread and on all, in turns with `peer`. Both must print the same `rows`.
fn on_threads(
    bench: &Bench,
    command: Cmd,
    rows: &Path,
    peer: Option<&Cmd>,
) -> Result<([Usage; 2], Option<Usage>)> {
    let other_rows = bench.path("repeats-threads.tsv");
    let (single, all) = (command.clone().arg("-t1").stdout(rows), command.stdout(&other_rows));
    let (ours, [theirs]) = bench.beside([&single, &all], [peer])?;
    ensure!(fs::read(rows)? == fs::read(other_rows)?, "`{all}` prints other rows with -t1");
    Ok((ours, theirs))
}

fn microsatellites(bench: &Bench, goals: &mut Goals) -> Result<()> {
    let columns = ["input", "one thread", "memory", "all cores", "pytrf", "its memory"];
    let mut times = Table::new("Microsatellites", &columns);
    let mut answers = Table::new("Rows beside pytrf's", &peers::Tally::COLUMNS);
    let [rows, their_rows] = ["repeats.tsv", "repeats-pytrf.tsv"].map(|name| bench.path(name));
    for name in ["ecoli-k12", "human", "human-reads"] {
        if !bench.wants(&format!("repeats-{name}")) {
            continue;
        }
        let input = bench.data(name)?;
        let pytrf = peers::pytrf(bench, &input, &their_rows);
        let command = misa(bench)?.arg(&input);
        let ([single, all], theirs) = on_threads(bench, command, &rows, pytrf.as_ref())?;
        let cells = |usage: Usage| [seconds(usage.seconds), megabytes(usage.peak_bytes)];
        let ours = [name.into()].into_iter().chain(cells(single)).chain([seconds(all.seconds)]);
        times.row(ours.chain(theirs.map_or(["-".into(), "-".into()], cells)));
        if theirs.is_some() {
            answers.row(peers::compare_with_pytrf(&rows, &their_rows)?.cells(name));
        }
        let lead = theirs.map(|theirs| theirs.seconds / single.seconds);
        goals.add(format!("{name}: pytrf's time / ours on one thread"), lead, Goal::AtLeast(5.0));
    }
    times.print();
    answers.print();
    Ok(())
}

fn other_limits(bench: &Bench) -> Result<()> {
    let columns = ["options", "rows", "one thread", "memory", "all cores"];
    let mut table = Table::new("Other limits, on human", &columns);
    let (input, rows) = (bench.data("human")?, bench.path("repeats.tsv"));
    for options in [
        "--max-period 6",
        "--min-len 30 --max-period 100",
        "--min-len 30 --max-period 2000",
        "--min-len 30",
    ] {
        let command = bench.stringkin()?.arg("runs").args(options.split(' ')).arg(&input);
        let ([single, all], _) = on_threads(bench, command, &rows, None)?;
        let count = memchr::memchr_iter(b'\n', &fs::read(&rows)?).count().to_string();
        let [one, all] = [single.seconds, all.seconds].map(seconds);
        table.row([options, &count, &one, &megabytes(single.peak_bytes), &all]);
    }
    table.print();
    Ok(())
}

/// One repeat of more than 2³² letters, through a pipe.
fn endless(bench: &Bench, goals: &mut Goals) -> Result<()> {
    let (line, lines, rows) = ("CAG".repeat(10_000), 150_000_u64, bench.path("repeats.tsv"));
    let usage = misa(bench)?.args(["-t1", "-"]).stdout(&rows).run_fed(|out| {
        writeln!(out, ">endless")?;
        (0..lines).try_for_each(|_| writeln!(out, "{line}"))
    })?;
    let len = lines * line.len() as u64;
    let expected = format!("endless\t0\t{len}\t3\tCAG\t{}\n", len / 3);
    ensure!(fs::read_to_string(rows)? == expected, "the endless repeat is not one row");
    println!("One repeat of {len} letters takes {}.\n", seconds(usage.seconds));
    goals.add("endless: megabytes", usage.peak_bytes as f64 / 1e6, Goal::AtMost(20.0));
    Ok(())
}
