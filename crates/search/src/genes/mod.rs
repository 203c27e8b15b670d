//! Alignments of genes and other queries with every genome: rows, alleles, a matrix and their formats.

mod formats;
mod matrix;
mod paf;
mod questions;
mod settings;
mod significance;

pub use matrix::Matrix;
pub use paf::{PafAlignment, paf_columns};
pub use settings::{Aligning, AlignmentFormat};
