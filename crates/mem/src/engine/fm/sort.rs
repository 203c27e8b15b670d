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
use stringkin_core::Packed;
use stringkin_grammar::raw::{map_parts, width_of};

use super::aligned_zeros;
use super::ties::{Tie, Ties};
use crate::Tuning;
use crate::engine::text::Text;

/// Insertion sorts up to this many suffixes.
const FEW: usize = 24;
/// The most passes that are in memory together.
const MOST_THREADS: usize = 8;

/// The fields of a suffix, from the highest: its first letters after those of its bucket, its
/// position, whether it starts a piece, the letter before it.
#[derive(Clone, Copy)]
pub(super) struct Format {
    letter_bits: u32,
    /// The bits below the first letters.
    low_bits: u32,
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

    #[inline(always)]
    pub(super) fn letter_before(self, suffix: u64) -> u8 {
        (suffix & ((1 << self.letter_bits) - 1)) as u8
    }
}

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
    spare: Vec<u64>,
    counts: Vec<usize>,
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
            true => (len.max(1).ilog2().saturating_sub(12) & !1).clamp(6, pass_bits + 10),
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
        let Pass { buckets, memory, spare, counts, groups, ties } = pass;
        let (suffixes, first) = (words(memory), self.starts[buckets.start]);
        counts.clear();
        counts.extend(self.starts[buckets.clone()].iter().map(|&start| start - first));
        self.scatter(buckets, counts, suffixes);
        let Format { letter_bits, low_bits } = self.format;
        let known = ((self.bucket_bits + 64 - low_bits).min(56) / letter_bits) as usize;
        for bucket in buckets.clone() {
            let bucket =
                &mut suffixes[self.starts[bucket] - first..self.starts[bucket + 1] - first];
            sort_words(bucket, spare, counts);
            groups.clear();
            for index in 1..bucket.len() {
                if (bucket[index] ^ bucket[index - 1]) >> low_bits == 0 {
                    match groups.last_mut() {
                        Some(group) if group.end == index => group.end += 1,
                        _ => groups.push(index - 1..index + 1),
                    }
                }
            }
            for (index, group) in groups.iter().enumerate() {
                for &later in groups
                    .get(index + 4)
                    .map_or(&[][..], |later| &bucket[later.clone()])
                    .iter()
                    .take(8)
                {
                    self.ties.prefetch(self.format.position(later) + known);
                }
                self.ties.order(
                    &mut bucket[group.clone()],
                    known,
                    |suffix| self.format.position(suffix),
                    ties,
                );
            }
        }
    }

    /// Writes each suffix of `buckets` to the place that `next` has for its bucket.
    #[inline(always)]
    fn scatter(&self, buckets: &Range<usize>, next: &mut [usize], out: &mut [u64]) {
        const LOW_BITS: u64 = 0x5555_5555_5555_5555;
        const STEP: usize = 26;
        let (letters, Format { letter_bits, low_bits }) = (&self.ties.letters(), self.format);
        let mut place = |at: usize, piece: &Range<usize>| {
            let word = first_letters(letters, at, piece.end);
            let Some(next) = next
                .get_mut(((word >> (64 - self.bucket_bits)) as usize).wrapping_sub(buckets.start))
            else {
                return;
            };
            let before = match at == piece.start {
                true => 1 << letter_bits | u64::from(self.filler),
                false => letters.word_before(at) >> (64 - letter_bits),
            };
            out[*next] = word << self.bucket_bits >> low_bits << low_bits
                | (at as u64) << (letter_bits + 1)
                | before;
            *next += 1;
        };
        if !letters.is_dna() {
            return self
                .text
                .each_piece()
                .for_each(|piece| piece.clone().for_each(|at| place(at, &piece)));
        }
        // A word shows at once which of its places start with the bases of this pass.
        let prefix = buckets.start >> (self.bucket_bits - self.pass_bits);
        let patterns = [0, 1, 2].map(|i| {
            let shift = self.pass_bits.checked_sub(2 * i + 2);
            shift.map_or((0, 0), |shift| ((prefix >> shift & 3) as u64 * LOW_BITS, u64::MAX))
        });
        for piece in self.text.each_piece() {
            let mut at = piece.start;
            while at < piece.end {
                let (rest, mut unequal) = (piece.end - at, 0);
                let word = letters.chunk(at, rest.min(28));
                for (i, (pattern, mask)) in patterns.into_iter().enumerate() {
                    unequal |= (word >> (2 * i) ^ pattern) & mask;
                }
                let mut hits = !(unequal | unequal >> 1) & LOW_BITS >> (64 - 2 * rest.min(STEP));
                while hits != 0 {
                    place(at + hits.trailing_zeros() as usize / 2, &piece);
                    hits &= hits - 1;
                }
                at += STEP;
            }
        }
    }
}

fn words(memory: &mut Option<MmapMut>) -> &mut [u64] {
    memory.as_mut().map_or(&mut [], |memory| bytemuck::cast_slice_mut(memory))
}

/// A chunk of the letters from `at` on, the first in the highest bits, with zeros from `end` on.
#[inline(always)]
pub(super) fn first_letters(letters: &Packed<&[u8]>, at: usize, end: usize) -> u64 {
    let len = (end - at).min(letters.chunk_len());
    match letters.is_dna() {
        // The other strand has these letters in reverse order.
        true => !letters.word_before(letters.len() - at) & !(u64::MAX >> (2 * len)),
        false => letters.word(at).swap_bytes() & !(u64::MAX >> (8 * len)),
    }
}

/// A counting sort by the highest bits, which leaves little for insertion to do.
#[inline(always)]
fn sort_words(words: &mut [u64], spare: &mut Vec<u64>, counts: &mut Vec<usize>) {
    if words.len() <= 2 * FEW {
        return words.sort_unstable();
    }
    let shift = 64 - (words.len().ilog2() + 1).min(16);
    counts.clear();
    counts.resize(1 << (64 - shift), 0);
    spare.resize(spare.len().max(words.len()), 0);
    words.iter().for_each(|&word| counts[(word >> shift) as usize] += 1);
    let (mut start, mut crowded) = (0, Vec::new());
    for count in counts.iter_mut() {
        if *count > FEW {
            crowded.push(start..start + *count);
        }
        start += std::mem::replace(count, start);
    }
    for &word in words.iter() {
        let next = &mut counts[(word >> shift) as usize];
        spare[*next] = word;
        *next += 1;
    }
    crowded.into_iter().for_each(|range| spare[range].sort_unstable());
    // The largest word so far waits in a register, so most words find their place without a branch.
    let mut largest = spare[0];
    for (index, &word) in spare[1..words.len()].iter().enumerate() {
        let (lesser, mut at) = (word.min(largest), index);
        largest = word.max(largest);
        while at > 0 && words[at - 1] > lesser {
            words[at] = words[at - 1];
            at -= 1;
        }
        words[at] = lesser;
    }
    words[words.len() - 1] = largest;
}
