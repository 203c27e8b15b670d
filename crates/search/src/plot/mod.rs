//! The dot plot.

mod arrange;
pub(crate) mod axis;
pub(crate) mod drawing;
mod labels;
pub(crate) mod picture;
