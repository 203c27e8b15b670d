//! The patterns that the suite searches for.

use stringkin_testkit::words::Random;

/// Stretches of the genome at seeded random places, as the paper chooses its patterns.
pub fn patterns(genome: &[u8], len: usize, count: usize) -> Vec<&[u8]> {
    let mut random = Random::new(len as u64);
    (0..count).map(|_| &genome[random.below(genome.len() - len + 1)..][..len]).collect()
}
