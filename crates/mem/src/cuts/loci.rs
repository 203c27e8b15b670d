//! Where the query stands among the contexts of each anchor that it holds (the nodes `vx` and `vy`
//! of Navarro's Section 6.3). A locus is found when first asked for, and serves every window.

use std::ops::Range;
use std::sync::Arc;

use rustc_hash::FxHashMap;
use stringkin_grammar::raw::OVERLAP;

use super::bucket::{Bucket, FEW, Sorted};
use super::contexts::Anchor;
use super::piece::Piece;
use super::point::{LEFT, Point, RIGHT};
use super::prefix_tree::Gap;
use super::scan::Scan;
use crate::Index;
use crate::matcher::{Matcher, Ray};
use crate::mem::Goal;
use crate::seeded::Lookup;

/// The loci kept. A window has O(log m) at a time, so this leaves few to be found twice.
const KEPT: usize = if cfg!(test) { 4 } else { 1 << 10 };

/// A kept locus. It is valid until the next one is asked for.
#[derive(Clone, Copy, Debug)]
pub(super) struct Locus(usize);

#[derive(Clone, Copy, Debug, Default)]
enum Standing {
    /// Its bucket has not been compared with the query yet.
    #[default]
    Unknown,
    /// Each of the bucket's few points agrees this far on each side.
    Listed([[usize; 2]; FEW]),
    Scanned(Scan),
    Sorted([Gap; 2]),
}

/// Sides are the bucket's. They are the query's swapped if `mirrored`.
#[derive(Clone, Debug, Default)]
struct Entry {
    /// The number of the segment that it belongs to.
    segment: u64,
    /// The anchor's positions in the query.
    anchor: Range<usize>,
    is_seed: bool,
    mirrored: bool,
    bucket: usize,
    longest: [u64; 2],
    standing: Standing,
}

impl Entry {
    /// Turns lengths on the query's sides into those on the bucket's.
    #[inline(always)]
    fn oriented(&self, lens: [usize; 2]) -> [usize; 2] {
        if self.mirrored { [lens[RIGHT], lens[LEFT]] } else { lens }
    }

    #[inline(always)]
    fn lens(&self, span: &Range<usize>) -> [usize; 2] {
        [self.anchor.start - span.start, span.end - self.anchor.end]
    }
}

#[derive(Debug)]
pub(super) struct Loci<'a> {
    index: &'a Index,
    goal: Goal,
    /// This searcher's view of the shared buckets, which spares it their lock.
    bucket_of: FxHashMap<Anchor, usize>,
    buckets: Vec<Arc<Bucket>>,
    segment: u64,
    /// A cache by the anchor's position.
    entries: Vec<Entry>,
}

impl<'a> Loci<'a> {
    pub(super) fn new(index: &'a Index, goal: Goal) -> Self {
        Self {
            index,
            goal,
            bucket_of: FxHashMap::default(),
            buckets: Vec::new(),
            segment: 1,
            entries: Vec::new(),
        }
    }

    #[inline]
    pub(super) fn reset(&mut self) {
        self.segment += 1;
    }

    /// The locus of the junction at `at`, unless its contexts are too short for `span`.
    #[inline(always)]
    pub(super) fn of_junction(
        &mut self,
        matcher: &mut Matcher,
        at: usize,
        span: &Range<usize>,
    ) -> Option<Locus> {
        self.find(matcher, at..at + OVERLAP, None, span)
    }

    /// The locus of a seed, unless its contexts are too short for `span`.
    #[inline(always)]
    pub(super) fn of_seed(
        &mut self,
        matcher: &mut Matcher,
        seed: &Lookup,
        span: &Range<usize>,
    ) -> Option<Locus> {
        self.find(matcher, seed.at..seed.at + self.index.seed_len(), Some(seed), span)
    }

