#![doc = include_str!("../README.md")]
#![forbid(unsafe_code)]

mod array;
mod baseline;
mod component;
mod files;
mod json;
mod report;
mod sarif;
mod search;
mod walk;

pub use baseline::read_baseline;
pub use files::SourceFiles;
pub use report::{COLUMNS, Format, write_report};
pub use search::Search;
pub use stringkin_param::clones::{Baseline, Options, Report};
