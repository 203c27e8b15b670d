//! Stretches of packed text, read a word at a time in an order that sorts.

use stringkin_core::{Packed, reverse_complement_word};

/// A stretch of a text, read forward or backward. Backward in DNA it is complemented.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Slice {
    pub(crate) from: usize,
    pub(crate) backward: bool,
    pub(crate) len: usize,
}

impl Slice {
    #[inline(always)]
    pub(crate) fn skip(self, len: usize) -> Self {
        let from = if self.backward { self.from - len } else { self.from + len };
        Self { from, len: self.len - len, ..self }
    }

    /// Its first `len` letters, at most a chunk, with the first in the highest bits.
    #[inline(always)]
    pub(crate) fn word(self, text: &Packed<&[u8]>, len: usize) -> u64 {
        let word = match (self.backward, text.is_dna()) {
            (true, true) => !text.word_before(self.from),
            (true, false) => text.word_before(self.from),
            (false, true) => !reverse_complement_word(text.word(self.from)),
            (false, false) => text.word(self.from).swap_bytes(),
        };
        word & !(u64::MAX >> (len * bits(text)))
    }

    /// Its first chunk, with that chunk's length in the lowest byte, which puts a prefix first.
    #[inline(always)]
    pub(crate) fn head(self, text: &Packed<&[u8]>) -> u64 {
        let len = self.len.min(text.chunk_len());
        self.word(text, len) | len as u64
    }
}

/// The bits of a letter.
#[inline(always)]
pub(crate) fn bits(text: &Packed<&[u8]>) -> usize {
    if text.is_dna() { 2 } else { 8 }
}

#[inline(always)]
pub(crate) fn head_len(head: u64) -> usize {
    usize::from(head as u8)
}

/// The number of letters that two heads share.
#[inline(always)]
pub(crate) fn common_len(text: &Packed<&[u8]>, a: u64, b: u64) -> usize {
    ((a ^ b).leading_zeros() as usize >> bits(text).trailing_zeros())
        .min(head_len(a))
        .min(head_len(b))
}

/// The letter of a head at `offset` plus one, or 0 at its end.
#[inline(always)]
pub(crate) fn symbol_after(text: &Packed<&[u8]>, head: u64, offset: usize) -> u16 {
    match offset < head_len(head) {
        true => (head << (offset * bits(text)) >> (64 - bits(text))) as u16 + 1,
        false => 0,
    }
}
