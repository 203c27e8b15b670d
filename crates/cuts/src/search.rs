//! The search through cuts: Navarro, "Computing MEMs and Relatives on Repetitive Text Collections",
//! Sections 5 to 7 (Theorems 4 and 8). Its time does not grow with the
//! number of copies.
//!
//! A stretch of the query occurs if, at one of its O(log m) candidate cuts, some point of the grid
//! agrees with it on both sides, or if it lies inside a leaf, where its minimizer is one more such cut.
//! The paper moves its window a letter at a time. Here a range successor query moves an end as far
//! as its cut allows, so a long match takes a few rounds. Both ends only move right from one MEM to
//! the next, and the rounds are charged to that movement, which keeps the paper's O(m log m) grid
//! queries. A k-MEM's ends are found by doubling, at one more factor of log m.
//!
//! The grid is built lazily, a bucket and a path of its trees at a time. How a bucket is searched
//! depends on its points, the goal and the segment's length alone, so no result depends on what was
//! built before.

use std::ops::{ControlFlow, Range};

use rustc_hash::FxHashMap;
use stringkin_core::Query;
use stringkin_core::internal::most;
use stringkin_grammar::graph::{Place, Rules};
use stringkin_grammar::parse::{Candidates, minimizer_of};
use stringkin_grammar::{Occurrence, Strand};

use crate::cache::Grids;
use crate::goal::Goal;
use crate::loci::{Loci, Locus};
use crate::matcher::{Matcher, Memo, Ray};
use crate::point::{LEFT, Point, RIGHT};

/// The most letters of a query. Common lengths are kept in 32 bits.
pub const LONGEST_QUERY: usize = u32::MAX as usize - 1;

/// Tells whether the k-mer at a position of the query is known to occur on neither strand. That only
/// spares work, so it may always say no.
pub type IsAbsent<'f> = &'f mut dyn FnMut(usize) -> bool;

/// A segment of this length keeps its parse while others take their turn.
const LONG_SEGMENT: usize = 1000;

/// A stretch of the query that occurs, and what shows it.
#[derive(Clone, Debug)]
struct Match {
    span: Range<usize>,
    proof: Proof,
}

#[derive(Clone, Copy, Debug)]
enum Proof {
    /// The caller's match contains the stretch.
    Lead,
    /// A point, and how far the stretch reaches into its contexts.
    Point(Point, [usize; 2]),
}

/// A maximal match.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Found {
    /// Its positions in the query.
    pub span: Range<usize>,
    /// One of its occurrences. `None` if it lies in the match that the search has started from.
    pub occurrence: Option<Occurrence>,
    /// The number of its occurrences, or 0 if that was not [asked for](Goal::counted).
    pub count: u64,
}

/// A search of one grammar, and the parses and comparisons that it keeps.
///
/// A query has at most [`LONGEST_QUERY`] letters, and each span that is asked about has at least a
/// [k-mer](Rules::kmer_len).
pub struct Cuts<'a> {
    search: Search<'a>,
    memo: Memo,
}

struct Search<'a> {
    rules: &'a Rules,
    grids: &'a Grids,
    goal: Goal,
    /// The letters of a k-mer.
    kmer_len: usize,
    /// That of the last k-MEM.
    last_len: usize,

    /// The parse of the segment with this origin and length, and by origin those of other long ones.
    candidates: Box<Candidates>,
    segment: (u64, usize),
    parked: FxHashMap<u64, Box<Candidates>>,
    loci: Loci<'a>,
    cuts: Vec<usize>,
    queries: usize,
}

impl<'a> Cuts<'a> {
    /// A search of `rules`. Its `grids` serve no other grammar.
    pub fn new(rules: &'a Rules, grids: &'a Grids, goal: Goal) -> Self {
        let (candidates, segment, parked, cuts, queries, last_len) = Default::default();
        let (kmer_len, loci) = (rules.kmer_len(), Loci::new(rules, grids, goal));
        let search = Search {
            rules,
            grids,
            goal,
            kmer_len,
            last_len,
            candidates,
            segment,
            parked,
            loci,
            cuts,
            queries,
        };
        Self { search, memo: Memo::default() }
    }

    /// The grid queries so far, by which the bound can be checked.
    #[doc(hidden)]
    pub fn grid_queries(&self) -> usize {
        self.search.queries
    }

    /// Frees the parses and the comparisons of the segments so far.
    #[inline]
    #[doc(hidden)]
    pub fn forget(&mut self) {
        self.memo.forget();
        self.search.segment = (0, 0);
        self.search.parked.clear();
    }

