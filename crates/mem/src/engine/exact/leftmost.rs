//! The match through a window that starts first.
//!
//! A climb from the window meets every such match. But any that starts before the best one so far
//! also holds the window across that one's start, which is mostly absent or rare. So the search
//! climbs from whichever of the two has fewer rows, and chooses again when the best has grown.

use std::cmp::Reverse;
use std::ops::{ControlFlow, Range, RangeInclusive};

use stringkin_grammar::raw::{Symbols, WINDOW};

use super::{Exact, Question, charge};
use crate::Mem;
use crate::engine::climb::{Hit, Match, Primary, Visitor, climb};
use crate::engine::fm::Rows;
use crate::engine::matcher::Matcher;
use crate::engine::query::Query;

/// How often the choice of a window is made before the cuts take over. In a quick round, a climb
/// from a frequent window ends at its first gain.
const QUICK_ROUNDS: usize = 4;
const FULL_ROUNDS: usize = 2;
/// A window is climbed from if it has at most this many rows for each step of a climb.
const ROWS_PER_STEP: usize = 4;

/// Keeps the match that starts first, and of those the longest.
struct Leftmost {
    /// What a match must hold. It shrinks to nothing new as `best` improves.
    wanted: Range<usize>,
    floor: usize,
    best: Option<Match>,
    steps_left: usize,
    /// Whether the first match will do, and whether some may be passed over to find one sooner.
    takes_first: bool,
    is_guess: bool,
}

/// Why a climb was cut short.
#[derive(PartialEq, Eq)]
enum Stop {
    OutOfSteps,
    Satisfied,
}

impl Visitor for Leftmost {
    type Stop = Stop;

    #[inline(always)]
    fn step(&mut self, _: &Matcher, found: &Match) -> ControlFlow<Stop, bool> {
        let Some(left) = self.steps_left.checked_sub(1) else {
            return ControlFlow::Break(Stop::OutOfSteps);
        };
        self.steps_left = left;
        let may_reach_start = found.start <= self.wanted.start || found.before == 0;
        ControlFlow::Continue(may_reach_start && (found.end >= self.wanted.end || found.after == 0))
    }

    fn copies(&self, matcher: &mut Matcher, found: &Match, last: u64) -> RangeInclusive<u64> {
        // A guess skips the copies that have too few before them to reach the floor.
        let missing = if self.is_guess { found.start.saturating_sub(self.floor) as u64 } else { 0 };
        missing.div_ceil(matcher.symbols.windows(found.symbol.id())).min(last)..=last
    }

    #[inline(always)]
    fn arrive(&mut self, matcher: &Matcher, found: &Match, _: Primary) -> ControlFlow<Stop> {
        let rank = |found: &Match| (found.start, Reverse(found.end));
        if found.start > self.wanted.start
            || found.end < self.wanted.end
            || self.best.is_some_and(|best| rank(&best) <= rank(found))
        {
            return ControlFlow::Continue(());
        }
        (self.best, self.wanted.start) = (Some(*found), found.start);
        match self.takes_first || found.start <= self.floor && found.end == matcher.query.len {
            true => ControlFlow::Break(Stop::Satisfied),
            false => ControlFlow::Continue(()),
        }
    }
}

