//! Tab-separated rows, for output of your own.
//!
//! ```
//! use stringkin_io::rows::Table;
//!
//! let mut out = Vec::new();
//! let mut table = Table::new(&mut out, &["name", "length"]);
//! table.row(("chr1", 248_956_422_u64))?;
//! table.finish()?;
//! assert_eq!(out, b"name\tlength\nchr1\t248956422\n");
//! # Ok::<(), stringkin_io::Error>(())
//! ```

mod fields;
mod ordered;
mod table;

pub(crate) use fields::push_escaped;
pub use fields::{Field, Row, escape};
pub use ordered::Rows;
pub(crate) use ordered::{Sink, in_order, lock};
pub use table::Table;
