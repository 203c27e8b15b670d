//! Low complexity, the fit of reads and expectation maximisation, from their definitions.

use std::ops::Range;

/// The pairs of equal triplets in `bases`, over one less than its triplets.
fn dust_score(bases: &[u8]) -> f64 {
    let mut triplets = Vec::from_iter(bases.windows(3));
    triplets.sort_unstable();
    let pairs = triplets.chunk_by(|a, b| a == b).map(|same| same.len() * (same.len() - 1) / 2);
    pairs.sum::<usize>() as f64 / (triplets.len() - 1) as f64
}

/// Whether each letter lies in a stretch of up to 64 of A, C, G and T whose score is above 2, and below
/// that of none of its parts.
pub fn dust(dna: &[u8]) -> Vec<bool> {
    let mut masked = vec![false; dna.len()];
    // For each start, the highest score within the stretch of the length at hand.
    let mut highest = vec![0.0_f64; dna.len() + 1];
    for len in 4..=64 {
        for (start, bases) in dna.windows(len).enumerate() {
            if bases.iter().all(|base| b"ACGT".contains(base)) {
                let score = dust_score(bases);
                highest[start] = score.max(highest[start]).max(highest[start + 1]);
                if score > 2.0 && score == highest[start] {
                    masked[start..start + len].fill(true);
                }
            }
        }
    }
    masked
}

/// `dna` with N for what [`dust`] masks.
pub fn dusted(dna: &[u8]) -> Vec<u8> {
    dna.iter()
        .zip(dust(dna))
        .map(|(&base, is_masked)| if is_masked { b'N' } else { base })
        .collect()
}

/// The longest stretches that are all true.
pub fn stretches(marks: &[bool]) -> Vec<Range<usize>> {
    let starts = (0..marks.len()).filter(|&at| marks[at] && (at == 0 || !marks[at - 1]));
    starts.map(|at| at..at + marks[at..].iter().take_while(|&&mark| mark).count()).collect()
}

/// The genomes that some reads fit, those that are near, and the number of the reads.
pub type Class = (Vec<usize>, Vec<usize>, u64);

/// Each genome of `class` with its term in the likelihood of a read, if the genomes give `reads`.
fn terms(class: &Class, lens: &[f64], reads: &[f64]) -> Vec<(usize, f64)> {
    let odds = class.0.iter().map(|&g| (g, 1.0)).chain(class.1.iter().map(|&g| (g, 0.005)));
    odds.map(|(g, odds)| (g, odds * reads[g] / lens[g])).collect()
}

fn fitted(classes: &[Class]) -> impl Iterator<Item = &Class> {
    classes.iter().filter(|class| !class.0.is_empty() && class.2 > 0)
}

/// The log-likelihood of `classes`, if the genomes give reads in proportion to `reads`.
pub fn log_likelihood(classes: &[Class], lens: &[f64], reads: &[f64]) -> f64 {
    let total = reads.iter().sum::<f64>();
    let of = |class| terms(class, lens, reads).iter().map(|term| term.1 / total).sum::<f64>().ln();
    fitted(classes).map(|class| class.2 as f64 * of(class)).sum()
}

/// The reads of each genome after `steps` plain steps of expectation maximisation from equal shares.
pub fn expected_reads(classes: &[Class], lens: &[f64], steps: usize) -> Vec<f64> {
    (0..steps).fold(vec![1.0; lens.len()], |reads, _| {
        let mut next = vec![0.0; lens.len()];
        for class in fitted(classes) {
            let terms = terms(class, lens, &reads);
            let sum = terms.iter().map(|term| term.1).sum::<f64>();
            terms.into_iter().for_each(|(g, term)| next[g] += class.2 as f64 * term / sum);
        }
        next
    })
}
