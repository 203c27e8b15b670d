//! Seeded data sets with about the size and shape of the real ones.

use std::io::{self, Write};

use stringkin_testkit::words::Random;

use stringkin_data::fasta;
use stringkin_data::genomes::{self, READ_LEN};
use stringkin_data::humanlike::Humanlike;

/// The number of reads in a simulated data set.
pub const READS: usize = 200_000;

const AMINO_ACIDS: &[u8] = b"ACDEFGHIKLMNPQRSTVWY";

/// Writes the stand-in for the data set `name`.
pub fn write(name: &str, out: &mut dyn Write) -> io::Result<()> {
    let staph = || family(1, 2_860_000, 10, 400);
    let cov = || family(2, 29_800, 1000, 10_000);
    let ecoli = || family(3, 4_700_000, 2, 50);
    let primate = |seed, len| Humanlike::new(seed, len).chromosome(0);
    let salmonella = || family(14, 4_800_000, 10, 200);
    let mhc = || {
        let (random, mut root) = (&mut Random::new(15), primate(15, 5_200_000));
        root.retain(|&base| base != b'N');
        Vec::from_iter((0..9).map(|_| genomes::descendant(random, &root, 500)))
    };
    let ape = |seed, gap| {
        let random = &mut Random::new(seed);
        let mut aligned = primate(6, 22_700_000);
        aligned.retain(|&base| base != b'N');
        let genome = genomes::descendant(random, &aligned, gap);
        genome.chunks(2200).map(<[u8]>::to_vec).collect()
    };
    let random = &mut Random::new(4);
    let records = match name {
        "staph" => staph()[..8].to_vec(),
        "staph-contigs" => contigs(random, &staph()[8]),
        "staph-reads" => return genomes::write_reads(out, random, &staph()[9..], READS, READ_LEN),
        "cov" => cov()[..900].iter().map(|genome| with_gap(random, genome)).collect(),
        "cov-genomes" => cov()[900..].to_vec(),
        "cov-reads" => return genomes::write_reads(out, random, &cov()[900..], READS, READ_LEN),
        "mhc" => mhc()[..8].to_vec(),
        "mhc-chm13" => mhc()[8..].to_vec(),
        "salmonella" => salmonella()[..9].iter().flat_map(|one| contigs(random, one)).collect(),
        "salmonella-contigs" => contigs(random, &salmonella()[9]),
        "ecoli-k12" => ecoli()[..1].to_vec(),
        "ecoli-536" => ecoli()[1..].to_vec(),
        "ecoli-pacbio" => noisy_reads(random, &ecoli()[0]),
        "human" => vec![primate(5, 70_000_000)],
        "ape-human" => ape(7, 150),
        "ape-chimp" => ape(8, 150),
        "ape-orangutan" => ape(9, 40),
        "gorilla" => ape(10, 100),
        "resfinder" => alleles(random, [&staph()[0], &salmonella()[0], &ecoli()[0]]),
        "proteins" => proteins(11, 20_000),
        "protein-queries" => proteins(12, 500),
        _ => return Err(io::Error::other(format!("no data set is named {name}"))),
    };
    (0..).zip(records).try_for_each(|(at, bases)| fasta::write(out, &format!("{name}{at}"), &bases))
}

/// `count` genomes, each descended from a random earlier one with one change in `gap` bases.
fn family(seed: u64, len: usize, count: usize, gap: usize) -> Vec<Vec<u8>> {
    let random = &mut Random::new(seed);
    let mut root = genomes::bases(random, len);
    // Bacteria carry several copies of their ribosomal operon and of mobile elements.
    for _ in 0..len / 200_000 {
        root.copy_within(..3000, random.below(len - 3000));
    }
    let mut family = vec![root];
    while family.len() < count {
        let parent = random.below(family.len());
        family.push(genomes::descendant(random, &family[parent], gap));
    }
    family
}

/// Ten alleles each of 300 genes, of which 30 are in `sources`.
fn alleles(random: &mut Random, sources: [&[u8]; 3]) -> Vec<Vec<u8>> {
    let of_gene = |number: usize| {
        let len = 600 + random.below(900);
        let gene = match sources.get(number / 10) {
            Some(source) => genomes::piece(random, source, len),
            None => genomes::bases(random, len),
        };
        [400, 300, 200, 150, 100, 70, 50, 20, 10, 4]
            .map(|gap| genomes::descendant(random, &gene, gap))
    };
    (0..300).flat_map(of_gene).collect()
}

/// 2,000 long reads of `genome`, with one error in 8 bases.
fn noisy_reads(random: &mut Random, genome: &[u8]) -> Vec<Vec<u8>> {
    let read = |_| {
        let len = 500 + random.below(16_000);
        let piece = genomes::piece(random, genome, len);
        genomes::descendant(random, &piece, 8)
    };
    (0..2000).map(read).collect()
}

/// `count` members of 5,000 families of proteins, each with a fifth of its letters drawn anew.
fn proteins(seed: u64, count: usize) -> Vec<Vec<u8>> {
    let random = &mut Random::new(seed);
    let member = |_| {
        let family = &mut Random::new(1000 + random.below(5000) as u64);
        let len = 50 + family.below(800);
        let mut protein = family.word(AMINO_ACIDS, len);
        for _ in 0..len / 5 {
            protein[random.below(len)] = AMINO_ACIDS[random.below(AMINO_ACIDS.len())];
        }
        protein
    };
    (0..count).map(member).collect()
}

/// `genome` in pieces of either orientation.
fn contigs(random: &mut Random, mut genome: &[u8]) -> Vec<Vec<u8>> {
    let mut contigs = Vec::new();
    while !genome.is_empty() {
        let contig;
        (contig, genome) = genome.split_at(genome.len().min(200 + random.below(30_000)));
        let flip = random.below(2) == 0;
        contigs.push(if flip { genomes::reverse_complement(contig) } else { contig.to_vec() });
    }
    contigs
}

/// `genome` with a run of N, as a failed amplicon leaves.
fn with_gap(random: &mut Random, genome: &[u8]) -> Vec<u8> {
    let mut genome = genome.to_vec();
    let (start, len) = (random.below(genome.len() - 800), random.below(800));
    genome[start..][..len].fill(b'N');
    genome
}
