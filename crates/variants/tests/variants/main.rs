//! Comparisons of genomes, against planted variants and the definitions.

mod formats;
mod planted;
mod soundness;
mod support;
