//! The layout of the crates: how long each is, and whether its files import each other in a ring.

mod check;
mod names;
mod rings;
mod source;
#[cfg(test)]
mod tests;

pub use check::check;
