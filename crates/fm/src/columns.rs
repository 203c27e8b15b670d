//! A number, or a bit, for each of the searches or walks that advance together.

use std::num::NonZeroU64;

/// The most searches, or walks, that advance together.
pub const IN_FLIGHT: usize = 64;

/// A number for each of them.
#[derive(Clone, Copy, Debug, bytemuck::Pod, bytemuck::Zeroable)]
#[repr(C, align(64))]
pub struct Column(pub [u64; IN_FLIGHT]);

impl Default for Column {
    fn default() -> Self {
        Self([0; IN_FLIGHT])
    }
}

/// A set of places below 64. As an iterator it yields them, from the lowest.
#[derive(Clone, Copy, Debug, Default)]
pub struct Flags(pub u64);

impl Flags {
    /// Adds `at` if it `belongs`, without a branch.
    #[inline(always)]
    pub fn insert_if(&mut self, belongs: bool, at: usize) {
        self.0 |= u64::from(belongs) << (at % IN_FLIGHT);
    }

    /// Takes `at` out.
    #[inline(always)]
    pub fn remove(&mut self, at: usize) {
        self.0 &= !(1 << (at % IN_FLIGHT));
    }

    /// Whether it has `at`.
    #[inline(always)]
    pub fn contains(self, at: usize) -> bool {
        self.0 >> (at % IN_FLIGHT) & 1 != 0
    }

    /// Its places below `len`.
    #[inline(always)]
    pub fn first(self, len: usize) -> Self {
        Self(self.0 & u64::MAX.unbounded_shr((IN_FLIGHT - len) as u32))
    }

    /// Empties it, and returns what it held.
    #[inline(always)]
    pub fn drain(&mut self) -> Self {
        std::mem::take(self)
    }
}

impl Iterator for Flags {
    type Item = usize;

    #[inline(always)]
    fn next(&mut self) -> Option<usize> {
        let at = NonZeroU64::new(self.0)?.trailing_zeros() as usize;
        self.0 &= self.0 - 1;
        Some(at)
    }
}

impl DoubleEndedIterator for Flags {
    #[inline(always)]
    fn next_back(&mut self) -> Option<usize> {
        let at = self.0.checked_ilog2()?;
        self.0 ^= 1 << at;
        Some(at as usize)
    }
}
