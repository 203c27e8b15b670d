//! The `hard` suite: collections in which a seed has thousands of contexts.

use std::cell::LazyCell;
use std::collections::BTreeMap;

use anyhow::{Context, Result};
use stringkin_testkit::words::Random;

use super::repeats::{Kind, Repeats};
use super::{Workload, build, peer_seconds, peers, speed_up, total_len};
use crate::answers::{self, Sequences};
use crate::fasta;
use crate::genomes::{self, READ_ERROR_GAP, READ_LEN};
use crate::harness::Goal::{AtLeast, AtMost};
use crate::harness::{Bench, Goals, Table, seconds};

/// The name and kind of a collection, its number of reads, and the length L of its long queries.
type Case = (&'static str, Kind, usize, usize);

const CASES: [Case; 8] = [
    ("haplotypes-1k", Kind::Haplotypes(1000), 200_000, 500),
    ("haplotypes-10k", Kind::Haplotypes(10_000), 200_000, 500),
    ("haplotypes-100k", Kind::Haplotypes(100_000), 200_000, 500),
    ("family", Kind::Family, 20_000, 10_000),
    ("tandem-pure", Kind::Tandem(None), 100_000, 10_000),
    ("tandem-changed", Kind::Tandem(Some(2000)), 50_000, 10_000),
    ("unary", Kind::Unary, 200_000, 10_000),
    ("fibonacci", Kind::Fibonacci, 200_000, 10_000),
];

/// The name of a set of queries, their length in multiples of L (none for reads), and whether they
/// have sequencing errors. Without errors, matches grow with the query.
const QUERY_SETS: [(&str, Option<usize>, bool); 5] = [
    ("reads", None, true),
    ("noisy-1x", Some(1), true),
    ("noisy-10x", Some(10), true),
    ("clean-1x", Some(1), false),
    ("clean-10x", Some(10), false),
];

/// The reads of a case hold this many times the bases of each of its sets of long queries.
const READS_TO_LONG_QUERIES: usize = 3;

const MODES: [&str; 2] = ["`mem`", "`--count`"];

/// The files of those workloads of `case` that are to run.
fn workloads(bench: &Bench, case: Case) -> Result<Vec<Workload>> {
    let all = bench.wants(case.0);
    chosen_workloads(bench, case, |name| bench.wants(name) || all)
}

/// The reads of a thousand haplotypes, and those of ten thousand.
pub(super) fn haplotype_reads(bench: &Bench) -> Result<Vec<Workload>> {
    let mut workloads = Vec::new();
    for &case in &CASES[..2] {
        workloads.extend(chosen_workloads(bench, case, |name| name.ends_with("-reads"))?);
    }
    Ok(workloads)
}

fn chosen_workloads(
    bench: &Bench,
    (case, kind, reads, unit): Case,
    is_chosen: impl Fn(&str) -> bool,
) -> Result<Vec<Workload>> {
    let repeats = LazyCell::new(|| Repeats::new(kind));
    let mut workloads = Vec::new();
    for (seed, (set, multiple, has_errors)) in (10..).zip(QUERY_SETS) {
        let name = format!("{case}-{set}");
        if !is_chosen(&name) {
            continue;
        }
        let len = multiple.map_or(READ_LEN, |multiple| multiple * unit);
        let count = reads * READ_LEN / multiple.map_or(1, |_| READS_TO_LONG_QUERIES) / len;
        let collection = bench.generated(&format!("{case}.fa"), |out| repeats.write(out))?;
        let queries = bench.generated(&format!("{name}.fa"), |out| {
            let random = &mut Random::new(seed);
            (0..count).try_for_each(|number| {
                let mut query = repeats.fresh_piece(random, len);
                if has_errors {
                    genomes::substitute(random, &mut query, READ_ERROR_GAP);
                }
                fasta::write(out, &format!("r{number}"), &query)
            })
        })?;
        workloads.push(Workload { name, collection, queries, min_len: 19 });
    }
    Ok(workloads)
}

/// Writes the inputs, and ropebwt3's indexes and answers.
pub fn prepare(bench: &Bench) -> Result<()> {
    for case in CASES {
        for workload in workloads(bench, case)? {
            peers::ropebwt3_mem(bench, &workload, 1)?.answer()?;
        }
    }
    Ok(())
}

pub fn run(bench: &Bench) -> Result<()> {
    #[rustfmt::skip]
    let columns = [
        "workload", "queries", "MEMs", "`mem`", "start-up", "a base after it", "`--count`",
        "a base after start-up", "ropebwt3", "answers equal",
    ];
    let table = Table::new("Searching", &columns);
    let mut suite = Suite { bench, table, goals: Goals::new("Goals"), per_base: BTreeMap::new() };
    let outcome = CASES.into_iter().try_for_each(|case| suite.measure(case));
    for pair in CASES[..3].windows(2) {
        let (few, many) = (format!("{}-reads", pair[0].0), format!("{}-reads", pair[1].0));
        suite.growth(&few, &many, 2.0);
    }
    for (case, ..) in CASES {
        for set in ["noisy", "clean"] {
            suite.growth(&format!("{case}-{set}-1x"), &format!("{case}-{set}-10x"), 1.5);
        }
    }
    suite.table.print();
    suite.goals.print();
    outcome
}

struct Suite<'a> {
    bench: &'a Bench,
    table: Table,
    goals: Goals,
    /// The whole-process seconds for a query base, by workload and mode.
    per_base: BTreeMap<String, [f64; 2]>,
}

