//! The commands on a collection, from arguments to output.

mod damage;
mod files;
mod formats;
mod rlz;
mod search;
mod support;
