//! The search through cuts: Navarro, "Computing MEMs and Relatives on Repetitive Text Collections",
//! Sections 5 to 7 (Theorems 4 and 8). Its time does not grow with the number of contexts.
//!
//! A stretch of the query occurs if, at one of its O(log m) candidate cuts, some point of the grid
//! agrees with it on both sides, or if it lies inside a leaf, where its seed is one more such cut.
//! The paper moves its window a symbol at a time. Here a range successor query moves an end as far
//! as its cut allows, so a long match takes a few rounds. Every round moves an end by at least one
//! symbol, which keeps the paper's O(m log m) grid queries.

mod bucket;
mod candidates;
mod contexts;
mod loci;
mod order;
mod point;
mod prefix_tree;
mod rectangles;

use std::ops::{ControlFlow, Range};

use candidates::Candidates;
pub(crate) use contexts::Contexts;
use loci::{Loci, Locus};
use point::{LEFT, Point, RIGHT};
use stringkin_grammar::raw::{Place, WINDOW};

use crate::Index;
use crate::matcher::Matcher;
use crate::mem::{Found, Goal, Source};
use crate::seeded::Lookup;

/// Common lengths are kept in 32 bits, so a longer segment is left to the seeded search.
pub(crate) const LONGEST_SEGMENT: usize = u32::MAX as usize - 1;

/// A stretch of the query that occurs, and a point that shows it.
#[derive(Clone, Debug)]
struct Witness {
    span: Range<usize>,
    point: Point,
    lens: [usize; 2],
}

#[derive(Debug)]
pub(crate) struct Cuts<'a> {
    index: &'a Index,
    goal: Goal,
    candidates: Candidates,
    loci: Loci<'a>,
    cuts: Vec<usize>,
    /// The grid queries so far, for the tests of the bound.
    #[cfg(test)]
    pub(crate) queries: usize,
}

impl<'a> Cuts<'a> {
    pub(crate) fn new(index: &'a Index, goal: Goal) -> Self {
        Self {
            index,
            goal,
            candidates: Candidates::default(),
            loci: Loci::new(index, goal),
            cuts: Vec::new(),
            #[cfg(test)]
            queries: 0,
        }
    }

    /// Forgets the last segment.
    #[inline]
    pub(crate) fn reset(&mut self) {
        self.candidates.reset();
        self.loci.reset();
    }

    /// Visits loci that between them hold every occurrence of `span` once. Those inside a leaf are
    /// found through the window at `window`, or left out if there is none.
    #[inline(always)]
    fn each_locus<B>(
        &mut self,
        matcher: &mut Matcher,
        span: &Range<usize>,
        window: Option<usize>,
        mut each: impl FnMut(&Loci, &Locus) -> ControlFlow<B>,
    ) -> ControlFlow<B> {
        let leaves_every_leaf = self.candidates.of(&matcher.query, span.clone(), &mut self.cuts);
        #[cfg(test)]
        (self.queries += self.cuts.len() + 1);
        for &cut in &self.cuts {
            let locus = self.loci.of_junction(matcher, cut);
            each(&self.loci, &locus)?;
        }
        if let Some(window) = window.filter(|_| !leaves_every_leaf) {
            let seed = Lookup::of_window(&self.index.seeds, &matcher.query, window);
            let locus = self.loci.of_seed(matcher, &seed);
            each(&self.loci, &locus)?;
        }
        ControlFlow::Continue(())
    }

    /// Of the occurrences of `span` at one locus, one that reaches farthest on `side`.
    #[inline]
    fn reach(loci: &Loci, locus: &Locus, mut span: Range<usize>, side: usize) -> Option<Witness> {
        let mut lens = locus.lens(&span);
        let (len, point) = loci.farthest(locus, lens, side)?;
        let gain = len - std::mem::replace(&mut lens[side], len);
        if side == LEFT {
            span.start -= gain
        } else {
            span.end += gain
        }
        Some(Witness { span, point, lens })
    }

