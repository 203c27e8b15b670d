//! The seeded search: all MEMs through one window, from the window's hits in the leaves.
//!
//! Every occurrence of a window lies in one leaf, so climbing from its hits meets every maximal
//! match through it. That takes a step for each distinct context. Without counts most steps can be
//! spared: any match that the best one so far does not contain holds a window across one of its
//! ends, and that window is mostly absent, or rare. A probe also has a budget, past which it gives
//! its window to the search through cuts.

mod ahead;
mod budget;
mod climb;
mod crowds;
mod frequent;
mod hits;
mod lookups;
mod whole;

use std::ops::ControlFlow;

pub(crate) use ahead::Lookahead;
pub(crate) use budget::Budget;
pub(crate) use climb::{Match, Summit, Visitor, climb};
use crowds::Crowds;
pub(crate) use hits::{each_hit, each_hit_starting_in};
pub(crate) use lookups::{Lookup, Lookups};
use stringkin_grammar::raw::WINDOW;

use crate::matcher::Matcher;
use crate::mem::{Found, Goal};
use crate::seeds::Seeds;

/// The budget ran out, and nothing was reported.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Heavy {
    /// A match through the window that was met on the way. It need not be maximal.
    pub(crate) lead: Option<Match>,
}

/// Why the climbs from a window were cut short.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Stop {
    Heavy,
    /// The best match is known to contain all others.
    Settled,
    /// The best match has grown, and a window across its ends promises less work.
    Moved,
}

/// The state of the climbs from one window.
#[derive(Clone, Copy, Debug, Default)]
struct Climbs {
    steps_left: usize,
    /// About how often the window occurs.
    frequency: u64,
    has_grown: bool,
}

#[derive(Debug)]
pub(crate) struct Seeded<'a> {
    seeds: &'a Seeds,
    goal: Goal,
    budget: Budget,
    lookups: Lookups,
    crowds: Crowds,
    /// The last window that proved to occur nowhere.
    absent: Option<usize>,
    /// The window that is being probed.
    window: usize,
    /// The matches through it, with their weights. For plain MEMs, only those that no other contains.
    matches: Vec<(Match, u64)>,
    /// One of them. It is only ever replaced by one that contains it.
    best: Option<Match>,
    climbs: Climbs,
}

#[inline(always)]
fn contains(outer: &Match, inner: &Match) -> bool {
    outer.start <= inner.start && inner.end <= outer.end
}

