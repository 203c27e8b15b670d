//! Writes the suffixes of one pass of the [sort](super::sort) into their buckets.

use std::ops::Range;

use stringkin_core::Packed;
use stringkin_core::vector::prefetch_item;

use super::prefix::Prefix;
use super::suffix::{Format, first_letters};
use crate::engine::text::Text;

pub(super) struct Scatter<'a> {
    /// The text, written out.
    pub(super) letters: Packed<&'a [u8]>,
    pub(super) format: Format,
    pub(super) filler: u8,
    pub(super) bucket_bits: u32,
    /// The first bucket of the pass, and the place in `out` of the next suffix of each.
    pub(super) first: usize,
    pub(super) next: &'a mut [usize],
    pub(super) out: &'a mut [u64],
}

impl Scatter<'_> {
    /// In DNA, the buckets of the pass are those that share their highest `pass_bits`.
    #[inline(always)]
    pub(super) fn all(mut self, text: &Text, pass_bits: u32) {
        if !self.letters.is_dna() {
            for piece in text.each_piece() {
                piece.clone().for_each(
                    #[inline(always)]
                    |at| self.add(at, &piece),
                );
            }
            return;
        }
        let prefix = Prefix::new(self.first >> (self.bucket_bits - pass_bits), pass_bits);
        let mut found = [0; Prefix::ROOM];
        for piece in text.each_piece() {
            for start in piece.clone().step_by(Prefix::BLOCK) {
                let count = prefix.find(&self.letters, start..piece.end, &mut found);
                let places = found[..count].iter().map(|&offset| start + usize::from(offset));
                if start == piece.start
                    || piece.end - start < Prefix::BLOCK + self.letters.chunk_len()
                {
                    for at in places {
                        self.add(at, &piece);
                    }
                } else {
                    for at in places {
                        self.add_inner_bases(at);
                    }
                }
            }
        }
    }

    /// Writes the suffix of `piece` at `at`, if it belongs to the pass.
    #[inline(always)]
    fn add(&mut self, at: usize, piece: &Range<usize>) {
        let bits = self.format.letter_bits;
        let before = std::hint::select_unpredictable(
            at == piece.start,
            1 << bits | u64::from(self.filler),
            self.letters.word_before(at) >> (64 - bits),
        );
        self.put(first_letters(&self.letters, at, piece.end), (at as u64) << (bits + 1) | before);
    }

    /// The same for bases far from the ends of their piece. One word of the other strand has them all.
    #[inline(always)]
    fn add_inner_bases(&mut self, at: usize) {
        let word = !self.letters.word_before(self.letters.len() + 1 - at);
        self.put(word << 2 & u64::MAX << 8, (at as u64) << 3 | word >> 62);
    }

    #[inline(always)]
    fn put(&mut self, letters: u64, low: u64) {
        let bucket = (letters >> (64 - self.bucket_bits)) as usize;
        if let Some(next) = self.next.get_mut(bucket.wrapping_sub(self.first)) {
            let at = std::mem::replace(next, *next + 1);
            self.out[at] = letters << self.bucket_bits & u64::MAX << self.format.low_bits | low;
            // There are too many buckets for the processor to see that each is filled in order.
            prefetch_item(self.out, at + 8);
        }
    }
}
