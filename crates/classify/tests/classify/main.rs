//! Each algorithm against its definition.

mod dust;
mod mixtures;
