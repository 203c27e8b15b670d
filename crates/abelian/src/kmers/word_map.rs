//! A fixed map from machine words to numbers, with constant time look-up and linear size.

use rustc_hash::FxHashMap;

use super::foreign::FOREIGN;
use super::perfect_hash::PerfectHash;
use crate::steps;

/// A table is used if it has at most this many cells, plus [`CELLS_PER_ENTRY`] for each entry.
const FREE_CELLS: u64 = 1 << 12;
const CELLS_PER_ENTRY: u64 = 8;

#[derive(Clone, Debug)]
pub(super) struct WordMap {
    /// Indexed by key; empty if the keys are hashed.
    table: Vec<u32>,
    hashed: Option<PerfectHash>,
}

impl WordMap {
    /// The keys are distinct, and none is above `largest`.
    pub fn new(entries: &[(u64, u32)], largest: u64) -> Self {
        if largest >= FREE_CELLS + CELLS_PER_ENTRY * entries.len() as u64 {
            return Self { table: Vec::new(), hashed: Some(PerfectHash::new(entries)) };
        }
        let mut table = vec![FOREIGN; largest as usize + 1];
        entries.iter().for_each(|&(key, value)| table[key as usize] = value);
        Self { table, hashed: None }
    }

    /// The value of `key`, or [`FOREIGN`].
    #[inline(always)]
    pub fn get(&self, key: u64) -> u32 {
        if key < self.table.len() as u64 {
            steps::note(1);
            self.table[key as usize]
        } else {
            self.hashed.as_ref().map_or(FOREIGN, |hashed| hashed.get(key))
        }
    }
}

/// The distinct keys, numbered from 1 in the order in which they first occur.
pub(super) fn number_distinct(keys: impl Iterator<Item = u64>) -> Vec<(u64, u32)> {
    let mut numbers = FxHashMap::default();
    for key in keys {
        let next = numbers.len() as u32 + 1;
        numbers.entry(key).or_insert(next);
    }
    numbers.into_iter().collect()
}