    #[inline(always)]
    fn begin<'m>(&'m mut self, query: &Query<'m>) -> (&'m mut Search<'a>, Matcher<'m>) {
        let Self { search, memo } = self;
        let (symbols, tuning) = (search.rules.symbols(), &search.grids.tuning);
        search.turn_to(query);
        (search, Matcher::new(symbols, query, memo, tuning))
    }

    /// Lays the k-mer at `offset` of the grammar's segment number `segment` on the query, as it reads
    /// on `strand`, and so that it starts `skipped` letters before `at`. Returns how far the two agree
    /// before `at` and after, and whether the segment ends there. It takes O(log n) amortised time.
    #[inline]
    #[doc(hidden)]
    pub fn compare(
        &mut self,
        query: &Query,
        (segment, offset, strand): (usize, u64, Strand),
        skipped: u64,
        at: usize,
    ) -> ([usize; 2], bool) {
        let Search { rules, grids, kmer_len, .. } = self.search;
        let (symbols, reverse) = (rules.symbols(), strand == Strand::Reverse);
        let root = symbols.segment(segment).1.flipped_if(reverse);
        let span = symbols.span(root.id());
        let offset = if reverse { span - offset - kmer_len as u64 } else { offset };
        let mut matcher = Matcher::new(symbols, query, &mut self.memo, &grids.tuning);
        let lens = matcher.around(root, (offset, skipped), at);
        (lens, offset + skipped + lens[RIGHT] as u64 == span)
    }

    /// The number of occurrences of `span`.
    ///
    /// # Panics
    ///
    /// Unless the goal is [counted](Goal::counted).
    pub fn count(&mut self, query: &Query, span: Range<usize>) -> u64 {
        assert!(self.search.goal.weighed, "only a counted goal has weights");
        let (search, matcher) = &mut self.begin(query);
        search.count(matcher, span)
    }

    /// The first MEM, of any length, that contains the k-mer at `kmer`. None starts before
    /// `lower_bound`, and `lead` is some match through that k-mer, if one is known.
    pub fn first_mem(
        &mut self,
        query: &Query,
        (kmer, lower_bound): (usize, usize),
        lead: Option<Range<usize>>,
        is_absent: IsAbsent,
    ) -> Option<Found> {
        let (search, matcher) = &mut self.begin(query);
        match search.goal.min_count {
            1 => search.first_mem(matcher, (kmer, lower_bound), lead, is_absent),
            _ => search.first_k_mem(matcher, kmer, lower_bound),
        }
    }

    /// Where the longest prefix of `span` ends that occurs, or its start if its first k-mer does not.
    #[doc(hidden)]
    pub fn longest_prefix(
        &mut self,
        query: &Query,
        span: Range<usize>,
        is_absent: IsAbsent,
    ) -> usize {
        let (search, matcher) = &mut self.begin(query);
        let Some(mut best) = search.find(matcher, span.start..span.start + search.kmer_len) else {
            return span.start;
        };
        search.extend(matcher, span.clone(), &mut best, RIGHT, is_absent);
        best.span.end.min(span.end)
    }

    /// Passes the primary occurrences of `span` to `each` until that breaks, and returns whether
    /// there are any. Of those in one run, it passes up to `most_copies`.
    pub fn each_primary(
        &mut self,
        query: &Query,
        span: Range<usize>,
        most_copies: u64,
        mut each: impl FnMut(Place) -> ControlFlow<()>,
    ) -> bool {
        let (search, matcher) = &mut self.begin(query);
        let (symbols, mut occurs) = (matcher.symbols, false);
        let _ = search.each_locus(matcher, &span, |loci, matcher, locus| {
            let lens = loci.lens(locus, &span);
            loci.points(matcher, locus, lens).try_for_each(|point| {
                let (first, count, step) = point.places(symbols, lens);
                occurs |= count > 0;
                let place = |copy| Place { offset: first.offset + copy * step, ..first };
                (0..count.min(most_copies)).try_for_each(|copy| each(place(copy)))
            })
        });
        occurs
    }
}

