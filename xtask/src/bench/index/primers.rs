//! The `primers` suite: patterns with errors beside sassy and seqkit.

use std::fs;
use std::path::{Path, PathBuf};

use anyhow::Result;
use stringkin_testkit::words::Random;

use super::{build, index_path, peer_seconds, speed_up};
use crate::harness::{Bench, Cmd, Goal, Goals, Table, seconds};
use crate::{answers, genomes};

/// The patterns of a workload.
const PATTERNS: usize = 100;
/// A guide with its PAM.
pub(super) const GUIDE_LEN: usize = 23;

/// The file `name` with patterns of `len` bases from random places and strands of `source`.
pub(super) fn patterns(
    bench: &Bench,
    name: &str,
    source: &[Vec<u8>],
    len: usize,
) -> Result<PathBuf> {
    let (mut file, path) = (Vec::new(), bench.path(name));
    genomes::write_even_pieces(
        &mut file,
        &mut Random::new(len as u64),
        source,
        PATTERNS,
        len,
        genomes::piece,
    )?;
    fs::write(&path, file)?;
    Ok(path)
}

/// `count` or `locate` with the words of `command`, on one thread.
pub(super) fn search(bench: &Bench, command: &str, [index, patterns]: [&Path; 2]) -> Result<Cmd> {
    Ok(bench.stringkin()?.args(command.split(' ')).args(["-t1", "-f"]).args([patterns, index]))
}

/// The sum of the counts in the rows of `count`.
pub(super) fn total(rows: &Path) -> Result<usize> {
    let counts = fs::read_to_string(rows)?;
    counts
        .lines()
        .map(|row| Ok(row.rsplit('\t').next().unwrap_or_default().parse::<usize>()?))
        .sum()
}

pub fn run(bench: &Bench) -> Result<()> {
    let mut goals = Goals::new("Goals");
    let mut table =
        Table::new("100 patterns", &["workload", "bases", "command", "rows", "time", "peer"]);
    #[rustfmt::skip]
    let workloads = [
        ("guides-mhc", "mhc", "mhc-chm13", GUIDE_LEN, "--edits", "3"),
        ("guides-mhc-5", "mhc", "mhc-chm13", GUIDE_LEN, "--edits", "5"),
        ("probes-mhc", "mhc", "mhc-chm13", 100, "--edits", "10"),
        ("primers-staph", "staph", "staph-contigs", 16, "--mismatches", "2"),
    ];
    for (name, collection, source, len, errors, k) in
        workloads.into_iter().filter(|case| bench.wants(case.0))
    {
        let (collection, patterns) = (
            bench.data(collection)?,
            patterns(bench, "patterns.fa", &bench.sequences(source)?, len)?,
        );
        build(bench, &collection)?.run()?;
        let (command, [rows, peer_rows]) = (
            format!("locate {errors} {k}"),
            ["hits.tsv", "hits.peer"].map(|name| bench.path(name)),
        );
        let ours = search(bench, &command, [&index_path(&collection), &patterns])?.stdout(&rows);
        let peer = match errors {
            "--edits" => {
                bench.peer("sassy").map(|sassy| sassy.args(["search", "-j1", "-k", k, "-f"]))
            }
            _ => bench
                .peer("seqkit")
                .map(|seqkit| seqkit.args(["locate", "-j1", "--bed", "-m", k, "-f"])),
        };
        let peer = peer.map(|peer| peer.args([&patterns, &collection]).stdout(&peer_rows));
        let ([usage], [peer]) = bench.beside([&ours], [peer.as_ref()])?;
        let rows = fs::read_to_string(rows)?;
        if errors == "--mismatches" && peer.is_some() {
            let cells = |rows: &str, columns: [usize; 5]| {
                let row = |line: &str| {
                    columns.map(|at| line.split('\t').nth(at).unwrap_or_default().to_owned())
                };
                let mut cells = Vec::from_iter(rows.lines().map(row));
                cells.sort_unstable();
                cells
            };
            let theirs = cells(&fs::read_to_string(peer_rows)?, [3, 0, 1, 5, 2]);
            answers::check_equal(["locate", "seqkit"], cells(&rows, [0, 1, 2, 3, 4]), theirs)?;
        } else if name == "guides-mhc" {
            goals.add(
                format!("{name}: sassy's time over ours"),
                speed_up(usage, peer),
                Goal::AtLeast(10.0),
            );
        }
        let (len, count) = (len.to_string(), rows.lines().count().to_string());
        table.row([
            name,
            &len,
            &format!("`{command}`"),
            &count,
            &seconds(usage.seconds),
            &peer_seconds(peer),
        ]);
    }
    table.print();
    goals.print();
    Ok(())
}
