//! The search through cuts: Navarro, "Computing MEMs and Relatives on Repetitive Text Collections",
//! Sections 5 to 7 (Theorems 4 and 8). Its time does not grow with the number of contexts.
//!
//! A stretch of the query occurs if, at one of its O(log m) candidate cuts, some point of the grid
//! agrees with it on both sides, or if it lies inside a leaf, where its seed is one more such cut.
//! The paper moves its window a letter at a time. Here a range successor query moves an end as far
//! as its cut allows, so a long match takes a few rounds. Both ends only move right from one MEM to
//! the next, and the rounds are charged to that movement, which keeps the paper's O(m log m) grid
//! queries. A k-MEM's ends are found by doubling, at one more factor of log m.
//!
//! The grid is built lazily, a bucket and a path of its trees at a time. How a bucket is searched
//! depends on its points, the goal and the segment's length alone, so no result depends on what was
//! built before.

mod bucket;
mod cache;
mod gather;
mod loci;
mod median;
mod order;
mod point;
mod prefix_tree;
mod reader;
mod rectangles;
mod scan;
mod slice;

use std::num::NonZeroU64;
use std::ops::{ControlFlow, Range};

pub(crate) use cache::BucketCache;
use loci::{Loci, Locus};
use point::{LEFT, Point, RIGHT};
use rustc_hash::FxHashMap;
use stringkin_grammar::raw::{Candidates, Place, WINDOW, seed_of};

use crate::engine::Goal;
use crate::engine::fm::OccurrenceSet;
use crate::engine::matcher::{Matcher, Ray};
use crate::engine::query::Query;
use crate::{Index, Mem};

/// Common lengths are kept in 32 bits, so a longer segment is only climbed.
pub(crate) const LONGEST_SEGMENT: usize = u32::MAX as usize - 1;

/// A segment of this length keeps its parse while others take their turn.
const LONG_SEGMENT: usize = 1000;

/// A stretch of the query that occurs, and what shows it.
#[derive(Clone, Debug)]
struct Witness {
    span: Range<usize>,
    proof: Proof,
}

#[derive(Clone, Copy, Debug)]
enum Proof {
    /// A match that contains the stretch.
    Lead(Mem),
    /// A point, and how far the stretch reaches into its contexts.
    Point(Point, [usize; 2]),
}

impl Witness {
    #[inline]
    fn into_mem(self, matcher: &Matcher, both_strands: bool, count: u64) -> Mem {
        let (symbols, Range { start, end }) = (matcher.symbols, self.span);
        let occurrence = match self.proof {
            Proof::Lead(lead) => lead.occurrence_of(start..end),
            Proof::Point(point, lens) => symbols.first_occurrence(
                point.places(symbols, lens).0,
                (end - start) as u64,
                both_strands,
            ),
        };
        Mem { start, end, occurrence, count: NonZeroU64::new(count) }
    }
}

#[derive(Debug)]
pub(crate) struct Cuts<'a> {
    index: &'a Index,
    goal: Goal,
    /// The parse of the segment with this origin and length, and by origin those of other long ones.
    candidates: Box<Candidates>,
    segment: (u64, usize),
    parked: FxHashMap<u64, Box<Candidates>>,
    loci: Loci<'a>,
    cuts: Vec<usize>,
    /// The grid queries so far, for the tests of the bound.
    pub(crate) queries: usize,
}

impl<'a> Cuts<'a> {
    pub(crate) fn new(index: &'a Index, goal: Goal) -> Self {
        Self {
            index,
            goal,
            candidates: Box::default(),
            segment: (0, 0),
            parked: FxHashMap::default(),
            loci: Loci::new(index, goal),
            cuts: Vec::new(),
            queries: 0,
        }
    }

    /// Frees the parses of the segments so far.
    #[inline]
    pub(crate) fn forget(&mut self) {
        self.segment = (0, 0);
        self.parked.clear();
    }

    /// Begins a question about the segment `query`.
    #[inline]
    fn turn_to(&mut self, query: &Query) {
        self.loci.trim();
        let (last, last_len) = std::mem::replace(&mut self.segment, (query.origin, query.len));
        if last == query.origin {
            return;
        }
        if last_len >= LONG_SEGMENT {
            self.parked.insert(last, std::mem::take(&mut self.candidates));
        }
        match self.parked.remove(&query.origin) {
            Some(parked) => self.candidates = parked,
            None => self.candidates.reset(),
        }
    }

