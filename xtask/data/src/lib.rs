//! Seeded genomes for the benchmarks and examples, and checks of answers against them.

pub mod answers;
pub mod fasta;
pub mod genomes;
pub mod humanlike;
pub mod samples;
