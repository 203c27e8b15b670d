//! The search through cuts: Navarro, "Computing MEMs and Relatives on Repetitive Text Collections",
//! Sections 5 to 7 (Theorems 4 and 8), on the grammar of the repeats. Its time does not grow with the
//! number of copies.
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

use std::num::NonZeroU64;
use std::ops::{ControlFlow, Range};

pub(crate) use cache::BucketCache;
use loci::{Loci, Locus};
use point::{LEFT, Point, RIGHT};
use rustc_hash::FxHashMap;
use stringkin_fm::raw::{Query, Rows};
use stringkin_grammar::raw::{Candidates, Place, seed_of};

use crate::engine::matcher::{Matcher, Memo, Ray};
use crate::engine::occurrence_set::OccurrenceSet;
use crate::engine::{Goal, most};
use crate::{Index, Mem, Occurrence, Strand};

/// Common lengths are kept in 32 bits, so a longer segment is only traced.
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
    fn into_mem(self, index: &Index, both_strands: bool, count: u64) -> Mem {
        let (symbols, Range { start, end }) = (index.tables.repeats.rules().0, self.span);
        let occurrence = match self.proof {
            Proof::Lead(lead) => lead.occurrence_of(start..end),
            Proof::Point(point, lens) => {
                let (place, len) = (point.places(symbols, lens).0, (end - start) as u64);
                index.tables.repeats.in_collection(symbols.first_occurrence(
                    place,
                    len,
                    both_strands,
                ))
            }
        };
        Mem { start, end, occurrence, count: NonZeroU64::new(count) }
    }
}

/// The search, beside the comparisons that it keeps.
pub(crate) struct Cuts<'a> {
    search: Search<'a>,
    memo: Memo,
}

struct Search<'a> {
    index: &'a Index,
    goal: Goal,
    /// The letters of a window.
    window: usize,
    /// The place of the window that was looked up last, and its rows.
    found: (u64, Rows),
    /// That of the last k-MEM.
    last_len: usize,

    /// The parse of the segment with this origin and length, and by origin those of other long ones.
    candidates: Box<Candidates>,
    segment: (u64, usize),
    parked: FxHashMap<u64, Box<Candidates>>,
    loci: Loci<'a>,
    cuts: Vec<usize>,
    /// The grid queries so far, for the tests of the bound.
    queries: usize,
}

impl<'a> Cuts<'a> {
    pub(crate) fn new(index: &'a Index, goal: Goal) -> Self {
        let (candidates, segment, parked, cuts, queries, found) = Default::default();
        let (window, loci) = (index.tables.repeats.window(), Loci::new(index, goal));
        let search = Search {
            index,
            goal,
            window,
            found,
            last_len: 0,
            candidates,
            segment,
            parked,
            loci,
            cuts,
            queries,
        };
        Self { search, memo: Memo::default() }
    }

    #[cfg(test)]
    pub(crate) fn queries(&self) -> usize {
        self.search.queries
    }

    /// Frees the parses and the comparisons of the segments so far.
    #[inline]
    pub(crate) fn forget(&mut self) {
        self.memo.forget();
        self.search.segment = (0, 0);
        self.search.parked.clear();
    }

    /// The rows of the window at `window`, which the search may just have asked for itself.
    #[inline]
    pub(crate) fn rows_of(&mut self, query: &Query, window: usize) -> Rows {
        self.search.rows_of(query, window)
    }

