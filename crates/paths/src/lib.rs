#![doc = include_str!("../README.md")]

mod bits;
mod builder;
mod choose;
mod copies;
mod events;
mod layout;
mod letters;
mod locate;
mod mask;
mod numbers;
mod owners;
mod part;
mod paths;
mod piecework;
mod routes;
mod shape;
mod single;
mod slide;
mod ways;
mod write;

pub use bits::{fill_ranks, ranks_in};
pub use builder::LayoutBuilder;
pub use layout::{Layout, Placed};
pub use letters::Letters;
pub use owners::Owners;
pub use part::{Anchor, Part};
pub use paths::Paths;
pub use routes::{Load, Routes};
pub use shape::{CLOSE, PathShape};
pub use slide::{Arrival, Exit, Slider};
pub use stringkin_sections::{Error, Ints};
pub use ways::Way;
