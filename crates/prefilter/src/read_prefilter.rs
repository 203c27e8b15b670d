//! Tells most reads that have no match in a small store, before they are even packed.
//!
//! A Bloom filter holds every *k-mer* of the store: 16 bases, taken with their reverse complement. A
//! match of L letters holds L − 15 neighbouring k-mers, so a query need only try every (L − 15)th.
//! That is half the time of the [prefilter](crate::Prefilter) for a read, but takes up to five times its
//! memory, and pays only while the filter stays in the cache.

use std::array;

use bytes::Bytes;
use stringkin_core::internal::huge_zeros;
use stringkin_core::vector::{Instructions, prefetch_item};
use stringkin_core::{Packed, dispatch};

const K: usize = 16;
/// So that a k-mer which the store lacks passes about once in ten times.
const KMERS_PER_WORD: usize = 5;
/// The k-mers that are hashed together, as one vector.
const GROUP: usize = 8;
/// The groups whose words are on their way while the filter is built.
const AHEAD: usize = 4;

/// For each k-mer of a group, its word and its bits there.
type Places = [[u32; GROUP]; 2];

/// A Bloom filter of all 16-mers of some DNA, at 0.8 bytes a base, which judges whole reads.
#[derive(Debug)]
pub struct ReadPrefilter {
    /// Of 32 bits each.
    words: Bytes,
    instructions: Instructions,
}

#[inline(always)]
fn places(kmers: [u32; GROUP], words: usize) -> Places {
    let (mut places, words) = (Places::default(), u64::from(words as u32));
    for (i, kmer) in kmers.into_iter().enumerate() {
        let swapped = (!kmer).swap_bytes();
        let swapped = (swapped >> 4 & 0x0F0F_0F0F) | (swapped & 0x0F0F_0F0F) << 4;
        let reverse = (swapped >> 2 & 0x3333_3333) | (swapped & 0x3333_3333) << 2;
        let hash = kmer.min(reverse).wrapping_mul(0x9E37_79B1);
        let other = hash.wrapping_mul(0x85EB_CA6B);
        places[0][i] = ((u64::from(hash) * words) >> 32) as u32;
        places[1][i] = 1 << (other >> 27) | 1 << (other >> 22 & 31) | 1 << (other >> 17 & 31);
    }
    places
}

/// The k-mers of `query` at `starts`. A letter that is no base counts as some base.
#[inline(always)]
fn kmers(query: &[u8], starts: [usize; GROUP]) -> [u32; GROUP] {
    let mut halves = [[0; GROUP]; 2];
    for (i, start) in starts.into_iter().enumerate() {
        let letters = query[start..start + K].as_chunks().0;
        [halves[0][i], halves[1][i]] = [letters[0], letters[1]].map(u64::from_le_bytes);
    }
    let codes = |letters: u64| {
        let word = (letters >> 1 ^ letters >> 2) & 0x0303_0303_0303_0303;
        let word = (word | word >> 6) & 0x000F_000F_000F_000F;
        (word | word >> 12) & 0x0000_00FF_0000_00FF
    };
    let mut kmers = [0; GROUP];
    for (i, kmer) in kmers.iter_mut().enumerate() {
        let bytes = codes(halves[0][i]) | codes(halves[1][i]) << 16;
        *kmer = (bytes | bytes >> 24) as u32;
    }
    kmers
}

impl ReadPrefilter {
    /// The shortest matches that it can rule out.
    pub const SHORTEST: usize = 19;

    /// That of `store`, on both strands. `None` if there is no memory for it.
    pub fn new(store: &Packed<&[u8]>, instructions: Instructions) -> Option<Self> {
        let mut bytes = huge_zeros(4 * (store.len() / KMERS_PER_WORD + 1)).ok()?;
        let words = bytes.as_chunks_mut::<4>().0;
        dispatch!(instructions, {
            let mut waiting = [Places::default(); AHEAD];
            // The groups past the end only let the others arrive.
            for group in 0..store.len().div_ceil(GROUP) + AHEAD {
                let bases = store.word((group * GROUP).min(store.len()));
                let next = places(array::from_fn(|i| (bases >> (2 * i)) as u32), words.len());
                next[0].iter().for_each(|&word| prefetch_item(words, word as usize));
                let [due, bits] = std::mem::replace(&mut waiting[group % AHEAD], next);
                for (word, bits) in due.into_iter().zip(bits) {
                    let word = &mut words[word as usize];
                    *word = (u32::from_ne_bytes(*word) | bits).to_ne_bytes();
                }
            }
        });
        Some(Self { words: Bytes::from_owner(bytes), instructions })
    }

