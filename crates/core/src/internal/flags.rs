//! The set bits of a word.

use std::num::NonZeroU64;

/// A set of places below 64. As an iterator it yields them, from the lowest.
#[derive(Clone, Copy, Debug, Default)]
pub struct Flags(pub u64);

impl Flags {
    /// Adds `at` if it `belongs`, without a branch.
    #[inline(always)]
    pub fn insert_if(&mut self, belongs: bool, at: usize) {
        self.0 |= u64::from(belongs) << (at % 64);
    }

    /// Takes `at` out.
    #[inline(always)]
    pub fn remove(&mut self, at: usize) {
        self.0 &= !(1 << (at % 64));
    }

    /// Whether it has `at`.
    #[inline(always)]
    pub fn contains(self, at: usize) -> bool {
        self.0 >> (at % 64) & 1 != 0
    }

    /// Its places below `len`.
    #[inline(always)]
    pub fn first(self, len: usize) -> Self {
        Self(self.0 & u64::MAX.unbounded_shr((64 - len) as u32))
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
