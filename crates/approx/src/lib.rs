#![doc = include_str!("../README.md")]

mod automaton;
mod finder;
mod letters;
mod matcher;
mod myers;
mod pcr;
mod plan;
mod strings;
#[cfg(test)]
mod tests;
mod tolerance;
mod windows;

pub use finder::{Finder, Hit};
pub use pcr::{Amplification, Product};
pub use tolerance::Tolerance;
