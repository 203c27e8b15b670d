//! The commands on a collection, from arguments to output.

mod damage;
mod files;
#[cfg(unix)]
mod filter;
mod formats;
#[cfg(unix)]
mod genomes;
#[cfg(unix)]
mod inputs;
#[cfg(target_os = "linux")]
mod large;
mod limits;
#[cfg(unix)]
mod outputs;
mod rlz;
mod search;
mod support;
