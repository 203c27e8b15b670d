//! Turns a stream of bytes into codes.

use crate::batch::BATCH;
use crate::code::{FIRST, FOREIGN, label};
use crate::error::MAX_PATTERN_LEN;

/// No window holds a distance this long. The clock is put back before it gets this far, which
/// keeps every distance within 31 bits.
const LONG_AGO: i32 = MAX_PATTERN_LEN as i32;

#[derive(Clone, Debug)]
pub(crate) struct Alphabet {
    /// When each slot's byte came last.
    last_seen: [i32; 256],
    clock: i32,
    /// All fixed bytes share a slot; a parameter has its own.
    slots: [u8; 256],
    /// All parameters share a label; a fixed byte of the pattern has its own.
    labels: [i32; 256],
}

impl Alphabet {
    pub(crate) fn new(pattern: &[u8], fixed: &[u8]) -> Self {
        let mut slots = std::array::from_fn(|byte| byte as u8);
        // The class of a byte is itself if it is fixed, and 256 if it is a parameter.
        let mut classes = [256; 256];
        for &byte in fixed {
            slots[usize::from(byte)] = fixed[0];
            classes[usize::from(byte)] = usize::from(byte);
        }
        let mut class_labels = [FOREIGN; 257];
        let mut rank = 0;
        for &byte in pattern {
            let class_label = &mut class_labels[classes[usize::from(byte)]];
            if *class_label == FOREIGN {
                *class_label = label(rank);
                rank += 1;
            }
        }
        let labels = classes.map(|class| class_labels[class]);
        Self { last_seen: [-LONG_AGO; 256], clock: 0, slots, labels }
    }

    /// The distances of a pattern, with [`FIRST`] for each first occurrence.
    pub(crate) fn pattern_distances(&self, pattern: &[u8]) -> Vec<i32> {
        let mut stream = self.clone();
        let distances = pattern.iter().map(|&byte| stream.distance(byte));
        distances.map(|distance| if distance >= LONG_AGO { FIRST } else { distance }).collect()
    }

    /// Returns the time of the first of the next `len` bytes.
    #[inline]
    fn tick(&mut self, len: usize) -> i32 {
        if self.clock > LONG_AGO - len as i32 {
            self.last_seen = self.last_seen.map(|time| (time - self.clock).max(-LONG_AGO));
            self.clock = 0;
        }
        self.clock += len as i32;
        self.clock - len as i32
    }

    #[inline]
    pub(crate) fn distance(&mut self, byte: u8) -> i32 {
        let now = self.tick(1);
        let slot = self.slots[usize::from(byte)];
        now - std::mem::replace(&mut self.last_seen[usize::from(slot)], now)
    }

    #[inline]
    pub(crate) fn label(&self, byte: u8) -> i32 {
        self.labels[usize::from(byte)]
    }

    /// The distances of a batch in which each byte is its slot.
    pub(crate) fn encode(&mut self, slots: &[u8], distances: &mut [i32; BATCH]) {
        let start = self.tick(slots.len());
        let distances = &mut distances[..slots.len()];
        for (at, (&slot, time)) in std::iter::zip(slots, &mut *distances).enumerate() {
            *time = std::mem::replace(&mut self.last_seen[usize::from(slot)], start + at as i32);
        }
        for (at, time) in distances.iter_mut().enumerate() {
            *time = start + at as i32 - *time;
        }
    }

    /// The distances and labels of a batch.
    pub(crate) fn encode_fixed(&mut self, batch: &[u8], codes: &mut [[i32; BATCH]; 2]) {
        let [distances, labels] = codes;
        let mut slots = [0; BATCH];
        for ((&byte, slot), label) in batch.iter().zip(&mut slots).zip(labels) {
            (*slot, *label) = (self.slots[usize::from(byte)], self.label(byte));
        }
        self.encode(&slots[..batch.len()], distances);
    }

    pub(crate) fn reset(&mut self) {
        self.last_seen.fill(-LONG_AGO);
        self.clock = 0;
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn distances_survive_putting_the_clock_back() {
        let mut alphabet = Alphabet::new(b"", b"");
        let mut distances = [0; BATCH];
        alphabet.distance(b'z');
        for _ in 0..5 {
            alphabet.tick(LONG_AGO as usize / 2);
            alphabet.tick((LONG_AGO - 3 - alphabet.clock).max(0) as usize);
            alphabet.encode(b"ab", &mut distances);
            alphabet.encode(b"bac", &mut distances);
            assert_eq!((alphabet.clock, &distances[..2]), (3, &[1, 3][..]));
            assert_eq!(alphabet.distance(b'b'), 3);
        }
        assert!(alphabet.distance(b'z') >= LONG_AGO && alphabet.distance(b'y') >= LONG_AGO);
    }
}