    /// Moves one end of a stretch as far as the stretch still occurs. `window` is as for
    /// [`Cuts::each_locus`].
    fn extend(
        &mut self,
        matcher: &mut Matcher,
        best: &mut Witness,
        side: usize,
        window: Option<usize>,
    ) {
        let len = matcher.query.len;
        let longer = |span: &Range<usize>| match side {
            LEFT => (span.start > 0).then(|| span.start - 1..span.end),
            _ => (span.end < len).then(|| span.start..span.end + 1),
        };
        while let Some(tried) = longer(&best.span) {
            let _ = self.each_locus(matcher, &tried, window, |loci, locus| {
                let Some(span) = longer(&best.span) else { return ControlFlow::Break(()) };
                if let Some(better) = Self::reach(loci, locus, span, side) {
                    *best = better;
                }
                ControlFlow::Continue(())
            });
            if best.span.len() < tried.len() {
                return;
            }
        }
    }

    /// The number of occurrences of `span`, which is at least a window long.
    pub(crate) fn count(&mut self, matcher: &mut Matcher, span: Range<usize>) -> u64 {
        let mut count = 0;
        let _ = self.each_locus::<()>(matcher, &span, Some(span.start), |loci, locus| {
            count += loci.count(locus, locus.lens(&span));
            ControlFlow::Continue(())
        });
        count
    }

    /// The first MEM, of any length, that contains the window at `window`, whose seed is `seed`.
    pub(crate) fn probe(
        &mut self,
        matcher: &mut Matcher,
        window: usize,
        seed: &Lookup,
    ) -> Option<Found> {
        if self.goal.min_count > 1 {
            return self.probe_frequent(matcher, window);
        }
        let locus = self.loci.of_seed(matcher, seed);
        let mut best = Self::reach(&self.loci, &locus, window..window + WINDOW, LEFT)?;
        self.extend(matcher, &mut best, LEFT, None);
        // A match that starts at the window can go on from the locus that is already at hand.
        let start = best.span.start;
        self.extend(matcher, &mut best, RIGHT, Some(start));
        let Witness { span, point, lens } = best;
        let is_wanted = self.goal.weighed && span.len() >= self.goal.min_len;
        let count = if is_wanted { self.count(matcher, span.clone()) } else { 0 };
        Some(Found { start, end: span.end, place: point.places(matcher.symbols, lens).0, count })
    }

    /// Counts fall as a stretch grows, so each end is found by doubling and halving.
    fn probe_frequent(&mut self, matcher: &mut Matcher, window: usize) -> Option<Found> {
        let (k, len, mut span) = (self.goal.min_count, matcher.query.len, window..window + WINDOW);
        if self.count(matcher, span.clone()) < k {
            return None;
        }
        span.start -= most(window, |gain| self.count(matcher, window - gain..span.end) >= k);
        span.end +=
            most(len - span.end, |gain| self.count(matcher, span.start..span.end + gain) >= k);
        let count = self.count(matcher, span.clone());
        let found = self.each_locus(matcher, &span, Some(span.start), |loci, locus| {
            let lens = locus.lens(&span);
            loci.farthest(locus, lens, RIGHT)
                .map_or(ControlFlow::Continue(()), |(_, point)| ControlFlow::Break((point, lens)))
        });
        let (point, lens) = found.break_value()?;
        Some(Found {
            start: span.start,
            end: span.end,
            place: point.places(matcher.symbols, lens).0,
            count,
        })
    }

    /// Passes the sources of the whole segment's occurrences to `each`, until that breaks.
    pub(crate) fn sources(
        &mut self,
        matcher: &mut Matcher,
        mut each: impl FnMut(Source) -> ControlFlow<()>,
    ) {
        let (symbols, span) = (matcher.symbols, 0..matcher.query.len);
        let _ = self.each_locus(matcher, &span, Some(0), |loci, locus| {
            let lens = locus.lens(&span);
            loci.points(locus, lens).try_for_each(|point| {
                let (first, count, step) = point.places(symbols, lens);
                (0..count).try_for_each(|copy| {
                    each(Source::Symbol(Place { offset: first.offset + copy * step, ..first }))
                })
            })
        });
    }
}

/// The largest number up to `limit` for which `holds`, given that it holds for 0 and, once false,
/// stays false. It takes O(log of the answer) tries.
fn most(limit: usize, mut holds: impl FnMut(usize) -> bool) -> usize {
    let (mut low, mut high, mut step) = (0, limit, 1);
    while low < high {
        let tried = (low + step).min(low + (high - low).div_ceil(2));
        if holds(tried) {
            (low, step) = (tried, 2 * step);
        } else {
            high = tried - 1;
        }
    }
    low
}
