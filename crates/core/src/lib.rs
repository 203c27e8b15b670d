//! String building blocks that the stringkin crates share.
