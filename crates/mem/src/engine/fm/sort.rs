//! Sorts the suffixes of the pieces in passes, each of which takes those with some first letters.
//!
//! A suffix is one word: as many of its letters as fit, its position, and the letter before it. A
//! pass scatters its suffixes into buckets that fit the cache, and sorts those by counting. Only
//! suffixes with equal letters there go on to [`Ties`]. A suffix ends with its piece, and equal ones
//! keep the order of their positions.
//!
//! libsais is not used: it holds all suffixes at once, at 4 or 8 bytes each, and takes several times
//! as long on a genome.

use std::ops::Range;

use memmap2::MmapMut;
use stringkin_core::internal::{map_parts, width_of};

use super::aligned_zeros;
use super::radix::{find_groups, sort_words};
use super::scatter::Scatter;
use super::suffix::{Format, first_letters};
use super::ties::{Tie, Ties};
use crate::Tuning;
use crate::engine::text::Text;

/// The most passes that are in memory together.
const MOST_THREADS: usize = 8;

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
}

/// One thread's pass, and its working memory.
#[derive(Default)]
struct Pass {
    buckets: Range<usize>,
    memory: Option<MmapMut>,
    next: Vec<usize>,
    spare: Vec<u64>,
    counts: Vec<u32>,
    groups: Vec<Range<usize>>,
    ties: Vec<Tie>,
}

impl<'a> Sorter<'a> {
    /// `filler` will stand for the letter before a piece.
    pub(super) fn new(text: &'a Text<'a>, filler: u8, tuning: &'a Tuning) -> Self {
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
            true => (len.max(1).ilog2().saturating_sub(11) & !1).clamp(6, pass_bits + 10),
            false if len < 1 << 16 => 8,
            false => 16,
        };
        let ties = Ties::new(text, tuning);
        let mut sorter =
            Self { text, ties, tuning, filler, format, bucket_bits, pass_bits, starts: Vec::new() };
        sorter.starts = tuning.instructions.run(
            #[inline(always)]
            || sorter.bucket_starts(),
        );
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

    #[inline(always)]
    fn bucket_starts(&self) -> Vec<usize> {
        let (letters, bits) = (&self.ties.letters(), self.format.letter_bits);
        let (mut starts, key_len) =
            (vec![0; (1 << self.bucket_bits) + 1], (self.bucket_bits / bits) as usize);
        let step = letters.chunk_len() + 1 - key_len;
        for piece in self.text.each_piece() {
            let mut at = piece.start;
            while at < piece.end {
                let mut word = first_letters(letters, at, piece.end);
                for _ in 0..step.min(piece.end - at) {
                    starts[(word >> (64 - self.bucket_bits)) as usize + 1] += 1;
                    word <<= bits;
                }
                at += step;
            }
        }
        (1..starts.len()).for_each(|bucket| starts[bucket] += starts[bucket - 1]);
        starts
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
    pub(super) fn sort(&self, threads: usize, mut each: impl FnMut(&[u64])) {
        let all = self.passes();
        let longest = all.iter().map(|buckets| self.len_of(buckets)).max().unwrap_or(0);
        let threads =
            if longest < self.tuning.pass_rows / 64 { 1 } else { threads.clamp(1, MOST_THREADS) };
        let mut passes = Vec::from_iter((0..threads).map(|_| Pass::default()));
        for together in all.chunks(threads) {
            let passes = &mut passes[..together.len()];
            for (pass, buckets) in passes.iter_mut().zip(together) {
                pass.buckets = buckets.clone();
                pass.memory.get_or_insert_with(|| aligned_zeros(8 * longest.max(1)));
            }
            map_parts(0..together.len(), passes, |_, pass| {
                self.tuning.instructions.run(
                    #[inline(always)]
                    || self.run(pass),
                );
            });
            for pass in passes {
                let len = self.len_of(&pass.buckets);
                words(&mut pass.memory)[..len].chunks(1 << 12).for_each(&mut each);
            }
        }
    }

    #[inline(always)]
    fn run(&self, pass: &mut Pass) {
        let Pass { buckets, memory, next, spare, counts, groups, ties } = pass;
        let (suffixes, first) = (words(memory), self.starts[buckets.start]);
        next.clear();
        next.extend(self.starts[buckets.clone()].iter().map(|&start| start - first));
        self.tuning.instructions.run(
            #[inline(always)]
            || {
                let (&Self { format, filler, bucket_bits, pass_bits, .. }, letters) =
                    (self, self.ties.letters());
                let scatter = Scatter {
                    letters,
                    format,
                    filler,
                    bucket_bits,
                    first: buckets.start,
                    next,
                    out: suffixes,
                };
                scatter.all(self.text, pass_bits)
            },
        );
        let Format { letter_bits, low_bits } = self.format;
        let known = ((self.bucket_bits + 64 - low_bits).min(56) / letter_bits) as usize;
        for bucket in buckets.clone() {
            let bucket =
                &mut suffixes[self.starts[bucket] - first..self.starts[bucket + 1] - first];
            self.tuning.instructions.run(
                #[inline(always)]
                || {
                    sort_words(bucket, spare, counts);
                    find_groups(bucket, low_bits, groups);
                },
            );
            self.ties.order(bucket, groups, known, |suffix| self.format.position(suffix), ties);
        }
    }
}

fn words(memory: &mut Option<MmapMut>) -> &mut [u64] {
    memory.as_mut().map_or(&mut [], |memory| bytemuck::cast_slice_mut(memory))
}
