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
    /// The first bucket of the pass, and the places of each that are yet to be filled.
    pub(super) first: usize,
    pub(super) out: Vec<&'a mut [u64]>,
}

/// Cuts the text into `count` shares, each of which starts with a piece or a block of one.
pub(super) fn shares(text: &Text, count: usize) -> Vec<Range<usize>> {
    let edge = |index: usize| match text.len() / count * index {
        _ if index == count => text.len(),
        0 => 0,
        at => at - (at - text.piece_at(at).1.start) % Prefix::BLOCK,
    };
    (0..count).map(|index| edge(index)..edge(index + 1)).collect()
}

impl Scatter<'_> {
    /// Takes the suffixes that start in a [share](shares) of the text. In DNA, the buckets of the pass are
    /// those that have their highest `pass_bits` in common.
    #[inline(always)]
    pub(super) fn all(mut self, text: &Text, share: Range<usize>, pass_bits: u32) {
        if !self.letters.is_dna() {
            for (piece, own) in text.pieces_in(share) {
                own.for_each(
                    #[inline(always)]
                    |at| self.add(at, &piece),
                );
            }
            return;
        }
        let prefix = Prefix::new(self.first >> (self.bucket_bits - pass_bits), pass_bits);
        let mut found = [0; Prefix::ROOM];
        for (piece, own) in text.pieces_in(share) {
            for start in own.step_by(Prefix::BLOCK) {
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
        if let Some(places) = self.out.get_mut(bucket.wrapping_sub(self.first)) {
            // There are too many buckets for the processor to see that each is filled in order.
            prefetch_item(places, 8);
            let place = places.split_off_first_mut().expect("the suffixes have been counted");
            *place = letters << self.bucket_bits & u64::MAX << self.format.low_bits | low;
        }
    }
}
