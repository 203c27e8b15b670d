//! [Generated genomes](Humanlike) up to the size of a human one.

use std::fs;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, ensure};
use stringkin_testkit::words::Random;

use super::suite::{Built, Suite};
use crate::answers::{self, Sequences};
use crate::bench::index::{Workload, index_path, primers};
use crate::fasta;
use crate::genomes::{self, READ_ERROR_GAP, READ_LEN};
use crate::harness::Goal::{AtLeast, AtMost};
use crate::harness::{Bench, Usage};
use crate::humanlike::Humanlike;

const NAMES: [&str; 3] = ["genome-70m", "genome-310m", "genome-3100m"];
const GENE_LEN: usize = 30_000;

/// Returns the build of the largest genome, if that has run.
pub(super) fn measure(suite: &mut Suite) -> Result<Option<Built>> {
    let mut results = [None; 3];
    for ((name, len), result) in NAMES.into_iter().zip(suite.scale.genomes).zip(&mut results) {
        if suite.bench.wants(name) {
            *result = Some(measure_one(suite, name, len).context(name)?);
        }
    }
    let ([small, middle, Some((whole, search))], name) = (results, NAMES[2]) else {
        return Ok(None);
    };
    suite.goals.add(
        format!("{name}: build, peak memory in GB"),
        whole.usage.peak_bytes as f64 / 1e9,
        AtMost(16.0),
    );
    suite.goals.add(format!("{name}: index in GB"), whole.bytes / 1e9, AtMost(4.0));
    let speed = small.map(|(_, small)| small.seconds / search.seconds);
    suite.goals.add(format!("{name} ÷ {}: speed of the search", NAMES[0]), speed, AtLeast(0.5));
    let costs = |built: Built| {
        [built.usage.seconds, built.usage.peak_bytes as f64].map(|cost| cost / built.letters)
    };
    for (at, what) in ["time", "memory"].into_iter().enumerate() {
        let growth = middle.map(|(middle, _)| costs(whole)[at] / costs(middle)[at]);
        suite.goals.add(
            format!("{name} ÷ {}: build, {what} for a base", NAMES[1]),
            growth,
            AtMost(1.33),
        );
    }
    Ok(Some(whole))
}

/// The build, which is made once, and the search.
fn measure_one(suite: &mut Suite, name: &str, len: usize) -> Result<(Built, Usage)> {
    let (bench, genome) = (suite.bench, &Humanlike::new(1, len));
    let collection = bench.generated(&format!("genome-{len}.fa"), |out| genome.write(out))?;
    let [queries, truth] = reads(bench, genome, len, suite.scale.reads)?;
    let index = index_path(&collection);
    let usage = bench.stringkin()?.args(["index", "-o"]).args([&index, &collection]).run()?;
    let built = suite.add_build(name, len, usage, &index)?;

    let workload = Workload { name: name.into(), collection, queries, min_len: 19 };
    let (reads, (search, rows)) = (fasta::read(&workload.queries)?, workload.mem(bench, &["-t1"])?);
    // The first process to open a large index also waits for the system to find it memory.
    let start_up = workload.start_up(bench, &reads)?;
    start_up.run()?;
    let [start_up, usage] = bench.in_turns([&start_up, &search])?;
    let rows = fs::read_to_string(rows)?;
    let matches = answers::matches(&rows)?;
    let chromosome = |name: &str| {
        (0..genome.chromosome_count())
            .find(|&at| Humanlike::name(at) == name)
            .map(|at| genome.chromosome(at))
    };
    answers::check_places_in(&matches, &Sequences::new(&reads), chromosome)?;
    answers::check_none_missed(&matches, &reads, &fasta::read(&truth)?, workload.min_len)?;
    suite.add_search(name, &format!("mem, {} reads", reads.len()), matches.len(), usage);
    suite.add_search(name, "mem, one read", 1, start_up);
    extract(suite, name, genome, &index)?;
    locate_guides(suite, name, genome, &index)?;
    Ok((built, usage))
}