    #[inline(always)]
    fn find(
        &mut self,
        matcher: &mut Matcher,
        anchor: Range<usize>,
        seed: Option<&Lookup>,
        span: &Range<usize>,
    ) -> Option<Locus> {
        let slot = (2 * anchor.start + usize::from(seed.is_some())) % KEPT;
        let is_it = |entry: &Entry| {
            (entry.segment, entry.anchor.start, entry.is_seed)
                == (self.segment, anchor.start, seed.is_some())
        };
        if !self.entries.get(slot).is_some_and(is_it) {
            self.enter(matcher, slot, anchor, seed);
        }
        let entry = &self.entries[slot];
        let lens = entry.oriented(entry.lens(span));
        if lens[LEFT] as u64 > entry.longest[LEFT] || lens[RIGHT] as u64 > entry.longest[RIGHT] {
            return None;
        }
        if let Standing::Unknown = entry.standing {
            self.entries[slot].standing = self.compare(matcher, entry);
        }
        Some(Locus(slot))
    }

    fn enter(&mut self, matcher: &Matcher, slot: usize, span: Range<usize>, seed: Option<&Lookup>) {
        let is_seed = seed.is_some();
        let (anchor, mirrored) =
            Anchor::at(&matcher.query, span.start, span.len(), is_seed, self.goal.both_strands);
        let bucket = self
            .bucket_of
            .get(&anchor)
            .copied()
            .or_else(|| self.gather(matcher, anchor, span.start, seed));
        // Every span reaches past its anchor, so it is too long for an anchor without a bucket.
        let (bucket, longest) =
            bucket.map_or((0, [0; 2]), |bucket| (bucket, self.buckets[bucket].longest));
        if self.entries.is_empty() {
            self.entries = vec![Entry::default(); KEPT];
        }
        let (segment, standing) = (self.segment, Standing::Unknown);
        self.entries[slot] =
            Entry { segment, anchor: span, is_seed, mirrored, bucket, longest, standing };
    }

    /// Gets the bucket of an anchor, unless one look at a table shows that it has no point.
    fn gather(
        &mut self,
        matcher: &Matcher,
        anchor: Anchor,
        at: usize,
        seed: Option<&Lookup>,
    ) -> Option<usize> {
        let (index, both_strands, symbols) = (self.index, self.goal.both_strands, matcher.symbols);
        let (contexts, goal) = (&index.contexts, &self.goal);
        let bucket = match seed {
            Some(seed) => {
                index.seeds.positions(seed.key, seed.entries.clone()).next()?;
                contexts.bucket(anchor, goal, || anchor.seed_bucket(index, seed, both_strands))
            }
            None => {
                let leaves = contexts.leaf_ends(symbols).near(&matcher.query, at)?;
                contexts
                    .bucket(anchor, goal, || anchor.junction_bucket(symbols, leaves, both_strands))
            }
        };
        self.bucket_of.insert(anchor, self.buckets.len());
        self.buckets.push(bucket);
        Some(self.buckets.len() - 1)
    }

    fn compare(&self, matcher: &mut Matcher, entry: &Entry) -> Standing {
        let (query, seed_len, points) =
            (&matcher.query, self.index.seed_len(), &self.buckets[entry.bucket].points);
        let Range { start, end } = entry.anchor;
        let mut outward = [
            (Piece { from: start, backward: true, len: start }, Ray::leftward(query, start)),
            (
                Piece { from: end, backward: false, len: query.len - end },
                Ray::rightward(query, end),
            ),
        ];
        if entry.mirrored {
            outward.reverse();
        }
        let rays = outward.map(|(_, ray)| ray);
        // A search for frequent matches counts short stretches, which most points of a scan hold.
        if self.buckets[entry.bucket].suits_scan && self.goal.min_count <= 1 {
            let heads = outward.map(|(piece, _)| piece.head(&query.text.view()));
            return Standing::Scanned(Scan { heads, rays, seed_len });
        }
        if points.len() > FEW {
            let sorted = self.sorted(matcher, entry);
            let left = sorted.search(matcher, seed_len, LEFT, outward[LEFT]);
            return Standing::Sorted([
                left,
                sorted.search(matcher, seed_len, RIGHT, outward[RIGHT]),
            ]);
        }
        let mut agreements = [[0; 2]; FEW];
        for (point, agree) in points.iter().zip(&mut agreements) {
            for side in [LEFT, RIGHT] {
                agree[side] = point.compare(matcher, seed_len, side, rays[side]).len;
            }
        }
        Standing::Listed(agreements)
    }

