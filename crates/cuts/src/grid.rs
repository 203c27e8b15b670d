//! Weighted points on a grid, one in each column: range sums, successors and reports.
//!
//! The rows are kept in a wavelet matrix. Beside each of its levels stand the prefix sums of the
//! weights that go to the zero side.
//!
//! For n points of total weight w, each query takes O(log n) time, building takes O(n log n), and
//! the grid has about n log n (1.3 + log(w) / 2) bits.

use std::ops::Range;

use stringkin_core::internal::{Ints, WaveletMatrix};

/// A static set of weighted points.
#[derive(Clone, Debug)]
pub(crate) struct Grid {
    rows: WaveletMatrix,
    /// For each level, entry i is the weight of the first i points whose bit is zero.
    zero_sums: Vec<Ints>,
    len: usize,
}

impl Grid {
    /// Point x has row `ys[x]` and weight `weights[x]`. The rows are a permutation of the columns,
    /// and the sum of all weights fits in 64 bits.
    pub(crate) fn new(ys: &[u32], weights: &[u64]) -> Self {
        assert_eq!(ys.len(), weights.len(), "each point has a weight");
        let (rows, total, mut ones) = (WaveletMatrix::new(ys), weights.iter().sum(), Vec::new());
        let mut points: Vec<(u32, u64)> = ys.iter().copied().zip(weights.iter().copied()).collect();
        let zero_sums = rows.levels().map(|(_, bit)| {
            ones.extend(points.extract_if(.., |point| point.0 >> bit & 1 == 1));
            let sums = Ints::offsets(points.iter().map(|point| point.1), total);
            points.append(&mut ones);
            sums
        });
        Self { zero_sums: zero_sums.collect(), rows, len: ys.len() }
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
        (y < self.len).then(|| self.rows.neighbours(xs, y, [false, true])[1])?
    }

    /// The largest row before `y` that has a point in columns `xs`.
    pub(crate) fn row_before(&self, xs: Range<usize>, y: usize) -> Option<usize> {
        self.rows.neighbours(xs, y.min(self.len).checked_sub(1)?, [true, false])[0]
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

    fn sum_below(&self, mut xs: Range<usize>, y: usize) -> u64 {
        let y = y.min(self.len);
        let mut sum = 0;
        for (level, bit) in self.rows.levels() {
            if xs.is_empty() {
                break;
            }
            let [zeros, ones] = self.rows.split(level, &xs);
            if y >> bit & 1 == 1 {
                sum +=
                    self.zero_sums[level].get(zeros.end) - self.zero_sums[level].get(zeros.start);
                xs = ones;
            } else {
                xs = zeros;
            }
        }
        sum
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
