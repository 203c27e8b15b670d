//! A wavelet matrix (Claude, Navarro and Ordóñez, "The Wavelet Matrix"): n log n bits, and O(log n)
//! time for a range successor query.
//!
//! Each level splits the numbers stably by one of their bits, the highest first, so a range of
//! positions stays a range all the way down. The one of sucds has no successor query and hides its
//! levels, beside which the grid of the MEM search keeps its sums.

use std::ops::Range;

use crate::rank_select::RankSelect;

/// An array of numbers that are at most its length.
#[derive(Clone, Debug)]
pub struct WaveletMatrix {
    /// From the highest bit to the lowest. There are enough to write the length.
    levels: Vec<RankSelect>,
}

impl WaveletMatrix {
    /// Indexes `numbers` in O(n log n) time.
    pub fn new(numbers: &[u32]) -> Self {
        let mut numbers = numbers.to_vec();
        let mut ones = vec![0; numbers.len()];
        let levels = (0..=numbers.len().max(1).ilog2()).rev().map(|digit| {
            let mut words = vec![0_u64; numbers.len().div_ceil(64)];
            let mut zero_count = 0;
            for index in 0..numbers.len() {
                let number = numbers[index];
                let bit = number >> digit & 1;
                words[index / 64] |= u64::from(bit) << (index % 64);
                // Writing to both lists and advancing one avoids a branch that cannot be predicted.
                (numbers[zero_count], ones[index - zero_count]) = (number, number);
                zero_count += 1 - bit as usize;
            }
            let tail = &mut numbers[zero_count..];
            tail.copy_from_slice(&ones[..tail.len()]);
            RankSelect::from_words(numbers.len(), &words)
        });
        Self { levels: levels.collect() }
    }

    /// Each level, with the bit of a number that it looks at.
    #[inline]
    pub fn levels(&self) -> impl Iterator<Item = (usize, usize)> + use<> {
        (0..self.levels.len()).rev().enumerate()
    }

    /// Where the numbers at `positions` of a level stand on the next: those with a zero, and those
    /// with a one.
    #[inline]
    pub fn split(&self, level: usize, positions: &Range<usize>) -> [Range<usize>; 2] {
        let bits = &self.levels[level];
        let (before, through) = (bits.rank1(positions.start), bits.rank1(positions.end));
        let zeros = bits.len() - bits.count_ones();
        [positions.start - before..positions.end - through, zeros + before..zeros + through]
    }

    /// Among the numbers at `positions`, the largest up to `target` and the smallest from it on, on
    /// the sides that are `wanted`. `target` is at most the length.
    #[inline]
    pub fn neighbours(
        &self,
        mut positions: Range<usize>,
        target: usize,
        wanted: [bool; 2],
    ) -> [Option<usize>; 2] {
        // A neighbour shares the longest possible prefix with `target`: it takes the last way off its path.
        let mut turns = [None, None];
        for (level, bit) in self.levels() {
            if positions.is_empty() {
                break;
            }
            let (halves, own) = (self.split(level, &positions), target >> bit & 1);
            if !halves[1 - own].is_empty() {
                turns[1 - own] = Some((level, bit, halves[1 - own].clone()));
            }
            positions = halves[own].clone();
        }
        if !positions.is_empty() {
            return wanted.map(|is_wanted| is_wanted.then_some(target));
        }
        [0, 1].map(|side| {
            let (turn, bit, mut positions) = turns[side].take().filter(|_| wanted[side])?;
            let mut number = (target >> bit) ^ 1;
            for level in turn + 1..self.levels.len() {
                let halves = self.split(level, &positions);
                let next = if halves[1 - side].is_empty() { side } else { 1 - side };
                (number, positions) = (number << 1 | next, halves[next].clone());
            }
            Some(number)
        })
    }

    /// Bytes held on the heap.
    pub fn heap_bytes(&self) -> usize {
        self.levels.iter().map(RankSelect::heap_bytes).sum()
    }
}

#[cfg(test)]
mod tests {
    use stringkin_testkit::words::Random;

    use super::*;

    #[test]
    fn neighbours_equal_a_scan() {
        let mut random = Random::new(5);
        for len in [1, 2, 3, 63, 64, 65, 128, 700] {
            let numbers: Vec<u32> = (0..len).map(|_| random.below(len) as u32).collect();
            let matrix = WaveletMatrix::new(&numbers);
            for _ in 0..500 {
                let start = random.below(len);
                let span = start..start + random.below(len - start + 1);
                let target = random.below(len + 1);
                let inside = || numbers[span.clone()].iter().map(|&number| number as usize);
                let below = inside().filter(|&number| number <= target).max();
                let above = inside().filter(|&number| number >= target).min();
                assert_eq!(matrix.neighbours(span.clone(), target, [true; 2]), [below, above]);
                assert_eq!(matrix.neighbours(span, target, [false, true]), [None, above]);
            }
        }
    }
}
