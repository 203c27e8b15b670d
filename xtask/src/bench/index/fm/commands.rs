//! The time and memory of several commands on a stored index, beside the size of its file.

use std::fs;

use anyhow::{Context, Result, ensure};

use crate::answers::{self, Sequences};
use crate::bench::index::{Workload, build, checked_matches, index_path};
use crate::harness::{Bench, Table, Usage, figure, megabytes, seconds};
use crate::{fasta, genomes};

/// The name of a workload, and the function that measures and checks it.
type Step = (&'static str, fn(&Bench, &Workload) -> Result<Vec<Row>>);

/// A collection, its queries, their least length, and what is run on its index.
type Case = (&'static str, &'static str, usize, &'static [Step]);

const CASES: [Case; 2] = [
    (
        "human",
        "human-reads",
        19,
        &[
            ("human-mem", threads),
            ("human-ms", matching_statistics),
            ("human-count-12", |bench, workload| count(bench, workload, 12)),
            ("human-count-22", |bench, workload| count(bench, workload, 22)),
        ],
    ),
    ("proteins", "protein-queries", 7, &[("proteins-mem", start_up)]),
];

/// A command, what it cost, and a remark on its result.
type Row = (String, Usage, String);

/// The files of each case that is to run, and its steps that are.
fn chosen(bench: &Bench) -> Result<Vec<(Workload, Vec<Step>)>> {
    let mut chosen = Vec::new();
    for (collection, queries, min_len, steps) in CASES {
        let steps = Vec::from_iter(steps.iter().copied().filter(|step| bench.wants(step.0)));
        if !steps.is_empty() {
            let name = queries.into();
            let (collection, queries) = (bench.data(collection)?, bench.data(queries)?);
            chosen.push((Workload { name, collection, queries, min_len }, steps));
        }
    }
    Ok(chosen)
}

pub fn prepare(bench: &Bench) -> Result<()> {
    chosen(bench).map(drop)
}

pub fn table() -> Table {
    let columns = ["workload", "command", "time", "peak memory", "÷ index", "result"];
    Table::new("Commands on a stored index", &columns)
}

pub fn measure(bench: &Bench, table: &mut Table) -> Result<()> {
    for (workload, steps) in chosen(bench)? {
        build(bench, &workload.collection)?.run()?;
        let index_bytes = fs::metadata(index_path(&workload.collection))?.len();
        for (name, step) in steps {
            for (command, usage, result) in step(bench, &workload).context(name)? {
                let (time, peak) = (seconds(usage.seconds), megabytes(usage.peak_bytes));
                let multiple = figure(usage.peak_bytes as f64 / index_bytes as f64);
                table.row([name, &command, &time, &peak, &multiple, &result]);
            }
        }
    }
    Ok(())
}

/// `mem` on one thread and on two.
fn threads(bench: &Bench, workload: &Workload) -> Result<Vec<Row>> {
    let (one, rows) = workload.mem(bench, &["-t1"])?;
    let (two, threaded_rows) = workload.mem(bench, &["-t2"])?;
    let [one, two] = bench.in_turns([&one, &two])?;

    let rows = fs::read_to_string(rows)?;
    let mems = checked_matches(workload, &rows)?.len();
    ensure!(rows == fs::read_to_string(threaded_rows)?, "one and two threads print other rows");
    let gain = format!("{} times as fast as `-t1`", figure(one.seconds / two.seconds));
    Ok(vec![("`mem -t1`".into(), one, format!("{mems} MEMs")), ("`mem -t2`".into(), two, gain)])
}

fn matching_statistics(bench: &Bench, workload: &Workload) -> Result<Vec<Row>> {
    let Workload { collection, queries, min_len, .. } = workload;
    let path = bench.path("ms.tsv");
    let ms = bench.stringkin()?.args(["ms", "-t1"]).args([&index_path(collection), queries]);
    let [usage] = bench.in_turns([&ms.stdout(&path)])?;

    // A row for each base makes too large a file to keep.
    let rows = fs::read_to_string(&path)?;
    fs::remove_file(path)?;
    let (queries, targets) = (fasta::read(queries)?, fasta::read(collection)?);
    let implied =
        answers::check_matching_statistics(&rows, &queries, &Sequences::new(&targets), *min_len)?;
    let mems = workload.mem(bench, &[])?.0.output()?;
    let mems = answers::matches(&mems)?.into_iter().map(|row| row.span);
    answers::check_equal(["ms", "mem"], implied, mems)?;
    Ok(vec![("`ms -t1`".into(), usage, format!("{} rows", rows.lines().count()))])
}

/// `count` of the `len` bases in the middle of the collection's longest stretch without N.
fn count(bench: &Bench, workload: &Workload, len: usize) -> Result<Vec<Row>> {
    let records = fasta::read(&workload.collection)?;
    let genome = Vec::from_iter(records.into_iter().map(|record| record.sequence));
    let stretches = genomes::plain_stretches(&genome, len);
    let longest = stretches.iter().max_by_key(|stretch| stretch.len());
    let longest = longest.with_context(|| format!("the collection has no {len} bases in a row"))?;
    let pattern = &longest[(longest.len() - len) / 2..][..len];

    let (text, path) = (str::from_utf8(pattern)?, bench.path("count.tsv"));
    let count = bench.stringkin()?.args(["count", "-t1"]).arg(index_path(&workload.collection));
    let [usage] = bench.in_turns([&count.arg(text).stdout(&path)])?;

    let windows = || stretches.iter().flat_map(|stretch| stretch.windows(len));
    let scan = |strand: &[u8]| windows().filter(|&window| window == strand).count();
    let found = scan(pattern) + scan(&genomes::reverse_complement(pattern));
    let (rows, expected) = (fs::read_to_string(path)?, format!("{text}\t{found}"));
    answers::check_equal(["count", "a scan"], rows.lines(), [&expected[..]])?;
    Ok(vec![(format!("`count -t1 {text}`"), usage, format!("count {found}"))])
}

/// `mem` of all the queries, and of the start of the first alone.
fn start_up(bench: &Bench, workload: &Workload) -> Result<Vec<Row>> {
    let queries = fasta::read(&workload.queries)?;
    ensure!(!queries.is_empty(), "{} holds no record", workload.queries.display());
    let (all, rows) = workload.mem(bench, &["-t1"])?;
    let [one, all] = bench.in_turns([&workload.start_up(bench, &queries)?, &all])?;

    let mems = checked_matches(workload, &fs::read_to_string(rows)?)?.len();
    let command = format!("`mem -t1 -l{}`", workload.min_len);
    Ok(vec![
        (command.clone(), all, format!("{mems} MEMs")),
        (format!("{command}, one short query"), one, "the start-up".into()),
    ])
}
