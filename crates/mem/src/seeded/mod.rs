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
    /// The steps that any probe may take.
    steps: usize,
    /// The further steps that the probes of one segment share. A long query can afford to climb
    /// to a few thousand contexts, which is cheaper than sorting them.
    reserve: usize,
}

impl Budget {
    pub(crate) const UNLIMITED: Self =
        Self { entries: usize::MAX, steps: usize::MAX / 2, reserve: 0 };
    pub(crate) const NONE: Self = Self { entries: 0, steps: 0, reserve: 0 };
    /// A leaf that is more frequent than this may not draw on the reserve.
    const MOST_CONTEXTS: usize = 2000;
    /// The entries of a heavy slot that are tried for a lead.
    const LEADING_ENTRIES: usize = 7;

    /// About what the search through cuts would cost.
    pub(crate) fn balanced(goal: &Goal, len: usize) -> Self {
        if cfg!(test) {
            return Self { entries: 12, steps: 4, reserve: len / 16 };
        }

        Self {
            entries: 256,
            steps: if goal.weighed { 32 } else { 100 },
            reserve: if len > 500 { 8 * len } else { 0 },
        }
    }
}

/// The budget ran out, and nothing was reported.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Heavy {
    /// A match through the window that was met on the way. It need not be maximal.
    pub(crate) lead: Option<Match>,
}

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

            steps_left: 0,
        }
    }

    /// Forgets the last segment.
    #[inline]
    pub(crate) fn reset(&mut self, budget: Budget) {
        self.budget = budget;
        self.lookups.clear();
        self.absent = None;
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
        let both_strands = self.goal.both_strands;
        if seed.entries.len() > self.budget.entries {
            let entries = seed.entries.start
                ..seed.entries.end.min(seed.entries.start + Budget::LEADING_ENTRIES);
            let first = each_hit(
                matcher,
                self.seeds,
                &Lookup { entries, ..*seed },
                window,
                |matcher, found| match matcher.symbols.weight(found.symbol, both_strands) {
                    0 => ControlFlow::Continue(()),
                    _ => ControlFlow::Break(*found),
                },
            );
            return Err(Heavy { lead: first.break_value() });
        }
        self.matches.clear();
        self.steps_left = self.budget.steps;
        let (mut is_first, mut draws_on_reserve) = (true, false);
        let mut lead = None;

        let outcome = each_hit(
            matcher,
            self.seeds,
            seed,
            window,
            #[inline(always)]
            |matcher, found| {
                // A leaf has at most about as many contexts as occurrences, and the first is the most frequent.
                if std::mem::take(&mut is_first) {
                    let weight = matcher.symbols.weight(found.symbol, both_strands);
                    lead = Some(*found).filter(|_| weight > 0);
                    if weight <= self.budget.reserve.min(Budget::MOST_CONTEXTS) as u64 {
                        self.steps_left += self.budget.reserve;
                        draws_on_reserve = true;
                    } else if self.goal.weighed && weight > self.budget.steps as u64 {
                        return ControlFlow::Break(Stop::Heavy);
                    }
                }
                climb(matcher, both_strands, found, self)
            },
        );
        if draws_on_reserve {
            self.budget.reserve = self.budget.reserve.min(self.steps_left);
        }
        match outcome {
            ControlFlow::Break(Stop::Heavy) => {
                let longest =
                    self.matches.iter().map(|known| known.0).max_by_key(|found| found.end);
                return Err(Heavy { lead: longest.or(lead) });
            }
            ControlFlow::Break(Stop::Settled) => {}
            ControlFlow::Continue(possible) => self.note_possible(window, possible),
        }
        if self.matches.is_empty() {
            self.absent = Some(window);
        } else if self.goal.min_count > 1 {
            frequent::frequent_stretches(&mut self.matches, self.goal.min_count, out);
        } else {
            self.matches.sort_unstable_by_key(|(found, _)| found.start);
            for &(found @ Match { start, end, .. }, count) in &self.matches {
                out.push(Found { start, end, place: found.place(start, end), count });
            }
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
        !self.may_pass_end(matcher, found.end) && !self.may_pass_start(matcher, found.start)
    }

    /// False if a short look shows that the window across `end` occurs nowhere. That window is
    /// mostly the next to be probed, so the look is not wasted.
    #[inline]
    pub(crate) fn may_pass_end(&mut self, matcher: &Matcher, end: usize) -> bool {
        if end == matcher.query.len {
            return false;
        }
        let window = end + 1 - WINDOW;
        let seed = self.lookup(matcher, window);
        let possible = self.possible(matcher, &seed);
        self.note_possible(window, possible);
        possible >> (seed.at - window) & 1 != 0
    }

    /// False if a short look shows that the window across `start` occurs nowhere.
    #[inline]
    pub(crate) fn may_pass_start(&self, matcher: &Matcher, start: usize) -> bool {
        start.checked_sub(1).is_some_and(|window| {
            self.absent != Some(window) && {
                let seed = Lookup::of_window(self.seeds, &matcher.query, window);
                self.possible(matcher, &seed) >> (seed.at - window) & 1 != 0
            }
        })
    }

    #[inline(always)]
    fn possible(&self, matcher: &Matcher, seed: &Lookup) -> u8 {
        match seed.possible {
            u8::MAX if seed.entries.len() <= self.budget.entries => {
                hits::possible_windows(matcher, self.seeds, seed)
            }
            known => known,
        }
    }

    /// Records that a window occurs nowhere.
    #[inline]
    pub(crate) fn note_absent(&mut self, window: usize) {
        self.absent = Some(window);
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
            return Err(Heavy::default());
        }
        let both_strands = self.goal.both_strands;
        let steps_left = self.budget.steps + self.budget.reserve.min(Budget::MOST_CONTEXTS);
        let mut whole = Whole { both_strands, steps_left, each };
        match each_hit(matcher, self.seeds, &seed, 0, |matcher, found| {
            climb(matcher, both_strands, found, &mut whole)
        }) {
            ControlFlow::Break(Stop::Heavy) => Err(Heavy::default()),
            _ => Ok(()),
        }
    }
}

impl Visitor for Seeded<'_> {
    type Stop = Stop;

    #[inline(always)]
    fn step(&mut self, _: &Matcher, _: &Match) -> ControlFlow<Stop, bool> {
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
