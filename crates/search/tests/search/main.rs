//! What only a library user meets. The program's tests cover the rows of each search as text.

mod files;
mod settings;
mod sinks;
