//! k-abelian matching on E. coli K-12: speed, memory, and the tables of Ehlers et al.

mod hash_window;
mod paper_tables;
mod speed;

use anyhow::{Context, Result};
use stringkin_testkit::words::Random;

use crate::harness::{Bench, Goals};

pub fn run(bench: &Bench) -> Result<()> {
    let genome = bench.sequences("ecoli-k12")?.pop().context("ecoli-k12 has no record")?;
    let mut goals = Goals::new("Goals");
    if bench.wants("abelian-match") {
        speed::against_hash_window(bench, &genome, &mut goals)?;
    }
    if bench.wants("abelian-engines") {
        speed::of_each_engine(bench, &genome)?;
    }
    if bench.wants("abelian-stream") {
        speed::of_a_stream(bench, &genome, &mut goals)?;
    }
    if bench.wants("abelian-tables") {
        paper_tables::print(&genome)?;
    }
    goals.print();
    Ok(())
}

/// Stretches of the genome at seeded random places, as the paper chooses its patterns.
fn patterns(genome: &[u8], len: usize, count: usize) -> Vec<&[u8]> {
    let mut random = Random::new(len as u64);
    (0..count).map(|_| &genome[random.below(genome.len() - len + 1)..][..len]).collect()
}
