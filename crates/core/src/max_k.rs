//! The answer to "up to which k?".

use std::fmt;

/// The largest k for which something holds. It prints as the number, or as `inf`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub enum MaxK {
    /// It holds up to this k and no further.
    Finite(usize),
    /// It holds for every k.
    Infinite,
}

impl fmt::Display for MaxK {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Finite(k) => k.fmt(f),
            Self::Infinite => f.pad("inf"),
        }
    }
}
