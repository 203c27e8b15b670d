//! A perfect hash table, built by hashing and displacing: keys fall into small buckets, and each
//! bucket draws multipliers until one sends all its keys to free slots.
//!
//! A look-up reads one multiplier and one slot, whatever the key. Slots hold whole keys, so a hash
//! never decides whether a key is present.

use rand_xoshiro::SplitMix64;
use rand_xoshiro::rand_core::{Rng as _, SeedableRng};

use super::foreign::FOREIGN;
use crate::steps;

/// After this many multipliers have failed one bucket, the keys are dealt into buckets anew.
const DRAWS_PER_BUCKET: usize = 1000;

#[derive(Clone, Debug)]
pub(super) struct PerfectHash {
    salt: u64,
    scramble: u64,
    multipliers: Vec<u64>,
    /// Key and value; the value of a free slot is [`FOREIGN`].
    slots: Vec<(u64, u32)>,
}

/// Maps a hash to `0..len` by its high bits.
#[inline(always)]
fn scale(hash: u64, len: usize) -> usize {
    ((u128::from(hash) * len as u128) >> 64) as usize
}

impl PerfectHash {
    /// The keys are distinct, and no value is [`FOREIGN`].
    pub fn new(entries: &[(u64, u32)]) -> Self {
        let mut random = SplitMix64::seed_from_u64(entries.len() as u64);
        loop {
            if let Some(table) = Self::attempt(entries, &mut random) {
                return table;
            }
        }
    }

    fn attempt(entries: &[(u64, u32)], random: &mut SplitMix64) -> Option<Self> {
        let mut table = Self {
            salt: random.next_u64(),
            scramble: random.next_u64() | 1,
            multipliers: vec![1; entries.len() / 2 + 1],
            slots: vec![(0, FOREIGN); entries.len() * 3 / 2 + 2],
        };
        // Each bucket is a linked list of entries, counted from 1.
        let mut heads = vec![0_u32; table.multipliers.len()];
        let mut sizes = vec![0_u32; heads.len()];
        let mut links = Vec::with_capacity(entries.len());
        for (&(key, _), number) in entries.iter().zip(1..) {
            let bucket = scale(table.hash(key), heads.len());
            links.push(std::mem::replace(&mut heads[bucket], number));
            sizes[bucket] += 1;
        }
        let mut by_size = vec![Vec::new(); *sizes.iter().max()? as usize + 1];
        (0..heads.len()).for_each(|bucket| by_size[sizes[bucket] as usize].push(bucket));

        // Large buckets go first, while most slots are free.
        let mut members = Vec::new();
        for &bucket in by_size[1..].iter().rev().flatten() {
            members.clear();
            let mut number = heads[bucket] as usize;
            while number > 0 {
                members.push(entries[number - 1]);
                number = links[number - 1] as usize;
            }
            let mut draws = (0..DRAWS_PER_BUCKET).map(|_| random.next_u64() | 1);
            table.multipliers[bucket] = draws.find(|&draw| table.place(&members, draw))?;
        }
        Some(table)
    }

    /// Stores all of `members`, or none.
    fn place(&mut self, members: &[(u64, u32)], multiplier: u64) -> bool {
        for (placed, &member) in members.iter().enumerate() {
            let slot = self.slot(self.hash(member.0), multiplier);
            if self.slots[slot].1 != FOREIGN {
                for &(key, _) in &members[..placed] {
                    let slot = self.slot(self.hash(key), multiplier);
                    self.slots[slot].1 = FOREIGN;
                }
                return false;
            }
            self.slots[slot] = member;
        }
        true
    }

    /// One-to-one, since the factor is odd.
    #[inline(always)]
    fn hash(&self, key: u64) -> u64 {
        (key ^ self.salt).wrapping_mul(self.scramble)
    }

    #[inline(always)]
    fn slot(&self, hash: u64, multiplier: u64) -> usize {
        scale(hash.wrapping_mul(multiplier), self.slots.len())
    }

    /// The value of `key`, or [`FOREIGN`].
    #[inline(always)]
    pub fn get(&self, key: u64) -> u32 {
        steps::note(1);
        let hash = self.hash(key);
        let multiplier = self.multipliers[scale(hash, self.multipliers.len())];
        let (stored, value) = self.slots[self.slot(hash, multiplier)];
        std::hint::select_unpredictable(stored == key, value, FOREIGN)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn keys_in_progression_are_all_found_and_no_others() {
        for count in [0, 1, 2, 3, 100, 30_000] {
            for stride in [1, 3, 1 << 16, 1 << 32, 1 << 48, (1 << 32) + 1] {
                let key = |i: u32| u64::from(i) * stride;
                let entries: Vec<_> = (0..count).map(|i| (key(i), i + 1)).collect();
                let table = PerfectHash::new(&entries);
                assert!((0..count).all(|i| table.get(key(i)) == i + 1));
                assert!((count..count + 1000).all(|i| table.get(key(i)) == FOREIGN));
            }
        }
    }

    #[test]
    fn keys_that_defeat_the_first_attempt_are_dealt_anew() {
        let first_fails = |entries: &Vec<(u64, u32)>| {
            let random = &mut SplitMix64::seed_from_u64(entries.len() as u64);
            PerfectHash::attempt(entries, random).is_none()
        };
        // Keys in a grid, as the edges of an automaton are.
        let grid = |len: u32| {
            Vec::from_iter((1..=len).map(|at| (u64::from(at / 2) << 32 | u64::from(at % 2), at)))
        };
        let entries = (0..200).map(grid).find(first_fails).unwrap();
        let table = PerfectHash::new(&entries);
        assert!(entries.iter().all(|&(key, value)| table.get(key) == value));
    }
}
