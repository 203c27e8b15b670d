//! Counts and lists the [occurrences](crate::occurrence_set) that a range of rows stands for.

use std::ops::ControlFlow;

use stringkin_core::internal::Ints;
use stringkin_fm::{Locator, Rows, Text};
use stringkin_grammar::Occurrence;

use crate::index::Index;
use crate::occurrence_set::OccurrenceSet;
use stringkin_core::internal::until;

/// Weighs and lists the rows of a string, for one choice of strands.
#[derive(Debug)]
pub(crate) struct Weigher<'a> {
    index: &'a Index,
    text: Text<'a>,
    both_strands: bool,
    pub(crate) locator: Locator,
    positions: Vec<usize>,
}

impl<'a> Weigher<'a> {
    pub(crate) fn new(index: &'a Index, both_strands: bool) -> Self {
        Self {
            index,
            text: index.text(),
            both_strands,
            locator: Locator::default(),
            positions: Vec::new(),
        }
    }

    /// As [`OccurrenceSet::at`], if that has a weight.
    #[inline]
    pub(crate) fn set(&self, position: usize, len: usize) -> Option<OccurrenceSet<'a>> {
        OccurrenceSet::at(&self.text, self.index.paths(), position, len)
            .filter(|set| set.weight(self.both_strands) > 0)
    }

    /// The weight of the rows of a string of `len` letters, which have been located at `positions`.
    #[inline]
    pub(crate) fn weight_at(&self, positions: &[usize], len: usize) -> u64 {
        let sets = positions.iter().filter_map(|&position| self.set(position, len));
        sets.map(|set| set.weight(self.both_strands)).sum()
    }

    /// `None` if each row weighs 1.
    fn sums(&self) -> Option<&'a Ints> {
        Some(&self.index.tables.sums.before[usize::from(self.both_strands)])
            .filter(|sums| !sums.is_empty())
    }

    /// Visits the sets of the string of `len` letters that has `rows`, until `each` breaks. The
    /// first ones come soonest.
    pub(crate) fn each_set<B>(
        &mut self,
        rows: Rows,
        len: usize,
        mut each: impl FnMut(OccurrenceSet<'a>) -> ControlFlow<B>,
    ) -> ControlFlow<B> {
        let (shift, sums) = (self.index.tables.sums.shift, self.sums());
        let rows = self.index.tables.fm.checked(rows);
        let (mut start, mut step) = (rows.start, 4);
        while start < rows.end() {
            let block = start >> shift;
            let mut end = rows.end().min((block + 1) << shift);
            if sums.is_none_or(|sums| {
                block + 1 == sums.len() || sums.get(block) != sums.get(block + 1)
            }) {
                (end, step) = (end.min(start + step), (4 * step).min(1 << shift));
                self.locator.locate(
                    &self.index.tables.fm,
                    &self.text,
                    Rows::between(start, end),
                    &mut self.positions,
                );
                self.positions
                    .iter()
                    .filter_map(|&position| self.set(position, len))
                    .try_for_each(&mut each)?;
            }
            start = end;
        }
        ControlFlow::Continue(())
    }

    /// One occurrence of the string of `len` letters that has `rows`.
    pub(crate) fn first(&mut self, rows: Rows, len: usize) -> Option<Occurrence> {
        let set = self.each_set(rows, len, ControlFlow::Break).break_value()?;
        Some(set.first_occurrence(len, self.both_strands).occurrence(&self.index.store, &self.text))
    }

    /// The occurrences of the string that has `rows`, or any number from `enough` on if it has that
    /// many. It locates the rows of at most two blocks.
    pub(crate) fn weight(&mut self, rows: Rows, enough: u64) -> u64 {
        // No two rows are copies of the same occurrence.
        let is_enough =
            (self.both_strands || !self.text.store.is_dna()) && rows.len as u64 >= enough;
        let Some(sums) = self.sums().filter(|_| !is_enough) else { return rows.len as u64 };
        let rows = self.index.tables.fm.checked(rows);
        let (shift, both_strands) = (self.index.tables.sums.shift, self.both_strands);
        let (first, last) = (rows.start.div_ceil(1 << shift), rows.end() >> shift);
        let (mut total, edges) = match first < last {
            true => (
                sums.get(last).wrapping_sub(sums.get(first)),
                [
                    Rows::between(rows.start, first << shift),
                    Rows::between(last << shift, rows.end()),
                ],
            ),
            false => (0, [rows, Rows::default()]),
        };
        for edge in edges {
            if total < enough {
                let _ = self.each_set(edge, 1, |set| {
                    total = total.saturating_add(set.weight(both_strands));
                    until(total >= enough)
                });
            }
        }
        total
    }
}
