//! Drafts of one chromosome with planted SNPs, and the distances of all pairs.

use std::collections::{BTreeSet, HashMap};
use std::fs;
use std::ops::Range;

use anyhow::{Context, Result, ensure};
use rustc_hash::FxHashMap;
use stringkin_testkit::assemblies::draft;
use stringkin_testkit::words::Random;

use super::calls::assembly;
use crate::genomes;
use crate::harness::{Bench, Goal, Goals, Table, megabytes, seconds};

const DRAFTS: usize = 100;
/// The most SNPs between an isolate and the root, and between it and its parent.
const DEPTH: usize = 150;
const STEP: usize = 60;
const PHAGE_LEN: usize = 40_000;
/// A base lies outside repeats if every stretch of this length that holds it occurs once.
const REPEAT_LEN: usize = 25;
/// What marks the site of any isolate's SNP.
const SITE: u8 = b'*';

pub fn run(bench: &Bench, goals: &mut Goals) -> Result<()> {
    if !bench.wants("outbreak") {
        return Ok(());
    }
    let (folder, index, rows) =
        (bench.path("outbreak"), bench.path("outbreak.skn"), bench.path("outbreak.tsv"));
    fs::create_dir_all(&folder)?;
    let isolates = write_drafts(bench)?;
    let build = bench.stringkin()?.args(["index", "-t1", "-o"]).args([&index, &folder]);
    let dist = bench.stringkin()?.args(["dist", "-t1"]);
    let calls = bench.stringkin()?.args(["variants", "-t1", "--against", "0"]).arg(&index);
    let one = dist.clone().args([&index, &folder.join("0.fa")]);
    let usages = bench.in_turns([&build, &dist.clone().arg(&index).stdout(&rows), &one, &calls])?;
    let mut table = Table::new("An outbreak of 100 drafts", &["command", "time", "peak memory"]);
    for (name, usage) in
        ["`index`", "`dist`", "`dist` of one query", "`variants`"].into_iter().zip(usages)
    {
        table.row([name, &seconds(usage.seconds), &megabytes(usage.peak_bytes)]);
    }
    table.print();

    let all = distances(&fs::read_to_string(rows)?)?;
    ensure!(all.len() == DRAFTS * (DRAFTS - 1) / 2, "a pair is missing");
    let planted = |[a, b]: [usize; 2]| (&isolates[a] ^ &isolates[b]).len();
    let errors = Vec::from_iter(
        all.iter().map(|(&pair, own)| (own[0].abs_diff(planted(pair)), planted(pair))),
    );
    let [worst, farthest] =
        [errors.iter().map(|own| own.0).max(), errors.iter().map(|own| own.1).max()]
            .map(Option::unwrap_or_default);
    let exact = errors.iter().filter(|own| own.0 == 0).count();
    println!(
        "Pairs are up to {farthest} SNPs apart. {exact} distances are exact, and none is off by more than {worst}.\n"
    );
    let off = errors.iter().filter(|&&(error, planted)| error > 2 && 25 * error > planted).count();
    goals.add("outbreak: distances off by over 2 SNPs and 4%", off as f64, Goal::AtMost(0.0));
    goals.add(
        "outbreak: time of all pairs over `index`",
        usages[1].seconds / usages[0].seconds,
        Goal::AtMost(20.0),
    );

    let few = bench.path("outbreak-few.skn");
    bench
        .stringkin()?
        .args(["index", "-o"])
        .arg(&few)
        .args((0..DRAFTS).rev().step_by(7).map(|at| folder.join(format!("{at}.fa"))))
        .run()?;
    let of_few = distances(&dist.arg(few).output()?)?;
    ensure!(
        !of_few.is_empty() && of_few.iter().all(|(pair, own)| all[pair] == *own),
        "a distance has changed with the other genomes"
    );
    Ok(())
}

