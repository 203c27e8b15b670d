//! The paper's parameters.

use stringkin_core::internal::Field127;

/// What the parts need to know of the whole.
pub(super) struct Shape {
    /// m
    pub(super) len: usize,
    /// σ
    pub(super) letters: usize,
    /// δ
    pub(super) delay: usize,
    pub(super) base: Field127,
    pub(super) inverse: Field127,
}
