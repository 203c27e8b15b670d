//! The occurrences of one string: their number, and a list.

use std::num::NonZeroU64;
use std::ops::{ControlFlow, Range};

use stringkin_grammar::Occurrence;
use stringkin_grammar::raw::{Symbols, WINDOW};

use super::Exact;
use crate::Mem;
use crate::engine::Goal;
use crate::engine::climb::{Hit, Match, Primary, Visitor, climb};
use crate::engine::cuts::Cuts;
use crate::engine::fm::{IN_FLIGHT, OccurrenceSet, Rows};
use crate::engine::matcher::Matcher;
use crate::engine::query::Query;

/// The few contexts of a stretch up to this long are soon sorted, so it gets no reserve of steps.
const READ: usize = 500;

/// The rows of a window that are soon located.
pub(super) const FEW_ROWS: usize = 8;

/// A window of the query's text to climb from, and its rows.
#[derive(Clone, Copy)]
pub(crate) struct StartWindow<'p> {
    pub(crate) window: usize,
    pub(crate) rows: Rows,
    /// Theirs, or none.
    pub(crate) positions: &'p [usize],
}

/// Keeps only the matches that can still grow into all of `span`.
struct Holding<'s, F> {
    symbols: &'s Symbols,
    span: Range<usize>,
    steps_left: usize,
    each: F,
}

/// The budget ran out.
struct Heavy;

impl<'s, F: FnMut(OccurrenceSet<'s>) -> ControlFlow<()>> Visitor for Holding<'s, F> {
    type Stop = Result<(), Heavy>;

    #[inline(always)]
    fn step(&mut self, _: &Matcher, found: &Match) -> ControlFlow<Self::Stop, bool> {
        let Some(left) = self.steps_left.checked_sub(1) else {
            return ControlFlow::Break(Err(Heavy));
        };
        self.steps_left = left;
        let may_reach_start = found.start <= self.span.start || found.before == 0;
        ControlFlow::Continue(may_reach_start && (found.end >= self.span.end || found.after == 0))
    }

    #[inline(always)]
    fn is_enough(&self, _: &Matcher, found: &Match) -> bool {
        found.start <= self.span.start && self.span.end <= found.end
    }

    #[inline(always)]
    fn arrive(
        &mut self,
        matcher: &Matcher,
        found: &Match,
        primary: Primary,
    ) -> ControlFlow<Self::Stop> {
        if !self.is_enough(matcher, found) {
            return ControlFlow::Continue(());
        }
        (self.each)(primary.set(self.symbols, &found.part(self.span.clone()))).map_break(Ok)
    }
}

