//! Rules out most L-mers of a query that the store lacks, without a step in the FM-index.
//!
//! A Bloom filter holds the store's [syncmers](crate::syncmers). Each L-mer has at least one, so an
//! L-mer is absent if the filter lacks any of its own.

use std::hint::select_unpredictable;
use std::ops::Range;

use bytes::Bytes;
use stringkin_core::internal::{Flags, huge_zeros};
use stringkin_core::vector::{Instructions, prefetch_item};
use stringkin_core::{Packed, dispatch};

use crate::hashes::BLOCK;
use crate::syncmers::Syncmers;

/// With three bits each, a syncmer that the store lacks passes about once in twenty times.
const SYNCMERS_PER_WORD: usize = 4;
/// The bits of a hash that choose those three.
const PATTERN_BITS: u32 = 15;
/// The filter is filled a *region* of words at a time, which stays in the cache.
const REGION_WORDS: usize = 1 << (32 - PATTERN_BITS);
/// The syncmers that wait for each region. It is no power of two, or their lists would evict each other.
const WAITING: usize = REGION_WORDS / 4 + 80;

/// A Bloom filter of the syncmers of some DNA, at a byte for each. [`Lookups`] ask it.
#[derive(Debug)]
pub struct Prefilter {
    shape: Shape,
    /// Of 32 bits each.
    words: Bytes,
}

#[derive(Clone, Copy, Debug)]
struct Shape {
    syncmers: Syncmers,
    words: u32,
    instructions: Instructions,
}

/// The bits of the pattern that `place` ends with.
#[inline(always)]
fn bits(place: u32) -> u32 {
    1 << (place & 31) | 1 << (place >> 5 & 31) | 1 << (place >> 10 & 31)
}

impl Shape {
    /// Calls `each` with every syncmer among the `count` k-mers from `first` on: its word of the filter,
    /// above its pattern. Returns a bit for each.
    #[inline(always)]
    fn each_place(
        self,
        bases: &Packed<&[u8]>,
        first: usize,
        count: usize,
        mut each: impl FnMut(u64),
    ) -> u64 {
        let chosen = self.syncmers.choose(bases, first, count, self.instructions);
        let kmers = self.syncmers.kmers(bases, first);
        for at in Flags(chosen) {
            let hash = kmers.canonical(at).wrapping_mul(0x9E37_79B9_7F4A_7C15);
            let word = ((hash >> 32) * u64::from(self.words)) >> 32;
            each(word << PATTERN_BITS | u64::from(hash as u32 >> (32 - PATTERN_BITS)));
        }
        chosen
    }
}

impl Prefilter {
    /// The shortest L-mers that it can rule out.
    pub fn lmer_len(&self) -> usize {
        self.shape.syncmers.lmer_len()
    }

    /// That of `store`, on both strands. `None` if there is no memory for it.
    pub fn new(
        store: &Packed<&[u8]>,
        syncmers: Syncmers,
        instructions: Instructions,
    ) -> Option<Self> {
        let words = u32::try_from(syncmers.among(store.len()) / SYNCMERS_PER_WORD + 1).ok()?;
        let (shape, count) = (Shape { syncmers, words, instructions }, words as usize);
        let (regions, kmers) =
            (count.div_ceil(REGION_WORDS), (store.len() + 1).saturating_sub(syncmers.k));
        let (mut memory, mut lists) =
            (huge_zeros(4 * count).ok()?, huge_zeros(4 * regions * WAITING).ok()?);
        let words: &mut [u32] = bytemuck::cast_slice_mut(&mut memory[..4 * count]);
        let lists: &mut [[u32; WAITING]] =
            bytemuck::cast_slice_mut::<_, u32>(&mut lists).as_chunks_mut().0;
        let mut lens = vec![0; regions];
        dispatch!(instructions, {
            for first in (0..kmers).step_by(BLOCK) {
                shape.each_place(
                    store,
                    first,
                    BLOCK.min(kmers - first),
                    #[inline(always)]
                    |place| {
                        let region = (place >> 32) as usize;
                        let (list, len) = (&mut lists[region], lens[region]);
                        (list[len], lens[region]) = (place as u32, len + 1);
                        if len + 1 == WAITING {
                            insert(&mut words[region * REGION_WORDS..], list, instructions);
                            lens[region] = 0;
                        }
                    },
                );
            }
        });
        for (region, (list, len)) in words.chunks_mut(REGION_WORDS).zip(lists.iter().zip(lens)) {
            insert(region, &list[..len], instructions);
        }
        Some(Self { shape, words: Bytes::from_owner(memory).slice(..4 * count) })
    }
}

/// Sets the bits of `places`, which lie in the region that `words` start with.
#[inline(never)]
fn insert(words: &mut [u32], places: &[u32], instructions: Instructions) {
    dispatch!(instructions, {
        // The processor fetches a region sooner in order than at random.
        std::hint::black_box(
            words.iter().take(REGION_WORDS).step_by(16).fold(0, |all, word| all | word),
        );
        places.iter().for_each(|&place| words[(place >> PATTERN_BITS) as usize] |= bits(place));
    });
}

/// Questions to a prefilter that wait for memory together.
#[derive(Debug, Default)]
pub struct Lookups {
    /// For each question, a bit for each of its k-mers that is a syncmer.
    questions: Vec<u64>,
    /// The places of those, of which there are `len`. There is room for a block more.
    places: Vec<u64>,
    len: usize,
}

impl Lookups {
    /// Drops all questions.
    #[inline(always)]
    pub fn clear(&mut self) {
        self.questions.clear();
        self.len = 0;
    }

