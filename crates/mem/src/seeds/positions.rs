//! The entries of a slot whose check bits are a seed's, found a machine word at a time.

use std::ops::Range;

use super::Seeds;

/// One load gives this many bits of checks.
const WORD_BITS: usize = 56;

/// The positions in the store that may hold a seed, on either strand.
pub(crate) struct Positions<'a> {
    seeds: &'a Seeds,
    /// The entries not loaded yet.
    rest: Range<usize>,
    /// The seed's check in every field, and the highest bit of every field.
    checks: u64,
    highest: u64,
    /// The highest bit of each field that matched in the last load, which began at `first`.
    matched: u64,
    first: usize,
}

impl<'a> Positions<'a> {
    #[inline(always)]
    pub(super) fn new(seeds: &'a Seeds, check: usize, entries: Range<usize>) -> Self {
        let (ones, highest) = match seeds.layout.check_bits {
            4 => (u64::MAX / 0xF, 0x8888_8888_8888_8888),
            _ => (u64::MAX / 0xFF, 0x8080_8080_8080_8080),
        };
        Self { seeds, rest: entries, checks: check as u64 * ones, highest, matched: 0, first: 0 }
    }
}

impl Iterator for Positions<'_> {
    type Item = usize;

    #[inline(always)]
    fn next(&mut self) -> Option<usize> {
        // The checks have 4 or 8 bits.
        let shift = 2 + self.seeds.layout.check_bits / 8;
        while self.matched == 0 {
            if self.rest.start >= self.rest.end {
                return None;
            }
            let count = (self.rest.end - self.rest.start).min(WORD_BITS >> shift);
            let unequal = self.seeds.checks.word(self.rest.start) ^ self.checks;
            // The sum carries into a field's highest bit if any lower one is set.
            let differing = ((unequal & !self.highest) + !self.highest) | unequal;
            self.matched = !differing & self.highest & ((1 << (count << shift)) - 1);
            self.first = self.rest.start;
            self.rest.start += count;
        }
        let entry = self.first + (self.matched.trailing_zeros() as usize >> shift);
        self.matched &= self.matched - 1;
        Some(self.seeds.positions.at(entry))
    }
}
