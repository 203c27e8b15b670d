//! The `mem` suite: building and searching real genomes, beside ropebwt3, bwa and MUMmer.

use std::fs;
use std::path::PathBuf;

use anyhow::{Context, Result, ensure};

use super::{
    Workload, build, chart, checked_matches, index_path, peer_seconds, peers, speed_up, stem,
};
use crate::answers::{self, Sequences};
use crate::harness::Goal::{AtLeast, AtMost};
use crate::harness::{Bench, Goals, Table, Usage, megabytes, seconds};
use crate::{fasta, genomes};

/// A search, and how many times as fast as ropebwt3 it should be without and with counts.
pub(super) struct Case {
    collection: &'static str,
    queries: &'static str,
    min_len: usize,
    title: &'static str,
    goals: [f64; 2],
}

const fn case(
    (collection, queries): (&'static str, &'static str),
    min_len: usize,
    title: &'static str,
    goals: [f64; 2],
) -> Case {
    Case { collection, queries, min_len, title, goals }
}

const STAPH_CONTIGS: Case =
    case(("staph", "staph-contigs"), 31, "An assembly against 8 S. aureus genomes", [40.0, 10.0]);
pub(super) const STAPH_READS: Case =
    case(("staph", "staph-reads"), 19, "200,000 reads against 8 S. aureus genomes", [20.0, 10.0]);
const SEARCHES: [Case; 4] = [
    STAPH_CONTIGS,
    STAPH_READS,
    case(("cov", "cov-genomes"), 31, "100 genomes against 900 SARS-CoV-2 genomes", [20.0, 10.0]),
    case(("cov", "cov-reads"), 19, "200,000 reads against 900 SARS-CoV-2 genomes", [15.0, 5.0]),
];

/// Each collection, with its goals beside ropebwt3: the index's share of that one's size, and how many
/// times as fast it is built.
const BUILDS: [(&str, [f64; 2]); 2] = [("staph", [1.0, 3.0]), ("cov", [0.5, 12.0])];

/// bwa puts random bases in place of N and joins records, so a few of its matches differ.
const LEAST_AGREEMENT_WITH_BWA: f64 = 0.9;

const MUM: [&str; 2] = ["-mum", "-b"];
const MAXMATCH: [&str; 3] = ["-maxmatch", "-b", "-c"];

impl Case {
    pub(super) fn workload(&self, bench: &Bench) -> Result<Workload> {
        let (collection, queries) = (bench.data(self.collection)?, bench.data(self.queries)?);
        Ok(Workload { name: self.queries.into(), collection, queries, min_len: self.min_len })
    }
}

fn ecoli(bench: &Bench) -> Result<Workload> {
    let (collection, queries) = (bench.data("ecoli-k12")?, bench.data("ecoli-536")?);
    Ok(Workload { name: "ecoli".into(), collection, queries, min_len: 20 })
}

/// Writes the inputs, and the peers' indexes and answers.
pub fn prepare(bench: &Bench) -> Result<()> {
    for (name, _) in BUILDS {
        if bench.wants(&format!("{name}-build")) {
            peers::ropebwt3_index_bytes(bench, &bench.data(name)?)?;
        }
    }
    if bench.wants("staph-reversed") {
        half_reversed(bench)?;
    }
    for case in SEARCHES.iter().filter(|case| bench.wants(case.queries)) {
        let workload = case.workload(bench)?;
        peers::ropebwt3_mem(bench, &workload, 1)?.answer()?;
        peers::bwa_fastmap(bench, &workload)?.answer()?;
    }
    for (name, min_count) in [("staph-ms", 1), ("staph-k3", 3)] {
        if bench.wants(name) {
            peers::ropebwt3_mem(bench, &STAPH_CONTIGS.workload(bench)?, min_count)?.answer()?;
        }
    }
    for (name, flags) in [("ecoli-mum", &MUM[..]), ("ecoli-maxmatch", &MAXMATCH)] {
        if bench.wants(name) {
            peers::mummer(bench, &ecoli(bench)?, flags)?.answer()?;
        }
    }
    Ok(())
}

pub fn run(bench: &Bench) -> Result<()> {
    let mut suite = Suite::new(bench);
    let outcome = suite.measure();
    for table in [&suite.builds, &suite.searches, &suite.relatives] {
        table.print();
    }
    suite.goals.print();
    outcome?;
    if let Some(path) = bench.chart() {
        ensure!(!suite.chart.is_empty(), "no search ran, so there is nothing to chart");
        fs::write(path, chart::svg(&suite.chart)?)
            .with_context(|| format!("cannot write {}", path.display()))?;
    }
    Ok(())
}

