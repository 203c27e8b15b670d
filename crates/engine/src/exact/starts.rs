//! The places at which matches with a query start.
//!
//! A start is a row that drops out of a backward search, so a long match is met once. The searches are
//! spaced so that just one of them sees each start.

use std::ops::{ControlFlow, Range};

use stringkin_core::internal::until;
use stringkin_fm::{IN_FLIGHT, LeftMaximal, Query};

use super::state::{Exact, Start};
use crate::extension::Source;

/// The most rows of a string for which a search goes on in a wide spacing.
const RARE_ROWS: usize = 3;

/// What a search for starts finds.
pub(crate) enum Started<'a> {
    /// A match may start at this position of the query and at these places.
    At(usize, Source<'a>),
    /// The strings at these positions have too many rows, and are left out.
    Crowded(Range<usize>),
}

impl<'a> Exact<'a> {
    /// Visits the starts of all matches of the least length or more, and of some shorter ones, in no
    /// order, until `each` breaks. It leaves out the strings with more than `most_rows`. It also breaks
    /// once it would locate more than `all_rows`, which it counts down.
    #[inline]
    pub(crate) fn each_start(
        &mut self,
        query: &Query,
        (most_rows, all_rows): (usize, &mut usize),
        mut each: impl FnMut(&mut Self, Started<'a>) -> ControlFlow<()>,
    ) -> ControlFlow<()> {
        let (fm, min_len) = (&self.index.tables.fm, self.goal.min_len);
        let Some(last_start) = query.len.checked_sub(min_len) else {
            return ControlFlow::Continue(());
        };
        // Shorter strings spare searches, but more of their rows are no match. So a search stands for
        // several starts, and for several times as many where its string is rare.
        let longest = min_len.min(self.index.complete_len() - 1);
        let narrow = 1 + (longest / 5).min(longest.saturating_sub(fm.rare_len()));
        let wide = narrow * ((longest + 1).saturating_sub(fm.rare_len()) / narrow).max(1);
        let mut wide_ends = (longest..=last_start + longest).step_by(wide);
        let (mut found, mut together, mut narrow_ends) =
            (LeftMaximal::default(), Vec::new(), Vec::new());
        loop {
            together.clear();
            let is_narrow = narrow_ends.len() >= IN_FLIGHT || wide_ends.size_hint().0 == 0;
            match is_narrow {
                true => together
                    .extend(narrow_ends.drain(narrow_ends.len().saturating_sub(IN_FLIGHT)..)),
                false => together.extend(wide_ends.by_ref().take(IN_FLIGHT)),
            }
            let starts = if is_narrow { narrow } else { wide };
            let most_rows = if starts > narrow { RARE_ROWS.min(most_rows) } else { most_rows };
            let lens = longest + 1 - starts..=longest;
            for crowded in fm.left_maximal(query, &together, (lens, most_rows), &mut found) {
                let first = together[crowded] - longest;
                let own = first..(first + starts).min(last_start + 1);
                match starts > narrow {
                    true => narrow_ends.extend(own.step_by(narrow).map(|start| start + longest)),
                    false => each(self, Started::Crowded(own))?,
                }
            }
            if together.is_empty() || found.rows.len() >= 4 * IN_FLIGHT {
                until(found.rows.len() > *all_rows)?;
                *all_rows -= found.rows.len();
                self.follow_starts(query, &mut found, &mut each)?;
            }
            if together.is_empty() || self.is_halted() {
                return ControlFlow::Continue(());
            }
        }
    }

    /// Visits the places after which the collection has all of `query`, or its first k-mer. It breaks at
    /// once if that has more than `most_rows`.
    pub(crate) fn each_source(
        &mut self,
        query: &Query,
        most_rows: usize,
        each: &mut dyn FnMut(Source<'a>),
    ) -> ControlFlow<()> {
        let rows = self.rows(query, 0..query.len.min(self.index.complete_len()));
        until(rows.len > most_rows)?;
        self.locate_rows(Start { kmer: 0, rows, positions: &[] });
        for &position in &self.positions {
            let sources = self.extender.sources(query, 0..query.len, position, 0);
            sources.into_iter().flatten().for_each(&mut *each);
        }
        ControlFlow::Continue(())
    }

    /// Visits the places of the rows that have been `found`, and empties those.
    #[inline]
    fn follow_starts(
        &mut self,
        query: &Query,
        found: &mut LeftMaximal,
        each: &mut impl FnMut(&mut Self, Started<'a>) -> ControlFlow<()>,
    ) -> ControlFlow<()> {
        let min_len = self.goal.min_len;
        self.weigher.locator.locate_each(
            &self.index.tables.fm,
            &self.index.text(),
            &mut found.rows,
        );
        self.extender.prefetch(&found.rows[..found.rows.len().min(8 * IN_FLIGHT)]);
        for (start, position) in found.starts.drain(..).zip(found.rows.drain(..)) {
            if start + min_len <= query.len && !self.is_halted() {
                let sources =
                    self.extender.sources_of_start(query, start..start + min_len, position);
                let mut sources = sources.into_iter().flatten();
                sources.try_for_each(|source| each(self, Started::At(start, source)))?;
            }
        }
        ControlFlow::Continue(())
    }
}
