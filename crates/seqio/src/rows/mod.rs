//! Tab-separated rows, for output of your own.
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

pub(crate) mod fields;
pub(crate) mod ordered;
pub(crate) mod table;

pub use fields::{Field, Row, escape, push_escaped};
pub use ordered::{Rows, Sink, in_order};
pub use table::Table;