    #[inline(always)]
    fn sorted(&self, matcher: &Matcher, entry: &Entry) -> &Sorted {
        self.buckets[entry.bucket].sorted(matcher, self.index.seed_len(), &self.goal)
    }

    /// The listed points that agree for `lens` symbols, with how far they agree.
    #[inline(always)]
    fn agreeing<'b>(
        &'b self,
        entry: &'b Entry,
        lens: [usize; 2],
    ) -> impl Iterator<Item = (Point, [usize; 2])> + 'b {
        let agreements: &[[usize; 2]] =
            if let Standing::Listed(listed) = &entry.standing { listed } else { &[] };
        let points = self.buckets[entry.bucket].points.iter().copied();
        points
            .zip(agreements.iter().copied())
            .filter(move |(_, agree)| agree[LEFT] >= lens[LEFT] && agree[RIGHT] >= lens[RIGHT])
    }

    /// How far `span` reaches past the anchor on each side.
    #[inline(always)]
    pub(super) fn lens(&self, locus: Locus, span: &Range<usize>) -> [usize; 2] {
        self.entries[locus.0].lens(span)
    }

    /// Of the points that agree with the query for `lens` symbols, the one that agrees longest on
    /// `side`, and how long.
    #[inline(always)]
    pub(super) fn farthest(
        &self,
        matcher: &mut Matcher,
        locus: Locus,
        lens: [usize; 2],
        side: usize,
    ) -> Option<(usize, Point)> {
        let entry = &self.entries[locus.0];
        let (lens, side) = (entry.oriented(lens), side ^ usize::from(entry.mirrored));
        let (len, point) = match &entry.standing {
            Standing::Sorted(gaps) => self.sorted(matcher, entry).farthest(gaps, lens, side)?,
            Standing::Scanned(scan) => {
                scan.farthest(matcher, &self.buckets[entry.bucket], lens, side)?
            }
            _ => self
                .agreeing(entry, lens)
                .map(|(point, agree)| (agree[side], point))
                .max_by_key(|found| found.0)?,
        };
        Some((len, point.flipped_if(entry.mirrored)))
    }

    /// The occurrences that the points which agree for `lens` symbols stand for.
    #[inline]
    pub(super) fn count(&self, matcher: &mut Matcher, locus: Locus, lens: [usize; 2]) -> u64 {
        let (entry, symbols, both_strands) =
            (&self.entries[locus.0], self.index.symbols(), self.goal.both_strands);
        let lens = entry.oriented(lens);
        match &entry.standing {
            Standing::Sorted(gaps) => {
                self.sorted(matcher, entry).count(symbols, gaps, lens, both_strands)
            }
            Standing::Scanned(scan) => scan
                .points(matcher, &self.buckets[entry.bucket], lens)
                .map(|point| symbols.weight(point.symbol, both_strands))
                .sum(),
            _ => self
                .agreeing(entry, lens)
                .map(|(point, _)| point.weight(symbols, lens, both_strands))
                .sum(),
        }
    }

    /// The points that agree for `lens` symbols.
    pub(super) fn points<'b>(
        &'b self,
        matcher: &'b mut Matcher,
        locus: Locus,
        lens: [usize; 2],
    ) -> impl Iterator<Item = Point> {
        let entry = &self.entries[locus.0];
        let lens = entry.oriented(lens);
        let points: Box<dyn Iterator<Item = Point>> = match &entry.standing {
            Standing::Sorted(gaps) => Box::new(self.sorted(matcher, entry).points(gaps, lens)),
            Standing::Scanned(scan) => {
                Box::new(scan.points(matcher, &self.buckets[entry.bucket], lens))
            }
            _ => Box::new(self.agreeing(entry, lens).map(|(point, _)| point)),
        };
        points.map(|point| point.flipped_if(entry.mirrored))
    }
}