impl<'a> Seeded<'a> {
    pub(crate) fn new(seeds: &'a Seeds, goal: Goal) -> Self {
        Self {
            seeds,
            goal,
            budget: Budget::NONE,
            lookups: Lookups::new(goal.min_len - WINDOW + 1),
            crowds: Crowds::default(),
            absent: None,
            window: 0,
            matches: Vec::new(),
            best: None,
            climbs: Climbs::default(),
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
        if !seed.may_hold(window) {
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
        self.matches.clear();
        (self.window, self.best) = (window, None);
        self.crowds.trim();
        if self.goal.min_count > 1 && self.is_rare(matcher, seed, window) {
            return Ok(());
        }
        let reserve = self.budget.reserve;
        let stop = match self.climb_from(matcher, seed, window) {
            Some(Stop::Moved) => self.climb_across_ends(matcher),
            stop => stop,
        };
        if self.goal.weighed && reserve > self.budget.reserve {
            let longest = self.matches.iter().map(|(found, _)| found.end - found.start).max();
            self.budget.judge(reserve - self.budget.reserve, longest.unwrap_or(0));
        }
        if stop == Some(Stop::Heavy) {
            return Err(Heavy {
                lead: self.best.or_else(|| self.first_hit(matcher, seed, window)),
            });
        }
        if self.goal.min_count > 1 {
            frequent::frequent_stretches(&mut self.matches, self.goal.min_count, out);
        } else if self.matches.is_empty() {
            self.absent = Some(window);
        } else {
            self.matches.sort_unstable_by_key(|(found, _)| found.start);
            for &(found @ Match { start, end, .. }, count) in &self.matches {
                out.push(Found { start, end, place: found.place(start, end), count });
            }
        }
        Ok(())
    }

    /// Whether the leaves alone show that a window occurs fewer times than a k-MEM must.
    fn is_rare(&self, matcher: &mut Matcher, seed: &Lookup, window: usize) -> bool {
        let mut missing = self.goal.min_count;
        seed.entries.len() / 8 <= self.budget.steps
            && each_hit(matcher, self.seeds, seed, window, |matcher, found| {
                missing = missing
                    .saturating_sub(matcher.symbols.weight(found.symbol, self.goal.both_strands));
                if missing == 0 { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
            })
            .is_continue()
    }

    /// Finds the matches through the probed window that reach past the best one. A side is done
    /// once all climbs from a window across it have finished, even if the best match then grows.
    fn climb_across_ends(&mut self, matcher: &mut Matcher) -> Option<Stop> {
        let mut moves = self.budget.moves;
        for is_left in [false, true] {
            while let Some(best) = self.best {
                let (window, seed) = match is_left {
                    true if self.may_pass_start(matcher, best.start) => (
                        best.start - 1,
                        Lookup::of_window(self.seeds, &matcher.query, best.start - 1),
                    ),
                    false if self.may_pass_end(matcher, best.end) => {
                        (best.end + 1 - WINDOW, self.lookup(matcher, best.end + 1 - WINDOW))
                    }
                    _ => break,
                };
                match self.climb_from(matcher, &seed, window) {
                    None => break,
                    Some(Stop::Moved) if moves > 0 => moves -= 1,
                    Some(Stop::Settled) => return None,
                    Some(_) => return Some(Stop::Heavy),
                }
            }
        }
        None
    }

    /// Climbs from every hit of `window`, and keeps the matches through the probed window.
    fn climb_from(&mut self, matcher: &mut Matcher, seed: &Lookup, window: usize) -> Option<Stop> {
        if seed.entries.len() > self.budget.entries {
            return Some(Stop::Heavy);
        }
        self.climbs = Climbs { steps_left: self.budget.steps, ..Climbs::default() };
        let seeds = self.seeds;
        let Some(mut sieve) = self.crowds.sieve(matcher, seeds, seed, window) else {
            let climbs = each_hit(
                matcher,
                seeds,
                seed,
                window,
                #[inline(always)]
                |matcher, found| self.climb_hit(matcher, found, 1),
            );
            if let (ControlFlow::Continue(possible), Some(seed)) =
                (climbs, self.lookups.known(window))
            {
                seed.possible = possible;
            }
            return climbs.break_value();
        };
        let hits = self.crowds.count(&sieve);
        let around = hits::Surroundings::new(matcher, seeds, seed.at);
        for _ in 0..hits {
            let position = seeds.position(self.crowds.next(&mut sieve)?);
            let climbs = around.each_hit_at(matcher, position, window, |matcher, found| {
                self.climb_hit(matcher, found, hits as u64)
            });
            if let ControlFlow::Break(stop) = climbs {
                return Some(stop);
            }
        }
        None
    }

    /// Climbs from one of about `hits` hits.
    #[inline(always)]
    fn climb_hit(&mut self, matcher: &mut Matcher, found: &Match, hits: u64) -> ControlFlow<Stop> {
        if self.climbs.frequency == 0 {
            // The first hit is the most frequent.
            let weight = matcher.symbols.weight(found.symbol, self.goal.both_strands);
            self.climbs.frequency = weight + hits;
            let steps = self.budget.steps as u64;
            // In a family of repeats no leaf stands out, so there is no match to settle on early.
            let is_family = weight.max(1).saturating_mul(steps) < hits;
            if is_family
                || self.goal.weighed && self.climbs.frequency > steps && !self.may_draw_on_reserve()
            {
                return ControlFlow::Break(Stop::Heavy);
            }
        }
        climb(matcher, self.goal.both_strands, found, self)
    }

    #[inline]
    fn may_draw_on_reserve(&self) -> bool {
        self.budget.reserve > 0 && self.climbs.frequency <= self.budget.contexts
    }

    /// A hit of the window among the first entries of its slot.
    fn first_hit(&self, matcher: &mut Matcher, seed: &Lookup, window: usize) -> Option<Match> {
        const TRIED: usize = 7;
        let entries = seed.entries.start..seed.entries.end.min(seed.entries.start + TRIED);
        let first = each_hit(
            matcher,
            self.seeds,
            &Lookup { entries, ..*seed },
            window,
            |matcher, found| match matcher.symbols.weight(found.symbol, self.goal.both_strands) {
                0 => ControlFlow::Continue(()),
                _ => ControlFlow::Break(*found),
            },
        );
        first.break_value()
    }

    /// False if a short look shows that the window across `end` occurs nowhere. That window is
    /// mostly the next to be probed, so the look is not wasted.
    #[inline]
    pub(crate) fn may_pass_end(&mut self, matcher: &Matcher, end: usize) -> bool {
        end < matcher.query.len && {
            let window = end + 1 - WINDOW;
            let mut seed = self.lookup(matcher, window);
            let may_occur = self.may_occur(matcher, &mut seed, window);
            if let Some(known) = self.lookups.known(window) {
                known.possible = seed.possible;
            }
            may_occur
        }
    }

    /// False if a short look shows that the window across `start` occurs nowhere.
    #[inline]
    pub(crate) fn may_pass_start(&mut self, matcher: &Matcher, start: usize) -> bool {
        start.checked_sub(1).is_some_and(|window| {
            self.absent != Some(window)
                && self.may_occur(
                    matcher,
                    &mut Lookup::of_window(self.seeds, &matcher.query, window),
                    window,
                )
        })
    }

    #[inline]
    fn may_occur(&mut self, matcher: &Matcher, seed: &mut Lookup, window: usize) -> bool {
        if seed.possible == u8::MAX && seed.entries.len() <= self.budget.entries {
            match self.crowds.sieve(matcher, self.seeds, seed, window) {
                Some(mut sieve) => return self.crowds.next(&mut sieve).is_some(),
                None => seed.possible = hits::possible_windows(matcher, self.seeds, seed),
            }
        }
        seed.may_hold(window)
    }

    /// Records that a window occurs nowhere.
    #[inline]
    pub(crate) fn note_absent(&mut self, window: usize) {
        self.absent = Some(window);
    }
}

impl Visitor for Seeded<'_> {
    type Stop = Stop;

    #[inline(always)]
    fn step(&mut self, _: &Matcher, found: &Match) -> ControlFlow<Stop, bool> {
        if self.climbs.steps_left > 0 {
            self.climbs.steps_left -= 1;
        } else if self.may_draw_on_reserve() {
            self.budget.reserve -= 1;
        } else {
            return ControlFlow::Break(if self.climbs.has_grown {
                Stop::Moved
            } else {
                Stop::Heavy
            });
        }
        let may_reach_start = found.start <= self.window || found.before == 0;
        ControlFlow::Continue(
            may_reach_start && (found.end >= self.window + WINDOW || found.after == 0),
        )
    }

    #[inline]
    fn arrive(&mut self, matcher: &Matcher, found: &Match, summit: Summit) -> ControlFlow<Stop> {
        let Goal { both_strands, min_count, weighed, .. } = self.goal;
        let weight =
            || if weighed { summit.weight(matcher.symbols, found, both_strands) } else { 0 };
        if found.start > self.window || found.end < self.window + WINDOW {
            return ControlFlow::Continue(());
        }
        if min_count > 1 {
            self.matches.push((*found, weight()));
            return ControlFlow::Continue(());
        }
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
        if self.best.is_some_and(|best| !contains(found, &best)) {
            return ControlFlow::Continue(());
        }
        self.best = Some(*found);
        if weighed {
            return ControlFlow::Continue(());
        }
        self.climbs.has_grown = true;
        // Most ends are sequencing errors, which no window of the collection crosses.
        if !self.may_pass_end(matcher, found.end) && !self.may_pass_start(matcher, found.start) {
            return ControlFlow::Break(Stop::Settled);
        }
        // A rare window is climbed to its end, which settles its side for good.
        if self.climbs.frequency > Budget::RARE {
            ControlFlow::Break(Stop::Moved)
        } else {
            ControlFlow::Continue(())
        }
    }
}
