//! `stringkin._native`: the calls that the Python modules beside this crate are made of.
//!
//! Those modules hold the public names, defaults and documentation, and `_native.pyi` has the types of
//! what is here. Every call goes through [`task`], which lets go of the interpreter's lock, listens for
//! Ctrl-C, and makes an exception of a panic or a lack of memory.
#![cfg(feature = "extension")]
#![deny(unsafe_code)]

mod abelian;
mod allocator;
mod arrow;
mod call;
mod classify;
mod clones;
mod column;
mod columns;
mod extract;
mod failure;
mod files;
mod index;
mod ipm;
mod memory;
mod output;
mod param;
mod queries;
mod questions;
mod results;
mod rows;
mod runs;
mod simon;
mod stop;
mod task;
mod variants;
mod words;

use pyo3::prelude::*;

#[global_allocator]
static ALLOCATOR: allocator::Allocator = allocator::Allocator;

/// Runs the program, and returns its exit status.
#[pyfunction]
fn run_program(py: Python, arguments: Vec<std::ffi::OsString>) -> u8 {
    allocator::act_as_the_program();
    py.detach(|| stringkin_cli::main_with(arguments))
}

#[pymodule]
mod _native {
    #[pymodule_export]
    use super::{
        abelian::{
            abelian_distance, abelian_equivalent, abelian_largest_k, abelian_matches,
            abelian_powers,
        },
        classify::classify,
        clones::clones,
        columns::Columns,
        extract::{extract, extract_regions},
        files::{compress, decompress, filter_reads, save_plot},
        index::Index,
        ipm::TextIndex,
        param::{ParamMatcher, param_is_match},
        queries::Queries,
        questions::{alignment_text, amplicons, ask, ask_one, plot},
        run_program,
        runs::{runs, runs_in_files},
        simon::{
            SimonPattern, simon_congruent, simon_distinguish, simon_largest_k, simon_normal_form,
            simon_threshold,
        },
        variants::{distance_matrix, distances, variants},
    };

    #[pymodule_export]
    const LONG_READS: (usize, f64) = crate::classify::LONG_READS;

    #[pymodule_export]
    const MAX_THREADS: u16 = stringkin::seqio::ReadOptions::MAX_THREADS;

    #[pymodule_export]
    const VERSION: &str = env!("CARGO_PKG_VERSION");

    #[pymodule_init]
    fn init(_module: &pyo3::Bound<pyo3::types::PyModule>) -> pyo3::PyResult<()> {
        crate::task::keep_panics();
        Ok(())
    }
}
