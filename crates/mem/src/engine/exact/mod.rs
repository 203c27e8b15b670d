//! The exact search, for one stretch at a time: what the lanes leave open, counts and occurrences.
//!
//! A string of up to a window, and any string in a whole store, is judged by the weight of its rows.
//! A longer one is [climbed](super::climb) to from the leaves that hold one of its windows, at a
//! step for each distinct context. A climb has a budget, past which the [cuts](super::cuts) take over.
//! A store with paths has longer windows, and is searched [along those](by_paths).

mod anchors;
mod by_paths;
mod frequent;
mod leftmost;
mod occurrences;

use std::num::NonZeroU64;
use std::ops::Range;

use stringkin_grammar::raw::{Paths, Symbols, WINDOW};

pub(crate) use self::anchors::{Group, Sink};
pub(crate) use self::occurrences::until;
use super::Goal;
use super::climb::{Hit, Match};
use super::cuts::{self, Cuts, most};
use super::fm::{Rows, Weigher};
use super::matcher::{Matcher, Memo};
use super::query::Query;
use super::trace::Tracer;
use crate::{Index, Mem, Strategy};

/// Where does the longest match start that ends at `end`?
#[derive(Clone, Copy, Debug)]
pub(crate) struct Question<'k> {
    pub(crate) end: usize,
    /// It starts no earlier.
    pub(crate) floor: usize,
    /// Some match that holds the window before `end`.
    pub(crate) lead: Option<Mem>,
    /// Some distinct positions of that window in the text.
    pub(crate) known: &'k [usize],
    /// Whether rows can judge a string of any length.
    pub(crate) by_rows: bool,
    /// Whether the match must also be extended as far as it goes.
    pub(crate) is_thorough: bool,
}

#[derive(Clone, Copy, Debug)]
pub(crate) enum Answer {
    /// Not before `start`, which makes it too short.
    Short { start: usize },
    /// The same, though the window has rows. The next one is then likely to have some too.
    Rare { start: usize },
    /// Where `mem` does, which reaches `end`.
    Match { mem: Mem, is_maximal: bool },
}

#[derive(Debug)]
pub(crate) struct Exact<'a> {
    index: &'a Index,
    goal: Goal,
    pub(crate) weigher: Weigher<'a>,
    /// The letters of a window.
    pub(crate) window: usize,
    pub(crate) tracer: Option<Tracer<'a>>,
    memo: Memo,
    pub(crate) cuts: Cuts<'a>,
    /// The search through cuts with weights, for counts, if `cuts` has none.
    counter: Option<Box<Cuts<'a>>>,
    positions: Vec<usize>,
    hits: Vec<Hit>,
    /// The matches through a window, with their spans and weights.
    matches: Vec<(Range<usize>, Match, u64)>,
}

impl<'a> Exact<'a> {
    pub(crate) fn new(index: &'a Index, goal: Goal) -> Self {
        let paths = index.grammar().paths();
        Self {
            index,
            window: paths.map_or(WINDOW, Paths::window),
            tracer: paths.map(|paths| Tracer::new(paths, index.text(), goal.both_strands)),
            goal,
            weigher: Weigher::new(index.grammar(), &index.fm, goal.both_strands),
            memo: Memo::default(),
            cuts: Cuts::new(index, goal),
            counter: None,
            positions: Vec::new(),
            hits: Vec::new(),
            matches: Vec::new(),
        }
    }

    #[inline(always)]
    pub(crate) fn goal(&self) -> Goal {
        self.goal
    }

