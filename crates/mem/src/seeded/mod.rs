//! The seeded search: all MEMs through one window, from the window's hits in the leaves.
//!
//! Every occurrence of a window lies in one leaf, so climbing from its hits meets every maximal
//! match through it. That takes a step for each distinct context, so a probe has a budget, past
//! which it gives the window to the search through cuts.

mod ahead;
mod climb;
mod frequent;
mod hits;
mod lookups;

use std::ops::ControlFlow;

pub(crate) use ahead::Lookahead;
pub(crate) use climb::{Match, Summit, Visitor, climb};
pub(crate) use hits::{each_hit, each_hit_starting_in};
pub(crate) use lookups::{Lookup, Lookups};
use stringkin_grammar::raw::WINDOW;

use crate::matcher::Matcher;
use crate::mem::{Found, Goal, Source};
use crate::seeds::Seeds;

/// How much work a probe may do.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Budget {
    /// The most entries of a slot to scan.
    entries: usize,
    /// The steps allowed before any progress. Each few symbols of progress earn one more.
    steps: usize,
}

impl Budget {
    pub(crate) const UNLIMITED: Self = Self { entries: usize::MAX, steps: usize::MAX / 2 };
    pub(crate) const NONE: Self = Self { entries: 0, steps: 0 };
    const SYMBOLS_PER_STEP: usize = 2;

    /// About what the search through cuts would cost.
    pub(crate) fn balanced(goal: &Goal) -> Self {
        if cfg!(test) {
            return Self { entries: 12, steps: 4 };
        }
        Self { entries: 256, steps: if goal.weighed { 32 } else { 100 } }
    }
}

/// The budget ran out, and nothing was reported.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Heavy;

#[derive(Debug)]
pub(crate) struct Seeded<'a> {
    seeds: &'a Seeds,
    goal: Goal,
    budget: Budget,
    lookups: Lookups,
    /// The matches through the current window, with their weights. For plain MEMs, only those that
    /// no other contains.
    matches: Vec<(Match, u64)>,
    /// The last window that proved to occur nowhere.
    absent: Option<usize>,
    /// The farthest end that any match of this segment has reached.
    reached: usize,
    steps_left: usize,
}

pub(crate) enum Stop {
    Heavy,
    /// One match is known to contain all others.
    Settled,
}

impl<'a> Seeded<'a> {
    pub(crate) fn new(seeds: &'a Seeds, goal: Goal) -> Self {
        let lookups = Lookups::new(goal.min_len - WINDOW + 1);
        Self {
            seeds,
            goal,
            budget: Budget::NONE,
            lookups,
            matches: Vec::new(),
            absent: None,
            reached: 0,
            steps_left: 0,
        }
    }

    /// Forgets the last segment.
    #[inline]
    pub(crate) fn reset(&mut self, budget: Budget) {
        self.budget = budget;
        self.lookups.clear();
        (self.absent, self.reached) = (None, 0);
    }

    /// The look-up of a window, made along with those that will be needed next.
    #[inline]
    pub(crate) fn lookup(&mut self, matcher: &Matcher, window: usize) -> Lookup {
        self.lookups.get(matcher.symbols, self.seeds, &matcher.query, window)
    }

    /// Appends the MEMs, of any length, that contain the window at `window`, in order.
    #[inline]
    pub(crate) fn probe(
        &mut self,
        matcher: &mut Matcher,
        window: usize,
        out: &mut Vec<Found>,
    ) -> Result<(), Heavy> {
        let seed = self.lookup(matcher, window);
        if seed.possible >> (seed.at - window) & 1 == 0 {
            self.absent = Some(window);
            return Ok(());
        }
        self.probe_seed(matcher, &seed, window, out)
    }

    fn probe_seed(
        &mut self,
        matcher: &mut Matcher,
        seed: &Lookup,
        window: usize,
        out: &mut Vec<Found>,
    ) -> Result<(), Heavy> {
        if seed.entries.len() > self.budget.entries {
            return Err(Heavy);
        }
        self.matches.clear();
        self.steps_left = self.budget.steps;
        self.reached = self.reached.max(window + WINDOW);
        let both_strands = self.goal.both_strands;
        match each_hit(matcher, self.seeds, seed, window, |matcher, found| {
            climb(matcher, both_strands, found, self)
        }) {
            ControlFlow::Break(Stop::Heavy) => return Err(Heavy),
            ControlFlow::Break(Stop::Settled) => {}
            ControlFlow::Continue(possible) => self.note_possible(window, possible),
        }
        if self.matches.is_empty() {
            self.absent = Some(window);
        } else if self.goal.min_count > 1 {
            frequent::frequent_stretches(&mut self.matches, self.goal.min_count, out);
        } else {
            self.matches.sort_unstable_by_key(|(found, _)| found.start);
            out.extend(self.matches.iter().map(|&(found @ Match { start, end, .. }, count)| {
                Found { start, end, place: found.place(start, end), count }
            }));
        }
        Ok(())
    }

