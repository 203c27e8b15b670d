//! The repetitive collections of the `hard` suite, and fresh sequences of the same kinds.

use std::io::{self, Write};

use stringkin_testkit::words::{self, Random};

use crate::{fasta, genomes};

const REGION_LEN: usize = 5000;
const ELEMENT_LEN: usize = 300;
const COPIES_IN_A_RECORD: usize = 1000;
const PERIODS: [usize; 10] = [2, 3, 5, 12, 31, 64, 171, 500, 1400, 3000];
const ARRAY_LEN: usize = 1_000_000;
const FLANK_LEN: usize = 1000;
const WORD_LEN: usize = 10_000_000;

/// A kind of repetitive collection.
#[derive(Clone, Copy)]
pub enum Kind {
    /// So many haplotypes of a 5 kbp region, each a random earlier one with one substitution.
    Haplotypes(usize),
    /// 100,000 copies of a 300 bp element, back to back, each with 10% of its bases substituted.
    Family,
    /// Arrays of 1 Mbp with periods from 2 to 3,000, and a substitution in so many bases, if any.
    Tandem(Option<usize>),
    /// 10 Mbp of A.
    Unary,
    /// 10 Mbp of the Fibonacci word over A and C.
    Fibonacci,
}

/// A collection, held as what its sequences are made from.
pub struct Repeats {
    kind: Kind,
    /// The region, the element, each array's unit, or the whole word.
    roots: Vec<Vec<u8>>,
    /// For each haplotype, its substitutions in the region, the oldest first.
    substitutions: Vec<Vec<(usize, u8)>>,
}

impl Repeats {
    pub fn new(kind: Kind) -> Self {
        let random = &mut Random::new(1);
        let roots = match kind {
            Kind::Haplotypes(_) => vec![genomes::bases(random, REGION_LEN)],
            Kind::Family => vec![genomes::bases(random, ELEMENT_LEN)],
            Kind::Tandem(_) => PERIODS.map(|period| unit(random, period)).into(),
            Kind::Unary => vec![vec![b'A'; WORD_LEN]],
            Kind::Fibonacci => vec![words::fibonacci(b'A', b'C', WORD_LEN)],
        };
        let mut repeats = Self { kind, roots, substitutions: vec![Vec::new()] };
        if let Kind::Haplotypes(count) = kind {
            while repeats.substitutions.len() < count {
                repeats.substitutions.push(repeats.fresh_substitutions(random));
            }
        }
        repeats
    }

    /// Writes the collection as FASTA.
    pub fn write(&self, out: &mut dyn Write) -> io::Result<()> {
        let random = &mut Random::new(2);
        let count = match self.kind {
            Kind::Haplotypes(count) => count,
            Kind::Family => 100_000 / COPIES_IN_A_RECORD,
            _ => self.roots.len(),
        };
        (0..count).try_for_each(|number| {
            let record = match self.kind {
                Kind::Haplotypes(_) => self.haplotype(&self.substitutions[number]),
                Kind::Family => self.copies(random, COPIES_IN_A_RECORD),
                Kind::Tandem(gap) => {
                    let [left, right] = [(); 2].map(|()| genomes::bases(random, FLANK_LEN));
                    [left, array(random, &self.roots[number], ARRAY_LEN, gap), right].concat()
                }
                Kind::Unary | Kind::Fibonacci => self.roots[number].clone(),
            };
            fasta::write(out, &format!("s{number}"), &record)
        })
    }

    /// `len` bases from either strand of a new haplotype, copy or array, or of the word.
    pub fn fresh_piece(&self, random: &mut Random, len: usize) -> Vec<u8> {
        let source = match self.kind {
            Kind::Haplotypes(_) => &self.haplotype(&self.fresh_substitutions(random)),
            Kind::Family => &self.copies(random, len.div_ceil(ELEMENT_LEN)),
            Kind::Tandem(gap) => {
                let unit = &self.roots[random.below(self.roots.len())];
                &array(random, unit, len + unit.len(), gap)
            }
            Kind::Unary | Kind::Fibonacci => &self.roots[0],
        };
        genomes::piece(random, source, len)
    }

    fn fresh_substitutions(&self, random: &mut Random) -> Vec<(usize, u8)> {
        let inherited = &self.substitutions[random.below(self.substitutions.len())];
        let position = random.below(REGION_LEN);
        let changed = inherited.iter().rfind(|change| change.0 == position);
        let old = changed.map_or(self.roots[0][position], |change| change.1);
        [&inherited[..], &[(position, genomes::other_base(random, old))]].concat()
    }

    fn haplotype(&self, substitutions: &[(usize, u8)]) -> Vec<u8> {
        let mut haplotype = self.roots[0].clone();
        for &(position, base) in substitutions {
            haplotype[position] = base;
        }
        haplotype
    }

    fn copies(&self, random: &mut Random, count: usize) -> Vec<u8> {
        array(random, &self.roots[0], count * ELEMENT_LEN, Some(10))
    }
}

/// Random bases that are no power of a shorter word.
fn unit(random: &mut Random, period: usize) -> Vec<u8> {
    loop {
        let unit = genomes::bases(random, period);
        if !(1..period).any(|shift| unit == [&unit[shift..], &unit[..shift]].concat()) {
            return unit;
        }
    }
}

fn array(random: &mut Random, unit: &[u8], len: usize, gap: Option<usize>) -> Vec<u8> {
    let mut array = words::periodic(unit, len);
    if let Some(gap) = gap {
        genomes::substitute(random, &mut array, gap);
    }
    array
}
