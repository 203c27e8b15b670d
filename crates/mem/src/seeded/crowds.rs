//! A filter for crowded slots. Many similar genomes put hundreds of leaves under one seed, of which
//! a window with a rare variant or an error matches few. The bases around each entry's seed are
//! copied into one array, which vector instructions sift much faster than the store can be read.

use std::ops::Range;

use rustc_hash::FxHashMap;
use stringkin_core::{Packed, reverse_complement_word, vectorized};
use stringkin_grammar::raw::{WINDOW, mix};

use super::Lookup;
use super::hits::MOST_SLACK;
use crate::matcher::Matcher;
use crate::seeds::Seeds;

/// A slot with more entries than this is crowded.
const CROWDED: usize = if cfg!(test) { 3 } else { 24 };
/// The copies are dropped when they reach this many entries.
const MOST_KEPT: usize = if cfg!(test) { 200 } else { 1 << 22 };
const FLANK_BITS: usize = 2 * MOST_SLACK;

/// The bases before and after the seed at `at`, on the seed's lesser strand, under a byte of its
/// hash. Also how the seed compares with its reverse complement.
#[inline(always)]
fn flanks<B: AsRef<[u8]>>(text: &Packed<B>, at: usize, len: usize) -> (u32, std::cmp::Ordering) {
    let bits = 2 * (len + 2 * MOST_SLACK);
    // With the longest seeds one load is too short, so each flank has its own.
    let seed = text.chunk(at, len);
    let around = text.word_before(at) >> (64 - FLANK_BITS)
        | seed << FLANK_BITS
        | text.chunk(at + len, MOST_SLACK) << (bits - FLANK_BITS);
    let mirrored = reverse_complement_word(around) >> (64 - bits);
    let mirrored_seed = mirrored >> FLANK_BITS & ((1 << (2 * len)) - 1);
    let word = std::hint::select_unpredictable(mirrored_seed < seed, mirrored, around);
    let both = word & ((1 << FLANK_BITS) - 1) | word >> (bits - FLANK_BITS) << FLANK_BITS;
    (
        both as u32 | (mix(seed.min(mirrored_seed), 0) as u32) << (2 * FLANK_BITS),
        seed.cmp(&mirrored_seed),
    )
}

vectorized! {
    /// The number of `flanks` that equal `wanted` under `mask`.
    fn count_equal(flanks: &[u32], wanted: u32, mask: u32) -> usize {
        flanks.iter().map(|&flank| u32::from(flank & mask == wanted)).sum::<u32>() as usize
    }
}

vectorized! {
    /// The index of the first of `flanks` that equals `wanted` under `mask`.
    fn find_equal(flanks: &[u32], wanted: u32, mask: u32) -> Option<usize> {
        let has_none = |block: &&[u32; 16]| block.iter().fold(true, |none, &flank| none & (flank & mask != wanted));
        let skipped = 16 * flanks.as_chunks().0.iter().take_while(has_none).count();
        Some(skipped + flanks[skipped..].iter().position(|&flank| flank & mask == wanted)?)
    }
}

/// The entries of one slot that may hold one window.
#[derive(Clone, Debug)]
pub(super) struct Sieve {
    /// The copies still to be sifted, and the table's entry for the first of them.
    copies: Range<usize>,
    entry: usize,
    wanted: u32,
    mask: u32,
}

#[derive(Debug, Default)]
pub(super) struct Crowds {
    /// By a slot's first entry: where its copies start.
    starts: FxHashMap<usize, usize>,
    copies: Vec<u32>,
}

impl Crowds {
    /// Drops the copies if they have grown too many. No sieve outlives this.
    #[inline]
    pub(super) fn trim(&mut self) {
        if self.copies.len() >= MOST_KEPT {
            self.starts.clear();
            self.copies.clear();
        }
    }

    /// The sieve for the window at `window`, if its slot is crowded and holds DNA.
    #[inline(always)]
    pub(super) fn sieve(
        &mut self,
        matcher: &Matcher,
        seeds: &Seeds,
        seed: &Lookup,
        window: usize,
    ) -> Option<Sieve> {
        (seed.entries.len() > CROWDED && matcher.query.text.is_dna())
            .then(|| self.make(matcher, seeds, seed, window))
    }

    fn make(&mut self, matcher: &Matcher, seeds: &Seeds, seed: &Lookup, window: usize) -> Sieve {
        let (len, store) = (seeds.shape().len, matcher.symbols.store());

        let start = *self.starts.entry(seed.entries.start).or_insert_with(|| {
            seed.entries.clone().for_each(|entry| store.prefetch(seeds.position(entry)));
            self.copies.extend(
                seed.entries.clone().map(|entry| flanks(store, seeds.position(entry), len).0),
            );
            self.copies.len() - seed.entries.len()
        });
        let (wanted, order) = flanks(&matcher.query.text, seed.at, len);
        let (before, after) = (seed.at - window, window + WINDOW - seed.at - len);
        let (before, after) = match order {
            std::cmp::Ordering::Less => (before, after),
            std::cmp::Ordering::Greater => (after, before),
            // A palindrome reads both ways, so its flanks may be swapped.
            std::cmp::Ordering::Equal => (0, 0),
        };
        let mask = ((1 << (2 * (before + after))) - 1) << (FLANK_BITS - 2 * before)
            | !0 << (2 * FLANK_BITS);
        Sieve {
            copies: start..start + seed.entries.len(),
            entry: seed.entries.start,
            wanted: wanted & mask,
            mask,
        }
    }

    /// The number of entries left in a sieve.
    #[inline]
    pub(super) fn count(&self, sieve: &Sieve) -> usize {
        count_equal::run(&self.copies[sieve.copies.clone()], sieve.wanted, sieve.mask)
    }

    /// Takes the next entry out of a sieve.
    #[inline]
    pub(super) fn next(&self, sieve: &mut Sieve) -> Option<usize> {
        let skipped =
            find_equal::run(&self.copies[sieve.copies.clone()], sieve.wanted, sieve.mask)?;
        sieve.copies.start += skipped + 1;
        sieve.entry += skipped + 1;
        Some(sieve.entry - 1)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use stringkin_testkit::words::Random;

    #[test]
    fn both_twins_sift_alike() {
        let flanks = Random::new(10).word(&(0..200).collect::<Vec<u32>>(), 70);
        for wanted in 0..64 {
            let first = flanks.iter().position(|flank| flank % 64 == wanted);
            assert_eq!(find_equal::run(&flanks, wanted, 63), first);
            assert_eq!(find_equal::portable(&flanks, wanted, 63), first);
            let count = flanks.iter().filter(|&flank| flank % 64 == wanted).count();
            assert_eq!(count_equal::run(&flanks, wanted, 63), count);
            assert_eq!(count_equal::portable(&flanks, wanted, 63), count);
        }
    }
}
