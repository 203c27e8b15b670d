//! The `python` suite: the Python package beside the program.

use std::fs;

use anyhow::{Context, Result, ensure};

use super::{Workload, build, index_path};
use crate::harness::Goal::AtMost;
use crate::harness::{Bench, Goals, Table, figure, seconds};
use crate::workspace::root;

/// The ways of `time_batch.py`, and whether each is a batch call.
const WAYS: [(&str, bool); 3] = [("file", true), ("list", true), ("loop", false)];

pub fn run(bench: &Bench) -> Result<()> {
    let name = "python-staph-reads";
    let has_package = |python: &crate::harness::Cmd| {
        python.clone().args(["-c", "import stringkin"]).run().is_ok()
    };
    let Some(python) = bench.wants(name).then(|| bench.peer("python3")).flatten() else {
        return Ok(());
    };
    if !has_package(&python) {
        println!("`python3` cannot import stringkin; `pip install .` mends that.\n");
        return Ok(());
    }
    let (collection, queries) = (bench.data("staph")?, bench.data("staph-reads")?);
    let workload = Workload { name: name.into(), collection, queries, min_len: 19 };
    build(bench, &workload.collection)?.run()?;
    let columns = ["threads", "queries", "program", "Python", "ratio", "whole interpreter"];
    let (mut table, mut goals) = (Table::new("staph-reads", &columns), Goals::new("Goals"));
    for threads in ["1", "2"] {
        let (program, rows) = workload.mem(bench, &["-t", threads])?;
        for (way, is_batch) in WAYS.into_iter().filter(|way| way.1 || threads == "1") {
            let report = bench.path("python.txt");
            let script = python.clone().arg(root().join("xtask/src/bench/index/time_batch.py"));
            let script = script.args([&index_path(&workload.collection), &workload.queries]);
            let script = script.args([way, threads]).stdout(&report);
            let mut least = [f64::INFINITY; 3];
            for _ in 0..bench.runs() {
                let (ours, whole, text) =
                    (program.run()?, script.run()?, fs::read_to_string(&report)?);
                let (time, count) =
                    text.trim().split_once(' ').context("the script gave no time")?;
                ensure!(
                    count.parse() == Ok(fs::read_to_string(&rows)?.lines().count()),
                    "Python finds other rows"
                );
                let times = [ours.seconds, time.parse()?, whole.seconds];
                least = std::array::from_fn(|at| least[at].min(times[at]));
            }
            let [ours, call, whole] = least;
            table.row([
                threads,
                way,
                &seconds(ours),
                &seconds(call),
                &figure(call / ours),
                &seconds(whole),
            ]);
            if is_batch {
                goals.add(
                    format!("batch of a {way} ÷ program, -t {threads}"),
                    call / ours,
                    AtMost(1.3),
                );
            }
        }
    }
    table.print();
    goals.print();
    Ok(())
}
