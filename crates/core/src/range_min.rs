//! Range minima in constant time and linear space.
//!
//! A sparse table covers blocks of 32 values, and the two partial blocks of a range are scanned.
//! The table has log₂(n / 32) rows of n / 32 entries: fewer than n while n is below 2³⁷.

use std::ops::Range;

const BLOCK: usize = 32;

/// An array that knows the minimum of each of its ranges.
#[derive(Clone, Debug)]
pub struct RangeMin<T = u32> {
    values: Vec<T>,
    /// `rows[k][b]` is the minimum of the 2^k blocks from block `b` on.
    rows: Vec<Vec<T>>,
}

#[inline]
fn scan<T: Copy + Ord>(values: &[T]) -> T {
    values.iter().copied().fold(values[0], T::min)
}

impl<T: Copy + Ord> RangeMin<T> {
    /// Indexes `values` in linear time.
    pub fn new(values: Vec<T>) -> Self {
        let mut rows = vec![values.chunks(BLOCK).map(scan).collect::<Vec<T>>()];
        let mut span = 1;
        while let Some(row) = rows.last().filter(|row| row.len() > span) {
            rows.push(row.iter().zip(&row[span..]).map(|(&a, &b)| a.min(b)).collect());
            span *= 2;
        }
        Self { values, rows }
    }

    /// The indexed array.
    #[inline]
    pub fn values(&self) -> &[T] {
        &self.values
    }

    /// The smallest value in `range`, in constant time.
    ///
    /// # Panics
    /// If the range is empty or out of bounds.
    #[inline]
    pub fn min(&self, range: Range<usize>) -> T {
        if range.len() <= 2 * BLOCK {
            return scan(&self.values[range]);
        }
        let blocks = range.start.div_ceil(BLOCK)..range.end / BLOCK;
        let k = blocks.len().ilog2() as usize;
        let middle = self.rows[k][blocks.start].min(self.rows[k][blocks.end - (1 << k)]);
        // A whole block's length at each end, which may overlap the middle, scans without branches.
        let head = scan(&self.values[range.start..range.start + BLOCK]);
        middle.min(head).min(scan(&self.values[range.end - BLOCK..range.end]))
    }

    /// The first position from `start` on with a value below `bound`, in logarithmic time.
    ///
    /// # Panics
    /// If `start` is beyond the array's length.
    pub fn next_below(&self, start: usize, bound: T) -> Option<usize> {
        let in_block = |from: usize| {
            let mut block = self.values[from..].iter().take(BLOCK);
            block.position(|&value| value < bound).map(|offset| from + offset)
        };
        in_block(start).or_else(|| {
            let mut block = start / BLOCK + 1;
            for (k, row) in self.rows.iter().enumerate().rev() {
                if row.get(block).is_some_and(|&least| least >= bound) {
                    block += 1 << k;
                }
            }
            in_block((block * BLOCK).min(self.values.len()))
        })
    }

    /// The last position before `end` with a value below `bound`, in logarithmic time.
    ///
    /// # Panics
    /// If `end` is beyond the array's length.
    pub fn previous_below(&self, end: usize, bound: T) -> Option<usize> {
        let in_block = |to: usize| {
            let from = to.saturating_sub(BLOCK);
            self.values[from..to].iter().rposition(|&value| value < bound).map(|at| from + at)
        };
        in_block(end).or_else(|| {
            let mut block = end / BLOCK;
            for (k, row) in self.rows.iter().enumerate().rev() {
                if block >= 1 << k && row[block - (1 << k)] >= bound {
                    block -= 1 << k;
                }
            }
            in_block(block * BLOCK)
        })
    }

    /// Bytes held on the heap.
    pub fn heap_bytes(&self) -> usize {
        (self.values.capacity() + self.rows.iter().map(Vec::capacity).sum::<usize>())
            * size_of::<T>()
    }
}
