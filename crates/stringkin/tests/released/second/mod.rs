//! What the second release has added.

mod abelian;
mod core;
mod grammar;
mod io;
mod ipm;
mod mem;
mod param;
mod simon;
