//! The `scale` suite: collections of up to 5 Gbp, streamed into `stringkin index` through a pipe.

use std::cell::LazyCell;
use std::collections::BTreeMap;
use std::fs;
use std::ops::Range;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result};
use stringkin_testkit::words::Random;

use super::collections::{Collection, Kind, record_name, record_number};
use super::mem::STAPH_READS;
use super::{Workload, build, index_path, total_len};
use crate::answers::{self, Sequences};
use crate::fasta;
use crate::genomes::{self, READ_ERROR_GAP};
use crate::harness::Goal::AtMost;
use crate::harness::{Bench, Goals, Table, Usage, megabytes, seconds};

const SMALL: Collection = Collection { name: "copies-100m", kind: Kind::Copies, records: 20 };
const LARGE: Collection = Collection { name: "copies-1g", kind: Kind::Copies, records: 200 };
const HUGE: Collection = Collection { name: "copies-5g", kind: Kind::Copies, records: 1000 };
const UNIQUE: Collection = Collection { name: "unique-300m", kind: Kind::Unrelated, records: 60 };
const SHORT: Collection = Collection { name: "short-1m", kind: Kind::Reads, records: 1_000_000 };
const COLLECTIONS: [Collection; 5] = [SMALL, LARGE, HUGE, UNIQUE, SHORT];

const READS: usize = 200_000;

/// So long a piece of the last genome holds changes of its own, and so occurs nowhere else.
const PRIVATE_PIECE_LEN: usize = 100_000;

/// Writes the reads. The collections are made as they are streamed.
pub fn prepare(bench: &Bench) -> Result<()> {
    chosen(bench).into_iter().try_for_each(|collection| reads(bench, collection).map(drop))
}

pub fn run(bench: &Bench) -> Result<()> {
    #[rustfmt::skip]
    let builds = ["collection", "records", "bases", "time", "processor time", "a base", "peak memory", "index"];
    let searches = ["workload", "MEMs", "time", "start-up", "a base", "peak memory"];
    let mut suite = Suite {
        bench,
        builds: Table::new("Building", &builds),
        searches: Table::new("Searching 200,000 reads", &searches),
        goals: Goals::new("Goals"),
        per_base: BTreeMap::new(),
    };
    let outcome = chosen(bench)
        .into_iter()
        .try_for_each(|collection| suite.measure(collection).context(collection.name));
    if let Some((small, large)) = suite.per_base.get(SMALL.name).zip(suite.per_base.get(LARGE.name))
    {
        for (at, task) in ["build", "search"].into_iter().enumerate() {
            let what = format!("{} ÷ {}: {task} time per base", LARGE.name, SMALL.name);
            suite.goals.add(what, large[at] / small[at], AtMost(1.5));
        }
    }
    suite.builds.print();
    suite.searches.print();
    suite.goals.print();
    outcome
}

/// The collections that are to run. Merging is measured against the build of the 1 Gbp one.
fn chosen(bench: &Bench) -> Vec<Collection> {
    let merges = bench.wants("merge");
    let wanted = |one: &Collection| bench.wants(one.name) || (merges && one.name == LARGE.name);
    COLLECTIONS.into_iter().filter(wanted).collect()
}

/// The search of reads from `collection`, and a file of the same reads without their errors.
fn reads(bench: &Bench, collection: Collection) -> Result<(Workload, PathBuf)> {
    let (name, pieces) = (collection.name, LazyCell::new(|| collection.pieces(READS)));
    let file = |ending, has_errors| {
        bench.generated(&format!("{name}-{ending}.fa"), |out| {
            let random = &mut Random::new(u64::MAX - 1);
            (0..).zip(pieces.clone()).try_for_each(|(number, mut read): (usize, Vec<u8>)| {
                if has_errors {
                    genomes::substitute(random, &mut read, READ_ERROR_GAP);
                }
                fasta::write(out, &format!("r{number}"), &read)
            })
        })
    };
    let (collection, queries) = (bench.path(&format!("{name}.fa")), file("reads", true)?);
    Ok((Workload { name: name.into(), collection, queries, min_len: 19 }, file("truth", false)?))
}

struct Suite<'a> {
    bench: &'a Bench,
    builds: Table,
    searches: Table,
    goals: Goals,
    /// The seconds for a base of the collection in a build, and for one of the reads in a search.
    per_base: BTreeMap<&'static str, [f64; 2]>,
}

