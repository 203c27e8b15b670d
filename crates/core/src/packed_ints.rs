//! Integers of one fixed bit width, packed end to end by sucds.

use sucds::int_vectors::CompactVector;

use crate::Symbol;

/// An array of integers that spends on each the bits of the largest.
///
/// ```
/// let ints = stringkin_core::PackedInts::from_slice(&[5_u32, 0, 300]);
/// assert_eq!((ints.width(), ints.get(2)), (9, 300));
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct PackedInts(CompactVector);

impl PackedInts {
    /// `len` zeros, each with room for values up to `largest`.
    pub fn zeros(len: usize, largest: u64) -> Self {
        let width = largest.max(1).ilog2() as usize + 1;
        Self(CompactVector::from_int(0, len, width).expect("the width is from 1 to 64"))
    }

    /// Packs `values`.
    pub fn from_slice<S: Symbol>(values: &[S]) -> Self {
        let mut ints = Self::zeros(values.len(), values.iter().max().map_or(0, |&v| v.into()));
        values.iter().enumerate().for_each(|(index, &value)| ints.set(index, value.into()));
        ints
    }

    /// The number of integers.
    #[inline]
    pub fn len(&self) -> usize {
        self.0.len()
    }

    /// Whether there are no integers.
    #[inline]
    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    /// The bits that each integer takes.
    #[inline]
    pub fn width(&self) -> usize {
        self.0.width()
    }

    /// The integer at `index`.
    ///
    /// # Panics
    /// If the index is not below the length.
    #[inline]
    pub fn get(&self, index: usize) -> u64 {
        self.0.get_int(index).expect("the index is inside the array")
    }

    /// Overwrites the integer at `index`.
    ///
    /// # Panics
    /// If the index is not below the length, or the value is wider than [`Self::width`].
    #[inline]
    pub fn set(&mut self, index: usize, value: u64) {
        self.0.set_int(index, value).expect("the index is inside the array and the value fits");
    }

    /// The integers in order.
    pub fn iter(&self) -> impl ExactSizeIterator<Item = u64> + DoubleEndedIterator {
        (0..self.len()).map(|index| self.get(index))
    }

    /// Bytes held on the heap.
    pub fn heap_bytes(&self) -> usize {
        size_of_val(self.0.bit_vector().words())
    }
}
