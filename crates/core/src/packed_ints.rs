//! Integers of one fixed bit width, packed end to end.
#![allow(deprecated)]

use crate::internal::{IntsMut, width_of};

/// An array of integers that spends on each the bits of the largest.
///
/// ```
/// # #![allow(deprecated)]
/// let ints = stringkin_core::PackedInts::from_slice(&[5_u32, 0, 300]);
/// assert_eq!((ints.width(), ints.get(2)), (9, 300));
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
#[deprecated(note = "stringkin does not use it; the crate sucds has `CompactVector`")]
pub struct PackedInts {
    ints: IntsMut,
    width: usize,
}

impl PackedInts {
    /// `len` zeros, each with room for values up to `largest`.
    pub fn zeros(len: usize, largest: u64) -> Self {
        Self { ints: IntsMut::zeros(len, largest), width: width_of(largest).max(1) }
    }

    /// Packs `values`.
    pub fn from_slice<S: Copy + Ord + Into<u64>>(values: &[S]) -> Self {
        let mut ints = Self::zeros(values.len(), values.iter().max().map_or(0, |&v| v.into()));
        values.iter().enumerate().for_each(|(index, &value)| ints.set(index, value.into()));
        ints
    }

    /// The number of integers.
    #[inline]
    pub fn len(&self) -> usize {
        self.ints.len()
    }

    /// Whether there are no integers.
    #[inline]
    pub fn is_empty(&self) -> bool {
        self.ints.is_empty()
    }

    /// The bits that each integer takes.
    #[inline]
    pub fn width(&self) -> usize {
        self.width
    }

    /// The integer at `index`.
    ///
    /// # Panics
    /// If the index is not below the length.
    #[inline]
    pub fn get(&self, index: usize) -> u64 {
        assert!(index < self.len(), "the index lies outside the array");
        self.ints.get(index)
    }

    /// Overwrites the integer at `index`.
    ///
    /// # Panics
    /// If the index is not below the length, or the value is wider than [`Self::width`].
    #[inline]
    pub fn set(&mut self, index: usize, value: u64) {
        assert!(index < self.len(), "the index lies outside the array");
        assert!(width_of(value) <= self.width, "the value is too wide");
        self.ints.set(index, value);
    }

    /// The integers in order.
    pub fn iter(&self) -> impl ExactSizeIterator<Item = u64> + DoubleEndedIterator {
        (0..self.len()).map(|index| self.get(index))
    }

    /// Bytes held on the heap.
    pub fn heap_bytes(&self) -> usize {
        self.ints.heap_bytes()
    }
}