    #[inline]
    fn note_possible(&mut self, window: usize, possible: u8) {
        if let Some(seed) = self.lookups.known(window) {
            seed.possible = possible;
        }
    }

    /// Whether no match can reach past `found` on either side, as the windows across its ends occur
    /// nowhere. Most ends are sequencing errors, so this spares most of the climbing.
    fn is_walled_in(&mut self, matcher: &Matcher, found: &Match) -> bool {
        let (seeds, most) = (self.seeds, self.budget.entries);
        let possible = |seed: &Lookup| match seed.possible {
            u8::MAX if seed.entries.len() <= most => hits::possible_windows(matcher, seeds, seed),
            known => known,
        };
        if found.end < matcher.query.len {
            let window = found.end + 1 - WINDOW;
            let seed = self.lookup(matcher, window);
            let possible = possible(&seed);
            self.note_possible(window, possible);
            if possible >> (seed.at - window) & 1 != 0 {
                return false;
            }
        }
        found.start.checked_sub(1).is_none_or(|window| {
            self.absent == Some(window) || {
                let seed = Lookup::of_window(seeds, &matcher.query, window);
                possible(&seed) >> (seed.at - window) & 1 == 0
            }
        })
    }

    /// Passes the sources of the whole segment's occurrences, with their weights, to `each`, until
    /// that breaks.
    pub(crate) fn sources(
        &mut self,
        matcher: &mut Matcher,
        each: impl FnMut(Source, u64) -> ControlFlow<()>,
    ) -> Result<(), Heavy> {
        let seed = self.lookup(matcher, 0);
        if seed.entries.len() > self.budget.entries {
            return Err(Heavy);
        }
        let both_strands = self.goal.both_strands;
        let steps_left = self.budget.steps + matcher.query.len / Budget::SYMBOLS_PER_STEP;
        let mut whole = Whole { both_strands, steps_left, each };
        match each_hit(matcher, self.seeds, &seed, 0, |matcher, found| {
            climb(matcher, both_strands, found, &mut whole)
        }) {
            ControlFlow::Break(Stop::Heavy) => Err(Heavy),
            _ => Ok(()),
        }
    }
}

impl Visitor for Seeded<'_> {
    type Stop = Stop;

    #[inline(always)]
    fn step(&mut self, _: &Matcher, found: &Match) -> ControlFlow<Stop, bool> {
        self.steps_left += found.end.saturating_sub(self.reached) / Budget::SYMBOLS_PER_STEP;
        self.reached = self.reached.max(found.end);
        if self.steps_left == 0 {
            return ControlFlow::Break(Stop::Heavy);
        }
        self.steps_left -= 1;
        ControlFlow::Continue(true)
    }

    #[inline]
    fn arrive(&mut self, matcher: &Matcher, found: &Match, summit: Summit) -> ControlFlow<Stop> {
        let Goal { both_strands, min_count, weighed, .. } = self.goal;
        let weight =
            || if weighed { summit.weight(matcher.symbols, found, both_strands) } else { 0 };
        if min_count > 1 {
            self.matches.push((*found, weight()));
            return ControlFlow::Continue(());
        }
        let contains =
            |outer: &Match, inner: &Match| outer.start <= inner.start && inner.end <= outer.end;
        if let Some((known, total)) =
            self.matches.iter_mut().find(|(known, _)| contains(known, found))
        {
            if contains(found, known) {
                *total += weight();
            }
            return ControlFlow::Continue(());
        }
        self.matches.retain(|(known, _)| !contains(found, known));
        self.matches.push((*found, weight()));
        if !weighed && self.matches.len() == 1 && self.is_walled_in(matcher, found) {
            return ControlFlow::Break(Stop::Settled);
        }
        ControlFlow::Continue(())
    }
}

/// Keeps only the matches that can still grow into the whole segment.
struct Whole<F> {
    both_strands: bool,
    steps_left: usize,
    each: F,
}

impl<F: FnMut(Source, u64) -> ControlFlow<()>> Visitor for Whole<F> {
    type Stop = Stop;

    fn step(&mut self, matcher: &Matcher, found: &Match) -> ControlFlow<Stop, bool> {
        let Some(left) = self.steps_left.checked_sub(1) else {
            return ControlFlow::Break(Stop::Heavy);
        };
        self.steps_left = left;
        ControlFlow::Continue(found.after == 0 || found.end == matcher.query.len)
    }

    fn arrive(&mut self, matcher: &Matcher, found: &Match, summit: Summit) -> ControlFlow<Stop> {
        if found.end < matcher.query.len {
            return ControlFlow::Continue(());
        }
        let weight = summit.weight(matcher.symbols, found, self.both_strands);
        (self.each)(summit.source(matcher.symbols, found), weight).map_break(|()| Stop::Settled)
    }
}
