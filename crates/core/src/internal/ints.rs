//! Arrays of fixed-width integers whose bytes are the same in memory and in the file.
//!
//! The compact vector of sucds owns its words, so it would copy each table out of the one buffer that
//! holds an opened file. These are read in place.

use std::convert::Infallible;
use std::io;
use std::ops::Range;

use bytes::Bytes;

use super::reserve::zeros;

/// The length and the width, as two little-endian 64-bit numbers.
const HEADER: usize = 16;
/// One unaligned 64-bit load holds any value of this width. A wider one gets 64 bits, and no file has it.
const MAX_WIDTH: usize = 57;

/// The bits needed for values up to `max`.
pub fn width_of(max: u64) -> usize {
    max.checked_ilog2().map_or(0, |log| log as usize + 1)
}

fn byte_len(len: usize, width: usize) -> Option<usize> {
    Some(HEADER + len.checked_mul(width)?.div_ceil(8) + 8)
}

#[inline(always)]
fn load(bytes: &[u8], at: usize) -> u64 {
    bytes[at..at + 8].first_chunk().map_or(0, |word| u64::from_le_bytes(*word))
}

/// An array of integers of one width.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Ints<B = Bytes> {
    bytes: B,
    len: usize,
    width: usize,
    mask: u64,
}

/// An array that is still being filled.
pub type IntsMut = Ints<Vec<u8>>;

impl<B: AsRef<[u8]>> Ints<B> {
    /// The number of values.
    #[inline(always)]
    pub fn len(&self) -> usize {
        self.len
    }

    /// The same array, borrowed.
    #[inline(always)]
    pub fn view(&self) -> Ints<&[u8]> {
        Ints { bytes: self.bytes.as_ref(), len: self.len, width: self.width, mask: self.mask }
    }

    /// Whether there is no value.
    #[inline(always)]
    pub fn is_empty(&self) -> bool {
        self.len == 0
    }

    /// The value at `index`. Past the end it panics or reads padding.
    #[inline(always)]
    pub fn get(&self, index: usize) -> u64 {
        self.word(index) & self.mask
    }

    /// The values from `index` on, the first in the lowest bits. At least 57 bits are valid.
    #[inline(always)]
    pub fn word(&self, index: usize) -> u64 {
        debug_assert!(index < self.len);
        let bit = index * self.width;
        load(self.bytes.as_ref(), HEADER + bit / 8) >> (bit % 8)
    }

    /// Bytes held on the heap.
    pub fn heap_bytes(&self) -> usize {
        self.bytes.as_ref().len()
    }

    /// The bits of a value.
    pub fn width(&self) -> usize {
        self.width
    }

    /// The value at `index`, which is itself an index.
    #[inline(always)]
    pub fn at(&self, index: usize) -> usize {
        self.get(index) as usize
    }

    /// Item `index` of an array of offsets.
    #[inline(always)]
    pub fn range(&self, index: usize) -> Range<usize> {
        let word = self.word(index);
        let end =
            if 2 * self.width <= MAX_WIDTH { word >> self.width } else { self.word(index + 1) };
        (word & self.mask) as usize..(end & self.mask) as usize
    }

    /// Asks for the cache line of the value at `index`.
    #[inline(always)]
    pub fn prefetch(&self, index: usize) {
        crate::vector::prefetch(self.bytes.as_ref(), HEADER + index * self.width / 8);
    }

    /// The values in order.
    pub fn iter(&self) -> impl ExactSizeIterator<Item = u64> + Clone {
        (0..self.len).map(|index| self.get(index))
    }

    /// Whether the values ascend from 0 to `total`, or stay.
    pub fn are_offsets_up_to(&self, total: u64) -> bool {
        self.iter().next() == Some(0) && self.iter().is_sorted() && self.get(self.len - 1) == total
    }

    /// In an ascending array, the number of values that are at most `value`.
    #[inline]
    pub fn count_up_to(&self, value: u64) -> usize {
        self.count_among(0..self.len, value)
    }

    /// The same, which is known to lie from the start of `range` to its end.
    #[inline]
    pub fn count_among(&self, range: Range<usize>, value: u64) -> usize {
        let (mut low, mut size) = (range.start, range.len());
        while size > 1 {
            let half = size / 2;
            low = std::hint::select_unpredictable(self.get(low + half) <= value, low + half, low);
            size -= half;
        }
        low + usize::from(size == 1 && self.get(low) <= value)
    }
}

