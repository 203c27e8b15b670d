//! The BWT of DNA, at 2.3 bits a row and one cache line a rank query.
//!
//! A *line* of 64 bytes holds 224 rows: for each half, the low bits and then the high bits of its
//! 112 letters, and last the count of each base up to the line's middle. Those four counts take 15
//! bits, as they start anew in each *group* of 128 lines. A row that starts a piece is written as G. The
//! spare bit of the nth count is set if such a row lies in the nth quarter of the line, or between
//! that and the middle. It sends that quarter's queries for G to the list of such rows.

mod line;
#[cfg(target_arch = "x86_64")]
mod ranks;
mod table;
mod view;
mod writer;

pub(crate) use table::Bases;
pub use view::DnaBwt;
pub(crate) use writer::Writer;
