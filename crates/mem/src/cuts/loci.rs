//! Where the query stands among the contexts of each anchor that it holds (the nodes `vx` and `vy`
//! of Navarro's Section 6.3). A locus is found when first asked for, and serves every window.

use std::ops::Range;

use rustc_hash::FxHashMap;
use stringkin_grammar::raw::OVERLAP;

use super::bucket::{Bucket, FEW, Sorted};
use super::contexts::{Anchor, SharedBucket};
use super::point::{LEFT, Point, RIGHT};
use super::prefix_tree::Gap;
use crate::Index;
use crate::matcher::{Matcher, Ray};
use crate::mem::Goal;
use crate::seeded::Lookup;

/// Loci are forgotten at this number, so that a long query takes little memory.
const MOST_LOCI: usize = if cfg!(test) { 50 } else { 1 << 12 };
/// A slot of at most this many entries is scanned again rather than remembered.
const SHORT_SLOT: usize = 3 * FEW;

#[derive(Clone, Debug)]
enum Standing {
    /// These entries of `Loci::listed`.
    Listed(Range<usize>),
    /// If `mirrored`, the bucket's sides are the query's swapped.
    Sorted { bucket: usize, mirrored: bool, gaps: [Gap; 2] },
}

#[derive(Clone, Debug)]
pub(super) struct Locus {
    /// The anchor's positions in the query.
    anchor: Range<usize>,
    standing: Standing,
}

impl Locus {
    /// How far `span` reaches past the anchor on each side.
    #[inline]
    pub(super) fn lens(&self, span: &Range<usize>) -> [usize; 2] {
        [self.anchor.start - span.start, span.end - self.anchor.end]
    }
}

fn swapped_if(swap: bool, lens: [usize; 2]) -> [usize; 2] {
    if swap { [lens[RIGHT], lens[LEFT]] } else { lens }
}

#[derive(Debug)]
pub(super) struct Loci<'a> {
    index: &'a Index,
    goal: Goal,
    /// This searcher's view of the shared buckets, which spares it their lock.
    bucket_of: FxHashMap<Anchor, usize>,
    buckets: Vec<SharedBucket>,
    /// By twice the anchor's position, plus one for a seed.
    known: FxHashMap<usize, Locus>,
    /// The points of small buckets, each with how far it agrees with the query.
    listed: Vec<(Point, [usize; 2])>,
    points: Vec<Point>,
}

impl<'a> Loci<'a> {
    pub(super) fn new(index: &'a Index, goal: Goal) -> Self {
        Self {
            index,
            goal,
            bucket_of: FxHashMap::default(),
            buckets: Vec::new(),
            known: FxHashMap::default(),
            listed: Vec::new(),
            points: Vec::new(),
        }
    }

    #[inline]
    pub(super) fn reset(&mut self) {
        if !self.known.is_empty() {
            self.known.clear();
            self.listed.clear();
        }
    }

    /// The locus of the junction at `at`. It is valid until the next locus is asked for.
    #[inline]
    pub(super) fn of_junction(&mut self, matcher: &mut Matcher, at: usize) -> Locus {
        match self.known.get(&(2 * at)) {
            Some(locus) => locus.clone(),
            None => self.find(matcher, at..at + OVERLAP, None),
        }
    }

    /// The locus of a seed. It is valid until the next locus is asked for.
    #[inline]
    pub(super) fn of_seed(&mut self, matcher: &mut Matcher, seed: &Lookup) -> Locus {
        match self.known.get(&(2 * seed.at + 1)) {
            Some(locus) => locus.clone(),
            None => self.find(matcher, seed.at..seed.at + self.index.seed_len(), Some(seed)),
        }
    }

    fn find(&mut self, matcher: &mut Matcher, span: Range<usize>, seed: Option<&Lookup>) -> Locus {
        if self.known.len() >= MOST_LOCI {
            self.reset();
        }
        let query = &matcher.query;
        let (anchor, mirrored) =
            Anchor::at(query, span.start, span.len(), seed.is_some(), self.goal.both_strands);
        let rays = [Ray::leftward(query, span.start), Ray::rightward(query, span.end)];
        self.points.clear();
        let bucket = self
            .bucket_of
            .get(&anchor)
            .copied()
            .or_else(|| self.gather(matcher, anchor, span.start, seed));
        let seed_len = self.index.seed_len();
        let standing = match bucket.and_then(|bucket| Some((bucket, self.buckets[bucket].get()?))) {
            Some((bucket, Bucket::Sorted(sorted))) => {
                let gaps = [LEFT, RIGHT].map(|side| {
                    sorted.search(matcher, seed_len, side, rays[side ^ usize::from(mirrored)])
                });
                Standing::Sorted { bucket, mirrored, gaps }
            }
            few => {
                let points =
                    if let Some((_, Bucket::Few(points))) = few { points } else { &self.points };
                let first = self.listed.len();
                self.listed.extend(points.iter().map(|point| {
                    let point = point.flipped_if(mirrored);
                    (
                        point,
                        [LEFT, RIGHT]
                            .map(|side| point.compare(matcher, seed_len, side, rays[side]).len),
                    )
                }));
                Standing::Listed(first..self.listed.len())
            }
        };
        let locus = Locus { anchor: span, standing };
        self.known.insert(2 * locus.anchor.start + usize::from(seed.is_some()), locus.clone());
        locus
    }

