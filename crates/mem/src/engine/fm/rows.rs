//! Ranges of rows.

use std::ops::Range;

use stringkin_core::internal::Ints;

use super::columns::Column;

/// A range of rows.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Rows {
    pub(crate) start: usize,
    pub(crate) len: usize,
}

impl Rows {
    #[inline(always)]
    pub(crate) fn between(start: usize, end: usize) -> Self {
        Self { start, len: end.wrapping_sub(start) }
    }

    /// The range at place `at` of a column of first rows and one of ends.
    #[inline(always)]
    pub(crate) fn at([starts, ends]: &[Column; 2], at: usize) -> Self {
        Self::between(starts.0[at] as usize, ends.0[at] as usize)
    }

    #[inline(always)]
    pub(crate) fn end(self) -> usize {
        self.start + self.len
    }

    #[inline(always)]
    pub(crate) fn range(self) -> Range<usize> {
        self.start..self.end()
    }
}

/// The number of rows before `row` that start a piece.
#[inline]
pub(super) fn starts_before(start_rows: &Ints, row: usize) -> usize {
    row.checked_sub(1).map_or(0, |last| start_rows.count_up_to(last as u64))
}
