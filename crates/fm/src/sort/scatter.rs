//! Writes the suffixes of one pass of the [sort](super) into their buckets.
//!
//! DNA is read on the other strand, where a word has the first base of a suffix in its highest bits.

use std::ops::Range;

use stringkin_core::Packed;
use stringkin_core::vector::prefetch_item;

use super::prefix::Prefix;
use super::suffix::{Format, Suffix, first_letters};
use crate::text::Text;

/// The suffixes that go to a bucket together. Each bucket lies in a page of its own, and finding that
/// costs more than writing them.
const STAGED: usize = 16;

pub(super) struct Scatter<'a> {
    /// The text, written out.
    letters: Packed<&'a [u8]>,
    format: Format,
    filler: u8,
    /// The first bucket of the pass, and the places of each that are yet to be filled.
    first: usize,
    out: Vec<&'a mut [Suffix]>,
    /// The suffixes that wait for each bucket, and their number.
    staged: Vec<[Suffix; STAGED]>,
    waiting: Vec<u8>,
}

impl<'a> Scatter<'a> {
    /// `out` has the places of the buckets from `first` on. `filler` stands for the letter before a piece.
    pub(super) fn new(
        letters: Packed<&'a [u8]>,
        (format, filler): (Format, u8),
        first: usize,
        out: Vec<&'a mut [Suffix]>,
    ) -> Self {
        let (staged, waiting) = (bytemuck::zeroed_vec(out.len()), vec![0; out.len()]);
        Self { letters, format, filler, first, out, staged, waiting }
    }

    /// Takes the suffixes that start in a `share` of the text. In DNA, the buckets of the pass have their
    /// highest `prefix_bits` in common.
    #[inline(always)]
    pub(super) fn all(mut self, text: &Text, share: Range<usize>, prefix_bits: u32) {
        let letters = self.letters.clone();
        let digits = self.first >> (self.format.bucket_bits - prefix_bits);
        let mut prefix = letters.is_dna().then(|| Prefix::new(digits, prefix_bits));
        for (piece, own) in text.pieces_in(share) {
            // The last two suffixes of a piece are shorter than a prefix.
            let end = own.end.min(piece.end.saturating_sub(2)).max(own.start);
            let inner = piece.start + 1..piece.end.saturating_sub(2 * letters.chunk_len());
            let mut rest = own.start..end;
            while let Some(prefix) = prefix.as_mut().filter(|_| !rest.is_empty()) {
                let (last, len) = (rest.end - 1, Prefix::BLOCK.min(rest.len()));
                let mirror = letters.len() - last - 3;
                let Some(found) = prefix.find(letters.bytes_from(mirror), mirror, len) else {
                    break;
                };
                rest.end -= len;
                for offset in found.iter().map(|&it| usize::from(it)).filter(|&it| it < len) {
                    match inner.contains(&(last - offset)) {
                        true => self.add_inner_bases(last - offset),
                        false => self.add(last - offset, &piece),
                    }
                }
            }
            for some in [rest, end..own.end] {
                for at in some {
                    self.add(at, &piece);
                }
            }
        }
        for (places, staged) in self.out.iter_mut().zip(&self.staged) {
            places.copy_from_slice(&staged[..places.len()]);
        }
    }

    /// The bucket, from the pass's first, of a suffix with these `letters`, if it belongs to the pass.
    #[inline(always)]
    fn bucket(&self, letters: u64) -> Option<usize> {
        let bucket = self.format.bucket(letters).wrapping_sub(self.first);
        (bucket < self.staged.len()).then_some(bucket)
    }

    /// Writes the suffix of `piece` at `at`, if it belongs to the pass.
    #[inline(always)]
    fn add(&mut self, at: usize, piece: &Range<usize>) {
        let (letters, bits) = (&self.letters, self.format.letter_bits);
        let first = first_letters(letters, at, piece.end);
        let Some(bucket) = self.bucket(first) else { return };
        let second = first_letters(letters, piece.end.min(at + letters.chunk_len()), piece.end);
        let before = std::hint::select_unpredictable(
            at == piece.start,
            1 << bits | u64::from(self.filler),
            letters.word_before(at) >> (64 - bits),
        );
        self.put(bucket, self.format.suffix([first, second], (at as u64) << (bits + 1) | before));
    }

    /// The same for a base far from the ends of its piece. A word has a chunk and the base before it.
    #[inline(always)]
    fn add_inner_bases(&mut self, at: usize) {
        let before = self.letters.len() - at;
        let (bytes, unused) = (self.letters.bytes_from(before - 56), !before % 4 * 2);
        let bytes: &[u8; 15] = bytes.first_chunk().expect("the piece goes on");
        let word =
            |bytes: Option<&[u8; 8]>| !bytes.map_or(0, |it| u64::from_le_bytes(*it)) << unused;
        let words = [word(bytes.last_chunk()), word(bytes.first_chunk())];
        let chunks = words.map(|word| word << 2 & u64::MAX << 8);
        if let Some(bucket) = self.bucket(chunks[0]) {
            self.put(bucket, self.format.suffix(chunks, (at as u64) << 3 | words[0] >> 62));
        }
    }

    #[inline(always)]
    fn put(&mut self, bucket: usize, suffix: Suffix) {
        let (staged, waiting) = (&mut self.staged[bucket], &mut self.waiting[bucket]);
        staged[usize::from(*waiting) % STAGED] = suffix;
        *waiting = (*waiting + 1) % STAGED as u8;
        if *waiting == 0 {
            let places = &mut self.out[bucket];
            let full = places.split_off_mut(..STAGED).expect("the suffixes have been counted");
            full.copy_from_slice(staged);
            let line = 64 / size_of::<Suffix>();
            (line - 1..STAGED).step_by(line).for_each(|at| prefetch_item(places, at));
        }
    }
}
