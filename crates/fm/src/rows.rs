//! Ranges of rows.

use std::ops::Range;

use stringkin_core::internal::Ints;

use super::columns::Column;

/// A range of rows.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Rows {
    /// The first.
    pub start: usize,
    /// Their number.
    pub len: usize,
}

impl Rows {
    /// Those from `start` up to `end`.
    #[inline(always)]
    pub fn between(start: usize, end: usize) -> Self {
        Self { start, len: end.wrapping_sub(start) }
    }

    /// The range at place `at` of a column of first rows and one of ends.
    #[inline(always)]
    pub fn at([starts, ends]: &[Column; 2], at: usize) -> Self {
        Self::between(starts.0[at] as usize, ends.0[at] as usize)
    }

    /// The row after the last.
    #[inline(always)]
    pub fn end(self) -> usize {
        self.start.wrapping_add(self.len)
    }

    /// Each of them.
    #[inline(always)]
    pub fn range(self) -> Range<usize> {
        self.start..self.end()
    }
}

/// The number of rows before `row` that start a piece.
#[inline]
pub(super) fn starts_before(start_rows: &Ints, row: usize) -> usize {
    row.checked_sub(1).map_or(0, |last| start_rows.count_up_to(last as u64))
}
