//! The distinct leaves and rules of a grammar in the making, and their final numbers.

mod distinct;
mod drafts;
mod numbering;
mod table;

pub(crate) use distinct::{Dictionary, Draft, MAX_SYMBOLS};
pub(crate) use drafts::Drafts;
pub(crate) use numbering::number;