    #[inline(always)]
    fn begin<'m>(&'m mut self, query: &Query<'m>) -> (&'m mut Search<'a>, Matcher<'m>) {
        let Self { search, memo } = self;
        let index = search.index;
        search.turn_to(query);
        (search, Matcher::new(index.tables.repeats.rules().0, query, memo, &index.tuning))
    }

    /// Lays the window at `found` on the query, `skipped` letters before `at`. Returns how far its
    /// stretch agrees before `at` and after, and whether it ends there. `None` if that window is
    /// rare.
    #[inline]
    pub(crate) fn compare(
        &mut self,
        query: &Query,
        found: Occurrence,
        skipped: u64,
        at: usize,
    ) -> Option<([usize; 2], bool)> {
        let (index, len) = (self.search.index, self.search.window);
        let (stretch, offset) = index.tables.repeats.stretch_of(found, len)?;
        let (symbols, reverse) =
            (index.tables.repeats.rules().0, found.strand() == Strand::Reverse);
        let root = symbols.segment(stretch).1.flipped_if(reverse);
        let span = symbols.span(root.id());
        let offset = if reverse { span - offset - len as u64 } else { offset };
        let lens = Matcher::new(symbols, query, &mut self.memo, &index.tuning).around(
            root,
            (offset, skipped),
            at,
        );
        Some((lens, offset + skipped + lens[RIGHT] as u64 == span))
    }

    /// The match that lays the window at `window` on its occurrence `found`, as far as the stretch
    /// there goes, but not before `floor`. `None` if that window is rare.
    pub(crate) fn along(
        &mut self,
        query: &Query,
        window: usize,
        found: Occurrence,
        floor: usize,
    ) -> Option<Mem> {
        let ([left, right], _) = self.compare(query, found, 0, window)?;
        let (start, end) = (floor.max(window - left), window + right);
        let before = if found.strand() == Strand::Reverse {
            right - self.search.window
        } else {
            window - start
        };
        let occurrence =
            Occurrence::new(found.record(), found.start() - before as u64, found.strand());
        Some(Mem { start, end, occurrence, count: None })
    }

    /// The number of occurrences of `span`, which is at least a window long.
    pub(crate) fn count(&mut self, query: &Query, span: Range<usize>) -> u64 {
        let (search, matcher) = &mut self.begin(query);
        search.count(matcher, span)
    }

    /// The first MEM, of any length, that contains the window at `window`. None starts before
    /// `floor`, and `lead` is some match through that window, if one is known.
    pub(crate) fn probe(
        &mut self,
        query: &Query,
        window: usize,
        floor: usize,
        lead: Option<Mem>,
    ) -> Option<Mem> {
        let (search, matcher) = &mut self.begin(query);
        match search.goal.min_count {
            1 => search.probe(matcher, window, floor, lead),
            _ => search.probe_frequent(matcher, window, floor),
        }
    }

    /// Where the longest prefix of `span` ends that occurs, or its start if its first window does not.
    pub(crate) fn longest_prefix(&mut self, query: &Query, span: Range<usize>) -> usize {
        let (search, matcher) = &mut self.begin(query);
        let Some(mut best) = search.witness(matcher, span.start..span.start + search.window) else {
            return span.start;
        };
        search.extend(matcher, span.clone(), &mut best, RIGHT);
        best.span.end.min(span.end)
    }

    /// Passes the sets of the occurrences of `span` to `each` until that breaks, and returns whether
    /// there are any. Of those in one run, it passes up to `most_copies`.
    pub(crate) fn sets(
        &mut self,
        query: &Query,
        span: Range<usize>,
        most_copies: u64,
        mut each: impl FnMut(OccurrenceSet) -> ControlFlow<()>,
    ) -> bool {
        let (search, matcher) = &mut self.begin(query);
        let (repeats, symbols, mut occurs) = (&search.index.tables.repeats, matcher.symbols, false);
        let _ = search.each_locus(matcher, &span, |loci, matcher, locus| {
            let lens = loci.lens(locus, &span);
            loci.points(matcher, locus, lens).try_for_each(|point| {
                let (first, count, step) = point.places(symbols, lens);
                occurs |= count > 0;
                let place = |copy| Place { offset: first.offset + copy * step, ..first };
                (0..count.min(most_copies))
                    .try_for_each(|copy| each(OccurrenceSet::Symbol(repeats, place(copy))))
            })
        });
        occurs
    }
}

