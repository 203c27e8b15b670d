//! The occurrences of all the strings of one length in a query, a group of neighbours at a time.
//!
//! The strings of a group have an *anchor* in common. One look-up of that finds every place that any
//! of them could have, and a comparison or a climb from there tells which of them do.

use std::ops::{ControlFlow, Range};

use stringkin_grammar::raw::{Symbols, WINDOW};

use super::Exact;
use super::occurrences::StartWindow;
use crate::engine::climb::{Match, Primary, Visitor, climb};
use crate::engine::fm::{IN_FLIGHT, OccurrenceSet, Visits};
use crate::engine::matcher::Matcher;
use crate::engine::query::Query;
use crate::engine::trace::{Bounds, Traced};

/// A longer anchor is no rarer in practice.
const LONGEST_ANCHOR: usize = 64;
/// About the steps of the FM-index that it takes to locate a row.
const STEPS_PER_ROW: usize = 8;

/// The strings that start in `starts` of a segment, which are at most [`Exact::group_len`].
pub(crate) struct Group {
    pub(crate) segment: usize,
    pub(crate) starts: Range<usize>,
}

/// Takes the occurrences of groups, one group after another.
pub(crate) trait Sink {
    /// The strings that start in `starts` occur wherever `set` does. It breaks if the group needs no
    /// more.
    fn add(&mut self, group: &Group, starts: Range<usize>, set: OccurrenceSet) -> ControlFlow<()>;

    /// If the anchor `is_heavy`, each string of the group has yet to be looked up by itself.
    fn end(&mut self, group: &Group, is_heavy: bool);
}

/// Passes on the matches that hold `len` letters of `span`.
struct Holding<'s, S> {
    group: &'s Group,
    span: Range<usize>,
    len: usize,
    steps_left: usize,
    sink: &'s mut S,
}

impl<S: Sink> Visitor for Holding<'_, S> {
    /// Whether the budget has run out.
    type Stop = bool;

    #[inline(always)]
    fn step(&mut self, _: &Matcher, found: &Match) -> ControlFlow<bool, bool> {
        let Some(left) = self.steps_left.checked_sub(1) else { return ControlFlow::Break(true) };
        self.steps_left = left;
        let start = if found.before == 0 { 0 } else { found.start }.max(self.span.start);
        let end = if found.after == 0 { usize::MAX } else { found.end }.min(self.span.end);
        ControlFlow::Continue(start + self.len <= end)
    }

    #[inline(always)]
    fn is_enough(&self, _: &Matcher, found: &Match) -> bool {
        (found.before > 0 || found.start <= self.span.start)
            && (found.after > 0 || found.end >= self.span.end)
    }

    #[inline(always)]
    fn arrive(&mut self, matcher: &Matcher, found: &Match, primary: Primary) -> ControlFlow<bool> {
        let (start, end) = (found.start.max(self.span.start), found.end.min(self.span.end));
        if start + self.len > end {
            return ControlFlow::Continue(());
        }
        self.sink
            .add(self.group, start..end + 1 - self.len, primary.set(matcher.symbols, found))
            .map_break(|()| false)
    }
}