/// The SNPs and the compared bases, by the lower and the higher number of a pair.
fn distances(rows: &str) -> Result<HashMap<[usize; 2], [usize; 2]>> {
    let row = |line: &str| {
        let numbers = line.split('\t').map(str::parse).collect::<Result<Vec<usize>, _>>().ok();
        let [a, b, snps, compared] = numbers
            .and_then(|own| own.try_into().ok())
            .with_context(|| format!("no distance: {line}"))?;
        Ok(([a.min(b), a.max(b)], [snps, compared]))
    };
    rows.lines().map(row).collect()
}

/// Writes the drafts, and returns the positions of each one's SNPs. A fifth lack a stretch of the chromosome, and a
/// fifth have one of two foreign ones. Each of 30 to 200 contigs has lost up to 50 bases, but no site of a SNP.
fn write_drafts(bench: &Bench) -> Result<Vec<BTreeSet<usize>>> {
    let (random, root, foreign) = (
        &mut Random::new(30),
        bench.sequences("staph")?.swap_remove(0),
        bench.sequences("ecoli-k12")?.swap_remove(0),
    );
    let prophage = root.len() / 3..root.len() / 3 + PHAGE_LEN;
    let mut is_free = outside_repeats(&root, prophage.clone());
    let mut isolates = vec![BTreeSet::new()];
    while isolates.len() < DRAFTS {
        let mut own = isolates[isolates.len() - 1 - random.below(isolates.len().min(20))].clone();
        let count = own.len() + random.below(STEP).pow(2) / STEP;
        if count > DEPTH {
            own = isolates[random.below(isolates.len())].clone();
        }
        while own.len() < count && count <= DEPTH {
            let at = random.below(root.len());
            own.extend(std::mem::take(&mut is_free[at]).then_some(at));
        }
        isolates.push(own);
    }
    let mut sites = root.clone();
    isolates.iter().flatten().for_each(|&at| sites[at] = SITE);
    for (number, own) in isolates.iter().enumerate() {
        let mut genome = root.clone();
        own.iter().for_each(|&at| {
            genome[at] = genomes::other_base(&mut Random::new(at as u64), root[at])
        });
        let (kind, at, count, seed) =
            (random.below(5), random.below(root.len()), 30 + random.below(171), random.bits());
        let [mut contigs, sites] = [genome, sites.clone()].map(|mut genome| {
            match kind {
                0 => drop(genome.drain(prophage.clone())),
                1 => drop(
                    genome
                        .splice(at..at, foreign[at % 2 * PHAGE_LEN..][..PHAGE_LEN].iter().copied()),
                ),
                _ => {}
            }
            draft(&mut Random::new(seed), &genome, count)
        });
        for (contig, sites) in contigs.iter_mut().zip(sites) {
            let lost =
                sites[1..].iter().rev().take(random.below(51)).take_while(|&&own| own != SITE);
            contig.truncate(contig.len() - lost.count());
        }
        assembly(bench, &format!("outbreak/{number}"), &contigs)?;
    }
    Ok(isolates)
}

/// Whether each base lies outside repeats, and outside `other`.
fn outside_repeats(genome: &[u8], other: Range<usize>) -> Vec<bool> {
    let (reverse, mut counts) =
        (genomes::reverse_complement(genome), FxHashMap::<&[u8], u32>::default());
    let kmer = |at: usize| {
        (&genome[at..at + REPEAT_LEN]).min(&reverse[genome.len() - at - REPEAT_LEN..][..REPEAT_LEN])
    };
    let (starts, mut is_free) = (0..=genome.len() - REPEAT_LEN, vec![true; genome.len()]);
    starts.clone().for_each(|at| *counts.entry(kmer(at)).or_default() += 1);
    starts
        .filter(|&at| counts[kmer(at)] > 1)
        .for_each(|at| is_free[at..at + REPEAT_LEN].fill(false));
    is_free[other].fill(false);
    is_free
}
