//! Every question about an index, against the oracles.

mod degenerate;
mod features;
mod file;
mod forged;
mod forgery;
mod genomes;
mod search;
mod stops;
