//! The dot plot.

pub(crate) mod arrange;
pub(crate) mod axis;
mod labels;
pub(crate) mod picture;
