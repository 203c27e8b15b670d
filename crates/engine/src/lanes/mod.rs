//! The search for MEMs, with many queries, or many stretches of a long one, in flight together.
//!
//! A *lane* asks one question again and again: where does the longest match start that ends at
//! `end`? If that match is too short, no MEM ends before its start plus the least length, so `end`
//! skips there. Otherwise the lane extends the match to the right, and asks next for one letter more.
//! This is the forward-backward search of Li's ropebwt3, with Gagie's skips.
//!
//! Only the answer to the question must be exact. The extension may stop short, as it does when it
//! follows one occurrence of many: the next answer then has the same start, and the match grows.
//!
//! [`round`] has the stages. What a lane finds depends on its query alone, never on the other
//! lanes, the lookup tables or the prefilter.

mod advance;
mod cursors;
mod diagonal;
mod lane;
mod probing;
mod results;
mod round;
mod run;
mod search;
mod seek;
mod settle;
#[cfg(test)]
mod tests;

pub(crate) use round::Lanes;
