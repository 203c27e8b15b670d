//! The one way out to a file: whole or not at all, packed if its name says so, and never in place of
//! something that would be missed.

pub(crate) mod atomic;
mod turn;
