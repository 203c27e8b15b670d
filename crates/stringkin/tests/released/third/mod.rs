//! What the third release has added.

mod abelian;
mod align;
mod approx;
mod classify;
mod clones;
mod codecs;
mod core;
mod cuts;
mod engine;
mod fm;
mod grammar;
mod ipm;
mod mem;
mod paths;
mod prefilter;
mod repeats;
mod search;
mod sections;
mod seqio;
mod variants;