impl<'a> Exact<'a> {
    /// The grammar, unless rows can judge a string of `len` letters.
    pub(super) fn symbols_for(&self, len: usize) -> Option<&'a Symbols> {
        (len > WINDOW && !self.goal.is_flat(self.index)).then(|| self.index.symbols())?
    }

    /// Whether a string of `len` letters has to be traced along paths.
    fn is_traced(&self, len: usize) -> bool {
        self.tracer.is_some() && len > self.window
    }

    /// The rows of `span`. In a whole store, words are compared as soon as few rows are left: it then
    /// returns `None`, and sets `positions` to those of the occurrences.
    fn narrow(&mut self, query: &Query, span: Range<usize>) -> Option<Rows> {
        let (fm, text) = (&self.index.fm, self.index.text());
        let (rows, at) = fm.narrow(query, span.clone(), if text.is_whole() { FEW_ROWS } else { 0 });
        if at == span.start || rows.len == 0 {
            return Some(rows);
        }
        self.weigher.locator.locate(fm, &text, rows, &mut self.positions);
        self.positions.retain_mut(|position| {
            let is_whole =
                text.match_before(*position, query, at, at - span.start).0 == at - span.start;
            *position = position.wrapping_sub(at - span.start);
            is_whole && self.weigher.set(*position, span.len()).is_some()
        });
        None
    }

    /// A stretch of `len` letters of `span` that needs no walk if there is one. It may be on the other strand.
    fn window_of(&self, query: &Query, span: Range<usize>, len: usize) -> usize {
        let marked = self.index.fm.samples.marked_stretch(query, span.clone(), len);
        // A trace from the other strand finds the occurrences of the reverse complement.
        let suits = |marked: &Range<usize>| {
            marked.start < query.len || self.goal.both_strands || self.tracer.is_none()
        };
        marked.filter(suits).unwrap_or(span).start
    }

    pub(crate) fn start_at(&self, query: &Query, window: usize) -> StartWindow<'static> {
        StartWindow {
            window,
            rows: self.index.fm.find(query, window..window + self.window),
            positions: &[],
        }
    }

    fn start(&self, query: &Query, span: Range<usize>) -> StartWindow<'static> {
        self.start_at(query, self.window_of(query, span, self.window))
    }

    /// Of some windows spread over `span`, the one with the fewest rows.
    pub(super) fn rarest_start(&self, query: &Query, span: Range<usize>) -> StartWindow<'static> {
        const TRIED: usize = 8;
        let (len, mut found) = (self.window, [Rows::default(); TRIED]);
        let window = |index: usize| span.start + (span.len() - len) * index / (TRIED - 1);
        self.index.fm.find_each(
            len,
            |id, depth| query.backward(window(id) + len - depth),
            &mut found,
        );
        let rarest = (0..TRIED).min_by_key(|&index| found[index].len).unwrap_or(0);
        StartWindow { window: window(rarest), rows: found[rarest], positions: &[] }
    }

    /// Passes the sets of `span` to `each` until that breaks, by climbing from one of its windows.
    fn climb_to(
        &mut self,
        symbols: &'a Symbols,
        query: &Query,
        span: Range<usize>,
        StartWindow { window, rows, positions }: StartWindow,
        each: impl FnMut(OccurrenceSet<'a>) -> ControlFlow<()>,
    ) -> Result<(), Heavy> {
        let (both_strands, steps) = (self.goal.both_strands, self.steps(query).ok_or(Heavy)?);
        let reserve =
            if span.len() > READ { self.index.tuning.reserve_steps * span.len() } else { 0 };
        // Where the store stands for many copies, a window with many rows is surely frequent.
        let copies = self.index.grammar().len() / self.index.text().store.len().max(1) as u64;
        let is_crowded = reserve == 0 && rows.len > FEW_ROWS && 2 * copies > steps as u64;
        if is_crowded || rows.len > steps.saturating_add(reserve / 8) {
            return Err(Heavy);
        }
        let frequency = self.find_hits(symbols, query, window, rows, positions);
        let steps_left = self.budget(steps, frequency, reserve);
        let is_repeated = |hit: &Hit| symbols.is_repeated(hit.leaf.id());
        if frequency > steps_left as u64
            && (self.hits.len() > 2 || self.hits.iter().any(is_repeated))
        {
            return Err(Heavy);
        }
        let mut visitor = Holding { symbols, span, steps_left, each };
        let matcher = &mut Matcher::new(symbols, query, &mut self.memo, &self.index.tuning);
        let stop = self
            .hits
            .iter()
            .try_for_each(|hit| climb(matcher, both_strands, &hit.extend(matcher), &mut visitor));
        stop.break_value().unwrap_or(Ok(()))
    }

    /// The number of occurrences of `span`, which is not empty, found without listing them.
    pub(crate) fn count(&mut self, query: &Query, span: Range<usize>) -> u64 {
        if self.is_traced(span.len()) {
            return self.count_on_paths(query, span.clone(), self.start(query, span));
        }
        let Some(symbols) = self.symbols_for(span.len()) else {
            return match self.narrow(query, span) {
                Some(rows) => self.weigher.weight(rows, u64::MAX),
                None => self.positions.len() as u64,
            };
        };
        self.count_from(symbols, query, span.clone(), self.start(query, span))
    }

    /// Counts each of `mems`, which comes with its segment, and has the first look-ups of all overlap.
    pub(crate) fn count_each<'q>(&mut self, mems: &mut Vec<(&'q Query<'q>, &mut Mem)>) {
        if self.tracer.is_some() {
            return self.count_each_on_paths(mems);
        }
        mems.retain_mut(|(query, mem)| {
            if self.symbols_for(mem.span().len()).is_none() {
                mem.count = NonZeroU64::new(self.count(query, mem.span()));
            }
            mem.count.is_none()
        });
        let Some(symbols) = self.symbols_for(usize::MAX) else { return };
        self.count_by_starts(Some(symbols), mems, WINDOW, |this, query, span, start| {
            this.count_from(symbols, query, span, start)
        });
    }

    /// Sets the count of each of `mems` to what `count` makes of a stretch of `len` letters in it.
    pub(super) fn count_by_starts<'q>(
        &mut self,
        symbols: Option<&Symbols>,
        mems: &mut [(&'q Query<'q>, &mut Mem)],
        len: usize,
        count: impl Fn(&mut Self, &Query, Range<usize>, StartWindow) -> u64,
    ) {
        let mut positions = Vec::new();
        for mems in mems.chunks_mut(IN_FLIGHT) {
            let window = |(query, mem): &(&'q Query<'q>, &mut Mem)| {
                (*query, self.window_of(query, mem.span(), len))
            };
            let windows = Vec::from_iter(mems.iter().map(window));
            let starts = self.start_each(symbols, &windows, len, &mut positions);
            for ((query, mem), start) in mems.iter_mut().zip(starts) {
                mem.count = NonZeroU64::new(count(self, query, mem.span(), start));
            }
        }
    }

    /// Looks up as many as [`IN_FLIGHT`] `windows` of `len` letters together, and locates those with
    /// few rows into `positions`.
    pub(super) fn start_each<'p>(
        &mut self,
        symbols: Option<&Symbols>,
        windows: &[(&Query, usize)],
        len: usize,
        positions: &'p mut Vec<usize>,
    ) -> Vec<StartWindow<'p>> {
        let (fm, text) = (&self.index.fm, self.index.text());
        let found = &mut [Rows::default(); IN_FLIGHT][..windows.len()];
        fm.find_each(len, |id, depth| windows[id].0.backward(windows[id].1 + len - depth), found);
        positions.clear();
        positions
            .extend(found.iter().filter(|rows| rows.len <= FEW_ROWS).flat_map(|rows| rows.range()));
        self.weigher.locator.locate_each(fm, &text, positions);
        let in_store = positions.iter().map(|&position| text.in_store(position, len).0);
        if let Some(symbols) = symbols {
            in_store.clone().for_each(|at| symbols.prefetch_position(at));
            in_store.for_each(|at| symbols.prefetch_leaf_at(at));
        } else if let Some(tracer) = &self.tracer {
            tracer.prefetch(positions);
        } else {
            positions.iter().for_each(|&position| text.prefetch_around(position));
        }
        let mut rest = &positions[..];
        let start = |(&(_, window), &rows): (_, &Rows)| {
            let positions = (rows.len <= FEW_ROWS).then(|| rest.split_off(..rows.len)).flatten();
            StartWindow { window, rows, positions: positions.unwrap_or_default() }
        };
        windows.iter().zip(&*found).map(start).collect()
    }

    fn count_from(
        &mut self,
        symbols: &'a Symbols,
        query: &Query,
        span: Range<usize>,
        start: StartWindow,
    ) -> u64 {
        let (index, goal, mut count) = (self.index, self.goal, 0);
        let add = |set: OccurrenceSet| {
            count += set.weight(goal.both_strands);
            ControlFlow::Continue(())
        };
        if self.climb_to(symbols, query, span.clone(), start, add).is_ok() {
            return count;
        }
        let cuts = match goal.weighed {
            true => &mut self.cuts,
            false => self
                .counter
                .get_or_insert_with(|| Box::new(Cuts::new(index, Goal { weighed: true, ..goal }))),
        };
        cuts.count(&mut Matcher::new(symbols, query, &mut self.memo, &index.tuning), span)
    }

    /// Up to `limit` occurrences of the whole of `query`, in no order. Neither is 0.
    pub(crate) fn locate(&mut self, query: &Query, limit: usize) -> Vec<Occurrence> {
        let (both_strands, mut found) = (self.goal.both_strands, Vec::new());
        self.each_set(query, Some(limit), |set| {
            set.each_occurrence(query.len, both_strands, &mut |occurrence| {
                found.push(occurrence);
                until(found.len() == limit)
            })
        });
        found
    }

    /// Passes the sets of the whole of `query`, which is not empty, to `each` until that breaks. They
    /// hold at least `limit` of its occurrences, or all. Without a limit they hold some in each symbol.
    pub(crate) fn each_set(
        &mut self,
        query: &Query,
        limit: Option<usize>,
        each: impl FnMut(OccurrenceSet) -> ControlFlow<()>,
    ) {
        let (both_strands, len) = (self.goal.both_strands, query.len);
        if self.is_traced(len) {
            return self.each_set_on_paths(query, 0..len, self.start_at(query, 0), each);
        }
        let Some(symbols) = self.symbols_for(len) else {
            let _ = match self.narrow(query, 0..len) {
                Some(rows) => self.weigher.each_set(rows, len, each),
                None => self
                    .positions
                    .iter()
                    .filter_map(|&position| self.weigher.set(position, len))
                    .try_for_each(each),
            };
            return;
        };
        // A climb may give up half way, so its sets wait until it has finished.
        let (mut sets, mut total) = (Vec::new(), 0);
        let keep = |set: OccurrenceSet<'a>| {
            sets.push(set);
            total += set.weight(both_strands);
            until(limit.is_some_and(|limit| total >= limit as u64))
        };
        match self.climb_to(symbols, query, 0..len, self.start(query, 0..len), keep) {
            Ok(()) => drop(sets.into_iter().try_for_each(each)),
            Err(Heavy) => {
                let matcher = &mut Matcher::new(symbols, query, &mut self.memo, &self.index.tuning);
                self.cuts.sets(matcher, limit.map_or(1, |_| u64::MAX), each);
            }
        }
    }
}

/// Goes on unless `is_done`.
#[inline(always)]
pub(crate) fn until(is_done: bool) -> ControlFlow<()> {
    if is_done { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
}
