//! Rows of results: tab-separated ones of your own, and typed ones that a search hands to a [`Sink`].
//!
//! ```
//! use stringkin_seqio::rows::Table;
//!
//! let mut out = Vec::new();
//! let mut table = Table::new(&mut out, &["name", "length"]);
//! table.row(("chr1", 248_956_422_u64))?;
//! table.finish()?;
//! assert_eq!(out, b"name\tlength\nchr1\t248956422\n");
//! # Ok::<(), stringkin_seqio::Error>(())
//! ```
//!
//! A kind of typed row is a struct with its [`columns!`](crate::columns). A sink has a [`Part`] on each
//! thread, which [takes](Takes) rows as they are found, and so formats them there. The sink then gets the
//! parts in the order of the input. [`Tsv`] and [`Collect`] take rows of every kind.

mod collect;
pub(crate) mod fields;
pub(crate) mod lines;
pub(crate) mod ordered;
mod sink;
pub(crate) mod table;
mod typed;

pub use collect::Collect;
pub use fields::{Field, Row, escape};
pub use lines::{Lines, Tsv};
pub use ordered::{Rows, fill_sink, in_order};
pub use sink::{Part, Query, Sink, SinkOf, Takes};
pub use table::Table;
pub use typed::{Cell, Cells, Column, Kind, Layout, TypedRow, Unescaped};
