//! The reader, as a user of the library meets it.

mod formats;
mod read;
mod tables;
