//! The exact search in a store with paths, for strings that are longer than its windows.
//!
//! Each occurrence of such a string has a row at each of its windows. So the search takes the window with
//! the fewest rows, and [traces](crate::engine::trace) the query from each of those.

use std::cmp::Reverse;
use std::convert::Infallible;
use std::num::NonZeroU64;
use std::ops::{ControlFlow, Range};

use super::frequent::first_frequent;
use super::occurrences::{FEW_ROWS, StartWindow};
use super::{Exact, Question};
use crate::Mem;
use crate::engine::fm::{IN_FLIGHT, OccurrenceSet, Rows, Witness};
use crate::engine::query::Query;
use crate::engine::trace::{Bounds, Traced};

/// The letters beyond those that make a string rare, with which a count first looks for rows.
const BEYOND_RARE: usize = 6;

impl Exact<'_> {
    /// Passes the matches through the start of a window to `each`, until that breaks.
    pub(crate) fn trace_window<B>(
        &mut self,
        query: &Query,
        StartWindow { window, rows, positions }: StartWindow,
        mut bounds: Bounds,
        mut each: impl FnMut(Traced, &mut Bounds) -> ControlFlow<B>,
    ) -> ControlFlow<B> {
        let Some(tracer) = &mut self.tracer else { return ControlFlow::Continue(()) };
        let (fm, text, is_known) = (&self.index.fm, self.index.text(), positions.len() == rows.len);
        if !is_known {
            self.weigher.locator.locate(fm, &text, rows, &mut self.positions);
        }
        for positions in if is_known { positions } else { &self.positions }.chunks(IN_FLIGHT) {
            if !is_known {
                tracer.prefetch(positions);
            }
            for &position in positions {
                tracer.trace(query, (window, position, 0), &mut bounds, &mut each)?;
            }
        }
        ControlFlow::Continue(())
    }

    /// Of the matches through a window that hold `needed`, the one that starts first, but not before
    /// `floor`; and of those the longest.
    fn first_match(
        &mut self,
        query: &Query,
        start: StartWindow,
        floor: usize,
        needed: Range<usize>,
    ) -> Option<Mem> {
        let (mut best, both_strands) = (None::<(Range<usize>, Witness)>, self.goal.both_strands);
        let rank = |span: &Range<usize>| (span.start, Reverse(span.end));
        let bounds = Bounds { within: floor..query.len, needed };
        let _ = self.trace_window(query, start, bounds, |Traced { span, set, .. }, bounds| {
            if best.as_ref().is_none_or(|(best, _)| rank(&span) < rank(best)) {
                bounds.needed.start = span.start;
                best = Some((span.clone(), set.witness(span.len(), both_strands)));
            }
            super::until(span == bounds.within)
        });
        let (span, witness) = best?;
        Some(Mem {
            start: span.start,
            end: span.end,
            occurrence: witness.occurrence(&self.index.text(), self.paths()),
            count: None,
        })
    }

    /// As [`Exact::follow`], by the paths through the last window of `span`.
    pub(super) fn follow_paths(
        &mut self,
        query: &Query,
        position: usize,
        span: Range<usize>,
        wanted: Range<usize>,
    ) -> Option<Mem> {
        let window = span.end - self.window;
        let positions = &[position + (window - span.start)];
        let start = StartWindow { window, rows: Rows { start: 0, len: 1 }, positions };
        (wanted.start <= window).then(|| self.first_match(query, start, wanted.start, wanted))?
    }

    /// As [`Exact::leftmost`].
    pub(super) fn leftmost_on_paths(
        &mut self,
        query: &Query,
        question: Question,
    ) -> Option<(Mem, bool)> {
        let Question { end, floor, lead, is_thorough, known, .. } = question;
        let (fm, len) = (&self.index.fm, self.window);
        let Some(lead) = lead.filter(|_| !is_thorough) else {
            let start = StartWindow { positions: known, ..self.start_at(query, end - len) };
            return Some((self.first_match(query, start, floor, end - len..end)?, true));
        };
        if lead.start <= floor {
            return Some((lead, false));
        }
        // Any match that starts earlier holds these two windows.
        let (windows, mut rows) = ([lead.start - 1, end - len], [Rows::default(); 2]);
        fm.find_each(len, |id, depth| query.backward(windows[id] + len - depth), &mut rows);
        let start = match rows[0].len < rows[1].len {
            true => StartWindow { window: windows[0], rows: rows[0], positions: &[] },
            false => StartWindow { window: windows[1], rows: rows[1], positions: known },
        };
        let better = self.first_match(query, start, floor, lead.start - 1..end);
        Some(better.map_or((lead, false), |mem| (mem, true)))
    }

    /// As [`Exact::leftmost_frequent`]. One genome may go on with the query far beyond the k-MEM, so the
    /// trace is kept to a radius, which doubles until the k-MEM ends inside it.
    pub(super) fn leftmost_frequent_on_paths(
        &mut self,
        query: &Query,
        question: Question,
    ) -> Option<(Mem, bool)> {
        let (Question { end, floor, known, .. }, both_strands) = (question, self.goal.both_strands);
        let window = end - self.window;
        let start = StartWindow { positions: known, ..self.start_at(query, window) };
        let (mut radius, mut matches) = (self.index.tuning.first_radius, Vec::new());
        loop {
            let within = floor.max(window.saturating_sub(radius))..query.len.min(end + radius);
            let bounds = Bounds { within: within.clone(), needed: window..end };
            matches.clear();
            let ControlFlow::<Infallible>::Continue(()) =
                self.trace_window(query, start, bounds, |Traced { span, set, .. }, _| {
                    matches.push((
                        span.clone(),
                        set.witness(span.len(), both_strands),
                        set.weight(both_strands),
                    ));
                    ControlFlow::Continue(())
                });
            let (span, (around, witness), count) =
                first_frequent(&mut matches, self.goal.min_count)?;
            if (span.start > within.start || span.start == floor)
                && (span.end < within.end || span.end == query.len)
            {
                let occurrence = witness.occurrence(&self.index.text(), self.paths());
                let whole = Mem { start: around.start, end: around.end, occurrence, count: None };
                let (occurrence, count) =
                    (whole.occurrence_of(span.clone()), NonZeroU64::new(count));
                return Some((Mem { start: span.start, end: span.end, occurrence, count }, true));
            }
            radius *= 2;
        }
    }

    /// Passes the sets of `span`, of which `start` is a window or all, to `each` until that breaks.
    pub(super) fn each_set_on_paths(
        &mut self,
        query: &Query,
        mut span: Range<usize>,
        mut start: StartWindow,
        mut each: impl FnMut(OccurrenceSet) -> ControlFlow<()>,
    ) {
        if start.rows.len > FEW_ROWS && span.len() > self.window {
            start = self.rarest_start(query, span.clone());
        }
        if start.window >= query.len {
            span = query.mirrored(&span);
        }
        let bounds = Bounds { within: span.clone(), needed: span };
        let _ = self.trace_window(query, start, bounds, |found, _| each(found.set));
    }

    /// As [`Exact::count_each`]. Outside repeats, a short stretch has as few rows as a window.
    pub(super) fn count_each_on_paths<'q>(&mut self, mems: &mut Vec<(&'q Query<'q>, &mut Mem)>) {
        let (short, window) = (self.index.fm.rare_len() + BEYOND_RARE, self.window);
        let long = mems.iter().filter(|(_, mem)| mem.span().len() > short).count();
        mems.sort_by_key(|(_, mem)| mem.span().len() <= short);
        self.count_by_starts(
            None,
            &mut mems[..long],
            short.min(window),
            |this, query, span, start| {
                if start.positions.len() == start.rows.len {
                    this.sum(query, span, start)
                } else {
                    0
                }
            },
        );
        mems.retain(|(_, mem)| mem.count.is_none());
        let len = |(_, mem): &(_, &mut Mem)| mem.span().len().min(window);
        mems.sort_by_key(len);
        for mems in mems.chunk_by_mut(|a, b| len(a) == len(b)) {
            self.count_by_starts(None, mems, len(&mems[0]), Self::count_on_paths);
        }
    }

    /// The number of occurrences of `span`. On both strands, `start` may be of its reverse complement.
    pub(super) fn count_on_paths(
        &mut self,
        query: &Query,
        span: Range<usize>,
        start: StartWindow,
    ) -> u64 {
        if span.len() <= self.window && start.positions.len() < start.rows.len {
            return self.weigher.weight(start.rows, u64::MAX);
        }
        self.sum(query, span, start)
    }

    fn sum(&mut self, query: &Query, span: Range<usize>, start: StartWindow) -> u64 {
        let (both_strands, mut count) = (self.goal.both_strands, 0);
        self.each_set_on_paths(query, span, start, |set| {
            count += set.weight(both_strands);
            ControlFlow::Continue(())
        });
        count
    }
}
