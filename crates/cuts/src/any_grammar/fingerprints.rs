//! Karp-Rabin fingerprints of the parts of a grammar's symbols.
//!
//! The modulus is 2¹²⁷ − 1, since texts here can be longer than any prime of one word. With a base
//! drawn at random, two different strings of n letters collide with probability below n / 2¹²⁶.

use std::hash::{BuildHasher, RandomState};
use std::ops::Range;

use stringkin_core::internal::Field127;

use super::rules::{Id, LETTERS, Rules};

/// The sum of letter i times baseⁱ, and the base to the power of the length.
#[derive(Clone, Copy, Debug)]
struct Print {
    sum: Field127,
    power: Field127,
}

impl Print {
    const EMPTY: Self = Self { sum: Field127::ZERO, power: Field127::ONE };

    fn then(self, next: Self) -> Self {
        Self { sum: self.sum + self.power * next.sum, power: self.power * next.power }
    }

    /// Appends `copies` of `part`.
    fn then_copies(mut self, mut part: Self, mut copies: u64) -> Self {
        while copies > 0 {
            if copies % 2 == 1 {
                self = self.then(part);
            }
            copies /= 2;
            if copies > 0 {
                part = part.then(part);
            }
        }
        self
    }
}

#[derive(Debug)]
pub(super) struct Fingerprints<'a> {
    rules: &'a Rules,
    of_symbols: Vec<Print>,
    /// For each slot, that of the text of its rule up to it.
    before_slots: Vec<Print>,
}

impl<'a> Fingerprints<'a> {
    pub(super) fn new(rules: &'a Rules) -> Self {
        let random = RandomState::new();
        let base =
            Field127::reduce(u128::from(random.hash_one(0)) << 64 | u128::from(random.hash_one(1)));
        let mut of_symbols: Vec<_> = (0..rules.symbol_count() as u128)
            .map(|id| Print { sum: Field127::reduce(id), power: base })
            .collect();
        let mut before_slots = vec![Print::EMPTY; rules.slots.len()];
        for &rule in &rules.bottom_up {
            let mut print = Print::EMPTY;
            for index in rules.slots_of(rule) {
                before_slots[index] = print;
                let slot = rules.slots[index];
                print = print.then_copies(of_symbols[slot.child as usize], slot.copies);
            }
            of_symbols[rule as usize] = print;
        }
        Self { rules, of_symbols, before_slots }
    }

    /// Whether two parts of the same length spell the same.
    pub(super) fn equal(&self, a: (Id, Range<u64>), b: (Id, Range<u64>)) -> bool {
        let shifted = |(symbol, part): (Id, Range<u64>)| {
            let before = self.prefix(symbol, part.start);
            (self.prefix(symbol, part.end).sum - before.sum, before.power)
        };
        let ((a_sum, a_shift), (b_sum, b_shift)) = (shifted(a), shifted(b));
        a_sum * b_shift == b_sum * a_shift
    }

    fn prefix(&self, mut symbol: Id, mut len: u64) -> Print {
        if len == self.rules.len(symbol) {
            return self.of_symbols[symbol as usize];
        }
        let mut print = Print::EMPTY;
        while len > 0 {
            debug_assert!(symbol >= LETTERS, "a letter has no proper prefix but the empty one");
            let (slot, copies, inside) = self.rules.slot_at(symbol, len);
            (symbol, len) = (self.rules.slots[slot].child, inside);
            print = print.then(self.before_slots[slot]);
            print = print.then_copies(self.of_symbols[symbol as usize], copies);
        }
        print
    }
}
