//! Sorts the suffixes of the pieces in passes, each of which takes those with some first letters.
//!
//! A [`Suffix`] is two words: as many of its letters as fit, its position, and the letter before it. A
//! pass [scatters](Scatter) its suffixes into buckets, splits those into [`Parts`] that fit the cache,
//! and sorts each by these letters. Only suffixes that are equal in them go on to [`Ties`], which reads
//! the text at random. A suffix ends with its piece, and equal ones keep the order of their positions.
//! All threads work on the same pass, so more of them need hardly more memory.
//!
//! libsais is not used: it holds all suffixes at once, at 4 or 8 bytes each, and takes several times
//! as long on a genome.

mod cover;
mod keys;
mod parts;
mod prefix;
mod radix;
mod scatter;
mod suffix;
mod ties;

use std::ops::Range;

use stringkin_core::dispatch;
use stringkin_core::internal::{in_order, map_parts, try_in_order, width_of};
use stringkin_sections::Error;

use crate::settings::Settings;
use crate::text::Text;
use keys::Keys;
use parts::Parts;
use scatter::Scatter;
use std::io;
use stringkin_core::internal::huge_zeros;
use suffix::{Format, Suffix, first_letters};
use ties::Ties;

/// Each thread counts all buckets for itself.
const MOST_THREADS: usize = 32;
/// A thread sorts the buckets of a pass in about this many lots.
const LOTS: usize = 16;
/// A pass over bytes takes at most one in so many suffixes of a large text, or one bucket.
const BYTE_PASSES: usize = 24;
/// Each pass visits each piece. So pieces of a mean length below this keep to 16 passes, until the
/// memory of one counts for more than the time.
const LONG_PIECE: usize = 512;

pub(crate) struct Sorter<'a> {
    text: &'a Text<'a>,
    ties: Ties<'a>,
    settings: &'a Settings,
    filler: u8,
    format: Format,
    /// The bits of their first letters that the suffixes of a pass have in common.
    prefix_bits: u32,
    /// The suffixes before each bucket, then all.
    starts: Vec<usize>,
    /// Each thread's share of the text, and its suffixes in each bucket.
    shares: Vec<(Range<usize>, Vec<usize>)>,
}

impl<'a> Sorter<'a> {
    /// `filler` will stand for the letter before a piece.
    pub(crate) fn new(
        text: &'a Text<'a>,
        filler: u8,
        settings: &'a Settings,
        threads: usize,
    ) -> io::Result<Self> {
        let (is_dna, len) = (text.store.is_dna(), text.len());
        let letter_bits = if is_dna { 2 } else { 8 };
        let prefix_bits = match len / settings.pass_rows {
            _ if !is_dna => 0,
            0..4 => 2,
            4..64 => 4,
            64..300 if len < LONG_PIECE * text.piece_count() => 4,
            _ => 6,
        };
        // A sampled prefix's three bases must not reach past the bucket's.
        let bucket_bits = match is_dna {
            true => len.max(1).ilog2().saturating_sub(11).clamp(6, prefix_bits + 8),
            false if len < 1 << 16 => 8,
            false => 16,
        };
        let low_bits = width_of(len as u64) as u32 + letter_bits + 1;
        let format = Format { letter_bits, bucket_bits, low_bits };
        let threads = threads.min(8 * len / settings.pass_rows).clamp(1, MOST_THREADS);
        let (ties, starts) = (Ties::new(text, settings, threads)?, Vec::new());
        let mut sorter =
            Self { text, ties, settings, filler, format, prefix_bits, starts, shares: Vec::new() };
        let count = |share: Range<usize>| {
            let counts = dispatch!(settings.instructions, sorter.count(share.clone()));
            (share, counts)
        };
        let mut counted = Vec::new();
        let shares = (0..threads).map(|index| len * index / threads..len * (index + 1) / threads);
        in_order(threads, shares, count, |share| counted.push(share));
        let totals = (0..1 << bucket_bits).scan(0, |total, bucket: usize| {
            *total += counted.iter().map(|(_, counts)| counts[bucket]).sum::<usize>();
            Some(*total)
        });
        (sorter.starts, sorter.shares) = ([0].into_iter().chain(totals).collect(), counted);
        Ok(sorter)
    }

    pub(crate) fn format(&self) -> Format {
        self.format
    }

    pub(crate) fn letter(&self, position: usize) -> u8 {
        self.ties.letters().get(position)
    }

    /// The ranks of the suffixes that start with one of some strings of three bases.
    pub(crate) fn starting_with(&self, strings: Range<u64>) -> Range<usize> {
        let rank = |string: u64| self.starts[(string as usize) << (self.format.bucket_bits - 6)];
        rank(strings.start)..rank(strings.end)
    }

