//! Sorts the suffixes of the pieces in passes, each of which takes those with some first letters.
//!
//! A suffix is one word: as many of its letters as fit, its position, and the letter before it. A
//! pass scatters its suffixes into buckets that fit the cache, and sorts those by counting. Only
//! suffixes with equal letters there go on to [`Ties`]. A suffix ends with its piece, and equal ones
//! keep the order of their positions. All threads work on the same pass, so more of them need hardly more
//! memory.
//!
//! libsais is not used: it holds all suffixes at once, at 4 or 8 bytes each, and takes several times
//! as long on a genome.

use std::ops::Range;

use stringkin_core::internal::{in_order, map_parts, width_of};

use super::aligned_zeros;
use super::radix::{find_groups, sort_words};
use super::refine::refine;
use super::scatter::{Scatter, shares};
use super::suffix::{Format, first_letters};
use super::ties::Ties;
use crate::Tuning;
use crate::engine::text::Text;

/// Each thread counts all buckets for itself.
const MOST_THREADS: usize = 32;
/// A thread sorts the buckets of a pass in about this many lots.
const LOTS: usize = 16;
/// The groups of ties that are refined together.
const REFINED_GROUPS: usize = 1 << 17;

pub(super) struct Sorter<'a> {
    text: &'a Text<'a>,
    ties: Ties<'a>,
    tuning: &'a Tuning,
    filler: u8,
    format: Format,
    /// The bits of a suffix's first letters that choose its bucket and, in DNA, its pass.
    bucket_bits: u32,
    pass_bits: u32,
    /// The suffixes before each bucket, then all.
    starts: Vec<usize>,
    /// Each thread's share of the text, and its suffixes in each bucket.
    shares: Vec<(Range<usize>, Vec<usize>)>,
}

impl<'a> Sorter<'a> {
    /// `filler` will stand for the letter before a piece.
    pub(super) fn new(text: &'a Text<'a>, filler: u8, tuning: &'a Tuning, threads: usize) -> Self {
        let (is_dna, len) = (text.store.is_dna(), text.len());
        let letter_bits = if is_dna { 2 } else { 8 };
        let format =
            Format { letter_bits, low_bits: width_of(len as u64) as u32 + letter_bits + 1 };
        let pass_bits = match len / tuning.pass_rows {
            0..4 => 2,
            4..100 => 4,
            _ => 6,
        };
        // A marker's three bases must not reach past the bucket's.
        let bucket_bits = match is_dna {
            true => (len.max(1).ilog2().saturating_sub(11) & !1)
                .clamp(6, pass_bits + if len >> 32 == 0 { 10 } else { 12 }),
            false if len < 1 << 16 => 8,
            false => 16,
        };
        let threads = threads.min(16 * len / tuning.pass_rows).clamp(1, MOST_THREADS);
        let (ties, starts) = (Ties::new(text, tuning, threads), Vec::new());
        let mut sorter = Self {
            text,
            ties,
            tuning,
            filler,
            format,
            bucket_bits,
            pass_bits,
            starts,
            shares: Vec::new(),
        };
        let count = |share: Range<usize>| {
            let counts = tuning.instructions.run(
                #[inline(always)]
                || sorter.count(share.clone()),
            );
            (share, counts)
        };
        let mut counted = Vec::new();
        in_order(threads, shares(text, threads).into_iter(), count, |share| counted.push(share));
        let totals = (0..1 << bucket_bits).scan(0, |total, bucket: usize| {
            *total += counted.iter().map(|(_, counts)| counts[bucket]).sum::<usize>();
            Some(*total)
        });
        (sorter.starts, sorter.shares) = ([0].into_iter().chain(totals).collect(), counted);
        sorter
    }

    pub(super) fn format(&self) -> Format {
        self.format
    }

    pub(super) fn letter(&self, position: usize) -> u8 {
        self.ties.letters().get(position)
    }

    /// The ranks of the suffixes that start with one of some strings of three bases.
    pub(super) fn starting_with(&self, strings: Range<u64>) -> Range<usize> {
        let rank = |string: u64| self.starts[(string as usize) << (self.bucket_bits - 6)];
        rank(strings.start)..rank(strings.end)
    }

    /// The suffixes of each bucket that start in `share`.
    #[inline(always)]
    fn count(&self, share: Range<usize>) -> Vec<usize> {
        let (letters, bits) = (&self.ties.letters(), self.format.letter_bits);
        let (mut counts, key_len) =
            (vec![0; 1 << self.bucket_bits], (self.bucket_bits / bits) as usize);
        let step = letters.chunk_len() + 1 - key_len;
        for (piece, own) in self.text.pieces_in(share) {
            for at in own.clone().step_by(step) {
                let mut word = first_letters(letters, at, piece.end);
                for _ in 0..step.min(own.end - at) {
                    counts[(word >> (64 - self.bucket_bits)) as usize] += 1;
                    word <<= bits;
                }
            }
        }
        counts
    }