impl Exact<'_> {
    /// Looks briefly for a match that holds `wanted`, by the leaves under `span` of the query, which
    /// matches the text at `position`.
    pub(crate) fn follow(
        &mut self,
        query: &Query,
        position: usize,
        span: Range<usize>,
        wanted: Range<usize>,
    ) -> Option<Mem> {
        let Some(symbols) = self.index.symbols() else {
            return self.follow_paths(query, position, span, wanted);
        };
        let (text, both_strands) = (self.index.text(), self.goal.both_strands);
        let (first, last) = (span.start, span.end - WINDOW);
        let windows = [
            wanted.end.saturating_sub(WINDOW).clamp(first, last),
            first.midpoint(last),
            first,
            last,
        ];
        let hit_at = |at: usize| Hit::of_window(&text, symbols, position + (at - first), at);
        let mut hit = windows.into_iter().find_map(hit_at)?;
        // The leaf at the end of a tandem array leads nowhere else, but a leaf inside it does.
        if wanted.start < span.start {
            let is_repeated = |hit: &Hit| symbols.is_repeated(hit.leaf.id());
            hit = hit_at(first).filter(is_repeated).unwrap_or(hit);
        }
        let (floor, steps_left) = (wanted.start, self.index.tuning.climb_steps / 2);
        let mut visitor =
            Leftmost { wanted, floor, best: None, steps_left, takes_first: true, is_guess: true };
        let matcher = &mut self.matcher(symbols, query);
        let _ = climb(matcher, both_strands, &hit.extend(matcher), &mut visitor);
        visitor.best.map(|best| best.mem(symbols, best.start.max(floor)..best.end, both_strands))
    }

    /// The match through the window before the question's end that starts first, and whether no
    /// other with that start is longer. That window has the rows `at_end`.
    pub(super) fn leftmost(
        &mut self,
        symbols: &Symbols,
        query: &Query,
        question: Question,
        at_end: Rows,
        reserve: &mut usize,
    ) -> Option<(Mem, bool)> {
        let Question { end, floor, lead: mut best, is_thorough, known, .. } = question;
        let (fm, both_strands, window) = (&self.index.fm, self.goal.both_strands, end - WINDOW);
        let steps = self.steps(query);
        // Only a whole climb from the window itself shows how far the match goes on.
        let is_whole = is_thorough || steps == Some(usize::MAX);
        let rounds = if is_whole { 1 } else { QUICK_ROUNDS + FULL_ROUNDS };
        for (round, steps) in std::iter::repeat_n(steps, rounds).flatten().enumerate() {
            let (mut from, mut rows) = (window, at_end);
            if let Some(lead) = best.filter(|_| !is_whole) {
                let across = lead.start.wrapping_sub(1);
                let at_start =
                    (lead.start > floor).then(|| fm.find(query, across..across + WINDOW));
                match at_start.filter(|rows| rows.len > 0) {
                    None => return Some((lead, false)),
                    Some(at_start) if at_start.len < at_end.len => {
                        (from, rows) = (across, at_start)
                    }
                    Some(_) => {}
                }
            }
            if rows.len > steps.saturating_mul(ROWS_PER_STEP) {
                break;
            }
            let known = if from == window { known } else { &[] };
            let frequency = self.find_hits(symbols, query, from, rows, known);
            let takes_first = round < QUICK_ROUNDS && !is_whole && frequency > steps as u64 / 3;
            let start = best.map_or(window, |best| best.start - usize::from(takes_first));
            let (budget, wanted) = (self.budget(steps, frequency, *reserve), start.min(from)..end);
            if is_whole && frequency > budget as u64 {
                break;
            }
            let mut visitor = Leftmost {
                wanted,
                floor,
                best: None,
                steps_left: budget,
                takes_first,
                is_guess: false,
            };
            let matcher = &mut Matcher::new(symbols, query, &mut self.memo, &self.index.tuning);
            let stop = self.hits.iter().try_for_each(|hit| {
                climb(matcher, both_strands, &hit.extend(matcher), &mut visitor)
            });
            charge(reserve, steps, budget - visitor.steps_left);
            let found = visitor
                .best
                .map(|found| found.mem(symbols, found.start.max(floor)..found.end, both_strands));
            if stop.is_continue() || !takes_first && stop == ControlFlow::Break(Stop::Satisfied) {
                return found.map(|mem| (mem, true)).or(best.map(|mem| (mem, false)));
            }
            match found.filter(|found| best.is_none_or(|best| found.start < best.start)) {
                Some(better) => best = Some(better),
                None => break,
            }
        }
        let matcher = &mut Matcher::new(symbols, query, &mut self.memo, &self.index.tuning);
        Some((self.cuts.probe(matcher, window, floor, best)?, true))
    }
}
