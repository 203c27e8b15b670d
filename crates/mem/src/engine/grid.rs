//! Weighted points on a grid, one in each column: range sums, successors and reports.
//!
//! The rows are kept in a wavelet matrix. Each level splits the points stably by one bit of their
//! row, the highest first, so a range of columns stays a range all the way down. Beside its bits,
//! a level holds the prefix sums of the weights that go to its zero side.
//!
//! For n points of total weight w, each query takes O(log n) time, building takes O(n log n), and
//! the grid has about n log n (1.25 + log(w) / 2) bits.

use std::ops::Range;

use sucds::bit_vectors::{BitVector, Rank, Rank9Sel};
use sucds::int_vectors::CompactVector;

/// A static set of weighted points.
#[derive(Clone, Debug)]
pub(crate) struct Grid {
    /// From the highest bit of a row to the lowest. There are enough to write the row past the last.
    levels: Vec<Level>,
    len: usize,
}

#[derive(Clone, Debug)]
struct Level {
    bits: Rank9Sel,
    /// Entry i is the weight of the first i points whose bit is zero.
    zero_sums: CompactVector,
}

impl Level {
    /// Where the points of `xs` stand on the next level: those with a zero, and those with a one.
    #[inline]
    fn split(&self, xs: &Range<usize>) -> [Range<usize>; 2] {
        let ones = |x| self.bits.rank1(x).expect("columns lie inside the grid");
        let (before, through, zeros) = (ones(xs.start), ones(xs.end), self.bits.num_zeros());
        [xs.start - before..xs.end - through, zeros + before..zeros + through]
    }

    #[inline]
    fn weight_of_zeros(&self, zeros: &Range<usize>) -> u64 {
        let sum = |i| self.zero_sums.get_int(i).expect("there is a sum for each zero");
        sum(zeros.end) - sum(zeros.start)
    }
}

impl Grid {
    /// Point x has row `ys[x]` and weight `weights[x]`. The rows are a permutation of the columns,
    /// and the sum of all weights fits in 64 bits.
    pub(crate) fn new(ys: &[u32], weights: &[u64]) -> Self {
        assert_eq!(ys.len(), weights.len(), "each point has a weight");
        let width = (u64::BITS - weights.iter().sum::<u64>().leading_zeros()).max(1) as usize;
        let mut points: Vec<(u32, u64)> = ys.iter().copied().zip(weights.iter().copied()).collect();
        let mut ones = Vec::new();
        let mut level = |bit: u32| {
            let is_one = |y: u32| u64::from(y) >> bit & 1 == 1;
            let bits = Rank9Sel::new(BitVector::from_bits(points.iter().map(|p| is_one(p.0))));
            ones.extend(points.extract_if(.., |point| is_one(point.0)));
            let mut zero_sums = CompactVector::with_capacity(points.len() + 1, width)
                .expect("the width is between 1 and 64");
            let sums = points.iter().scan(0, |sum, point| {
                *sum += point.1;
                Some(*sum)
            });
            zero_sums.extend(std::iter::once(0).chain(sums)).expect("no sum exceeds the total");
            points.append(&mut ones);
            Level { bits, zero_sums }
        };
        let height = usize::BITS - ys.len().leading_zeros();
        Self { levels: (0..height).rev().map(&mut level).collect(), len: ys.len() }
    }

    /// The weight of the points in columns `xs` and rows `ys`.
    pub(crate) fn sum(&self, xs: Range<usize>, ys: Range<usize>) -> u64 {
        if ys.is_empty() {
            return 0;
        }
        self.sum_below(xs.clone(), ys.end) - self.sum_below(xs, ys.start)
    }

    /// The smallest row from `y` on that has a point in columns `xs`.
    pub(crate) fn row_from(&self, xs: Range<usize>, y: usize) -> Option<usize> {
        (y < self.len).then(|| self.nearest_row(xs, y, 1))?
    }

