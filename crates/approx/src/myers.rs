//! Edit distances to the prefixes of a text, 64 letters of the pattern at a time: Myers, "A fast bit-vector
//! algorithm for approximate string matching based on dynamic programming".
//!
//! Only the words that can hold a distance of k or less are computed: O(1 + k / 64) of them for a letter of
//! a random text or along one occurrence.

use crate::letters::Pattern;

/// The differences down a column of 64 cells, and the distance in its last.
#[derive(Clone, Copy, Debug)]
struct Word {
    plus: u64,
    minus: u64,
    distance: usize,
}

impl Word {
    fn below(distance: usize, rows: usize) -> Self {
        Self { plus: u64::MAX, minus: 0, distance: distance + rows }
    }

    /// Moves on a column, in which `equal` are the rows that match. `carry` is whether the cell above it has
    /// grown, and whether it has shrunk. Returns the same of its own last cell.
    #[inline(always)]
    fn step(&mut self, equal: u64, carry: [u64; 2], rows: usize) -> [u64; 2] {
        let (down, equal) = (equal | self.minus, equal | carry[1]);
        let along = ((equal & self.plus).wrapping_add(self.plus) ^ self.plus) | equal;
        let (plus, minus) = (self.minus | !(along | self.plus), self.plus & along);
        let out = [plus, minus].map(|bits| bits >> (rows - 1) & 1);
        let (plus, minus) = (plus << 1 | carry[0], minus << 1 | carry[1]);
        (self.plus, self.minus) = (minus | !(down | plus), plus & down);
        self.distance = self.distance + out[0] as usize - out[1] as usize;
        out
    }
}

#[derive(Debug)]
pub(crate) struct Myers {
    masks: Vec<u64>,
    len: usize,
    most: usize,
}

impl Myers {
    /// For these `codes` of `pattern`.
    pub(crate) fn new(pattern: &Pattern, codes: impl ExactSizeIterator<Item = u8>) -> Self {
        Self { len: codes.len(), most: pattern.most, masks: pattern.masks(codes) }
    }

    /// Calls `each` with the length of every prefix of `text` that ends in a near copy of the pattern, and
    /// with its errors. If `ANCHORED`, the copy is the whole prefix.
    #[inline(always)]
    pub(crate) fn each<const ANCHORED: bool>(
        &self,
        text: impl ExactSizeIterator<Item = u8>,
        mut each: impl FnMut(usize, usize),
    ) {
        let Self { ref masks, len, most } = *self;
        let (count, letters, top) = (len.div_ceil(64), text.len(), [u64::from(ANCHORED), 0]);
        if len <= most {
            each(0, len);
        }
        if len == 0 {
            let last = if ANCHORED { most.min(letters) } else { letters };
            return (1..=last).for_each(|at| each(at, if ANCHORED { at } else { 0 }));
        } else if count == 1 {
            let mut word = Word::below(0, len);
            for (at, code) in (1..).zip(text) {
                word.step(masks[usize::from(code)], top, len);
                if word.distance <= most {
                    each(at, word.distance);
                }
            }
            return;
        }
        let rows = |word: usize| 64.min(len - 64 * word);
        let mut words = vec![Word::below(0, 64)];
        for (at, code) in (1..).zip(text) {
            while words.len() < count && words[words.len() - 1].distance <= most {
                words.push(Word::below(words[words.len() - 1].distance, rows(words.len())));
            }
            // No path through the rows above these gets to the pattern's end in time.
            let passed = if ANCHORED { at } else { (at + len).saturating_sub(letters) };
            let first = (passed.saturating_sub(most + 1) / 64).min(words.len() - 1);
            let (own, mut carry) =
                (&masks[usize::from(code) * count..], if first == 0 { top } else { [1, 0] });
            for (index, word) in words.iter_mut().enumerate().skip(first) {
                carry = word.step(own[index], carry, rows(index));
            }
            match words[words.len() - 1].distance {
                distance if words.len() == count && distance <= most => each(at, distance),
                distance if words.len() > first + 1 && distance > most + 64 => drop(words.pop()),
                _ => {}
            }
        }
    }
}
