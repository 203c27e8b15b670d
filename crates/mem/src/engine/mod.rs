//! Finds where a stretch of a query occurs. `docs/design.md` tells how the parts fit together.
//!
//! - [`fm`] is an FM-index of the store's pieces.
//! - [`screen`] sets aside most queries that have no match, and [`witnesses`] most reads of which
//!   it is enough to know that they have one.
//! - [`lanes`] finds the MEMs of many queries at once with it, and by comparing words.
//! - [`exact`] decides what the lanes cannot: by weighing rows, by [`climb`]ing the grammar, or
//!   through the paper's [`cuts`]. In a store with paths, it [`trace`]s those instead.
//! - [`genomes`] tells which genomes hold what those have found.

pub(crate) mod climb;
pub(crate) mod cuts;
pub(crate) mod exact;
pub(crate) mod fm;
pub(crate) mod genomes;
mod goal;
pub(crate) mod grid;
pub(crate) mod lanes;
pub(crate) mod matcher;
pub(crate) mod plain_rules;
pub(crate) mod query;
pub(crate) mod screen;
pub(crate) mod shortcut;
pub(crate) mod text;
pub(crate) mod trace;
pub(crate) mod witnesses;

pub(crate) use goal::Goal;
