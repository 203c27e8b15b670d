//! The `arrays` suite: tandem arrays and a satellite inside a large collection, beside the same ones
//! alone.

use std::fs;
use std::path::PathBuf;

use anyhow::{Context, Result, ensure};
use stringkin_testkit::words::{Random, periodic};

use super::{Workload, build, checked_matches, index_path};
use crate::fasta;
use crate::genomes::{self, READ_LEN};
use crate::harness::Goal::AtMost;
use crate::harness::{Bench, Goals, Table, seconds};

const HAPLOTYPES: usize = 8;
const CHROMOSOME_LEN: usize = 18_500_000;
const FLANK_LEN: usize = 1000;
const READS: usize = 20_000;
/// A query's exact arrays are longer than any in the collection, as a new sample's often are.
const QUERY_PERCENT: usize = 120;

const COMMANDS: [&str; 4] = ["mem", "mem --count", "mem -k 3", "which --by record"];
/// What a large collection may add to a search, for opening its index.
const START_UP: f64 = 0.2;

/// One locus, of which each haplotype has an allele.
struct Locus {
    name: &'static str,
    flanks: [Vec<u8>; 2],
    unit: Vec<u8>,
    len: usize,
    /// The array that the alleles descend from, unless they are exact.
    ancestor: Option<Vec<u8>>,
}

impl Locus {
    fn all() -> [Self; 4] {
        let random = &mut Random::new(24);
        let monomer = genomes::bases(random, 171);
        let mut higher_order = monomer.repeat(12);
        genomes::substitute(random, &mut higher_order, 7);
        let loci = [
            ("telomere", b"TTAGGG".to_vec(), 15_000, None),
            ("pentamer", b"AAGAG".to_vec(), 100_000, None),
            ("vntr", genomes::bases(random, 60), 18_000, None),
            ("satellite", higher_order, 2_000_000, Some(200)),
        ];
        loci.map(|(name, unit, len, gap)| {
            let ancestor = gap.map(|gap| {
                let mut array = periodic(&unit, len);
                genomes::substitute(random, &mut array, gap);
                array
            });
            Self {
                name,
                flanks: [0; 2].map(|_| genomes::bases(random, FLANK_LEN)),
                unit,
                len,
                ancestor,
            }
        })
    }

    /// An exact array has `percent` of the usual length. Any other loses some units and gets
    /// substitutions.
    fn allele(&self, random: &mut Random, percent: usize) -> Vec<u8> {
        let mut array =
            self.ancestor.clone().unwrap_or_else(|| periodic(&self.unit, self.len * percent / 100));
        if self.ancestor.is_some() {
            for _ in 0..self.len / 200_000 {
                let lost = self.unit.len() * (1 + random.below(10));
                let at = random.below(array.len() - lost);
                array.drain(at..at + lost);
            }
            genomes::substitute(random, &mut array, 1000);
        }
        [&self.flanks[0][..], &array, &self.flanks[1]].concat()
    }
}

/// The haplotypes, each of which starts with its own copy of `chromosome`.
fn collection(bench: &Bench, name: &str, chromosome: &[u8]) -> Result<PathBuf> {
    let (loci, random, others) = (Locus::all(), &mut Random::new(1), &mut Random::new(2));
    let path = bench.generated(&format!("{name}.fa"), |out| {
        (0..HAPLOTYPES).try_for_each(|number| {
            let (mut haplotype, percent) = (chromosome.to_vec(), 90 + random.below(21));
            genomes::substitute(others, &mut haplotype, 2000);
            haplotype.extend(loci.iter().flat_map(|locus| locus.allele(random, percent)));
            fasta::write(out, &format!("h{number}"), &haplotype)
        })
    })?;
    build(bench, &path)?.run()?;
    Ok(path)
}

/// A new allele of each locus, and reads of the last.
fn queries(bench: &Bench) -> Result<Vec<(String, PathBuf)>> {
    let (random, mut files) = (&mut Random::new(3), Vec::new());
    for locus in Locus::all() {
        let (allele, name) =
            (locus.allele(random, QUERY_PERCENT), format!("arrays-{}", locus.name));
        files.push((
            name.clone(),
            bench.generated(&format!("{name}.fa"), |out| fasta::write(out, locus.name, &allele))?,
        ));
        if locus.ancestor.is_some() {
            let write = |out: &mut dyn std::io::Write| {
                genomes::write_reads(out, random, &[allele], READS, READ_LEN)
            };
            files.push((
                format!("{name}-reads"),
                bench.generated(&format!("{name}-reads.fa"), write)?,
            ));
        }
    }
    files.retain(|(name, _)| bench.wants(name));
    Ok(files)
}

pub fn run(bench: &Bench) -> Result<()> {
    let queries = queries(bench)?;
    if queries.is_empty() {
        return Ok(());
    }
    let human = bench.sequences("human")?.concat();
    let chromosome = &human[human.len() / 3..][..CHROMOSOME_LEN.min(human.len() / 2)];
    let collections =
        [collection(bench, "arrays-alone", &[])?, collection(bench, "arrays-large", chromosome)?];
    let columns = ["workload", "command", "rows", "the arrays alone", "in the large collection"];
    let (mut table, mut goals) = (Table::new("Tandem arrays", &columns), Goals::new("Goals"));
    for ((name, queries), command) in
        queries.iter().flat_map(|queries| COMMANDS.map(|command| (queries, command)))
    {
        let outputs = ["alone.tsv", "large.tsv"].map(|file| bench.path(file));
        let search = bench.stringkin()?.args(command.split(' ')).args(["-t1", "-l31"]);
        let [alone, large] = [0, 1].map(|at| {
            search.clone().args([&index_path(&collections[at]), queries]).stdout(&outputs[at])
        });
        let [alone, large] = bench.in_turns([&alone, &large])?;
        let rows = [fs::read_to_string(&outputs[0])?, fs::read_to_string(&outputs[1])?];
        if command.starts_with("mem") {
            let workload = Workload {
                name: name.clone(),
                collection: collections[1].clone(),
                queries: queries.clone(),
                min_len: 31,
            };
            checked_matches(&workload, &rows[1]).with_context(|| format!("{name}: {command}"))?;
        }
        // No match of these queries is the chromosome's, so it changes only the positions.
        let [one, other] = rows.each_ref().map(|rows| {
            rows.lines().map(|row| {
                row.split('\t')
                    .enumerate()
                    .filter(|(at, _)| command.starts_with("which") || !(3..6).contains(at))
                    .collect::<Vec<_>>()
            })
        });
        ensure!(one.eq(other), "{name}: {command} gives other rows in the large collection");
        table.row([
            name,
            &format!("`{command}`"),
            &rows[1].lines().count().to_string(),
            &seconds(alone.seconds),
            &seconds(large.seconds),
        ]);
        goals.add(
            format!("{name}: `{command}`, large ÷ alone, after 0.2 s"),
            (large.seconds - START_UP).max(0.0) / alone.seconds,
            AtMost(3.0),
        );
    }
    table.print();
    goals.print();
    Ok(())
}