    /// Sets `self.cuts` to the candidates of `span`, and returns whether it may lie inside a leaf.
    #[inline(always)]
    fn list_cuts(&mut self, matcher: &Matcher, span: &Range<usize>) -> bool {
        let is_always_cut = self.candidates.of(&matcher.query.text, span.clone(), &mut self.cuts);
        self.queries += self.cuts.len() + 1;
        !is_always_cut
    }

    /// The locus of the seed of the window at `window`, if its contexts are long enough for `span`.
    #[inline]
    fn seed_locus(
        &mut self,
        matcher: &mut Matcher,
        window: usize,
        span: &Range<usize>,
    ) -> Option<Locus> {
        let seed = seed_of(&matcher.query.text, window, self.index.seed_len());
        self.loci.of_seed(matcher, seed, span)
    }

    /// Visits loci that between them hold every occurrence of `span` once.
    #[inline(always)]
    fn each_locus<B>(
        &mut self,
        matcher: &mut Matcher,
        span: &Range<usize>,
        mut each: impl FnMut(&Loci, &mut Matcher, Locus) -> ControlFlow<B>,
    ) -> ControlFlow<B> {
        let may_be_in_leaf = self.list_cuts(matcher, span);
        for index in 0..self.cuts.len() + usize::from(may_be_in_leaf) {
            let locus = match self.cuts.get(index) {
                Some(&cut) => self.loci.of_junction(matcher, cut, span),
                None => self.seed_locus(matcher, span.start, span),
            };
            if let Some(locus) = locus {
                each(&self.loci, matcher, locus)?;
            }
        }
        ControlFlow::Continue(())
    }

    /// Of the occurrences of `span` at one locus, one that reaches farthest on `side`.
    fn reach(
        loci: &Loci,
        matcher: &mut Matcher,
        locus: Locus,
        mut span: Range<usize>,
        side: usize,
    ) -> Option<Witness> {
        let mut lens = loci.lens(locus, &span);
        let (len, point) = loci.farthest(matcher, locus, lens, side)?;
        let ray = match side {
            LEFT => Ray::leftward(&matcher.query, span.start + lens[LEFT]),
            _ => Ray::rightward(&matcher.query, span.end - lens[RIGHT]),
        };
        let len = point.slide(matcher, lens, side, ray).unwrap_or(len);
        let gain = len - std::mem::replace(&mut lens[side], len);
        if side == LEFT {
            span.start -= gain
        } else {
            span.end += gain
        }
        Some(Witness { span, proof: Proof::Point(point, lens) })
    }

    /// Shows that `span` occurs, if it does.
    fn witness(&mut self, matcher: &mut Matcher, span: Range<usize>) -> Option<Witness> {
        let found = self.each_locus(matcher, &span, |loci, matcher, locus| {
            let lens = loci.lens(locus, &span);
            match loci.farthest(matcher, locus, lens, RIGHT) {
                Some((_, point)) => ControlFlow::Break(Proof::Point(point, lens)),
                None => ControlFlow::Continue(()),
            }
        });
        Some(Witness { span, proof: found.break_value()? })
    }

    /// Moves one end of a stretch as far as the stretch still occurs. Leftward, where it cannot pass
    /// `floor`, it may run out of rounds first, and then returns false.
    fn extend(
        &mut self,
        matcher: &mut Matcher,
        floor: usize,
        best: &mut Witness,
        side: usize,
    ) -> bool {
        let len = matcher.query.len;
        let longer = |span: &Range<usize>| match side {
            LEFT => (span.start > floor).then(|| span.start - 1..span.end),
            _ => (span.end < len).then(|| span.start..span.end + 1),
        };
        let rounds = if side == LEFT { matcher.tuning.leftward_rounds } else { usize::MAX };
        for _ in 0..rounds {
            let Some(tried) = longer(&best.span) else { return true };
            if side == LEFT && self.is_absent(matcher, tried.start) {
                return true;
            }
            let may_be_in_leaf = self.list_cuts(matcher, &tried);
            for &cut in &self.cuts {
                let Some(span) = longer(&best.span) else { return true };
                let Some(locus) = self.loci.of_junction(matcher, cut, &span) else { continue };
                if let Some(better) = Self::reach(&self.loci, matcher, locus, span, side) {
                    *best = better;
                }
            }
            // A junction that helps mostly leads out of the leaf, which spares the seed's locus.
            if best.span.len() < tried.len() {
                if !may_be_in_leaf || side == RIGHT && self.is_absent(matcher, tried.end - WINDOW) {
                    return true;
                }
                let window = if side == LEFT { tried.end - WINDOW } else { tried.start };
                let locus = self.seed_locus(matcher, window, &tried);
                match locus.and_then(|locus| Self::reach(&self.loci, matcher, locus, tried, side)) {
                    Some(better) => *best = better,
                    None => return true,
                }
            }
        }
        false
    }