struct Suite<'a> {
    bench: &'a Bench,
    builds: Table,
    searches: Table,
    relatives: Table,
    goals: Goals,
    chart: Vec<chart::Group>,
}

impl<'a> Suite<'a> {
    fn new(bench: &'a Bench) -> Self {
        #[rustfmt::skip]
        let searches = [
            "workload", "MEMs", "`mem`", "start-up", "`--count`", "`-t2`", "peak memory",
            "ropebwt3", "its memory", "bwa", "its memory", "answers equal",
        ];
        Self {
            bench,
            builds: Table::new("Building", &["collection", "tool", "time", "peak memory", "index"]),
            searches: Table::new("Searching", &searches),
            relatives: Table::new(
                "Relatives of MEMs",
                &["workload", "rows", "stringkin", "peak memory", "peer", "answers equal"],
            ),
            goals: Goals::new("Goals"),
            chart: Vec::new(),
        }
    }

    fn measure(&mut self) -> Result<()> {
        for (name, goals) in BUILDS {
            self.step(&format!("{name}-build"), |suite| suite.building(name, goals))?;
        }
        self.step("staph-reversed", Self::reversed)?;
        for case in &SEARCHES {
            self.step(case.queries, |suite| suite.searching(case))?;
        }
        self.step("staph-ms", Self::matching_statistics)?;
        self.step("staph-k3", Self::k_mems)?;
        self.step("ecoli-mum", Self::mums)?;
        self.step("ecoli-maxmatch", Self::maximal_pairs)
    }

    fn step(&mut self, name: &str, work: impl FnOnce(&mut Self) -> Result<()>) -> Result<()> {
        if self.bench.wants(name) { work(self).context(name.to_owned()) } else { Ok(()) }
    }

    fn building(&mut self, name: &str, [size_goal, speed_goal]: [f64; 2]) -> Result<()> {
        let bench = self.bench;
        let collection = bench.data(name)?;
        let their_bytes = peers::ropebwt3_index_bytes(bench, &collection)?;
        let peer = peers::ropebwt3_build(bench, &collection, &bench.path("timed.fmd"));
        let ([ours], [theirs]) = bench.beside([&build(bench, &collection)?], [peer.as_ref()])?;
        let bytes = fs::metadata(index_path(&collection))?.len();

        let rows = [("stringkin", Some((ours, bytes))), ("ropebwt3", theirs.zip(their_bytes))];
        for (tool, (usage, bytes)) in rows.into_iter().filter_map(|(tool, row)| Some((tool, row?)))
        {
            let (time, peak) = (seconds(usage.seconds), megabytes(usage.peak_bytes));
            self.builds.row([name, tool, &time, &peak, &format!("{bytes} bytes")]);
        }
        let memory = theirs.map(|theirs| theirs.peak_bytes as f64 / ours.peak_bytes as f64);
        let size = their_bytes.map(|theirs| bytes as f64 / theirs as f64);
        let mut goal = |what, value, goal| self.goals.add(format!("{name}: {what}"), value, goal);
        goal("build, times as fast as ropebwt3", speed_up(ours, theirs), AtLeast(speed_goal));
        goal("build, ropebwt3's peak memory ÷ ours", memory, AtLeast(2.0));
        goal("index ÷ ropebwt3's .fmd and .ssa", size, AtMost(size_goal));
        Ok(())
    }

    fn reversed(&mut self) -> Result<()> {
        let index_bytes = |collection: PathBuf| {
            build(self.bench, &collection)?.run()?;
            anyhow::Ok(fs::metadata(index_path(&collection))?.len() as f64)
        };
        let growth =
            index_bytes(half_reversed(self.bench)?)? / index_bytes(self.bench.data("staph")?)?;
        self.goals.add(
            "staph: index with every second record reversed ÷ plain",
            growth,
            AtMost(1.1),
        );
        Ok(())
    }