impl Search<'_> {
    #[inline]
    fn found(&self, Match { span, proof }: Match, count: u64) -> Found {
        let occurrence = match proof {
            Proof::Lead => None,
            Proof::Point(point, lens) => {
                let (place, len) = (point.places(self.rules.symbols(), lens).0, span.len() as u64);
                Some(self.rules.first_occurrence(place, len, self.goal.both_strands))
            }
        };
        Found { span, occurrence, count }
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
        let is_always_cut = self.candidates.of(&matcher.query, span.clone(), &mut self.cuts);
        self.queries += self.cuts.len() + 1;
        !is_always_cut
    }

    /// The locus of the minimizer of the k-mer at `kmer`, if its contexts are long enough for `span`.
    #[inline]
    fn minimizer_locus(
        &mut self,
        matcher: &mut Matcher,
        kmer: usize,
        span: &Range<usize>,
    ) -> Option<Locus> {
        let minimizer = minimizer_of(&matcher.query.text, kmer..kmer + self.kmer_len);
        self.loci.of_minimizer(matcher, minimizer, span)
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
                None => self.minimizer_locus(matcher, span.start, span),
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
    ) -> Option<Match> {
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
        Some(Match { span, proof: Proof::Point(point, lens) })
    }

    /// Shows that `span` occurs, if it does.
    fn find(&mut self, matcher: &mut Matcher, span: Range<usize>) -> Option<Match> {
        let found = self.each_locus(matcher, &span, |loci, matcher, locus| {
            let lens = loci.lens(locus, &span);
            match loci.farthest(matcher, locus, lens, RIGHT) {
                Some((_, point)) => ControlFlow::Break(Proof::Point(point, lens)),
                None => ControlFlow::Continue(()),
            }
        });
        Some(Match { span, proof: found.break_value()? })
    }

    /// Moves one end of a stretch as far as the stretch still occurs. It stops at the edge of
    /// `within` or beyond. Leftward it may run out of rounds first, and then returns false.
    fn extend(
        &mut self,
        matcher: &mut Matcher,
        within: Range<usize>,
        best: &mut Match,
        side: usize,
        is_absent: IsAbsent,
    ) -> bool {
        let longer = |span: &Range<usize>| match side {
            LEFT => (span.start > within.start).then(|| span.start - 1..span.end),
            _ => (span.end < within.end).then(|| span.start..span.end + 1),
        };
        let rounds = if side == LEFT { matcher.tuning.leftward_rounds } else { usize::MAX };
        for _ in 0..rounds {
            let Some(tried) = longer(&best.span) else { return true };
            if side == LEFT && is_absent(tried.start) {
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
            // A junction that helps mostly leads out of the leaf, which spares the minimizer's locus.
            if best.span.len() < tried.len() {
                if !may_be_in_leaf || side == RIGHT && is_absent(tried.end - self.kmer_len) {
                    return true;
                }
                let kmer = if side == LEFT { tried.end - self.kmer_len } else { tried.start };
                let locus = self.minimizer_locus(matcher, kmer, &tried);
                match locus.and_then(|locus| Self::reach(&self.loci, matcher, locus, tried, side)) {
                    Some(better) => *best = better,
                    None => return true,
                }
            }
        }
        false
    }

    fn count(&mut self, matcher: &mut Matcher, span: Range<usize>) -> u64 {
        let mut count = 0;
        let _ = self.each_locus::<()>(matcher, &span, |loci, matcher, locus| {
            count += loci.count(matcher, locus, loci.lens(locus, &span));
            ControlFlow::Continue(())
        });
        count
    }

    fn first_mem(
        &mut self,
        matcher: &mut Matcher,
        (kmer, lower_bound): (usize, usize),
        lead: Option<Range<usize>>,
        is_absent: IsAbsent,
    ) -> Option<Found> {
        let (end, within) = (kmer + self.kmer_len, lower_bound..matcher.query.len);
        let mut best = match &lead {
            Some(lead) => Match { span: lead.start..end, proof: Proof::Lead },
            None => self.find(matcher, kmer..end)?,
        };
        if !self.extend(matcher, within.clone(), &mut best, LEFT, is_absent) {
            // Starts only ever move right, so a search from the last one is paid for by its gain.
            let absent = most(best.span.start.saturating_sub(lower_bound), |gain| {
                self.find(matcher, lower_bound + gain - 1..end).is_none()
            });
            best = self.find(matcher, lower_bound + absent..end)?;
        }
        if let (Proof::Lead, Some(lead)) = (best.proof, lead) {
            best.span.end = lead.end;
        }
        self.extend(matcher, within, &mut best, RIGHT, is_absent);
        let is_wanted = best.span.len() >= self.goal.counted_from;
        let count = if is_wanted { self.count(matcher, best.span.clone()) } else { 0 };
        Some(self.found(best, count))
    }

    /// Counts fall as a stretch grows, so each end is found by doubling and halving.
    fn first_k_mem(
        &mut self,
        matcher: &mut Matcher,
        kmer: usize,
        lower_bound: usize,
    ) -> Option<Found> {
        let (k, len, mut span) =
            (self.goal.min_count, matcher.query.len, kmer..kmer + self.kmer_len);
        if self.count(matcher, span.clone()) < k {
            return None;
        }
        // Where the matches overlap, the next one starts soon after the lower bound.
        span.start = match span.end - lower_bound <= self.last_len + 1 {
            true => {
                lower_bound
                    + most(kmer - lower_bound, |skipped| {
                        self.count(matcher, lower_bound + skipped - 1..span.end) < k
                    })
            }
            false => {
                kmer - most(kmer - lower_bound, |gain| {
                    self.count(matcher, kmer - gain..span.end) >= k
                })
            }
        };
        span.end +=
            most(len - span.end, |gain| self.count(matcher, span.start..span.end + gain) >= k);
        self.last_len = span.len();
        let count = self.count(matcher, span.clone());
        self.find(matcher, span).map(|best| self.found(best, count))
    }
}
