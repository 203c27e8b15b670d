//! k-abelian matching on E. coli K-12: speed, memory, and the tables of Ehlers et al.

mod hash_window;
mod paper_tables;
mod patterns;
mod speed;

use anyhow::{Context, Result};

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
