//! Range successor queries on a wavelet matrix (Claude, Navarro and Ordóñez, "The Wavelet Matrix"):
//! n log n bits, and O(log n) time.

use std::ops::Range;

use stringkin_core::RankSelect;

/// An array of numbers, as one row of bits for each binary digit, the highest first. Each row lists
/// the numbers of the row above with a 0 there before those with a 1.
#[derive(Clone, Debug)]
pub(crate) struct WaveletMatrix {
    rows: Vec<RankSelect>,
}

/// The numbers at some positions that share their highest `depth` bits, `prefix`.
#[derive(Clone)]
struct Node {
    depth: usize,
    prefix: u32,
    span: Range<usize>,
}

impl WaveletMatrix {
    /// Indexes numbers that are all below their count.
    pub(crate) fn new(numbers: &[u32]) -> Self {
        let mut numbers = numbers.to_vec();
        let mut ones = vec![0; numbers.len()];
        let rows = (0..=numbers.len().max(1).ilog2()).rev().map(|digit| {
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
        Self { rows: rows.collect() }
    }

    /// Among the numbers at `positions`, the largest up to `target` and the smallest from it on.
    pub(crate) fn neighbours(&self, positions: Range<usize>, target: u32) -> [Option<u32>; 2] {
        // On each side of the way to `target`, the last branch that holds a number.
        let mut branches = [None, None];
        let mut node = Node { depth: 0, prefix: 0, span: positions };
        while !node.span.is_empty() {
            let Some(digit) = (self.rows.len() - node.depth).checked_sub(1) else {
                return [Some(target); 2];
            };
            let bit = (target >> digit & 1) as usize;
            let children = self.children(&node);
            if !children[1 - bit].span.is_empty() {
                branches[1 - bit] = Some(children[1 - bit].clone());
            }
            node = children[bit].clone();
        }
        [0, 1].map(|side| branches[side].take().map(|branch| self.outermost(branch, 1 - side)))
    }

    /// The smallest number of `node` if `bit` is 0, and the largest if it is 1.
    fn outermost(&self, mut node: Node, bit: usize) -> u32 {
        while node.depth < self.rows.len() {
            let children = self.children(&node);
            node = children[if children[bit].span.is_empty() { 1 - bit } else { bit }].clone();
        }
        node.prefix
    }

    fn children(&self, node: &Node) -> [Node; 2] {
        let row = &self.rows[node.depth];
        let zeros = row.len() - row.count_ones();
        let (start, end) = (row.rank1(node.span.start), row.rank1(node.span.end));
        let child =
            |bit, span| Node { depth: node.depth + 1, prefix: node.prefix << 1 | bit, span };
        [
            child(0, node.span.start - start..node.span.end - end),
            child(1, zeros + start..zeros + end),
        ]
    }

    pub(crate) fn heap_bytes(&self) -> usize {
        self.rows.iter().map(RankSelect::heap_bytes).sum()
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
                let target = random.below(len) as u32;
                let inside = || numbers[span.clone()].iter().copied();
                let below = inside().filter(|&number| number <= target).max();
                let above = inside().filter(|&number| number >= target).min();
                assert_eq!(matrix.neighbours(span, target), [below, above]);
            }
        }
    }
}
