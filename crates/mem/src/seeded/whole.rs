//! The occurrences of a whole pattern, from the climb of its first window.

use std::ops::ControlFlow;

use super::{Heavy, Match, Seeded, Summit, Visitor, climb, each_hit};
use crate::matcher::Matcher;
use crate::mem::Source;

impl Seeded<'_> {
    /// Passes the sources of the whole segment's occurrences, with their weights, to `each`, until
    /// that breaks.
    pub(crate) fn sources(
        &mut self,
        matcher: &mut Matcher,
        each: impl FnMut(Source, u64) -> ControlFlow<()>,
    ) -> Result<(), Heavy> {
        let seed = self.lookup(matcher, 0);
        let steps = self.budget.steps.saturating_add(self.budget.reserve / 8);
        let steps_left = steps
            .checked_sub(seed.entries.len() / 8)
            .filter(|_| seed.entries.len() <= self.budget.entries);
        let both_strands = self.goal.both_strands;
        let mut whole =
            Whole { both_strands, steps_left: steps_left.ok_or(Heavy::default())?, each };
        let climbs =
            |matcher: &mut Matcher, found: &Match| climb(matcher, both_strands, found, &mut whole);
        each_hit(matcher, self.seeds, &seed, 0, climbs).break_value().unwrap_or(Ok(()))
    }
}

/// Keeps only the matches that can still grow into the whole segment.
struct Whole<F> {
    both_strands: bool,
    steps_left: usize,
    each: F,
}

impl<F: FnMut(Source, u64) -> ControlFlow<()>> Visitor for Whole<F> {
    type Stop = Result<(), Heavy>;

    fn step(&mut self, matcher: &Matcher, found: &Match) -> ControlFlow<Self::Stop, bool> {
        let Some(left) = self.steps_left.checked_sub(1) else {
            return ControlFlow::Break(Err(Heavy::default()));
        };
        self.steps_left = left;
        ControlFlow::Continue(found.after == 0 || found.end == matcher.query.len)
    }

    fn arrive(
        &mut self,
        matcher: &Matcher,
        found: &Match,
        summit: Summit,
    ) -> ControlFlow<Self::Stop> {
        if found.end < matcher.query.len {
            return ControlFlow::Continue(());
        }
        let weight = summit.weight(matcher.symbols, found, self.both_strands);
        (self.each)(summit.source(matcher.symbols, found), weight).map_break(Ok)
    }
}
