//! What a [`Search`](crate::Search) can be asked. Each question checks its answer before it gives it.

mod flanks;
mod holdings;
mod mems;
mod patterns;
mod seeds;
mod segment;

pub use holdings::{HeavyStrings, Holding};
pub use mems::EachQuery;
pub use seeds::Starts;
pub use segment::Segment;
