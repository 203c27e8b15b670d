//! Searches files of queries on several threads, and writes the rows in the order of the queries.

mod coverage;
mod filter;
mod formats;
mod matches;
mod mates;
mod patterns;
mod plot;
mod queries;
mod report;
mod runner;
mod tables;

pub use coverage::Ranking;
pub use filter::{Filter, Filtered};
pub use formats::Format;
pub use mates::Reads;
pub use plot::Plot;
pub use queries::Queries;
pub use report::{Matches, Report};
pub use runner::Search;
