//! The shares of the genomes in a sample of reads.

mod fits;
mod groups;
mod questions;
mod settings;
mod spool;

pub use groups::Groups;
pub use settings::Classifying;