/// Reads from every chromosome in random order, and the same reads without their errors.
pub(in crate::bench::index) fn reads(
    bench: &Bench,
    genome: &Humanlike,
    len: usize,
    count: usize,
) -> Result<[PathBuf; 2]> {
    let truth = bench.generated(&format!("genome-{len}-truth.fa"), |out| {
        let (random, chromosomes, mut reads) =
            (&mut Random::new(1), genome.chromosome_count(), Vec::new());
        for number in 0..chromosomes {
            let bases = genome.chromosome(number);
            while reads.len() < count * (number + 1) / chromosomes {
                let read = genomes::piece(random, &bases, READ_LEN);
                reads.extend((!read.contains(&b'N')).then(|| (random.bits(), read)));
            }
        }
        reads.sort_unstable();
        (0..)
            .zip(reads)
            .try_for_each(|(number, (_, read))| fasta::write(out, &format!("r{number}"), &read))
    })?;
    let reads = bench.generated(&format!("genome-{len}-reads.fa"), |out| {
        let (random, reads) =
            (&mut Random::new(2), fasta::read(&truth).map_err(std::io::Error::other)?);
        reads.into_iter().try_for_each(|mut read| {
            genomes::substitute(random, &mut read.sequence, READ_ERROR_GAP);
            fasta::write(out, &read.name, &read.sequence)
        })
    })?;
    Ok([reads, truth])
}

/// A stretch as long as a gene, from the last chromosome, and the list of the records.
fn extract(suite: &mut Suite, name: &str, genome: &Humanlike, index: &Path) -> Result<()> {
    let (bench, last) = (suite.bench, genome.chromosome_count() - 1);
    let (bases, gene) = (genome.chromosome(last), bench.path("gene.fa"));
    let range = bases.len() * 9 / 10..bases.len() * 9 / 10 + GENE_LEN;
    let part = [Humanlike::name(last), range.start.to_string(), range.end.to_string()];
    let extract = bench.stringkin()?.arg("extract").arg(index).args(part).stdout(&gene);
    let list = bench.stringkin()?.args(["stats", "--records"]).arg(index);
    let [extracted, listed] = bench.in_turns([&extract, &list])?;
    ensure!(
        fasta::read(&gene)?[0].sequence == bases[range],
        "extract gives another gene than the generator"
    );
    suite.add_search(name, "extract, 30 kbp", 1, extracted);
    suite.add_search(name, "stats --records", list.output()?.lines().count(), listed);
    suite.goals.add(format!("{name}: extract, seconds"), extracted.seconds, AtMost(1.0));
    Ok(())
}

/// Guides of the last chromosome with up to 4 mismatches. `count` must give the number of rows of `locate`.
fn locate_guides(suite: &mut Suite, name: &str, genome: &Humanlike, index: &Path) -> Result<()> {
    let (bench, source) = (suite.bench, [genome.chromosome(genome.chromosome_count() - 1)]);
    let guides = primers::patterns(bench, "guides.fa", &source, primers::GUIDE_LEN)?;
    for k in 0..=4 {
        let [commands, files] = [format!(" --mismatches {k}"), ".tsv".into()]
            .map(|end| ["count", "locate"].map(|own| own.to_owned() + &end));
        let files = files.map(|name| bench.path(&name));
        let search = |at: usize| {
            primers::search(bench, &commands[at], [index, &guides])
                .map(|own| own.stdout(&files[at]))
        };
        let usages = bench.in_turns([&search(0)?, &search(1)?])?;
        let hits = primers::total(&files[0])?;
        ensure!(
            hits >= 100 && hits == fs::read_to_string(&files[1])?.lines().count(),
            "count and locate differ"
        );
        for (command, usage) in commands.iter().zip(usages) {
            suite.add_search(name, &format!("{command}, 100 guides"), hits, usage);
        }
    }
    Ok(())
}
