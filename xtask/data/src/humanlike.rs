//! A seeded genome of any size that is as hard to index and to search as a human one.
//!
//! It is made of *tiles*, each from a seed of its own, so any chromosome can be made again. The
//! families of repeats are the same at any size: a larger genome has more copies of each.

use std::io::{self, BufWriter, Write};

use stringkin_core::internal::mix;
use stringkin_testkit::words::Random;

use crate::fasta;
use crate::genomes::{other_base, reverse_complement};

const TILE_LEN: usize = 50_000;
/// 3.1 Gbp are 24 chromosomes.
const LONGEST_CHROMOSOME: usize = 130_000_000;

/// Of a thousand tiles: the gaps, the satellite arrays, and the segmental duplications.
const GAP_TILES: usize = 50;
const SATELLITE_TILES: usize = 10;
const DUPLICATED_TILES: usize = 50;

/// How often A, C, G and T follow each of them, in 64ths. That gives 41% G and C, and few CG.
const FOLLOWERS: [[usize; 4]; 4] =
    [[21, 11, 16, 16], [22, 17, 3, 22], [18, 14, 17, 15], [14, 13, 16, 21]];

/// Interspersed repeats that descend from a few sequences.
struct Family {
    ancestors: Vec<Vec<u8>>,
    /// The copies in a million bases, and their mean length. A shorter copy has lost its start.
    per_million: usize,
    mean_len: usize,
    /// The least and the most changes in a thousand bases of a copy. Two copies are twice as far apart.
    changes: [usize; 2],
    /// The longest tail of A.
    tail: usize,
}

/// The genome of one seed and size.
pub struct Humanlike {
    seed: u64,
    len: usize,
    families: [Family; 3],
    /// The 171 bases that all satellite arrays derive from.
    monomer: Vec<u8>,
}

impl Humanlike {
    /// `len` counts the gaps too.
    pub fn new(seed: u64, len: usize) -> Self {
        let random = &mut Random::new(seed);
        let mut relatives = |len, count, changes| {
            let root = background(random, len);
            Vec::from_iter((0..count).map(|_| changed(random, &root, changes)))
        };
        let family = |ancestors, per_million, mean_len, changes, tail| Family {
            ancestors,
            per_million,
            mean_len,
            changes,
            tail,
        };
        let short = family(relatives(290, 4, 10), 333, 290, [10, 100], 30);
        let long = family(relatives(6000, 12, 30), 170, 1000, [10, 100], 20);
        let ancient = Vec::from_iter((0..300).map(|at| background(random, 200 + at * 5)));
        let families = [short, long, family(ancient, 650, 300, [70, 200], 0)];
        Self { seed, len, families, monomer: background(random, 171) }
    }

    /// The number of its chromosomes.
    pub fn chromosome_count(&self) -> usize {
        self.len.div_ceil(LONGEST_CHROMOSOME)
    }

    /// The name of a chromosome's record.
    pub fn name(chromosome: usize) -> String {
        format!("chr{}", chromosome + 1)
    }

    /// Its gap and its satellites lie at two fifths of its length, as a centromere does.
    pub fn chromosome(&self, number: usize) -> Vec<u8> {
        let edge = |number: usize| self.len * number / self.chromosome_count();
        let len = edge(number + 1) - edge(number);
        let (first, tiles) = (edge(number) / TILE_LEN + number, len.div_ceil(TILE_LEN));
        let (unit, mut bases) = (self.satellite_unit(number), Vec::with_capacity(len + TILE_LEN));
        for tile in 0..tiles {
            let random = &mut self.random(1, first + tile);
            match (1000 * tile / tiles).checked_sub(400) {
                Some(0..GAP_TILES) => bases.resize(bases.len() + TILE_LEN, b'N'),
                Some(at) if at < GAP_TILES + SATELLITE_TILES => {
                    while bases.len() < (tile + 1) * TILE_LEN {
                        bases.extend(changed(random, &unit, 15));
                    }
                }
                _ if random.below(1000) < DUPLICATED_TILES => {
                    let source = self.tile(random.below(self.len / TILE_LEN));
                    // One in ten is so young that it has no change.
                    let changes = random.below(50).saturating_sub(4);
                    bases.extend(either_strand(changed(random, &source, changes), random));
                }
                _ => bases.extend(self.tile(first + tile)),
            }
            bases.resize((tile + 1) * TILE_LEN, b'A');
        }
        bases.truncate(len);
        bases
    }

    /// Writes all chromosomes as FASTA.
    pub fn write(&self, out: &mut dyn Write) -> io::Result<()> {
        (0..self.chromosome_count())
            .try_for_each(|number| fasta::write(out, &Self::name(number), &self.chromosome(number)))
    }

    fn random(&self, purpose: u64, number: usize) -> Random {
        Random::new(mix(mix(self.seed, purpose), number as u64))
    }

    /// A chromosome's own repeat of several monomers.
    fn satellite_unit(&self, chromosome: usize) -> Vec<u8> {
        let random = &mut self.random(2, chromosome);
        (0..4 + random.below(12)).flat_map(|_| changed(random, &self.monomer, 120)).collect()
    }