impl Search<'_> {
    fn rows_of(&mut self, query: &Query, window: usize) -> Rows {
        let place = query.origin + window as u64;
        if self.found.0 != place {
            self.found = (place, self.index.tables.fm.find(query, window..window + self.window));
        }
        self.found.1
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
        let seed = seed_of(&matcher.query.text, window..window + self.window);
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

    /// Moves one end of a stretch as far as the stretch still occurs. It stops at the edge of
    /// `within` or beyond. Leftward it may run out of rounds first, and then returns false.
    fn extend(
        &mut self,
        matcher: &mut Matcher,
        within: Range<usize>,
        best: &mut Witness,
        side: usize,
    ) -> bool {
        let longer = |span: &Range<usize>| match side {
            LEFT => (span.start > within.start).then(|| span.start - 1..span.end),
            _ => (span.end < within.end).then(|| span.start..span.end + 1),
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
                if !may_be_in_leaf
                    || side == RIGHT && self.is_absent(matcher, tried.end - self.window)
                {
                    return true;
                }
                let window = if side == LEFT { tried.end - self.window } else { tried.start };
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
    fn is_absent(&mut self, matcher: &Matcher, window: usize) -> bool {
        self.rows_of(&matcher.query, window).len == 0
    }

    fn count(&mut self, matcher: &mut Matcher, span: Range<usize>) -> u64 {
        let mut count = 0;
        let _ = self.each_locus::<()>(matcher, &span, |loci, matcher, locus| {
            count += loci.count(matcher, locus, loci.lens(locus, &span));
            ControlFlow::Continue(())
        });
        count
    }

    fn probe(
        &mut self,
        matcher: &mut Matcher,
        window: usize,
        floor: usize,
        lead: Option<Mem>,
    ) -> Option<Mem> {
        let (end, within) = (window + self.window, floor..matcher.query.len);
        let mut best = match lead {
            Some(lead) => Witness { span: lead.start..end, proof: Proof::Lead(lead) },
            None => self.witness(matcher, window..end)?,
        };
        if !self.extend(matcher, within.clone(), &mut best, LEFT) {
            // Starts only ever move right, so a search from the last one is paid for by its gain.
            let absent = most(best.span.start - floor, |gain| {
                self.witness(matcher, floor + gain - 1..end).is_none()
            });
            best = self.witness(matcher, floor + absent..end)?;
        }
        if let Proof::Lead(lead) = best.proof {
            best.span.end = lead.end;
        }
        self.extend(matcher, within, &mut best, RIGHT);
        let is_wanted = self.goal.weighed && best.span.len() >= self.goal.min_len;
        let count = if is_wanted { self.count(matcher, best.span.clone()) } else { 0 };
        Some(best.into_mem(self.index, self.goal.both_strands, count))
    }

    /// Counts fall as a stretch grows, so each end is found by doubling and halving.
    fn probe_frequent(
        &mut self,
        matcher: &mut Matcher,
        window: usize,
        floor: usize,
    ) -> Option<Mem> {
        let (k, len, mut span) =
            (self.goal.min_count, matcher.query.len, window..window + self.window);
        if self.count(matcher, span.clone()) < k {
            return None;
        }
        // Where the matches overlap, the next one starts soon after the floor.
        span.start = match span.end - floor <= self.last_len + 1 {
            true => {
                floor
                    + most(window - floor, |skipped| {
                        self.count(matcher, floor + skipped - 1..span.end) < k
                    })
            }
            false => {
                window
                    - most(window - floor, |gain| self.count(matcher, window - gain..span.end) >= k)
            }
        };
        span.end +=
            most(len - span.end, |gain| self.count(matcher, span.start..span.end + gain) >= k);
        self.last_len = span.len();
        let count = self.count(matcher, span.clone());
        Some(self.witness(matcher, span)?.into_mem(self.index, self.goal.both_strands, count))
    }
}
