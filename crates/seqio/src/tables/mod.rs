//! Tables that people keep, such as of primers, as spreadsheets save them or as they are typed.

pub(crate) mod cells;
pub(crate) mod column;
pub(crate) mod read;
pub(crate) mod tell;
