//! A fixed bit vector with rank and select, on sucds's form of Vigna's rank9.

use bitvec::prelude::{Lsb0, bitvec};
use sucds::Serializable;
use sucds::bit_vectors::{BitVector, Rank, Rank9Sel, Select};

/// Bits that can be counted up to a position in constant time, and found by their number in
/// logarithmic time (constant where they are dense). Takes about 1.3 bits per bit.
///
/// ```
/// let bits = stringkin_core::RankSelect::from_ones(10, [7, 2]);
/// assert_eq!((bits.rank1(7), bits.select1(1)), (1, Some(7)));
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct RankSelect(Rank9Sel);

impl RankSelect {
    /// `len` bits that are set just at `ones`, which may come in any order.
    ///
    /// # Panics
    /// If a position is not below `len`.
    pub fn from_ones(len: usize, ones: impl IntoIterator<Item = usize>) -> Self {
        let mut bits = bitvec![usize, Lsb0; 0; len];
        ones.into_iter().for_each(|position| bits.set(position, true));
        Self::from_chunks(len, usize::BITS as usize, bits.as_raw_slice().iter().map(|&w| w as u64))
    }

    /// The first `len` bits of `words`, the lowest bit of each word first.
    ///
    /// # Panics
    /// If the words hold fewer than `len` bits.
    pub fn from_words(len: usize, words: &[u64]) -> Self {
        Self::from_chunks(len, 64, words[..len.div_ceil(64)].iter().copied())
    }

    fn from_chunks(len: usize, width: usize, chunks: impl Iterator<Item = u64>) -> Self {
        let mut bits = BitVector::with_capacity(len);
        for chunk in chunks {
            bits.push_bits(chunk, width.min(len - bits.len())).expect("a chunk fits a word");
        }
        Self::index(bits)
    }

    fn index(bits: BitVector) -> Self {
        Self(Rank9Sel::new(bits).select1_hints().select0_hints())
    }

    /// The number of bits.
    #[inline]
    pub fn len(&self) -> usize {
        self.0.len()
    }

    /// Whether there are no bits.
    #[inline]
    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    /// The number of set bits.
    #[inline]
    pub fn count_ones(&self) -> usize {
        self.0.num_ones()
    }

    /// The bit at `position`.
    ///
    /// # Panics
    /// If the position is not below the length.
    #[inline]
    pub fn get(&self, position: usize) -> bool {
        self.0.bit_vector().get_bit(position).expect("the position is inside the bit vector")
    }

    /// The number of set bits before `end`.
    ///
    /// # Panics
    /// If `end` is beyond the length.
    #[inline]
    pub fn rank1(&self, end: usize) -> usize {
        self.0.rank1(end).expect("the end is inside the bit vector")
    }

    /// The number of clear bits before `end`.
    ///
    /// # Panics
    /// If `end` is beyond the length.
    #[inline]
    pub fn rank0(&self, end: usize) -> usize {
        end - self.rank1(end)
    }

    /// The position of the set bit that has `rank` set bits before it.
    #[inline]
    pub fn select1(&self, rank: usize) -> Option<usize> {
        self.0.select1(rank)
    }

    /// The position of the clear bit that has `rank` clear bits before it.
    #[inline]
    pub fn select0(&self, rank: usize) -> Option<usize> {
        self.0.select0(rank)
    }

    /// Bytes held on the heap, to within a few words.
    pub fn heap_bytes(&self) -> usize {
        self.0.size_in_bytes()
    }
}

impl FromIterator<bool> for RankSelect {
    fn from_iter<I: IntoIterator<Item = bool>>(bits: I) -> Self {
        let mut bits = BitVector::from_bits(bits);
        bits.shrink_to_fit();
        Self::index(bits)
    }
}