    /// The suffixes of each bucket that start in `share`.
    #[inline(always)]
    fn count(&self, share: Range<usize>) -> Vec<usize> {
        let (letters, bits) = (&self.ties.letters(), self.format.letter_bits);
        let mut counts = vec![0; 1 << self.format.bucket_bits];
        let key_len = self.format.bucket_bits.div_ceil(bits) as usize;
        let step = letters.chunk_len() + 1 - key_len;
        for (piece, own) in self.text.pieces_in(share) {
            for at in own.clone().step_by(step) {
                let mut word = first_letters(letters, at, piece.end);
                for _ in 0..step.min(own.end - at) {
                    counts[self.format.bucket(word)] += 1;
                    word <<= bits;
                }
            }
        }
        counts
    }

    /// The buckets of each pass. A frequent prefix takes several, each of which finds all of its
    /// suffixes anew, so that is only worth the memory in a large text.
    fn passes(&self) -> Vec<Range<usize>> {
        let (len, rows) = (self.text.len(), self.settings.pass_rows);
        let most = match self.text.store.is_dna() {
            true => ((len >> self.prefix_bits) / 3 * 4).max(4 * rows),
            false => (len / BYTE_PASSES).max(rows),
        };
        let per_prefix = 1 << (self.format.bucket_bits - self.prefix_bits);
        let (mut passes, mut first) = (Vec::new(), 0);
        while first + 1 < self.starts.len() {
            let end = self.starts.partition_point(|&start| start <= self.starts[first] + most) - 1;
            let end = end.clamp(first + 1, (first + 1).next_multiple_of(per_prefix));
            passes.push(first..end);
            first = end;
        }
        passes
    }

    fn len_of(&self, buckets: &Range<usize>) -> usize {
        self.starts[buckets.end] - self.starts[buckets.start]
    }

    /// Hands the [places](Suffix::place) of all suffixes but the empty ones to `each`, in order, some
    /// at a time, until that fails.
    pub(crate) fn sort(
        &self,
        mut each: impl FnMut(&[u64]) -> Result<(), Error>,
    ) -> Result<(), Error> {
        let (passes, threads) = (self.passes(), self.shares.len());
        let longest = passes.iter().map(|buckets| self.len_of(buckets)).max().unwrap_or(0);
        let mut memory = huge_zeros(size_of::<Suffix>() * longest.max(1))?;
        for buckets in passes {
            let mut rest = &mut bytemuck::cast_slice_mut(&mut memory)[..self.len_of(&buckets)];
            self.scatter(buckets.clone(), rest);
            let step = buckets.len().div_ceil(LOTS * threads);
            let lots =
                buckets.clone().step_by(step).map(|first| first..buckets.end.min(first + step));
            let lots = lots.map_while(|lot| Some((rest.split_off_mut(..self.len_of(&lot))?, lot)));
            let sort = |(suffixes, lot)| {
                dispatch!(self.settings.instructions, self.sort_buckets(lot, suffixes))
            };
            try_in_order(threads, lots, sort, |sorted| {
                sorted.chunks(1 << 12).try_for_each(&mut each)
            })?;
            self.ties.check()?;
        }
        Ok(())
    }

    /// Fills `suffixes` with those of `buckets`.
    fn scatter(&self, buckets: Range<usize>, mut suffixes: &mut [Suffix]) {
        let first = buckets.start;
        let mut parts =
            Vec::from_iter(self.shares.iter().map(|(share, _)| (Vec::new(), share.clone())));
        for bucket in buckets {
            for ((places, _), (_, counts)) in parts.iter_mut().zip(&self.shares) {
                places.extend(suffixes.split_off_mut(..counts[bucket]));
            }
        }
        map_parts(0..parts.len(), &mut parts, |_, (places, share)| {
            let (letters, out) = (self.ties.letters(), std::mem::take(places));
            let scatter = Scatter::new(letters, (self.format, self.filler), first, out);
            dispatch!(
                self.settings.instructions,
                scatter.all(self.text, share.clone(), self.prefix_bits),
            );
        });
    }

    /// Returns the places of `suffixes` in order, in the first half of their memory.
    #[inline(always)]
    fn sort_buckets<'s>(&self, buckets: Range<usize>, suffixes: &'s mut [Suffix]) -> &'s [u64] {
        let (mut parts, mut keys) = (Parts::default(), Keys::default());
        let (mut groups, mut ties) = (Vec::new(), Vec::new());
        let (format, first) = (self.format, self.starts[buckets.start]);
        let all = buckets.map(|at| self.starts[at] - first..self.starts[at + 1] - first);
        for own in all.filter(|own| !own.is_empty()) {
            parts.split(&suffixes[own.clone()], self.settings.part_rows);
            for part in parts.ranges.iter().cloned() {
                let some = (&parts.suffixes(&suffixes[own.clone()])[part.clone()], parts.bits);
                let (places, known) =
                    dispatch!(self.settings.instructions, keys.sort(some, format, &mut groups));
                let position = |place| format.position(place);
                self.ties.order(places, &groups, (known, true), position, &mut ties);
                bytemuck::cast_slice_mut(suffixes)[own.start..][part].copy_from_slice(places);
            }
        }
        &bytemuck::cast_slice(suffixes)[..suffixes.len()]
    }
}
