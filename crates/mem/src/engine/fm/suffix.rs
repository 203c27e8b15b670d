//! A suffix as one word, while it is [sorted](super::sort).

use stringkin_core::{Packed, reverse_complement_word};

/// The fields of a suffix, from the highest: its first letters after those of its bucket, its
/// position, whether it starts a piece, the letter before it.
#[derive(Clone, Copy)]
pub(super) struct Format {
    pub(super) letter_bits: u32,
    /// The bits below the first letters.
    pub(super) low_bits: u32,
}

impl Format {
    #[inline(always)]
    pub(super) fn position(self, suffix: u64) -> usize {
        ((suffix & ((1 << self.low_bits) - 1)) >> (self.letter_bits + 1)) as usize
    }

    #[inline(always)]
    pub(super) fn starts_piece(self, suffix: u64) -> bool {
        suffix >> self.letter_bits & 1 != 0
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
