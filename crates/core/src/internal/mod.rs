//! What two stringkin crates share. Not part of the public interface: it may change in any release.

mod damage;
mod field;
mod hash;
mod ints;
#[cfg(feature = "files")]
mod memory;
mod owner;
mod parallel;
mod ranges;
#[cfg(feature = "files")]
mod replacement;
mod reserve;
mod room;
mod steps;
mod threads;
mod wavelet;

pub use damage::damaged;
pub use field::Field127;
pub use hash::mix;
pub use ints::{Ints, IntsMut, width_of};
#[cfg(feature = "files")]
pub use memory::{HUGE_PAGE, huge_zeros};
pub use owner::{Owner, owner, with_owner};
pub use parallel::{in_order, map_parts, on_threads};
pub use ranges::half_open;
#[cfg(feature = "files")]
pub use replacement::{Replacement, remove_unfinished_files, remove_unfinished_files_of};
pub use reserve::{allocation_is_fallible, reserve, with_capacity, zeros};
pub use room::{has_room, insist, memory_is_limited};
pub use threads::{spawn, spawn_scoped};
pub use wavelet::WaveletMatrix;

/// Is told now and then what a long task is doing, how many letters of that are done, and of how many.
pub type Progress<'a> = &'a mut dyn FnMut(&'static str, u64, u64);
