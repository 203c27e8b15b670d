//! The most recent values of a stream, and the fingerprints of the prefixes that end among them.
//!
//! The fingerprint of v₀ v₁ … is the sum of vᵢ · rⁱ. It is kept for the start of each block. From
//! there on it is a short sum against a table of small powers, so only a block, and not a letter,
//! costs full multiplications.

use stringkin_core::internal::Field127;

const BLOCK: usize = 32;

/// The state at the start of a block.
#[derive(Clone, Copy, Debug)]
struct Checkpoint {
    fingerprint: Field127,
    power: Field127,
}

#[derive(Clone, Debug)]
pub(super) struct History {
    /// The base to the powers from 0 to the length of a block.
    powers: [Field127; BLOCK + 1],
    /// A ring, whose length is a power of two.
    values: Box<[u32]>,
    checkpoints: Box<[Checkpoint]>,
    pattern_len: i32,
    len: u64,
}

/// A code as it is fingerprinted: 0 if no window of the pattern's length holds its predecessor.
#[inline(always)]
pub(super) fn value(code: i32, pattern_len: i32) -> u32 {
    if code < pattern_len { code as u32 } else { 0 }
}

impl History {
    /// Remembers the last `depth` values.
    pub(super) fn new(base: Field127, depth: usize, pattern_len: usize) -> Self {
        let ring = (depth + BLOCK).next_power_of_two();
        let start = Checkpoint { fingerprint: Field127::ZERO, power: Field127::ONE };
        Self {
            powers: std::array::from_fn(|exponent| base.pow(exponent as u128)),
            values: vec![0; ring].into(),
            checkpoints: vec![start; ring / BLOCK].into(),
            pattern_len: pattern_len as i32,
            len: 0,
        }
    }

    /// The number of values so far.
    #[inline]
    pub(super) fn now(&self) -> u64 {
        self.len
    }

    #[inline]
    fn slot(&self, position: u64) -> usize {
        debug_assert!(self.len - position <= (self.values.len() - BLOCK) as u64);
        position as usize & (self.values.len() - 1)
    }

    #[inline(always)]
    pub(super) fn extend(&mut self, mut codes: &[i32]) {
        while !codes.is_empty() {
            let slot = self.slot(self.len);
            let (head, rest) = codes.split_at(codes.len().min(BLOCK - slot % BLOCK));
            for (stored, &code) in std::iter::zip(&mut self.values[slot..], head) {
                *stored = value(code, self.pattern_len);
            }
            self.len += head.len() as u64;
            if self.len.is_multiple_of(BLOCK as u64) {
                self.close_block(slot / BLOCK);
            }
            codes = rest;
        }
    }

    fn close_block(&mut self, block: usize) {
        self.checkpoints[self.slot(self.len) / BLOCK] = Checkpoint {
            fingerprint: self.fingerprint(block, BLOCK),
            power: self.checkpoints[block].power * self.powers[BLOCK],
        };
    }

    #[inline(always)]
    fn fingerprint(&self, block: usize, offset: usize) -> Field127 {
        let Checkpoint { fingerprint, power } = self.checkpoints[block];
        fingerprint + power * Field127::dot(&self.powers, &self.values[block * BLOCK..][..offset])
    }

    /// The fingerprint of the values before a recent `position`.
    pub(super) fn prefix(&self, position: u64) -> Field127 {
        let slot = self.slot(position);
        self.fingerprint(slot / BLOCK, slot % BLOCK)
    }

    /// The base to the power of a recent `position`.
    pub(super) fn power(&self, position: u64) -> Field127 {
        let slot = self.slot(position);
        self.checkpoints[slot / BLOCK].power * self.powers[slot % BLOCK]
    }

    #[inline]
    pub(super) fn value(&self, position: u64) -> u32 {
        self.values[self.slot(position)]
    }
}
