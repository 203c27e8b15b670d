//! Aligns two strings from a common start, with affine gaps.

mod extension;
mod leg;
mod memory;
mod row;
mod table;
#[cfg(test)]
mod tests;

pub(crate) use extension::{Extender, Extension, Limits, Outcome, Target};
pub(crate) use memory::Memory;
