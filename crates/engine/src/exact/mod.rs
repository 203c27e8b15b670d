//! The exact search, for one stretch at a time: what the lanes leave open, counts and occurrences.
//!
//! - A string of up to a window is judged by the [weights](crate::weights) of its rows.
//! - A longer one with a *rare* window has a row at that window for each occurrence, and is
//!   [traced](crate::trace) from those.
//! - One whose windows are all [frequent](crate::frequent) has all its occurrences among the repeats,
//!   where the [cuts](repeated) find them.

mod anchors;
mod counts;
mod kept;
mod leftmost;
mod occurrences;
mod pairs;
mod prefixes;
mod repeated;
mod state;
#[cfg(test)]
mod tests;

pub(crate) use anchors::{Group, Sink};
pub(crate) use counts::Located;
pub(crate) use leftmost::{Answer, Question};
pub(crate) use state::Exact;