    /// The largest row before `y` that has a point in columns `xs`.
    pub(crate) fn row_before(&self, xs: Range<usize>, y: usize) -> Option<usize> {
        self.nearest_row(xs, y.min(self.len).checked_sub(1)?, 0)
    }

    /// The rows of the points in columns `xs` and rows `ys`, ascending, in O(log n) time each.
    pub(crate) fn rows(&self, xs: Range<usize>, ys: Range<usize>) -> impl Iterator<Item = usize> {
        let mut from = ys.start;
        std::iter::from_fn(move || {
            let row = (from < ys.end).then(|| self.row_from(xs.clone(), from))??;
            from = row + 1;
            (row < ys.end).then_some(row)
        })
    }

    /// Each level with the bit of a row that it looks at.
    fn levels_and_bits(&self) -> impl Iterator<Item = (&Level, usize)> {
        self.levels.iter().zip((0..self.levels.len()).rev())
    }

    fn sum_below(&self, mut xs: Range<usize>, y: usize) -> u64 {
        let y = y.min(self.len);
        let mut sum = 0;
        for (level, bit) in self.levels_and_bits() {
            if xs.is_empty() {
                break;
            }
            let [zeros, ones] = level.split(&xs);
            if y >> bit & 1 == 1 {
                sum += level.weight_of_zeros(&zeros);
                xs = ones;
            } else {
                xs = zeros;
            }
        }
        sum
    }

    /// Row `y` if it has a point in `xs`, else the nearest such row above (`side` 1) or below (0).
    fn nearest_row(&self, mut xs: Range<usize>, y: usize, side: usize) -> Option<usize> {
        // The answer shares the longest possible prefix with `y`: remember the last way off its path.
        let mut turn = None;
        for (level, bit) in self.levels_and_bits() {
            if xs.is_empty() {
                break;
            }
            let (halves, own) = (level.split(&xs), y >> bit & 1);
            if own != side && !halves[side].is_empty() {
                turn = Some((bit, halves[side].clone()));
            }
            xs = halves[own].clone();
        }
        if !xs.is_empty() {
            return Some(y);
        }
        let (bit, mut xs) = turn?;
        let mut row = (y >> bit) ^ 1;
        for level in &self.levels[self.levels.len() - bit..] {
            let halves = level.split(&xs);
            let next = if halves[1 - side].is_empty() { side } else { 1 - side };
            row = row << 1 | next;
            xs = halves[next].clone();
        }
        Some(row)
    }
}

#[cfg(test)]
mod tests {
    use stringkin_testkit::words::Random;

    use super::Grid;

    #[test]
    fn every_query_agrees_with_a_scan_of_the_points() {
        let mut random = Random::new(1);
        for len in (0..20).chain([63, 64, 65, 511, 512, 513, 1500]) {
            let mut ys: Vec<u32> = (0..len as u32).collect();
            (1..len).for_each(|x| ys.swap(x, random.below(x + 1)));
            let heaviest = [1, 9, usize::MAX / len.max(1)][len % 3];
            let weights: Vec<u64> = (0..len).map(|_| random.below(heaviest) as u64).collect();
            let grid = Grid::new(&ys, &weights);
            for _ in 0..300 {
                let start = random.below(len + 1);
                let widest = (len - start) >> random.below(6);
                let xs = start..start + random.below(widest + 1);
                let (low, high) = (random.below(len + 3), random.below(len + 3));
                let rows = || xs.clone().map(|x| ys[x] as usize);
                let inside = || xs.clone().filter(|&x| (low..high).contains(&(ys[x] as usize)));
                let mut reported: Vec<usize> = inside().map(|x| ys[x] as usize).collect();
                reported.sort_unstable();
                assert_eq!(grid.sum(xs.clone(), low..high), inside().map(|x| weights[x]).sum());
                assert_eq!(grid.rows(xs.clone(), low..high).collect::<Vec<_>>(), reported);
                assert_eq!(grid.row_from(xs.clone(), low), rows().filter(|&y| y >= low).min());
                assert_eq!(grid.row_before(xs.clone(), low), rows().filter(|&y| y < low).max());
            }
        }
    }
}
