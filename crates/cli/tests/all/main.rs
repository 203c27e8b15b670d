//! The commands, from arguments to output.

mod abelian;
mod align;
#[cfg(unix)]
mod alignments;
#[cfg(unix)]
mod classify;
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
mod live;
mod one_text;
#[cfg(unix)]
mod outputs;
mod param;
#[cfg(target_os = "linux")]
mod pipes;
mod primers;
mod rlz;
mod search;
mod simon;
mod support;
mod variants;