    fn searching(&mut self, case: &Case) -> Result<()> {
        let bench = self.bench;
        let workload = self.indexed(case)?;
        let (queries, targets) =
            (fasta::read(&workload.queries)?, fasta::read(&workload.collection)?);
        let (plain, plain_rows) = workload.mem(bench, &["-t1"])?;
        let (counting, counted_rows) = workload.mem(bench, &["-t1", "--count"])?;
        let (threaded, threaded_rows) = workload.mem(bench, &["-t2"])?;
        let ropebwt3 = peers::ropebwt3_mem(bench, &workload, 1)?;
        let bwa = peers::bwa_fastmap(bench, &workload)?;
        let ([start_up, plain, counting, threaded], peers) = bench.beside(
            [&workload.start_up(bench, &queries)?, &plain, &counting, &threaded],
            [ropebwt3.command(), bwa.command()],
        )?;

        let (bed, rows) = (ropebwt3.answer()?, fs::read_to_string(&plain_rows)?);
        let (queries, targets) = (Sequences::new(&queries), Sequences::new(&targets));
        let mems =
            answers::check_mems([&plain_rows, &counted_rows], bed.as_deref(), &queries, &targets)?;
        ensure!(rows == fs::read_to_string(threaded_rows)?, "one and two threads print other rows");
        let mut equal = Vec::from_iter(bed.map(|_| "ropebwt3".to_owned()));
        if let Some(fastmap) = bwa.answer()? {
            let share = answers::agreement_with_bwa(&answers::matches(&rows)?, &fastmap)?;
            ensure!(share >= LEAST_AGREEMENT_WITH_BWA, "only {share:.3} of the MEMs are bwa's too");
            equal.push(format!("bwa {:.2}%", 100.0 * share));
        }

        let name = &workload.name;
        let peak = plain.peak_bytes.max(counting.peak_bytes).max(threaded.peak_bytes);
        let mut cells = vec![name.clone(), mems.to_string(), seconds(plain.seconds)];
        cells.push(seconds(start_up.seconds));
        cells.extend([seconds(counting.seconds), seconds(threaded.seconds), megabytes(peak)]);
        for peer in peers {
            cells.push(peer_seconds(peer));
            cells.push(peer.map_or("-".into(), |peer| megabytes(peer.peak_bytes)));
        }
        self.searches.row(cells.into_iter().chain([equal.join(", ")]));

        let allowed = 2 * fs::metadata(index_path(&workload.collection))?.len() + 32_000_000;
        let ([ropebwt3, bwa], [plain_goal, count_goal]) = (peers, case.goals);
        let mut goal = |what, value, goal| self.goals.add(format!("{name}: {what}"), value, goal);
        goal("times as fast as ropebwt3", speed_up(plain, ropebwt3), AtLeast(plain_goal));
        goal("times as fast as bwa", speed_up(plain, bwa), AtLeast(10.0));
        goal(
            "`--count`, times as fast as ropebwt3",
            speed_up(counting, ropebwt3),
            AtLeast(count_goal),
        );
        goal("peak memory ÷ (2 × index + 32 MB)", Some(peak as f64 / allowed as f64), AtMost(1.0));
        if name.ends_with("reads") {
            goal(
                "two threads, times as fast as one",
                speed_up(threaded, Some(plain)),
                AtLeast(1.6),
            );
        }
        let title = if bench.has_real_data() { case.title.into() } else { stem(&workload.queries) };
        let peers = peers.map(|peer| peer.map(|usage| usage.seconds));
        self.chart.push(chart::Group { title, ours: plain.seconds, peers });
        Ok(())
    }

    fn matching_statistics(&mut self) -> Result<()> {
        let (bench, workload) = (self.bench, self.indexed(&STAPH_CONTIGS)?);
        let Workload { collection, queries, min_len, .. } = &workload;
        let rows = bench.path("ms.tsv");
        let ms = bench.stringkin()?.args(["ms", "-t1"]).args([&index_path(collection), queries]);
        let ropebwt3 = peers::ropebwt3_mem(bench, &workload, 1)?;
        let ([ours], [theirs]) = bench.beside([&ms.stdout(&rows)], [ropebwt3.command()])?;

        let (rows, bed) = (fs::read_to_string(rows)?, ropebwt3.answer()?);
        let (queries, targets) = (fasta::read(queries)?, fasta::read(collection)?);
        let mems = answers::check_matching_statistics(
            &rows,
            &queries,
            &Sequences::new(&targets),
            *min_len,
        )?;
        if let Some(bed) = &bed {
            let theirs = answers::counted_spans(bed)?.into_iter().map(|(span, _)| span);
            answers::check_equal(["ms", "ropebwt3"], mems, theirs)?;
        }
        self.relative("staph-ms", &rows, (ours, theirs), bed.map(|_| "ropebwt3's MEMs"));
        self.goals.add(
            "staph-ms: times as fast as `ropebwt3 mem`",
            speed_up(ours, theirs),
            AtLeast(1.0),
        );
        Ok(())
    }

