//! The `pangenome` suite: `filter`, `which` and `cover`, each beside what it is judged by.

use std::fs;
use std::io::Write;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, ensure};
use flate2::Compression;
use flate2::write::GzEncoder;

use super::{Workload, build, fm, hard, index_path, peer_seconds, peers, stem};
use crate::fasta;
use crate::harness::{Bench, Cmd, Goal, Goals, Table, megabytes, seconds};

const MIN_LEN: usize = 31;

/// A collection, its reads, and the most of the FM-index's time that `filter` should take.
const FILTERS: [(&str, &str, Option<f64>); 4] = [
    ("staph", "staph-reads", Some(0.25)),
    ("staph", "ecoli-reads", Some(1.0)),
    ("human", "human-reads", None),
    ("human", "ecoli-reads", None),
];

/// A collection, its reads, the flags of `which`, and the most times that of `mem` it should take.
const RANKINGS: [(&str, &str, &str, f64); 2] =
    [("staph", "staph-reads", "--sum", 3.0), ("cov", "cov-reads", "--top 5", 10.0)];

pub fn run(bench: &Bench) -> Result<()> {
    let mut goals = Goals::new("Goals");
    let steps = [filter, which, more_genomes, cover];
    let outcome = steps.into_iter().try_for_each(|step| step(bench, &mut goals));
    goals.print();
    outcome
}

/// The workload `name`, with its index built, if it is to run.
fn workload(
    bench: &Bench,
    name: String,
    collection: &str,
    queries: &str,
) -> Result<Option<Workload>> {
    if !bench.wants(&name) {
        return Ok(None);
    }
    let (collection, queries) = (bench.data(collection)?, bench.data(queries)?);
    build(bench, &collection)?.run()?;
    Ok(Some(Workload { name, collection, queries, min_len: MIN_LEN }))
}

/// The program with the words of `command`, on the index of `job`.
fn ours(bench: &Bench, command: &str, job: &Workload) -> Result<Cmd> {
    Ok(bench.stringkin()?.args(command.split(' ')).arg(index_path(&job.collection)))
}

fn filter(bench: &Bench, goals: &mut Goals) -> Result<()> {
    #[rustfmt::skip]
    let columns = [
        "workload", "kept", "by deacon", "`filter`", "deacon", "FM-index", "gzipped pairs",
        "deacon", "peak memory", "deacon's",
    ];
    let mut table = Table::new("Filtering", &columns);
    for (collection, reads, share) in FILTERS {
        let name = format!("filter-{collection}-{reads}");
        let Some(job) = workload(bench, name, collection, reads)? else { continue };
        let filter = ours(bench, "filter -t1", &job)?;
        let deacon = deacon_filter(bench, &job.collection)?;
        let (kept, theirs) = (bench.path("kept.fa"), bench.path("deacon.fa"));
        let peer = deacon.clone().map(|deacon| deacon.arg(&job.queries).stdout(&theirs));
        let single = filter.clone().arg(&job.queries).stdout(&kept);
        let ([single], [peer]) = bench.beside([&single], [peer.as_ref()])?;

        let mates = mates(bench, &job.queries)?;
        let in_pairs = |filter: Cmd, stem: &str| {
            let [first, second] = [1, 2].map(|mate| bench.path(&format!("{stem}_{mate}.fq.gz")));
            filter.args(&mates).arg("-o").arg(first).arg("-O").arg(second)
        };
        let peer_pairs = deacon.map(|deacon| in_pairs(deacon, "deacon"));
        let ([pairs], [peer_pairs]) =
            bench.beside([&in_pairs(filter, "kept")], [peer_pairs.as_ref()])?;

        let mut fm = None;
        if let Some(share) = share {
            fm = fm::peer::search(bench, &[&job])?.map(|reports| reports[0].seconds);
            let what = format!("{}: time over the FM-index's", job.name);
            goals.add(what, fm.map(|fm| single.seconds / fm), Goal::AtMost(share));
        }
        let their_count = peer.map(|_| fasta::read(&theirs)).transpose()?;
        table.row([
            job.name.clone(),
            checked_count(bench, &job, &kept)?.to_string(),
            their_count.map_or("-".into(), |reads| reads.len().to_string()),
            seconds(single.seconds),
            peer_seconds(peer),
            fm.map_or("-".into(), seconds),
            seconds(pairs.seconds),
            peer_seconds(peer_pairs),
            megabytes(single.peak_bytes),
            peer.map_or("-".into(), |peer| megabytes(peer.peak_bytes)),
        ]);
    }
    table.print();
    Ok(())
}

/// The number of reads in `kept`, which must be those that have a MEM.
fn checked_count(bench: &Bench, job: &Workload, kept: &Path) -> Result<usize> {
    let (search, rows) = job.mem(bench, &[])?;
    search.run()?;
    let (rows, kept) = (fs::read_to_string(rows)?, fasta::read(kept)?);
    let mut matched: Vec<_> = rows.lines().filter_map(|row| row.split('\t').next()).collect();
    matched.dedup();
    ensure!(kept.iter().map(|read| &read.name).eq(matched), "{}: other reads are kept", job.name);
    Ok(kept.len())
}

/// `deacon filter` with its defaults, on one thread and an index of `collection`.
fn deacon_filter(bench: &Bench, collection: &Path) -> Result<Option<Cmd>> {
    let Some(deacon) = bench.peer("deacon") else { return Ok(None) };
    let index = peers::derive(collection.with_extension("deacon"), collection, |part| {
        Some(deacon.clone().args(["index", "build", "-q", "-o"]).args([part, collection]))
    })?;
    Ok(index.map(|index| deacon.args(["filter", "-q", "-t1"]).arg(index)))
}