impl Suite<'_> {
    fn measure(&mut self, collection: Collection) -> Result<()> {
        let (bench, name) = (self.bench, collection.name);
        let (workload, truth) = reads(bench, collection)?;
        let index = index_path(&workload.collection);
        let mut bases = 0;
        let built = bench.repeat(|| {
            let usage;
            (usage, bases) = stream(bench, collection, 0..collection.records, &index)?;
            Ok(usage)
        })?;
        self.add_build(name, (collection.records, bases), built, &index)?;
        for (limited, megabytes) in [(LARGE, 300.0), (HUGE, 1000.0)] {
            if name == limited.name {
                let what = format!("{name}: build, peak memory in MB");
                self.goals.add(what, built.peak_bytes as f64 / 1e6, AtMost(megabytes));
            }
        }

        let searched = self.search(collection, &workload, &truth)?;
        self.per_base.insert(name, [built.seconds / bases as f64, searched]);
        if collection.kind != Kind::Reads {
            check_last_record(bench, collection, &index)?;
        }
        if name == LARGE.name && bench.wants("merge") {
            self.merge(&workload, bases, built).context("merge")?;
        }
        Ok(())
    }

    /// Measures and checks the search of the reads, and returns its seconds for a base.
    fn search(&mut self, collection: Collection, workload: &Workload, truth: &Path) -> Result<f64> {
        let (bench, reads) = (self.bench, fasta::read(&workload.queries)?);
        let (search, rows) = workload.mem(bench, &["-t1"])?;
        let (mut staph, mut staph_bases) = (None, 0.0);
        if collection.kind == Kind::Unrelated {
            let workload = STAPH_READS.workload(bench)?;
            build(bench, &workload.collection)?.run()?;
            staph = Some(workload.mem(bench, &["-t1"])?.0.stdout(bench.path("staph.tsv")));
            staph_bases = total_len(&fasta::read(&workload.queries)?);
        }
        // The first process to open a large index also waits for the system to find it memory.
        search.run()?;
        let ([start_up, usage], [staph]) =
            bench.beside([&workload.start_up(bench, &reads)?, &search], [staph.as_ref()])?;

        let rows = fs::read_to_string(rows)?;
        let matches = answers::matches(&rows)?;
        let record = |name: &str| {
            record_number(name)
                .filter(|&at| at < collection.records)
                .map(|at| collection.record(at))
        };
        answers::check_places_in(&matches, &Sequences::new(&reads), record)?;
        answers::check_none_missed(&matches, &reads, &fasta::read(truth)?, workload.min_len)?;

        let (name, per_base) = (collection.name, usage.seconds / total_len(&reads));
        self.searches.row([
            name.into(),
            matches.len().to_string(),
            seconds(usage.seconds),
            seconds(start_up.seconds),
            seconds(per_base),
            megabytes(usage.peak_bytes),
        ]);
        if let Some(staph) = staph {
            let what = format!("{name} ÷ staph-reads ({}): time per base", seconds(staph.seconds));
            self.goals.add(what, per_base / (staph.seconds / staph_bases), AtMost(3.0));
        }
        Ok(per_base)
    }

    fn merge(&mut self, whole: &Workload, bases: u64, built: Usage) -> Result<()> {
        let (bench, middle) = (self.bench, LARGE.records / 2);
        let halves = [bench.path("first-half.skn"), bench.path("second-half.skn")];
        stream(bench, LARGE, 0..middle, &halves[0])?;
        stream(bench, LARGE, middle..LARGE.records, &halves[1])?;
        let merged = bench.path("merged.skn");
        let merge = bench.stringkin()?.args(["merge", "-t1", "-o"]).arg(&merged).args(halves);
        let [usage] = bench.in_turns([&merge])?;

        let search = bench.stringkin()?.args(["mem", "--count"]);
        let rows = |index: &Path| search.clone().args([index, &whole.queries]).output();
        let (ours, theirs) = (rows(&merged)?, rows(&index_path(&whole.collection))?);
        answers::check_equal(
            ["the merged index", "the one built whole"],
            ours.lines(),
            theirs.lines(),
        )?;

        self.add_build("merge of its halves", (LARGE.records, bases), usage, &merged)?;
        let what = format!("{}: time to merge its halves ÷ time to build it", LARGE.name);
        self.goals.add(what, usage.seconds / built.seconds, AtMost(0.5));
        Ok(())
    }

    fn add_build(
        &mut self,
        name: &str,
        size: (usize, u64),
        usage: Usage,
        index: &Path,
    ) -> Result<()> {
        let (records, bases) = size;
        self.builds.row([
            name.into(),
            records.to_string(),
            bases.to_string(),
            seconds(usage.seconds),
            seconds(usage.cpu_seconds),
            seconds(usage.seconds / bases as f64),
            megabytes(usage.peak_bytes),
            megabytes(fs::metadata(index)?.len()),
        ]);
        Ok(())
    }
}

/// Indexes `records` from a pipe on one thread: the cost, and the number of bases.
fn stream(
    bench: &Bench,
    collection: Collection,
    records: Range<usize>,
    index: &Path,
) -> Result<(Usage, u64)> {
    let mut bases = 0;
    let command = bench.stringkin()?.args(["index", "-t1", "-o"]).arg(index).arg("-");
    let usage =
        command.run_fed(|pipe| collection.stream(records, pipe).map(|sent| bases = sent))?;
    Ok((usage, bases))
}

/// Fails unless pieces of the last record, on both strands, are found just where they were taken.
fn check_last_record(bench: &Bench, collection: Collection, index: &Path) -> Result<()> {
    let last = collection.records - 1;
    let (record, target) = (collection.record(last), record_name(last));
    let (mut queries, mut expected) = (Vec::new(), Vec::new());
    for step in 0..=20 {
        let start = step * (record.len() - PRIVATE_PIECE_LEN) / 20;
        let forward = record[start..][..PRIVATE_PIECE_LEN].to_vec();
        for (strand, piece) in [('-', genomes::reverse_complement(&forward)), ('+', forward)] {
            fasta::write(&mut queries, &format!("{start}{strand}"), &piece)?;
            expected.push(format!(
                "{start}{strand}\t0\t{}\t{target}\t{start}\t{strand}\t1",
                piece.len()
            ));
        }
    }
    let path = bench.path("last-record.fa");
    fs::write(&path, queries)?;
    let rows = bench.stringkin()?.args(["mem", "--count"]).args([index, &path]).output()?;
    answers::check_equal(
        ["mem", "the generator"],
        rows.lines(),
        expected.iter().map(String::as_str),
    )
}