    /// Whether the window at `window` occurs on neither strand.
    fn is_absent(&self, matcher: &Matcher, window: usize) -> bool {
        self.index.fm.find(&matcher.query, window..window + WINDOW).len == 0
    }

    /// The number of occurrences of `span`, which is at least a window long.
    pub(crate) fn count(&mut self, matcher: &mut Matcher, span: Range<usize>) -> u64 {
        self.turn_to(&matcher.query);
        let mut count = 0;
        let _ = self.each_locus::<()>(matcher, &span, |loci, matcher, locus| {
            count += loci.count(matcher, locus, loci.lens(locus, &span));
            ControlFlow::Continue(())
        });
        count
    }

    /// The first MEM, of any length, that contains the window at `window`. None starts before
    /// `floor`, and `lead` is some match through that window, if one is known.
    pub(crate) fn probe(
        &mut self,
        matcher: &mut Matcher,
        window: usize,
        floor: usize,
        lead: Option<Mem>,
    ) -> Option<Mem> {
        self.turn_to(&matcher.query);
        if self.goal.min_count > 1 {
            return self.probe_frequent(matcher, window, floor);
        }
        let span = window..window + WINDOW;
        let first = match lead {
            Some(lead) => Some(Witness { span: lead.start..span.end, proof: Proof::Lead(lead) }),
            None => self
                .seed_locus(matcher, window, &span)
                .and_then(|locus| Self::reach(&self.loci, matcher, locus, span, LEFT)),
        };
        let mut best = first?;
        if !self.extend(matcher, floor, &mut best, LEFT) {
            // Starts only ever move right, so a search from the last one is paid for by its gain.
            let Range { start, end } = best.span;
            let absent =
                most(start - floor, |gain| self.witness(matcher, floor + gain - 1..end).is_none());
            best = self.witness(matcher, floor + absent..end)?;
        }
        if let Proof::Lead(lead) = best.proof {
            best.span.end = lead.end;
        }
        self.extend(matcher, floor, &mut best, RIGHT);
        let is_wanted = self.goal.weighed && best.span.len() >= self.goal.min_len;
        let count = if is_wanted { self.count(matcher, best.span.clone()) } else { 0 };
        Some(best.into_mem(matcher, self.goal.both_strands, count))
    }

    /// Counts fall as a stretch grows, so each end is found by doubling and halving.
    fn probe_frequent(
        &mut self,
        matcher: &mut Matcher,
        window: usize,
        floor: usize,
    ) -> Option<Mem> {
        let (k, len, mut span) = (self.goal.min_count, matcher.query.len, window..window + WINDOW);
        if self.count(matcher, span.clone()) < k {
            return None;
        }
        span.start -=
            most(window - floor, |gain| self.count(matcher, window - gain..span.end) >= k);
        span.end +=
            most(len - span.end, |gain| self.count(matcher, span.start..span.end + gain) >= k);
        let count = self.count(matcher, span.clone());
        Some(self.witness(matcher, span)?.into_mem(matcher, self.goal.both_strands, count))
    }

    /// Passes the sets of the whole segment's occurrences to `each`, until that breaks.
    /// Of those in one run, it passes up to `most_copies`.
    pub(crate) fn sets(
        &mut self,
        matcher: &mut Matcher,
        most_copies: u64,
        mut each: impl FnMut(OccurrenceSet) -> ControlFlow<()>,
    ) {
        self.turn_to(&matcher.query);
        let (symbols, span) = (matcher.symbols, 0..matcher.query.len);
        let _ = self.each_locus(matcher, &span, |loci, matcher, locus| {
            let lens = loci.lens(locus, &span);
            loci.points(matcher, locus, lens).try_for_each(|point| {
                let (first, count, step) = point.places(symbols, lens);
                (0..count.min(most_copies)).try_for_each(|copy| {
                    each(OccurrenceSet::Symbol(
                        symbols,
                        Place { offset: first.offset + copy * step, ..first },
                    ))
                })
            })
        });
    }
}

/// The largest number up to `limit` for which `holds`, given that it holds for 0 and, once false,
/// stays false. It takes O(log of the answer) tries.
pub(crate) fn most(limit: usize, mut holds: impl FnMut(usize) -> bool) -> usize {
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

#[cfg(test)]
mod tests;