    /// The words of the filter that they read.
    #[inline(always)]
    #[doc(hidden)]
    pub fn words_read(&self) -> usize {
        self.len
    }

    /// Adds a question about the strings of `lmer_len` letters at the first few of `starts`. Returns
    /// their number, which is at most 64. `lmer_len` is from that of the prefilter to 32.
    #[inline(always)]
    pub fn ask(
        &mut self,
        prefilter: &Prefilter,
        bases: &Packed<&[u8]>,
        starts: Range<usize>,
        lmer_len: usize,
    ) -> usize {
        let spare = lmer_len - prefilter.shape.syncmers.k;
        let taken = starts.len().min(BLOCK - spare);
        if self.places.len() < self.len + BLOCK {
            self.places.resize(2 * (self.len + BLOCK), 0);
        }
        let (places, mut len) = (&mut self.places[self.len..][..BLOCK], 0);
        let chosen = prefilter.shape.each_place(
            bases,
            starts.start,
            taken + spare,
            #[inline(always)]
            |place| {
                prefetch_item(prefilter.words.as_chunks::<4>().0, (place >> PATTERN_BITS) as usize);
                (places[len % BLOCK], len) = (place, len + 1);
            },
        );
        self.questions.push(chosen);
        self.len += len;
        taken
    }

    /// For each question in turn, a bit for each of its L-mers that the store may have. The bits
    /// after those may be anything.
    #[inline(always)]
    pub fn answer<'s>(
        &'s self,
        prefilter: &'s Prefilter,
        lmer_len: usize,
    ) -> impl Iterator<Item = u64> {
        let (words, syncmers): (&[u32], _) =
            (bytemuck::cast_slice(&prefilter.words), prefilter.shape.syncmers);
        let mut places = &self.places[..self.len];
        self.questions.iter().map(
            #[inline(always)]
            move |&chosen| {
                let (own, mut rest, mut absent);
                ((own, places), rest, absent) =
                    (places.split_at(chosen.count_ones() as usize), chosen, 0);
                for &place in own {
                    let lacks = bits(place as u32) & !words[(place >> PATTERN_BITS) as usize] != 0;
                    absent |= select_unpredictable(lacks, rest & rest.wrapping_neg(), 0);
                    rest &= rest.wrapping_sub(1);
                }
                // A k-mer lies in the L-mers that start at it, or up to `lmer_len - k` letters earlier.
                let mut spread = 1;
                while spread <= lmer_len - syncmers.k {
                    let more = spread.min(lmer_len - syncmers.k + 1 - spread);
                    (absent, spread) = (absent | absent >> more, spread + more);
                }
                !absent
            },
        )
    }
}

#[cfg(test)]
mod tests {
    use stringkin_testkit::mem::reverse_complement;
    use stringkin_testkit::words::Random;

    use super::*;

    fn packed(letters: &[u8]) -> Packed {
        let mut bases = Packed::new(true);
        bases.extend_letters(letters);
        bases
    }

    fn prefilter(letters: &[u8], lmer_len: usize, rare_len: usize) -> Prefilter {
        let syncmers = Syncmers::new(lmer_len, rare_len).unwrap();
        Prefilter::new(&packed(letters).view(), syncmers, Instructions::detect()).unwrap()
    }

    /// Whether each L-mer of `query` passes.
    fn passing(prefilter: &Prefilter, query: &[u8], lmer_len: usize) -> Vec<bool> {
        let (bases, mut lookups, mut lens) = (packed(query), Lookups::default(), Vec::new());
        let mut starts = 0..query.len() + 1 - lmer_len;
        while !starts.is_empty() {
            lens.push(lookups.ask(prefilter, &bases.view(), starts.clone(), lmer_len));
            starts.start += lens[lens.len() - 1];
        }
        let answers = lookups.answer(prefilter, lmer_len).zip(lens);
        answers.flat_map(|(passed, len)| (0..len).map(move |at| passed >> at & 1 == 1)).collect()
    }

    #[test]
    fn an_lmer_of_the_store_passes_on_both_strands_whatever_surrounds_it() {
        let random = &mut Random::new(1);
        let letters = random.word(b"ACGT", 3000);
        for (least, lmer_len) in (6..=32).flat_map(|least| [(least, least), (least, 32)]) {
            let prefilter = prefilter(&letters, least, 10);
            for offset in 0..70 {
                let start = [0, letters.len() - lmer_len, random.below(2000)][offset % 3];
                let stretch = &letters[start..start + lmer_len];
                for stretch in [stretch.to_vec(), reverse_complement(stretch)] {
                    let query = [
                        random.word(b"ACGT", offset),
                        stretch,
                        random.word(b"ACGT", offset % 2 * 40),
                    ];
                    assert!(passing(&prefilter, &query.concat(), lmer_len)[offset]);
                }
            }
        }
    }

    #[test]
    fn a_filter_of_several_regions_passes_its_store_and_few_foreign_lmers() {
        let random = &mut Random::new(2);
        let letters = random.word(b"ACGT", 5 * SYNCMERS_PER_WORD * REGION_WORDS / 2);
        for (lmer_len, rare_len) in [(16, 16), (31, 16)] {
            let prefilter = prefilter(&letters, lmer_len, rare_len);
            assert!(passing(&prefilter, &letters, lmer_len).into_iter().all(|passes| passes));
            let foreign = passing(&prefilter, &random.word(b"ACGT", 20_000), lmer_len);
            assert!(foreign.iter().filter(|&&passes| passes).count() < foreign.len() / 12);
        }
        assert!(!passing(&prefilter(b"", 19, 4), &[b'C'; 40], 19).contains(&true));
    }
}
