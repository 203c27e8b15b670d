//! What two stringkin crates share. Not part of the public interface: it may change in any release.

#[cfg(feature = "files")]
mod backlog;
mod field;
mod flags;
mod hash;
mod ints;
mod lock;
#[cfg(feature = "files")]
mod memory;
#[cfg(feature = "files")]
mod outlet;
mod owner;
mod parallel;
mod ranges;
#[cfg(feature = "files")]
mod relay;
#[cfg(feature = "files")]
mod replacement;
mod reserve;
mod room;
mod searches;
mod steps;
pub mod strands;
#[cfg(feature = "files")]
mod temporary;
mod threads;
#[cfg(feature = "files")]
mod unfinished;
mod until_error;
mod wavelet;

pub use field::Field127;
pub use flags::Flags;
pub use hash::mix;
pub use ints::{Ints, IntsMut, width_of};
pub use lock::lock;
#[cfg(feature = "files")]
pub use memory::{HUGE_PAGE, huge_zeros};
#[cfg(feature = "files")]
pub use outlet::duplicate;
pub use owner::{Owner, owner, with_owner};
pub use parallel::{in_order, map_parts, on_threads};
pub use ranges::half_open;
#[cfg(feature = "files")]
pub use relay::{RelayReceiver, RelaySender, Relays};
#[cfg(feature = "files")]
pub use replacement::{Replacement, is_pipe};
pub use reserve::{allocation_is_fallible, reserve, with_capacity, zeros};
pub use room::{expect_room, has_room, insist, memory_is_limited};
pub use searches::{most, until};
#[cfg(feature = "files")]
pub use temporary::close;
pub use threads::{spawn, spawn_scoped};
#[cfg(feature = "files")]
pub use unfinished::{
    Unfinished, remove_unfinished_files, remove_unfinished_files_of,
    remove_unfinished_files_on_signals,
};
pub use until_error::try_in_order;
pub use wavelet::WaveletMatrix;
