#![doc = include_str!("../README.md")]
#![forbid(unsafe_code)]

mod alphabet;
mod batch;
mod bytes;
pub mod clones;
mod code;
mod deprecated;
mod deterministic;
mod engine;
mod error;
mod fifo;
mod offline;
mod options;
mod randomized;
mod tokens;

pub use bytes::Matcher;
pub use error::{Error, MAX_PATTERN_LEN};
pub use offline::{find_all, is_match, period, predecessors};
pub use options::{Algorithm, Options};
pub use tokens::TokenMatcher;