    /// A bit for each of `starts` at which `query` has a k-mer that the store may have.
    #[inline(always)]
    fn passing(&self, query: &[u8], starts: [usize; GROUP]) -> u32 {
        let words = self.words.as_chunks::<4>().0;
        let ([at, bits], mut passing) = (places(kmers(query, starts), words.len()), 0);
        for i in 0..GROUP {
            passing |= u32::from(bits[i] & !u32::from_ne_bytes(words[at[i] as usize]) == 0) << i;
        }
        passing
    }

    /// False only if `query` has no match of `min_len` letters.
    pub fn may_match(&self, query: &[u8], min_len: usize) -> bool {
        if query.len() < min_len || min_len < Self::SHORTEST {
            return query.len() >= min_len;
        }
        let (last, spare) = (query.len() - K, min_len - K);
        // A match goes on for half of its spare letters on one side of any of its k-mers.
        let half = spare.div_ceil(2);
        let offsets = [half, half.div_ceil(2), half.div_ceil(4), half - half / 4];
        dispatch!(self.instructions, {
            let mut first = spare;
            while first <= last {
                let starts = array::from_fn(|i| last.min(first + i * (spare + 1)));
                let mut passing = self.passing(query, starts);
                while passing != 0 {
                    let at = starts[passing.trailing_zeros() as usize];
                    let around = array::from_fn(|i| match i {
                        0..4 => last.min(at + offsets[i]),
                        _ => at - offsets[i - 4],
                    });
                    let sides = self.passing(query, around);
                    if sides & 15 == 15 || sides >> 4 == 15 {
                        return true;
                    }
                    passing &= passing - 1;
                }
                first += GROUP * (spare + 1);
            }
            false
        },)
    }
}

#[cfg(test)]
mod tests {
    use stringkin_testkit::words::Random;

    use super::*;

    fn read_prefilter_of(bases: &[u8]) -> ReadPrefilter {
        let mut store = Packed::new(true);
        store.extend_letters(bases);
        ReadPrefilter::new(&store.view(), Instructions::detect()).unwrap()
    }

    #[test]
    fn a_match_passes_at_every_offset_on_both_strands_and_in_any_spelling() {
        let random = &mut Random::new(1);
        let bases = random.word(b"ACGT", 3000);
        let read_prefilter = read_prefilter_of(&bases);
        let complement = |&base: &u8| b"ugca"[b"ACGT".iter().position(|&b| b == base).unwrap()];
        for min_len in (ReadPrefilter::SHORTEST..50).chain([200]) {
            for offset in 0..2 * min_len {
                let start = [0, bases.len() - min_len, random.below(2000)][offset % 3];
                let stretch = &bases[start..start + min_len];
                for stretch in [stretch.to_vec(), stretch.iter().rev().map(complement).collect()] {
                    let (before, after) = (vec![b'N'; offset], vec![b'N'; offset % 2 * 40]);
                    assert!(read_prefilter.may_match(&[before, stretch, after].concat(), min_len));
                }
            }
        }
    }

    #[test]
    fn few_foreign_reads_pass() {
        let random = &mut Random::new(2);
        let read_prefilter = read_prefilter_of(&random.word(b"ACGT", 50_000));
        // At 19 a read has 33 k-mers, and a hit has only two on each side to confirm it.
        for (min_len, most) in [(19, 150), (31, 10), (usize::MAX, 0)] {
            let passes = |_: &_| read_prefilter.may_match(&random.word(b"ACGT", 150), min_len);
            assert!((0..1000).filter(passes).count() <= most);
        }
        assert!(!read_prefilter_of(b"").may_match(&[b'C'; 40], 19));
    }
}