impl Suite<'_> {
    fn measure(&mut self, case: Case) -> Result<()> {
        let workloads = workloads(self.bench, case)?;
        let Some(first) = workloads.first() else { return Ok(()) };
        build(self.bench, &first.collection)?.run()?;
        let targets = fasta::read(&first.collection)?;
        let targets = Sequences::new(&targets);
        workloads.iter().try_for_each(|workload| {
            self.search(workload, &targets).with_context(|| workload.name.clone())
        })
    }

    fn search(&mut self, workload: &Workload, targets: &Sequences) -> Result<()> {
        let (bench, name, queries) = (self.bench, &workload.name, fasta::read(&workload.queries)?);
        let (plain, plain_rows) = workload.mem(bench, &["-t1"])?;
        let (counting, counted_rows) = workload.mem(bench, &["-t1", "--count"])?;
        let ropebwt3 = peers::ropebwt3_mem(bench, workload, 1)?;
        let ours = [&workload.start_up(bench, &queries)?, &plain, &counting];
        let ([start_up, plain, counting], [theirs]) = bench.beside(ours, [ropebwt3.command()])?;

        let (rows, bed) = ([&*plain_rows, &counted_rows], ropebwt3.answer()?);
        let mems = answers::check_mems(rows, bed.as_deref(), &Sequences::new(&queries), targets)?;

        let bases = total_len(&queries);
        let after_start_up = |whole: f64| seconds((whole - start_up.seconds).max(0.0) / bases);
        self.table.row([
            name.clone(),
            format!("{} × {} bp", queries.len(), queries[0].sequence.len()),
            mems.to_string(),
            seconds(plain.seconds),
            seconds(start_up.seconds),
            after_start_up(plain.seconds),
            seconds(counting.seconds),
            after_start_up(counting.seconds),
            peer_seconds(theirs),
            bed.map_or("", |_| "ropebwt3").into(),
        ]);
        for (mode, ours) in MODES.into_iter().zip([plain, counting]) {
            let what = format!("{name}: {mode}, times as fast as ropebwt3");
            self.goals.add(what, speed_up(ours, theirs), AtLeast(1.0));
        }
        self.per_base.insert(name.clone(), [plain.seconds / bases, counting.seconds / bases]);
        Ok(())
    }

    /// Adds the growth in time per base from one workload to another, if both ran.
    fn growth(&mut self, from: &str, to: &str, most: f64) {
        if let Some((before, after)) = self.per_base.get(from).zip(self.per_base.get(to)) {
            for (at, mode) in MODES.into_iter().enumerate() {
                let what = format!("{to} ÷ {from}: {mode}, time per base");
                self.goals.add(what, after[at] / before[at], AtMost(most));
            }
        }
    }
}