impl Exact<'_> {
    fn anchor_len(&self, len: usize) -> usize {
        match self.symbols_for(len) {
            Some(_) => WINDOW,
            None => (len - len / 3)
                .clamp(len.min(WINDOW), self.paths().map_or(LONGEST_ANCHOR, |_| self.window)),
        }
    }

    /// The most strings of `len` letters in a group.
    pub(crate) fn group_len(&self, len: usize) -> usize {
        len + 1 - self.anchor_len(len)
    }

    /// Tells `sink` where the strings of `len` letters in `groups` of `segments` occur. The climbs of
    /// a group may take `steps`.
    pub(crate) fn each_of_groups(
        &mut self,
        segments: &[Query],
        groups: &[Group],
        (len, steps): (usize, usize),
        sink: &mut impl Sink,
    ) {
        let (symbols, anchor_len, mut positions) =
            (self.symbols_for(len), self.anchor_len(len), Vec::new());
        for groups in groups.chunks(IN_FLIGHT) {
            let anchor = |group: &Group| (&segments[group.segment], group.starts.end - 1);
            let anchors = Vec::from_iter(groups.iter().map(anchor));
            for (group, start) in
                groups.iter().zip(self.start_each(symbols, &anchors, anchor_len, &mut positions))
            {
                let (query, span) =
                    (&segments[group.segment], group.starts.start..start.window + len);
                let mut visitor = Holding { group, span, len, steps_left: steps, sink };
                let is_heavy = match symbols {
                    Some(symbols) => self.climb_from(symbols, query, start, &mut visitor),
                    None if self.tracer.is_some() && anchor_len < len => {
                        self.trace_from(query, start, anchor_len, &mut visitor)
                    }
                    None => self.compare_from(query, start, anchor_len, &mut visitor),
                };
                sink.end(group, is_heavy);
            }
        }
    }

    /// Returns whether it has given up.
    fn climb_from<S: Sink>(
        &mut self,
        symbols: &Symbols,
        query: &Query,
        start: StartWindow,
        visitor: &mut Holding<S>,
    ) -> bool {
        if start.rows.len > visitor.steps_left {
            return true;
        }
        self.find_hits(symbols, query, start.window, start.rows, start.positions);
        let matcher = &mut Matcher::new(symbols, query, &mut self.memo, &self.index.tuning);
        let mut hits = self.hits.iter();
        hits.try_for_each(|hit| {
            climb(matcher, self.goal.both_strands, &hit.extend(matcher), visitor)
        }) == ControlFlow::Break(true)
    }

    /// The same along paths. The visits of a window come in several sets, and are located once for all.
    fn trace_from<S: Sink>(
        &mut self,
        query: &Query,
        start: StartWindow,
        anchor_len: usize,
        Holding { group, span, len, sink, .. }: &mut Holding<S>,
    ) -> bool {
        // A string by itself mostly finds all genomes at its first row.
        if start.rows.len > group.starts.len() {
            return true;
        }
        let bounds =
            Bounds { within: span.clone(), needed: start.window..start.window + anchor_len };
        let (mut located, mut positions) = (None, Vec::new());
        let _ = self.trace_window(query, start, bounds, |Traced { span, set, .. }, _| {
            let set = match set {
                _ if span.len() < *len => return ControlFlow::Continue(()),
                OccurrenceSet::Visits(visits) => {
                    if located.replace(visits.window) != Some(visits.window) {
                        visits.paths.locate_all(visits.window, &mut positions);
                    }
                    OccurrenceSet::Visits(Visits { positions: Some(&positions), ..visits })
                }
                other => other,
            };
            sink.add(group, span.start..span.end + 1 - *len, set)
        });
        false
    }

    /// The same where rows can judge the strings: in a whole store, or if each is its own anchor.
    fn compare_from<S: Sink>(
        &mut self,
        query: &Query,
        StartWindow { window, rows, positions }: StartWindow,
        anchor_len: usize,
        Holding { group, span, len, sink, .. }: &mut Holding<S>,
    ) -> bool {
        let (fm, text, len) = (&self.index.fm, self.index.text(), *len);
        if positions.len() == rows.len {
            positions.clone_into(&mut self.positions);
        } else if anchor_len == len {
            let _ =
                self.weigher.each_set(rows, len, |set| sink.add(group, window..window + 1, set));
            return false;
        } else if rows.len.saturating_mul(STEPS_PER_ROW)
            > (window + 1 - span.start).saturating_mul(len)
        {
            return true;
        } else {
            self.weigher.locator.locate(fm, &text, rows, &mut self.positions);
        }
        let _ = self.positions.iter().try_for_each(|&position| {
            let room = (text.piece_at(position).1.end - position).min(len);
            let start = window - text.match_before(position, query, window, window - span.start).0;
            let end = window + text.agree_after(position, query, window, room);
            match self.weigher.set(position, anchor_len).filter(|_| start + len <= end) {
                Some(set) => sink.add(group, start..end + 1 - len, set),
                None => ControlFlow::Continue(()),
            }
        });
        false
    }
}