/// Two gzipped FASTQ files in which each read of `reads` is the mate of its neighbour.
fn mates(bench: &Bench, reads: &Path) -> Result<[PathBuf; 2]> {
    let records = fasta::read(reads)?;
    let [first, second] = [1, 2].map(|mate| {
        bench.generated(&format!("{}_{mate}.fq.gz", stem(reads)), |out| {
            let mut packed = GzEncoder::new(out, Compression::default());
            for (number, pair) in records.chunks_exact(2).enumerate() {
                let read = String::from_utf8_lossy(&pair[mate - 1].sequence);
                let record = format!("@p{number}/{mate}\n{read}\n+\n{}\n", "I".repeat(read.len()));
                packed.write_all(record.as_bytes())?;
            }
            packed.try_finish()
        })
    });
    Ok([first?, second?])
}

fn ranking(bench: &Bench, flags: &str, job: &Workload) -> Result<Cmd> {
    let which = ours(bench, &format!("which -t1 --by record {flags}"), job)?;
    Ok(which.arg(&job.queries).stdout(bench.path("which.tsv")))
}

fn which(bench: &Bench, goals: &mut Goals) -> Result<()> {
    let columns = ["workload", "flags", "`which --by record`", "`mem -l 31`", "peak memory"];
    let mut table = Table::new("Which genomes", &columns);
    for (collection, reads, flags, most) in RANKINGS {
        let Some(job) = workload(bench, format!("which-{reads}"), collection, reads)? else {
            continue;
        };
        let [which, mem] =
            bench.in_turns([&ranking(bench, flags, &job)?, &job.mem(bench, &["-t1"])?.0])?;
        let what = format!("{}: time over `mem`'s", job.name);
        goals.add(what, which.seconds / mem.seconds, Goal::AtMost(most));
        let (time, memory) = (seconds(which.seconds), megabytes(which.peak_bytes));
        table.row([job.name, format!("`{flags}`"), time, seconds(mem.seconds), memory]);
    }
    table.print();
    Ok(())
}

fn more_genomes(bench: &Bench, goals: &mut Goals) -> Result<()> {
    if !bench.wants("which-haplotypes") {
        return Ok(());
    }
    let columns = ["workload", "`which --by record --top 5`", "peak memory", "index"];
    let mut table = Table::new("Ten times the genomes", &columns);
    let mut measured = Vec::new();
    for job in hard::haplotype_reads(bench)? {
        build(bench, &job.collection)?.run()?;
        let index = fs::metadata(index_path(&job.collection))?.len();
        let [usage] = bench.in_turns([&ranking(bench, "--top 5", &job)?])?;
        measured.push((usage.seconds, usage.peak_bytes.saturating_sub(index) as f64));
        table.row([
            job.name,
            seconds(usage.seconds),
            megabytes(usage.peak_bytes),
            megabytes(index),
        ]);
    }
    table.print();
    let (few, many) = (measured[0], measured[1]);
    goals.add("ten times the genomes: time", many.0 / few.0, Goal::AtMost(10.0));
    goals.add("ten times the genomes: memory beyond the index", many.1 / few.1, Goal::AtMost(3.0));
    Ok(())
}

fn cover(bench: &Bench, _: &mut Goals) -> Result<()> {
    let Some(job) = workload(bench, "cover-staph-contigs".into(), "staph", "staph-contigs")? else {
        return Ok(());
    };
    let columns = ["command", "rows", "time", "ropebwt3", "answers equal"];
    let mut table = Table::new("Covering staph-contigs", &columns);
    let index = peers::ropebwt3_index(bench, &job.collection)?;
    // ropebwt3 has the length before the covered letters, and after a gap.
    for (command, flag, order) in
        [("cover", "--cov", [0, 2, 1]), ("cover --gaps 1", "--gap=1", [0, 1, 2])]
    {
        let (rows, theirs) = (bench.path("cover.tsv"), bench.path("ropebwt3.tsv"));
        let cover = ours(bench, command, &job)?.arg("-t1").arg(&job.queries).stdout(&rows);
        let peer = bench.peer("ropebwt3").zip(index.as_ref()).map(|(ropebwt3, index)| {
            let search = ropebwt3.args(["mem", "-t1", &format!("-l{MIN_LEN}"), flag]);
            search.args([index, &job.queries]).stdout(&theirs)
        });
        let ([usage], [peer]) = bench.beside([&cover], [peer.as_ref()])?;
        let rows = fs::read_to_string(rows)?;
        if peer.is_some() {
            let theirs = fs::read_to_string(theirs)?;
            // It has no row for a query of which nothing is covered.
            let is_listed = |row: &&str| flag != "--cov" || row.split('\t').nth(1) != Some("0");
            let expected = theirs.lines().map(|row| reordered(row, order));
            let expected = expected.collect::<Option<Vec<_>>>().context("a row is too short")?;
            ensure!(rows.lines().filter(is_listed).eq(expected), "`{command}` differs from {flag}");
        }
        table.row([
            format!("`{command}`"),
            rows.lines().count().to_string(),
            seconds(usage.seconds),
            peer_seconds(peer),
            peer.map_or("-", |_| "yes").into(),
        ]);
    }
    table.print();
    Ok(())
}

/// The columns of `row` that `order` names, if it has them.
fn reordered(row: &str, order: [usize; 3]) -> Option<String> {
    let fields: Vec<_> = row.split('\t').collect();
    let chosen: Option<Vec<_>> = order.iter().map(|&at| fields.get(at).copied()).collect();
    Some(chosen?.join("\t"))
}