impl IntsMut {
    /// `len` zeros, with room for values up to `max`.
    pub fn zeros(len: usize, max: u64) -> Self {
        let Ok(ints) = Self::in_bytes(len, max, |size| Ok::<_, Infallible>(vec![0; size]));
        ints
    }

    /// The same for an array so large that the system may refuse it.
    pub fn try_zeros(len: usize, max: u64) -> io::Result<Self> {
        Self::in_bytes(len, max, zeros)
    }

    fn in_bytes<E>(
        len: usize,
        max: u64,
        zeros: fn(usize) -> Result<Vec<u8>, E>,
    ) -> Result<Self, E> {
        let width = if width_of(max) > MAX_WIDTH { 64 } else { width_of(max).max(1) };
        let mut bytes = zeros(HEADER + (len * width).div_ceil(8) + 8)?;
        bytes[..8].copy_from_slice(&(len as u64).to_le_bytes());
        bytes[8..HEADER].copy_from_slice(&(width as u64).to_le_bytes());
        Ok(Self { bytes, len, width, mask: u64::MAX >> (64 - width) })
    }

    /// Overwrites the value at `index`.
    #[inline(always)]
    pub fn set(&mut self, index: usize, value: u64) {
        debug_assert!(index < self.len && value <= self.mask);
        let bit = index * self.width;
        let at = HEADER + bit / 8;
        let word = load(&self.bytes, at) & !(self.mask << (bit % 8)) | value << (bit % 8);
        self.bytes[at..at + 8].copy_from_slice(&word.to_le_bytes());
    }

    /// The same array, to be shared.
    pub fn freeze(self) -> Ints {
        Ints { bytes: self.bytes.into(), len: self.len, width: self.width, mask: self.mask }
    }
}

impl Ints {
    /// Packs `values` at the width of the largest.
    pub fn pack(values: impl ExactSizeIterator<Item = u64> + Clone) -> Self {
        let max = values.clone().fold(0, |all, value| all | value);
        Self::pack_up_to(values.len(), max, values)
    }

    /// Packs `len` values, none of which is wider than `max`.
    pub fn pack_up_to(len: usize, max: u64, values: impl Iterator<Item = u64>) -> Self {
        let mut ints = IntsMut::zeros(len, max);
        let (mut at, mut pending, mut bits) = (HEADER, 0u64, 0);
        for value in values {
            pending |= value << bits;
            bits += ints.width;
            ints.bytes[at..at + 8].copy_from_slice(&pending.to_le_bytes());
            at += bits / 8;
            pending = pending.unbounded_shr((bits & !7) as u32);
            bits %= 8;
        }
        ints.freeze()
    }

    /// Zero and the running sums of `values`, whose total is `total`.
    pub fn offsets(values: impl ExactSizeIterator<Item = u64>, total: u64) -> Self {
        let len = values.len() + 1;
        let sums = values.scan(0, |sum, value| {
            *sum += value;
            Some(*sum)
        });
        Self::pack_up_to(len, total, std::iter::once(0).chain(sums))
    }

    /// Wraps what [`Ints::bytes`] gave. `None` if the header and the size disagree.
    pub fn from_bytes(bytes: Bytes) -> Option<Self> {
        let header = bytes.get(..HEADER)?;
        let len = usize::try_from(load(header, 0)).ok()?;
        let width = usize::try_from(load(header, 8)).ok()?;
        let fits = (1..=MAX_WIDTH).contains(&width) && byte_len(len, width)? == bytes.len();
        fits.then(|| Self { bytes, len, width, mask: (1 << width) - 1 })
    }

    /// The array as a file holds it.
    pub fn bytes(&self) -> &Bytes {
        &self.bytes
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use stringkin_testkit::words::Random;

    #[test]
    fn values_of_every_width_come_back() {
        for width in 1..=64 {
            let mut random = Random::new(width as u64);
            let mut values: Vec<u64> = (0..70).map(|_| random.bits() >> (64 - width)).collect();
            values.push(u64::MAX >> (64 - width));
            values.sort_unstable();
            let packed = Ints::pack(values.iter().copied());
            assert_eq!(packed.iter().collect::<Vec<_>>(), values);
            assert_eq!(
                Ints::from_bytes(packed.bytes().clone()).as_ref(),
                (width <= MAX_WIDTH).then_some(&packed)
            );

            let mut filled = IntsMut::zeros(values.len(), values[70]);
            for (i, &value) in values.iter().enumerate().rev() {
                filled.set(i, value);
                assert_eq!(packed.count_up_to(value), values.partition_point(|&v| v <= value));
            }
            assert_eq!(filled.freeze(), packed);
        }
    }
}