    /// The buckets of each pass.
    fn passes(&self) -> Vec<Range<usize>> {
        if self.text.store.is_dna() {
            let buckets = 1 << (self.bucket_bits - self.pass_bits);
            return (0..1 << self.pass_bits)
                .map(|pass| pass * buckets..(pass + 1) * buckets)
                .collect();
        }
        let most = self.tuning.pass_rows.max(self.text.len() / 16);
        let (mut passes, mut first) = (Vec::new(), 0);
        while first + 1 < self.starts.len() {
            let end = self.starts.partition_point(|&start| start <= self.starts[first] + most) - 1;
            passes.push(first..end.max(first + 1));
            first = end.max(first + 1);
        }
        passes
    }

    fn len_of(&self, buckets: &Range<usize>) -> usize {
        self.starts[buckets.end] - self.starts[buckets.start]
    }

    /// Hands all suffixes but the empty ones to `each`, in order, some at a time.
    pub(super) fn sort(&self, mut each: impl FnMut(&[u64])) {
        let (passes, threads) = (self.passes(), self.shares.len());
        let longest = passes.iter().map(|buckets| self.len_of(buckets)).max().unwrap_or(0);
        let mut memory = aligned_zeros(8 * longest.max(1));
        for buckets in passes {
            let mut rest = &mut bytemuck::cast_slice_mut(&mut memory)[..self.len_of(&buckets)];
            self.scatter(buckets.clone(), rest);
            let step = buckets.len().div_ceil(LOTS * threads);
            let lots =
                buckets.clone().step_by(step).map(|first| first..buckets.end.min(first + step));
            let lots = lots.map_while(|lot| Some((rest.split_off_mut(..self.len_of(&lot))?, lot)));
            let sort = |(suffixes, lot)| {
                self.tuning.instructions.run(
                    #[inline(always)]
                    || self.sort_buckets(lot, suffixes),
                )
            };
            in_order(threads, lots, sort, |sorted| sorted.chunks(1 << 12).for_each(&mut each));
        }
    }

    /// Fills `suffixes` with those of `buckets`.
    fn scatter(&self, buckets: Range<usize>, mut suffixes: &mut [u64]) {
        let (&Self { format, filler, bucket_bits, pass_bits, .. }, first) = (self, buckets.start);
        let mut parts =
            Vec::from_iter(self.shares.iter().map(|(share, _)| (Vec::new(), share.clone())));
        for bucket in buckets {
            for ((places, _), (_, counts)) in parts.iter_mut().zip(&self.shares) {
                places.extend(suffixes.split_off_mut(..counts[bucket]));
            }
        }
        map_parts(0..parts.len(), &mut parts, |_, (places, share)| {
            let (letters, out) = (self.ties.letters(), std::mem::take(places));
            self.tuning.instructions.run(
                #[inline(always)]
                || {
                    Scatter { letters, format, filler, bucket_bits, first, out }.all(
                        self.text,
                        share.clone(),
                        pass_bits,
                    )
                },
            );
        });
    }

    #[inline(always)]
    fn sort_buckets<'s>(&self, buckets: Range<usize>, suffixes: &'s mut [u64]) -> &'s [u64] {
        let (mut spare, mut counts, mut groups, mut ties) =
            (Vec::new(), Vec::new(), Vec::new(), Vec::new());
        let (Format { letter_bits, low_bits }, first) = (self.format, self.starts[buckets.start]);
        let known = ((self.bucket_bits + 64 - low_bits).min(56) / letter_bits) as usize;
        let is_large = self.text.len() >= self.tuning.refined_from;
        for bucket in buckets.clone() {
            let own = self.starts[bucket] - first..self.starts[bucket + 1] - first;
            self.tuning.instructions.run(
                #[inline(always)]
                || {
                    sort_words(&mut suffixes[own.clone()], &mut spare, &mut counts);
                    find_groups(&suffixes[own.clone()], own.start, low_bits, &mut groups);
                },
            );
            if !is_large || groups.len() >= REFINED_GROUPS || bucket + 1 == buckets.end {
                let text = (self.text, &self.ties.letters(), self.format);
                let known =
                    if is_large { refine(text, suffixes, &mut groups, known) } else { known };
                self.ties.order(
                    suffixes,
                    &groups,
                    known,
                    |suffix| self.format.position(suffix),
                    &mut ties,
                );
                groups.clear();
            }
        }
        suffixes
    }
}
