//! Brute-force oracles and seeded generators, for tests, benchmarks and fuzzing.
//!
//! Each oracle is written from a definition and uses none of the crates that it checks.

pub mod abelian;
pub mod align;
pub mod approx;
pub mod assemblies;
pub mod classify;
mod effort;
pub mod internal;
pub mod mem;
pub mod param;
pub mod repetitions;
pub mod simon;
pub mod suffixes;
pub mod words;

pub use effort::{Sample, cases, effort, seeded};

/// Makes the repository's `example` folder the working one, for the examples in the documentation.
pub fn enter_example_folder() {
    let folder = concat!(env!("CARGO_MANIFEST_DIR"), "/../../example");
    std::env::set_current_dir(folder).expect("the repository has the folder");
}