    /// Returns the anchor's bucket, or leaves in `self.points` what is not worth one.
    fn gather(
        &mut self,
        matcher: &Matcher,
        anchor: Anchor,
        at: usize,
        seed: Option<&Lookup>,
    ) -> Option<usize> {
        let (index, goal, symbols) = (self.index, self.goal, matcher.symbols);
        let leaves = || index.contexts.leaf_ends(symbols).near(symbols, &matcher.query, at);
        let collect = |points: &mut Vec<Point>| match seed {
            Some(seed) => anchor.seed_points(index, seed, goal.both_strands, points),
            None => anchor.junction_points(symbols, leaves(), goal.both_strands, points),
        };
        let is_short = seed.map_or_else(|| leaves().len(), |seed| seed.entries.len()) <= SHORT_SLOT;
        if is_short {
            collect(&mut self.points);
            if seed.is_some() || self.points.is_empty() {
                return None;
            }
        }
        let bucket = index.contexts.bucket(anchor, &goal);
        bucket.get_or_init(|| {
            if !is_short {
                collect(&mut self.points);
            }
            Bucket::new(symbols, index.seed_len(), self.points.clone(), &goal)
        });
        self.bucket_of.insert(anchor, self.buckets.len());
        self.buckets.push(bucket);
        Some(self.buckets.len() - 1)
    }

    #[inline(always)]
    fn sorted(&self, bucket: usize) -> &Sorted {
        match self.buckets[bucket].get() {
            Some(Bucket::Sorted(sorted)) => sorted,
            _ => unreachable!("a sorted standing is made from a sorted bucket"),
        }
    }

    #[inline(always)]
    fn agreeing(
        &self,
        entries: &Range<usize>,
        lens: [usize; 2],
    ) -> impl Iterator<Item = &(Point, [usize; 2])> {
        self.listed[entries.clone()]
            .iter()
            .filter(move |(_, agree)| agree[LEFT] >= lens[LEFT] && agree[RIGHT] >= lens[RIGHT])
    }

    /// Of the points that agree with the query for `lens` symbols, the one that agrees longest on
    /// `side`, and how long.
    #[inline]
    pub(super) fn farthest(
        &self,
        locus: &Locus,
        lens: [usize; 2],
        side: usize,
    ) -> Option<(usize, Point)> {
        match locus.standing {
            Standing::Listed(ref entries) => self
                .agreeing(entries, lens)
                .map(|&(point, agree)| (agree[side], point))
                .max_by_key(|found| found.0),
            Standing::Sorted { bucket, mirrored, ref gaps } => {
                let (len, point) = self.sorted(bucket).farthest(
                    gaps,
                    swapped_if(mirrored, lens),
                    side ^ usize::from(mirrored),
                )?;
                Some((len, point.flipped_if(mirrored)))
            }
        }
    }

    /// The occurrences that the points which agree for `lens` symbols stand for.
    #[inline]
    pub(super) fn count(&self, locus: &Locus, lens: [usize; 2]) -> u64 {
        let (symbols, both_strands) = (self.index.symbols(), self.goal.both_strands);
        match locus.standing {
            Standing::Listed(ref entries) => self
                .agreeing(entries, lens)
                .map(|(point, _)| point.weight(symbols, lens, both_strands))
                .sum(),
            Standing::Sorted { bucket, mirrored, ref gaps } => {
                self.sorted(bucket).count(symbols, gaps, swapped_if(mirrored, lens), both_strands)
            }
        }
    }

    /// The points that agree for `lens` symbols.
    pub(super) fn points<'b>(
        &'b self,
        locus: &'b Locus,
        lens: [usize; 2],
    ) -> Box<dyn Iterator<Item = Point> + 'b> {
        match locus.standing {
            Standing::Listed(ref entries) => {
                Box::new(self.agreeing(entries, lens).map(|entry| entry.0))
            }
            Standing::Sorted { bucket, mirrored, ref gaps } => Box::new(
                self.sorted(bucket)
                    .points(gaps, swapped_if(mirrored, lens))
                    .map(move |point| point.flipped_if(mirrored)),
            ),
        }
    }
}
