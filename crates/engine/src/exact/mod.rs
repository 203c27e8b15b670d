//! The exact search, for one stretch at a time: what the lanes leave open, counts and occurrences.
//!
//! - A string of up to k letters is judged by the [weights](crate::weights) of its rows.
//! - A longer one with a *rare* k-mer has a row at that k-mer for each occurrence, and is
//!   [extended](crate::extension) from those.
//! - One whose k-mers are all [frequent](crate::frequent) has all its occurrences among the repeats,
//!   where the [cuts](repeated) find them.

mod anchors;
mod counts;
mod kept;
mod leftmost;
mod occurrences;
mod pairs;
mod prefixes;
mod repeated;
mod starts;
mod state;
#[cfg(test)]
mod tests;

pub(crate) use anchors::{Group, Sink};
pub(crate) use counts::Located;
pub(crate) use leftmost::{Answer, Question};
pub(crate) use starts::Started;
pub(crate) use state::Exact;
