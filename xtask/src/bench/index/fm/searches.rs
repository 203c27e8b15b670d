//! `mem` on a stored index, in turns with the FM-index.

use std::fs;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, ensure};

use super::peer::{self, Report};
use crate::answers;
use crate::bench::index::{Workload, build, checked_matches};
use crate::harness::Goal::AtLeast;
use crate::harness::{Bench, Goals, Table, Usage, figure, megabytes, seconds};

/// A collection, its queries, the least length, and how many times as fast as the peer to be.
type Case = (&'static str, &'static str, usize, f64);

const CASES: [Case; 12] = [
    ("human", "human-reads", 19, 1.5),
    ("human", "gorilla-reads", 19, 1.0),
    ("apes", "gorilla-reads", 19, 1.0),
    ("apes", "gorilla", 31, 2.0),
    ("staph", "staph-reads", 19, 2.0),
    ("staph", "staph-reads", 17, 1.0),
    ("staph", "staph-reads", 10, 0.5),
    ("staph", "ecoli-reads", 19, 1.0),
    ("staph", "ecoli-reads", 15, 1.0),
    ("cov", "cov-reads", 19, 2.0),
    ("ecoli-k12", "ecoli-pacbio", 19, 1.0),
    ("ecoli-k12", "ecoli-pacbio", 17, 1.0),
];

/// A case that is to run, and its best figures so far.
struct Job {
    workload: Workload,
    goal: f64,
    rows: PathBuf,
    ours: Option<Usage>,
    their_seconds: Option<f64>,
}

/// The cases of each collection in turn.
fn by_collection() -> impl Iterator<Item = &'static [Case]> {
    CASES.chunk_by(|a, b| a.0 == b.0)
}

/// Those of `cases` that are to run, with their files.
fn jobs(bench: &Bench, cases: &[Case]) -> Result<Vec<Job>> {
    let mut jobs = Vec::new();
    for &(collection, queries, min_len, goal) in cases {
        let name = format!("{collection}/{queries}/{min_len}");
        if bench.wants(&name) {
            let (collection, queries) = (bench.data(collection)?, bench.data(queries)?);
            let workload = Workload { name, collection, queries, min_len };
            let rows = bench.path(&format!("job-{}.tsv", jobs.len()));
            jobs.push(Job { workload, goal, rows, ours: None, their_seconds: None });
        }
    }
    Ok(jobs)
}

pub fn prepare(bench: &Bench) -> Result<()> {
    for cases in by_collection() {
        let (jobs, mut unanswered) = (jobs(bench, cases)?, Vec::new());
        for job in &jobs {
            if peer::kept(bench, &job.workload)?.is_none() {
                unanswered.push(&job.workload);
            }
        }
        peer::search(bench, &unanswered)?;
    }
    Ok(())
}

pub fn table() -> Table {
    #[rustfmt::skip]
    let columns = [
        "collection/queries/`-l`", "MEMs", "`mem`", "peak memory", "FM-index, search alone",
        "FM-index ÷ `mem`", "totals equal",
    ];
    Table::new("Searching", &columns)
}

pub fn measure(bench: &Bench, table: &mut Table, goals: &mut Goals) -> Result<()> {
    for cases in by_collection() {
        let mut jobs = jobs(bench, cases)?;
        let Some(first) = jobs.first() else { continue };
        build(bench, &first.workload.collection)?.run()?;
        for _ in 0..bench.runs() {
            round(bench, &mut jobs)?;
        }
        for Job { workload, goal, rows, ours, their_seconds } in jobs {
            let (name, report) = (&workload.name, peer::kept(bench, &workload)?);
            let mems = check(bench, &workload, &rows, report).with_context(|| name.clone())?;
            let ours = ours.expect("it has run");
            let ratio = their_seconds.map(|theirs| theirs / ours.seconds);
            table.row([
                name.clone(),
                mems.to_string(),
                seconds(ours.seconds),
                megabytes(ours.peak_bytes),
                their_seconds.map_or("-".into(), seconds),
                ratio.map_or("-".into(), figure),
                report.map_or("", |_| "FM-index").into(),
            ]);
            goals.add(format!("{name}: times as fast as the FM-index"), ratio, AtLeast(goal));
        }
    }
    Ok(())
}

/// Calls the peer once for all `jobs`, since it builds its index at each call, and then runs ours.
fn round(bench: &Bench, jobs: &mut [Job]) -> Result<()> {
    let reports = peer::search(bench, &Vec::from_iter(jobs.iter().map(|job| &job.workload)))?;
    for (job, Report { seconds, .. }) in jobs.iter_mut().zip(reports.into_iter().flatten()) {
        job.their_seconds = Some(job.their_seconds.map_or(seconds, |best| best.min(seconds)));
    }
    for job in jobs {
        let usage = job.workload.mem(bench, &["-t1"])?.0.stdout(&job.rows).run()?;
        job.ours = Some(job.ours.map_or(usage, |best| best.summary(usage)));
    }
    Ok(())
}

/// Checks the positions in `rows`, and the totals if the peer gave any. Returns the number of MEMs.
fn check(bench: &Bench, workload: &Workload, rows: &Path, peer: Option<Report>) -> Result<u64> {
    let rows = fs::read_to_string(rows)?;
    let matches = checked_matches(workload, &rows)?;
    let mems = matches.len() as u64;
    let Some(Report { mems: their_mems, occurrences: theirs, .. }) = peer else { return Ok(mems) };
    ensure!(mems == their_mems, "stringkin finds {mems} MEMs, the FM-index {their_mems}");

    let bed = workload.mem(bench, &["--format", "bed"])?.0.output()?;
    let counted = answers::counted_spans(&bed)?;
    let (plain, spans) = (matches.iter().map(|row| row.span), counted.iter().map(|row| row.0));
    answers::check_equal(["mem", "mem --format bed"], plain, spans)?;
    let ours: u64 = counted.iter().filter_map(|row| row.1).sum();
    ensure!(ours == theirs, "stringkin counts {ours} occurrences, the FM-index {theirs}");
    Ok(mems)
}