    fn k_mems(&mut self) -> Result<()> {
        let (bench, workload) = (self.bench, self.indexed(&STAPH_CONTIGS)?);
        let (search, rows) = workload.mem(bench, &["-t1", "-k3", "--count"])?;
        let ropebwt3 = peers::ropebwt3_mem(bench, &workload, 3)?;
        let ([ours], [theirs]) = bench.beside([&search], [ropebwt3.command()])?;

        let (rows, bed) = (fs::read_to_string(rows)?, ropebwt3.answer()?);
        let matches = checked_matches(&workload, &rows)?;
        if let Some(bed) = &bed {
            let ours = matches.iter().map(|row| (row.span, row.count));
            answers::check_equal(["mem -k3", "ropebwt3"], ours, answers::counted_spans(bed)?)?;
        }
        self.relative("staph-k3", &rows, (ours, theirs), bed.map(|_| "ropebwt3"));
        Ok(())
    }

    fn mums(&mut self) -> Result<()> {
        let (bench, workload) = (self.bench, ecoli(self.bench)?);
        let mum = bench.stringkin()?.args(["mum", "-t1", "-l20"]);
        let (mum, rows) =
            (mum.args([&workload.collection, &workload.queries]), bench.path("mum.tsv"));
        let mummer = peers::mummer(bench, &workload, &MUM)?;
        let ([ours], [theirs]) = bench.beside([&mum.clone().stdout(&rows)], [mummer.command()])?;

        let (rows, answer) = (fs::read_to_string(rows)?, mummer.answer()?);
        checked_matches(&workload, &rows)?;
        if let Some(answer) = &answer {
            // MUMmer judges uniqueness on each strand apart, so one strand is what can be compared.
            let forward = mum.args(["--forward", "--format", "mummer"]).output()?;
            let theirs = answers::mummer_rows(answer).into_iter().filter(|row| row[1] != "Reverse");
            answers::check_equal(
                ["mum --forward", "mummer"],
                answers::mummer_rows(&forward),
                theirs,
            )?;
        }
        self.relative("ecoli-mum", &rows, (ours, theirs), answer.map(|_| "mummer, forward strand"));
        self.goals.add("ecoli-mum: times as fast as mummer", speed_up(ours, theirs), AtLeast(15.0));
        Ok(())
    }

    fn maximal_pairs(&mut self) -> Result<()> {
        let (bench, workload) = (self.bench, ecoli(self.bench)?);
        let mem = bench.stringkin()?.args(["mem", "-t1", "-l20", "--maxmatch"]);
        let (mem, rows) =
            (mem.args([&workload.collection, &workload.queries]), bench.path("pairs.tsv"));
        let mummer = peers::mummer(bench, &workload, &MAXMATCH)?;
        let ([ours], [theirs]) = bench.beside([&mem.clone().stdout(&rows)], [mummer.command()])?;

        let (rows, answer) = (fs::read_to_string(rows)?, mummer.answer()?);
        checked_matches(&workload, &rows)?;
        if let Some(answer) = &answer {
            let ours = mem.args(["--format", "mummer"]).output()?;
            let (ours, theirs) = (answers::mummer_rows(&ours), answers::mummer_rows(answer));
            answers::check_equal(["mem --maxmatch", "mummer"], ours, theirs)?;
        }
        self.relative("ecoli-maxmatch", &rows, (ours, theirs), answer.map(|_| "mummer"));
        Ok(())
    }

    /// The files of `case`, with an index made by the program under test.
    fn indexed(&self, case: &Case) -> Result<Workload> {
        let workload = case.workload(self.bench)?;
        build(self.bench, &workload.collection)?.run()?;
        Ok(workload)
    }

    fn relative(
        &mut self,
        name: &str,
        rows: &str,
        usage: (Usage, Option<Usage>),
        equal: Option<&str>,
    ) {
        let (ours, theirs) = usage;
        let (time, peak) = (seconds(ours.seconds), megabytes(ours.peak_bytes));
        let rows = rows.lines().count().to_string();
        self.relatives.row([name, &rows, &time, &peak, &peer_seconds(theirs), equal.unwrap_or("")]);
    }
}

/// The staph collection with every second record reverse-complemented.
fn half_reversed(bench: &Bench) -> Result<PathBuf> {
    let staph = bench.data("staph")?;
    let mut records = fasta::read(&staph)?;
    for record in records.iter_mut().skip(1).step_by(2) {
        record.sequence = genomes::reverse_complement(&record.sequence);
    }
    bench.generated(&format!("{}-reversed.fa", stem(&staph)), |out| {
        records.iter().try_for_each(|record| fasta::write(out, &record.name, &record.sequence))
    })
}