    #[inline(always)]
    pub(crate) fn paths(&self) -> Option<&'a Paths> {
        self.tracer.as_ref().map(|tracer| tracer.paths)
    }

    /// Forgets the segments so far.
    #[inline]
    pub(crate) fn forget(&mut self) {
        self.memo.forget();
        self.cuts.forget();
        self.counter.iter_mut().for_each(|counter| counter.forget());
    }

    #[inline(always)]
    pub(crate) fn matcher<'m>(&'m mut self, symbols: &'m Symbols, query: &Query<'m>) -> Matcher<'m>
    where
        'a: 'm,
    {
        Matcher::new(symbols, query, &mut self.memo, &self.index.tuning)
    }

    /// The climbs may take up to `reserve` steps beyond their own, and leave what remains of that.
    pub(crate) fn answer(
        &mut self,
        query: &Query,
        question: Question,
        reserve: &mut usize,
    ) -> Answer {
        let Question { end, floor, by_rows, .. } = question;
        let (symbols, window) = ((!by_rows).then(|| self.index.symbols()).flatten(), self.window);
        if symbols.is_none() && self.tracer.is_none() {
            return self.answer_by_rows(query, floor..end, usize::MAX);
        }
        if end - floor >= window {
            let rows = symbols.map(|_| self.index.fm.find(query, end - window..end));
            let long = match (symbols.zip(rows), self.goal.min_count) {
                (Some((_, Rows { len: 0, .. })), _) => None,
                (Some((symbols, rows)), 1) => {
                    self.leftmost(symbols, query, question, rows, reserve)
                }
                (Some((symbols, rows)), _) => {
                    self.leftmost_frequent(symbols, query, question, rows, reserve)
                }
                (None, 1) => self.leftmost_on_paths(query, question),
                (None, _) => self.leftmost_frequent_on_paths(query, question),
            };
            if let Some((mem, is_maximal)) = long {
                return Answer::Match { mem, is_maximal };
            } else if rows.is_some_and(|rows| rows.len > 0) && self.goal.min_len >= window {
                return Answer::Rare { start: end + 1 - window };
            }
        }
        self.answer_by_rows(query, floor.max((end + 1).saturating_sub(window))..end, window)
    }

    /// The answer among the matches inside `span` that end with it, given that rows can judge
    /// strings of up to `longest` letters. Each end is found by doubling.
    fn answer_by_rows(&mut self, query: &Query, span: Range<usize>, longest: usize) -> Answer {
        let (Goal { min_len, min_count, weighed, .. }, fm, end) =
            (self.goal, &self.index.fm, span.end);
        if span.len() < min_len {
            return Answer::Short { start: span.start };
        }
        let mut is_frequent =
            |span: Range<usize>| self.weigher.weight(fm.find(query, span), min_count) >= min_count;
        if !is_frequent(end - min_len..end) {
            return Answer::Short { start: end + 1 - min_len };
        }
        let start = end
            - min_len
            - most(span.len() - min_len, |gain| is_frequent(end - min_len - gain..end));
        let limit = query.len.min(start.saturating_add(longest));
        let end = end + most(limit - end, |gain| is_frequent(start..end + gain));
        let rows = fm.find(query, start..end);
        let Some(occurrence) = self.weigher.first(rows, end - start) else {
            return Answer::Short { start: span.end + 1 - min_len };
        };
        let count =
            if weighed { NonZeroU64::new(self.weigher.weight(rows, u64::MAX)) } else { None };
        Answer::Match {
            mem: Mem { start, end, occurrence, count },
            is_maximal: end - start < longest,
        }
    }

    /// The steps that one climb may take by itself, or `None` if the cuts are to do all.
    fn steps(&self, query: &Query) -> Option<usize> {
        match self.goal.strategy {
            _ if query.len > cuts::LONGEST_SEGMENT => Some(usize::MAX),
            Strategy::Seeds => Some(usize::MAX),
            Strategy::Cuts => None,
            _ => Some(self.index.tuning.climb_steps),
        }
    }

    /// Sets `hits` to the leaves that hold the window at `window`, which has `rows`, the most
    /// frequent first. Returns the window's number of occurrences. If `known` has the positions of all
    /// the rows, none walks.
    fn find_hits(
        &mut self,
        symbols: &Symbols,
        query: &Query,
        window: usize,
        rows: Rows,
        known: &[usize],
    ) -> u64 {
        let (text, both_strands) = (self.index.text(), self.goal.both_strands);
        match known.len() == rows.len {
            true => known.clone_into(&mut self.positions),
            false => self.weigher.locator.locate(&self.index.fm, &text, rows, &mut self.positions),
        }
        let (is_mirrored, weight) =
            (window >= query.len, |hit: &Hit| symbols.weight(hit.leaf, both_strands));
        let at = if is_mirrored { query.mirror(window + WINDOW) } else { window };
        for position in &mut self.positions {
            *position =
                if is_mirrored { text.len().saturating_sub(*position + WINDOW) } else { *position };
            symbols.prefetch_position(text.in_store(*position, WINDOW).0);
        }
        self.hits.clear();
        let hits = self
            .positions
            .iter()
            .filter_map(|&position| Hit::of_window(&text, symbols, position, at));
        self.hits.extend(hits.filter(|hit| weight(hit) > 0));
        self.hits.sort_by_key(|hit| std::cmp::Reverse(weight(hit)));
        self.hits.iter().map(weight).sum()
    }

    /// The leaves that hold the window at `window`.
    pub(crate) fn hits(&mut self, symbols: &Symbols, query: &Query, window: usize) -> Vec<Hit> {
        self.find_hits(
            symbols,
            query,
            window,
            self.index.fm.find(query, window..window + WINDOW),
            &[],
        );
        self.hits.clone()
    }

    /// The steps for the climbs from a window of this `frequency`: its own, and those of the reserve
    /// unless it is very frequent.
    fn budget(&self, steps: usize, frequency: u64, reserve: usize) -> usize {
        steps.saturating_add(if frequency <= self.index.tuning.reserve_contexts {
            reserve
        } else {
            0
        })
    }
}

/// Takes from `reserve` what a climb has used beyond its own `steps`.
fn charge(reserve: &mut usize, steps: usize, used: usize) {
    *reserve = reserve.saturating_sub(used.saturating_sub(steps));
}
