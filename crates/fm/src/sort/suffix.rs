//! A suffix as two words, while it is [sorted](super).

use bytemuck::{Pod, Zeroable};
use stringkin_core::{Packed, reverse_complement_word};

/// The bits of a chunk of letters.
const CHUNK_BITS: u32 = 56;

/// From the highest bits: its first letters after those of its bucket, its position, whether it starts a
/// piece, the letter before it.
///
/// In a text of gigabytes, most of the cost of reading a letter at random is to find its page. So a suffix
/// takes along enough letters to part most copies of a repeat, while the text is read in order.
#[derive(Clone, Copy, Pod, Zeroable)]
#[repr(transparent)]
pub(super) struct Suffix([u64; 2]);

impl Suffix {
    /// Its highest word.
    #[inline(always)]
    pub(super) fn head(self) -> u64 {
        self.0[0]
    }

    /// Its lowest word, which has all but the first letters.
    #[inline(always)]
    pub(super) fn place(self) -> u64 {
        self.0[1]
    }
}

/// The widths of the fields of a [`Suffix`].
#[derive(Clone, Copy)]
pub(crate) struct Format {
    pub(super) letter_bits: u32,
    /// The bits of a suffix's first letters that choose its bucket.
    pub(super) bucket_bits: u32,
    /// The bits below the first letters.
    pub(super) low_bits: u32,
}

impl Format {
    /// The bucket of a suffix with these [first letters](first_letters).
    #[inline(always)]
    pub(super) fn bucket(self, letters: u64) -> usize {
        (letters >> (64 - self.bucket_bits)) as usize
    }

    /// A suffix from two chunks of its first letters, and its `low` bits.
    #[inline(always)]
    pub(super) fn suffix(self, [first, second]: [u64; 2], low: u64) -> Suffix {
        let head = first << self.bucket_bits | second >> (CHUNK_BITS - self.bucket_bits);
        let rest = second << (64 - CHUNK_BITS + self.bucket_bits);
        Suffix([head, rest & u64::MAX << self.low_bits | low])
    }

    /// The letters of `suffix` after its highest `bits`, which are from 1 to 63.
    #[inline(always)]
    pub(super) fn letters_after(self, suffix: Suffix, bits: u32) -> u64 {
        suffix.head() << bits | (suffix.place() & u64::MAX << self.low_bits) >> (64 - bits)
    }

    /// The whole letters in the bucket of a suffix and in its highest `bits`.
    pub(super) fn letters_within(self, bits: u32) -> usize {
        let known = self.bucket_bits + bits.min(128 - self.low_bits);
        (known.min(2 * CHUNK_BITS) / self.letter_bits) as usize
    }

    #[inline(always)]
    pub(crate) fn position(self, place: u64) -> usize {
        ((place & ((1 << self.low_bits) - 1)) >> (self.letter_bits + 1)) as usize
    }

    #[inline(always)]
    pub(crate) fn starts_piece(self, place: u64) -> bool {
        place >> self.letter_bits & 1 != 0
    }
}

/// A chunk of the letters from `at` on, the first in the highest bits, with zeros from `end` on.
#[inline(always)]
pub(super) fn first_letters(letters: &Packed<&[u8]>, at: usize, end: usize) -> u64 {
    let len = (end - at).min(letters.chunk_len());
    match letters.is_dna() {
        true => !reverse_complement_word(letters.word(at)) & !(u64::MAX >> (2 * len)),
        false => letters.word(at).swap_bytes() & !(u64::MAX >> (8 * len)),
    }
}
