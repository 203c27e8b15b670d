//! Fingerprints of the most recent prefixes of a stream.
//!
//! The fingerprint of v₀ v₁ … is the sum of vᵢ · rⁱ. It is summed in blocks, against a table of
//! small powers, so that a symbol costs a short multiplication and only a block costs full ones.

use super::field::Element;

const BLOCK: usize = 32;

/// The state at the start of a block.
#[derive(Clone, Copy, Debug)]
struct Checkpoint {
    fingerprint: Element,
    power: Element,
}

#[derive(Clone, Debug)]
pub(super) struct Fingerprints {
    /// The base to the powers from 0 to the length of a block.
    powers: [Element; BLOCK + 1],
    /// For each recent prefix, the fingerprint of its part in its last block.
    partial: Box<[Element]>,
    checkpoints: Box<[Checkpoint]>,
    len: u64,
}

impl Fingerprints {
    /// Remembers the prefixes that lack at most `history` symbols of the stream.
    pub(super) fn new(base: Element, history: usize) -> Self {
        let ring = (history + BLOCK).next_power_of_two();
        let start = Checkpoint { fingerprint: Element::ZERO, power: Element::ONE };
        Self {
            powers: std::array::from_fn(|exponent| base.pow(exponent as u128)),
            partial: vec![Element::ZERO; ring].into(),
            checkpoints: vec![start; ring / BLOCK].into(),
            len: 0,
        }
    }

    #[inline(always)]
    fn slot(&self, len: u64) -> usize {
        len as usize & (self.partial.len() - 1)
    }

    #[inline(always)]
    pub(super) fn push(&mut self, value: u32) {
        let slot = self.slot(self.len);
        let partial = self.partial[slot].add_product(self.powers[slot % BLOCK], value);
        self.len += 1;
        let next = self.slot(self.len);
        if next.is_multiple_of(BLOCK) {
            let Checkpoint { fingerprint, power } = self.checkpoints[slot / BLOCK];
            self.checkpoints[next / BLOCK] = Checkpoint {
                fingerprint: fingerprint + power * partial,
                power: power * self.powers[BLOCK],
            };
        } else {
            self.partial[next] = partial;
        }
    }

    /// The fingerprint of the first `len` values.
    pub(super) fn prefix(&self, len: u64) -> Element {
        debug_assert!(self.len - len <= (self.partial.len() - BLOCK) as u64);
        let slot = self.slot(len);
        let Checkpoint { fingerprint, power } = self.checkpoints[slot / BLOCK];
        fingerprint + power * self.partial[slot]
    }

    /// The base to the power of a recent `position`.
    pub(super) fn power(&self, position: u64) -> Element {
        let slot = self.slot(position);
        self.checkpoints[slot / BLOCK].power * self.powers[slot % BLOCK]
    }
}
