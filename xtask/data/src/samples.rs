//! Seeded samples whose make-up is known: mixtures, reads with tails, and long, noisy reads.

use std::io::{self, Write};

use stringkin_testkit::words::{Random, periodic};

use crate::fasta;
use crate::genomes::{READ_LEN, bases, other_base, piece, plain_stretches};

/// The records of a genome.
pub type Genome = Vec<Vec<u8>>;

/// `count` of the numbers below `genomes`, each with a share. Those add up to 0.9, in steps of 0.01.
pub fn mixture(random: &mut Random, genomes: usize, count: usize) -> Vec<(usize, f64)> {
    let (mut left, mut points) = (Vec::from_iter(0..genomes), 90);
    let mut part = |later: usize| {
        let own = if later == 0 { points } else { 2 + random.below((points - 2 * later) * 2 / 3) };
        points -= own;
        (left.swap_remove(random.below(left.len())), own as f64 / 100.0)
    };
    (0..count).rev().map(&mut part).collect()
}

/// Writes `count` reads of `genome` whose last 50 bases are a repeat of 1 to 4 bases.
pub fn write_tailed_reads(out: &mut dyn Write, genome: &Genome, count: usize) -> io::Result<()> {
    let (random, sources) = (&mut Random::new(21), plain_stretches(genome, 10_000));
    (0..count).try_for_each(|number| {
        let source = sources[random.below(sources.len())];
        let start = crate::genomes::read(random, source, READ_LEN - 50);
        let tail = periodic(&bases(random, 1 + number % 4), 50);
        fasta::write(out, &format!("r{number}"), &[start, tail].concat())
    })
}

/// Writes `count` reads of `len` bases, drawn evenly from `genome`. Of 100 bases, `errors` are substituted,
/// deleted or preceded by an insertion, each as often.
pub fn write_noisy_reads(
    out: &mut dyn Write,
    genome: &Genome,
    count: usize,
    (len, errors): (usize, usize),
) -> io::Result<()> {
    let (random, stretches) = (&mut Random::new(22), plain_stretches(genome, 2 * len));
    let sources = Vec::from_iter(stretches.iter().flat_map(|all| all.chunks_exact(2 * len)));
    (0..count).try_for_each(|number| {
        let (source, mut read) = (sources[random.below(sources.len())], Vec::new());
        for base in piece(random, source, len) {
            match random.below(300) / errors {
                0 => read.push(other_base(random, base)),
                1 => read.extend([bases(random, 1)[0], base]),
                2 => {}
                _ => read.push(base),
            }
        }
        fasta::write(out, &format!("r{number}"), &read)
    })
}