    /// Unique sequence, with interspersed repeats and microsatellites in it.
    fn tile(&self, number: usize) -> Vec<u8> {
        const MICROSATELLITES_PER_MILLION: usize = 200;
        const MEAN_SPACER: usize = 395;
        let (random, mut bases) = (&mut self.random(3, number), Vec::new());
        let copies = self.families.iter().map(|family| family.per_million).sum::<usize>();
        while bases.len() < TILE_LEN {
            let spacer = geometric(random, MEAN_SPACER);
            bases.extend(background(random, spacer));
            let mut draw = random.below(copies + MICROSATELLITES_PER_MILLION);
            let is_drawn = |family: &&Family| {
                draw.checked_sub(family.per_million).map(|rest| draw = rest).is_none()
            };
            bases.extend(match self.families.iter().find(is_drawn) {
                Some(family) => family.copy(random),
                None => microsatellite(random),
            });
        }
        bases.truncate(TILE_LEN);
        bases
    }
}

impl Family {
    fn copy(&self, random: &mut Random) -> Vec<u8> {
        let (ancestor, [least, most]) =
            (&self.ancestors[random.below(self.ancestors.len())], self.changes);
        let len = match self.mean_len < ancestor.len() {
            true if random.below(50) > 0 => ancestor.len().min(geometric(random, self.mean_len)),
            _ => ancestor.len(),
        };
        // Few copies are young.
        let changes = least + (0..3).map(|_| random.below(most - least)).max().unwrap_or(0);
        let mut copy = ancestor[ancestor.len() - len..].to_vec();
        copy.resize(len + random.below(self.tail), b'A');
        either_strand(changed(random, &copy, changes), random)
    }
}

fn microsatellite(random: &mut Random) -> Vec<u8> {
    let period = [1, 2, 2, 2, 3, 4, 4, 5][random.below(8)];
    let (unit, len) = (background(random, period), 12 + geometric(random, 20));
    changed(random, &stringkin_testkit::words::periodic(&unit, len), 20)
}

fn either_strand(bases: Vec<u8>, random: &mut Random) -> Vec<u8> {
    if random.below(2) == 0 { bases } else { reverse_complement(&bases) }
}

/// The failures before a success, of which there are about `mean`.
fn geometric(random: &mut Random, mean: usize) -> usize {
    let uniform = (1 + (random.bits() >> 11)) as f64 / (1u64 << 53) as f64;
    (-uniform.ln() * mean as f64) as usize
}

fn background(random: &mut Random, len: usize) -> Vec<u8> {
    let (mut last, mut bits) = (random.below(4), 0);
    let base = |at: usize| {
        bits = if at.is_multiple_of(10) { random.bits() } else { bits >> 6 };
        let (draw, [a, c, g, _]) = (bits as usize % 64, FOLLOWERS[last]);
        last = [a, a + c, a + c + g].iter().filter(|&&edge| edge <= draw).count();
        b"ACGT"[last]
    };
    (0..len).map(base).collect()
}

/// `bases` with about `changes` in a thousand, a tenth of them insertions or deletions of one base.
fn changed(random: &mut Random, mut bases: &[u8], changes: usize) -> Vec<u8> {
    let mut copy = Vec::with_capacity(bases.len() + bases.len() / 32);
    while let Some(gap) = 1000usize.checked_div(changes)
        && let Some((same, [base, rest @ ..])) = bases.split_at_checked(geometric(random, gap))
    {
        copy.extend_from_slice(same);
        match random.below(20) {
            0 => {}
            1 => copy.extend([other_base(random, *base), *base]),
            _ => copy.push(other_base(random, *base)),
        }
        bases = rest;
    }
    copy.extend_from_slice(bases);
    copy
}

/// Print a seeded genome with the repeats of a human one, as FASTA
#[derive(clap::Args)]
pub struct Args {
    /// The number of bases, gaps included
    bases: usize,

    /// Another seed gives another genome
    #[arg(long, default_value_t = 1)]
    seed: u64,
}

/// Prints a genome as FASTA.
pub fn run(args: Args) -> anyhow::Result<()> {
    let mut out = BufWriter::with_capacity(1 << 20, io::stdout().lock());
    Humanlike::new(args.seed, args.bases).write(&mut out)?;
    Ok(out.flush()?)
}

#[cfg(test)]
mod tests {
    use stringkin_testkit::effort;

    use super::*;

    #[test]
    fn a_genome_has_its_length_its_gap_and_the_bases_of_a_human_one() {
        for len in [0, 1, 70_001] {
            let genome = Humanlike::new(1, len);
            let chromosomes = (0..genome.chromosome_count()).map(|at| genome.chromosome(at).len());
            assert_eq!(chromosomes.sum::<usize>(), len);
        }
        let bases = Humanlike::new(1, 5_000_000).chromosome(0);
        let share = |of: &[u8]| bases.iter().filter(|base| of.contains(base)).count() / 50_000;
        assert_eq!(share(b"N"), 5);
        assert!((37..41).contains(&share(b"CG")));
        let of_seed = |seed| Humanlike::new(seed, effort(100_000, 5_000_000)).chromosome(0);
        assert_eq!(of_seed(1), of_seed(1));
        assert_ne!(of_seed(1), of_seed(2));
    }

    #[test]
    fn the_families_fill_nearly_half_of_a_tile() {
        let (genome, random) = (Humanlike::new(1, 0), &mut Random::new(2));
        let in_million = |family: &Family| {
            (0..10 * family.per_million).map(|_| family.copy(random).len()).sum::<usize>() / 10
        };
        assert!(
            (420_000..500_000).contains(&genome.families.iter().map(in_million).sum::<usize>())
        );
    }
}
