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

pub use builder::LayoutBuilder;
pub use layout::Layout;
pub use owners::Owners;
pub use part::{Anchor, Part};
pub use paths::Paths;
pub use routes::Routes;
pub use shape::PathShape;
pub use stringkin_sections::{Error, Ints};

// For the other stringkin crates. These may change in any release.
#[doc(hidden)]
pub use {
    bits::{fill_ranks, ranks_in},
    layout::Placed,
    letters::Letters,
    routes::Load,
    shape::CLOSE,
    slide::{Arrival, Exit, Slider},
    ways::Way,
};
