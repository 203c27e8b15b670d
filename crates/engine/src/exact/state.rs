//! The working memory of the exact search, and the steps that all its questions share.

use std::ops::{ControlFlow, Range};
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};

use stringkin_cuts::LONGEST_QUERY;
use stringkin_fm::{IN_FLIGHT, Query, Rows};
use stringkin_grammar::Error;

use super::kept::Kept;
use super::repeated::Repeated;
use crate::extension::{Bounds, Extended, Extender};
use crate::goal::Goal;
use crate::index::Index;
use crate::weights::Weigher;

/// The rows of a k-mer that are soon located.
pub(super) const FEW_ROWS: usize = 8;

/// A k-mer of the query's text to extend from, or the start of one, and its rows.
#[derive(Clone, Copy)]
pub(super) struct Start<'p> {
    pub(super) kmer: usize,
    pub(super) rows: Rows,
    /// Theirs, or those of the first ones.
    pub(super) positions: &'p [usize],
}

pub(crate) struct Exact<'a> {
    pub(super) index: &'a Index,
    pub(super) goal: Goal,
    /// The letters of a k-mer.
    pub(crate) kmer_len: usize,
    pub(crate) weigher: Weigher<'a>,
    pub(super) extender: Extender<'a>,
    pub(crate) kept: Kept,
    pub(super) cuts: Repeated<'a>,
    pub(crate) stop: Option<&'a AtomicBool>,
    /// Those of the rows that were located last.
    pub(super) positions: Vec<usize>,
    /// Whether the last answer was [`Rare`](super::Answer::Rare).
    pub(super) was_rare: bool,
    /// The rows that have been extended, for the tests of the bound.
    pub(super) extended_rows: usize,
}

impl<'a> Exact<'a> {
    pub(crate) fn new(index: &'a Index, goal: Goal) -> Self {
        Self {
            index,
            goal,
            kmer_len: index.tables.repeats.kmer_len(),
            weigher: Weigher::new(index, goal.both_strands),
            extender: Extender::new(&index.store, index.text(), goal.both_strands),
            kept: Kept::default(),
            extended_rows: 0,
            cuts: Repeated::new(index, goal),
            stop: None,
            positions: Vec::new(),
            was_rare: false,
        }
    }

    #[inline(always)]
    pub(crate) fn goal(&self) -> Goal {
        self.goal
    }

    /// Forgets the segments so far.
    #[inline]
    pub(crate) fn forget(&mut self) {
        self.cuts.forget();
    }

    /// Whether the search is to end at once. What it has found since then means nothing.
    #[inline(always)]
    pub(crate) fn is_halted(&self) -> bool {
        self.index.damage.is_found() || self.cuts.lacks_memory || self.is_stopped()
    }

    #[inline(always)]
    fn is_stopped(&self) -> bool {
        self.stop.is_some_and(|stop| stop.load(Relaxed))
    }

    /// Fails if the search [is halted](Exact::is_halted). A lack of memory is told once.
    #[inline]
    pub(crate) fn check(&mut self) -> Result<(), Error> {
        self.index.damage.check()?;
        if std::mem::take(&mut self.cuts.lacks_memory) {
            return Err(Error::Io(std::io::ErrorKind::OutOfMemory.into()));
        }
        if self.is_stopped() { Err(Error::Stopped) } else { Ok(()) }
    }

    pub(super) fn start_at(&mut self, query: &Query, kmer: usize) -> Start<'static> {
        Start { kmer, rows: self.cuts.rows_of(query, kmer), positions: &[] }
    }

    /// Looks up as many as [`IN_FLIGHT`] `kmers` of `len` letters together, and locates into
    /// `positions` the rows of those that have up to `few`, and the first `some` of the others.
    pub(super) fn start_each<'p>(
        &mut self,
        kmers: &[(&Query, usize)],
        (len, few, some): (usize, usize, usize),
        positions: &'p mut Vec<usize>,
    ) -> Vec<Start<'p>> {
        let (fm, text) = (&self.index.tables.fm, self.index.text());
        let found = &mut [Rows::default(); IN_FLIGHT][..kmers.len()];
        fm.find_each(len, |id, depth| kmers[id].0.backward(kmers[id].1 + len - depth), found);
        positions.clear();
        found.iter_mut().for_each(|rows| *rows = fm.checked(*rows));
        let located =
            |rows: Rows| Rows { len: if rows.len <= few { rows.len } else { some }, ..rows };
        positions.extend(found.iter().flat_map(|&rows| located(rows).range()));
        self.weigher.locator.locate_each(fm, &text, positions);
        self.extender.prefetch(positions);
        let mut rest = &positions[..];
        let start = |(&(_, kmer), &rows): (_, &Rows)| {
            let positions = rest.split_off(..located(rows).len);
            Start { kmer, rows, positions: positions.unwrap_or_default() }
        };
        kmers.iter().zip(&*found).map(start).collect()
    }

    /// Sets `positions` to those of all rows of `start`.
    pub(super) fn locate_rows(&mut self, Start { rows, positions, .. }: Start) {
        if positions.len() == rows.len {
            return positions.clone_into(&mut self.positions);
        }
        self.weigher.locator.locate(
            &self.index.tables.fm,
            &self.index.text(),
            rows,
            &mut self.positions,
        );
        self.extender.prefetch(&self.positions[..self.positions.len().min(IN_FLIGHT)]);
    }

    /// Whether a k-mer is rare, or absent. If so, it [locates its rows](Exact::locate_rows).
    pub(super) fn locate_if_rare(&mut self, query: &Query, start: Start) -> bool {
        let (index, has_cuts) = (self.index, query.len <= LONGEST_QUERY);
        if has_cuts && start.rows.len > index.tables.budget.rows {
            return false;
        }
        // Any one row tells.
        let some =
            Rows { len: if start.rows.len > FEW_ROWS { 1 } else { start.rows.len }, ..start.rows };
        self.locate_rows(if start.positions.len() == start.rows.len {
            start
        } else {
            Start { rows: some, ..start }
        });
        if has_cuts && self.positions.first().is_some_and(|&position| index.is_frequent(position)) {
            return false;
        } else if self.positions.len() < start.rows.len {
            self.locate_rows(start);
        }
        true
    }

    /// Passes the matches through `at` of the query at the rows that were located last to `each`,
    /// until that breaks.
    pub(super) fn extend_on_paths<B>(
        &mut self,
        query: &Query,
        at: usize,
        mut bounds: Bounds,
        mut each: impl FnMut(Extended, &mut Bounds) -> ControlFlow<B>,
    ) -> ControlFlow<B> {
        self.extended_rows += self.positions.len();
        let Self { extender, positions, .. } = self;
        positions.iter().try_for_each(|&position| {
            extender.extend_on_paths(query, at, position, &mut bounds, &mut each)
        })
    }

    /// The rows of `span`, which is no longer than k.
    pub(super) fn rows(&self, query: &Query, span: Range<usize>) -> Rows {
        self.index.tables.fm.find(query, span)
    }
}
