//! The reads that each genome is estimated to have given.

use std::convert::Infallible;
use std::hash::{DefaultHasher, Hash, Hasher};
use std::num::Wrapping;

use crate::classes::Classes;
use crate::likelihood::Likelihood;
use crate::sums::Sums;

/// What [`Classes::estimate`] finds. Its methods panic for a genome that had no length there.
#[derive(Clone, Debug)]
pub struct Mixture {
    reads: Vec<f64>,
    /// The share of each genome over its length, or 0 if no read fits it.
    weights: Vec<f64>,
    alike: Vec<Vec<usize>>,
}

impl Classes {
    /// Divides the reads among the genomes, which have these `lengths`, by maximum likelihood. Of two genomes
    /// with the same share, a read that fits both is likelier from the shorter. A read may have come, by an
    /// error, from a genome that is near, so it is weaker proof of those that it fits. The result does not depend on
    /// the order in which the reads were added.
    ///
    /// # Complexity
    ///
    /// Up to 5,000 steps, and mostly some dozens. A step takes time for each distinct part of a set.
    ///
    /// # Panics
    ///
    /// If a read fits a genome that has no length.
    pub fn estimate(&self, lengths: &[u64]) -> Mixture {
        let Ok(mixture) = self.try_estimate(lengths, || Ok::<(), Infallible>(()));
        mixture
    }

    /// As [`Classes::estimate`], and calls `check` between its steps.
    ///
    /// # Errors
    ///
    /// The first of `check`.
    pub fn try_estimate<E>(
        &self,
        lengths: &[u64],
        check: impl FnMut() -> Result<(), E>,
    ) -> Result<Mixture, E> {
        let fitted = self.all.iter().filter(|(set, reads)| !set.is_empty() && *reads > 0);
        let mut classes = Vec::from_iter(fitted);
        classes.sort_unstable();
        let end = |&(word, bits): &(usize, u64)| 32 * word + bits.ilog2() as usize / 2;
        assert!(
            classes.iter().filter_map(|class| class.0.last()).all(|last| end(last) < lengths.len()),
            "each genome needs its length"
        );
        let sums = Sums::new(2 * lengths.len(), classes.iter().map(|class| &class.0[..]));
        let counts = Vec::from_iter(classes.iter().map(|class| class.1 as f64));
        let mut kinds = kinds(&sums, classes.len());
        // The likelihood alone would give all reads of a kind to its shortest genome.
        let mut lens = Vec::from_iter(lengths.iter().map(|&len| len.max(1) as f64));
        level(&kinds, &mut lens);
        let shares = Likelihood::new(&sums, &counts, &lens).maximum(check)?;
        let mut weights = vec![0.0; lens.len()];
        kinds.iter().flatten().for_each(|&genome| weights[genome] = shares[genome] / lens[genome]);
        level(&kinds, &mut weights);
        // The reads of a class go only to the genomes that they fit.
        let (mut nodes, mut sums_of) =
            (weights.iter().flat_map(|&weight| [weight, 0.0]).collect(), Vec::new());
        let of_sets = sums.of_sets(&mut nodes).zip(&counts).map(|(sum, count)| count / sum);
        sums.of_members(of_sets, &mut sums_of);
        let mut reads = Vec::from_iter(
            sums_of.iter().step_by(2).zip(&weights).map(|(sum, weight)| sum * weight),
        );
        level(&kinds, &mut reads);
        kinds.retain(|kind| kind.len() > 1);
        Ok(Mixture { reads, weights, alike: kinds })
    }
}

/// The genomes that fit any of the `sets` of `sums`, with those together that fit the same ones. They are
/// known by the sum of 128 random bits for each set.
fn kinds(sums: &Sums, sets: usize) -> Vec<Vec<usize>> {
    let bits = |set: usize, half: u8| {
        let mut hasher = DefaultHasher::new();
        (set, half).hash(&mut hasher);
        u128::from(hasher.finish())
    };
    let mut prints = Vec::new();
    sums.of_members((0..sets).map(|set| Wrapping(bits(set, 0) << 64 | bits(set, 1))), &mut prints);
    let prints = Vec::from_iter(prints.into_iter().step_by(2));
    let mut genomes = Vec::from_iter((0..prints.len()).filter(|&genome| prints[genome].0 != 0));
    genomes.sort_by_key(|&genome| prints[genome]);
    let mut kinds =
        Vec::from_iter(genomes.chunk_by(|&a, &b| prints[a] == prints[b]).map(Vec::from));
    kinds.sort_unstable();
    kinds
}

/// Gives the genomes of each kind the mean of their values.
fn level(kinds: &[Vec<usize>], values: &mut [f64]) {
    for kind in kinds {
        let mean = kind.iter().map(|&genome| values[genome]).sum::<f64>() / kind.len() as f64;
        kind.iter().for_each(|&genome| values[genome] = mean);
    }
}

impl Mixture {
    /// The expected number of reads from `genome`. Those of all genomes add up to the reads that fit any.
    pub fn reads(&self, genome: usize) -> f64 {
        self.reads[genome]
    }

    /// Whether any read fits `genome`.
    pub fn has_reads(&self, genome: usize) -> bool {
        self.weights[genome] > 0.0
    }

    /// Each of the `genomes` that a read of the sample fits, with the probability that it is from there.
    pub fn probabilities(
        &self,
        genomes: impl Iterator<Item = usize> + Clone,
    ) -> impl Iterator<Item = (usize, f64)> {
        let sum = genomes.clone().map(|genome| self.weights[genome]).sum::<f64>();
        genomes.map(move |genome| (genome, self.weights[genome] / sum))
    }

    /// Each set of genomes that the reads cannot tell apart: some reads fit them all, and no read fits only a
    /// part of them. They have equal shares.
    pub fn alike(&self) -> &[Vec<usize>] {
        &self.alike
    }
}
