//! Where the query stands among the contexts of each key that it holds (the nodes `vx` and `vy`
//! of Navarro's Section 6.3). A locus is found when first asked for, and serves every span.

use std::ops::Range;
use std::sync::Arc;

use rustc_hash::FxHashMap;
use stringkin_grammar::parse::{MINIMIZER_LEN, OVERLAP};

use crate::bucket::{Bucket, FEW, Sorted};
use crate::cache::{Grids, Key};
use crate::goal::Goal;
use crate::point::{LEFT, Point, RIGHT};
use crate::prefix_tree::Insertion;
use crate::scan::Scan;
use crate::slice::Slice;
use stringkin_grammar::graph::Rules;

use crate::matcher::{Matcher, Ray};

/// A kept locus. It is valid until the next one is asked for.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Locus(usize);

#[derive(Clone, Copy, Debug, Default)]
enum Comparison {
    /// Its bucket has not been compared with the query yet.
    #[default]
    Unknown,
    /// Each of the bucket's few points agrees this far on each side.
    Listed([[usize; 2]; FEW]),
    Scanned(Scan),
    Sorted([Insertion; 2]),
}

/// Sides are the bucket's. They are the query's swapped if `mirrored`.
#[derive(Clone, Debug, Default)]
struct Entry {
    /// The origin of the segment that it belongs to.
    segment: u64,
    /// The key's positions in the query.
    key: Range<usize>,
    is_minimizer: bool,
    mirrored: bool,
    bucket: usize,
    longest: [u64; 2],
    comparison: Comparison,
}

impl Entry {
    /// Turns lengths on the query's sides into those on the bucket's.
    #[inline(always)]
    fn oriented(&self, lens: [usize; 2]) -> [usize; 2] {
        if self.mirrored { [lens[RIGHT], lens[LEFT]] } else { lens }
    }

    #[inline(always)]
    fn lens(&self, span: &Range<usize>) -> [usize; 2] {
        [self.key.start - span.start, span.end - self.key.end]
    }
}

pub(crate) struct Loci<'a> {
    rules: &'a Rules,
    grids: &'a Grids,
    goal: Goal,
    /// This searcher's view of the shared buckets, which spares it their lock: the index of each, and
    /// its longest contexts, which turn most cuts down.
    bucket_of: FxHashMap<Key, (usize, [u64; 2])>,
    buckets: Vec<Arc<Bucket>>,
    generation: usize,
    /// A cache by the key's position.
    entries: Vec<Entry>,
}

impl<'a> Loci<'a> {
    pub(crate) fn new(rules: &'a Rules, grids: &'a Grids, goal: Goal) -> Self {
        Self {
            rules,
            grids,
            goal,
            bucket_of: FxHashMap::default(),
            buckets: Vec::new(),
            generation: grids.generation(),
            entries: Vec::new(),
        }
    }

    /// Lets go of the buckets if the others have. No locus outlives this.
    #[inline]
    pub(crate) fn trim(&mut self) {
        let generation = self.grids.generation();
        if generation != self.generation {
            *self = Self { generation, ..Self::new(self.rules, self.grids, self.goal) };
        }
    }

    /// The locus of the junction at `at`, unless its contexts are too short for `span`.
    #[inline(always)]
    pub(crate) fn of_junction(
        &mut self,
        matcher: &mut Matcher,
        at: usize,
        span: &Range<usize>,
    ) -> Option<Locus> {
        self.find(matcher, at..at + OVERLAP, false, span)
    }

    /// The locus of the minimizer at `at`, unless its contexts are too short for `span`.
    #[inline(always)]
    pub(crate) fn of_minimizer(
        &mut self,
        matcher: &mut Matcher,
        at: usize,
        span: &Range<usize>,
    ) -> Option<Locus> {
        self.find(matcher, at..at + MINIMIZER_LEN, true, span)
    }

    #[inline(always)]
    fn find(
        &mut self,
        matcher: &mut Matcher,
        key: Range<usize>,
        is_minimizer: bool,
        span: &Range<usize>,
    ) -> Option<Locus> {
        let segment = matcher.query.origin;
        let slot = (2 * (segment + key.start as u64) as usize + usize::from(is_minimizer))
            & (matcher.tuning.kept_loci - 1);
        let is_it = |entry: &Entry| {
            (entry.segment, entry.key.start, entry.is_minimizer)
                == (segment, key.start, is_minimizer)
        };
        if !self.entries.get(slot).is_some_and(is_it) {
            self.enter(matcher, slot, key, is_minimizer);
        }
        let entry = &self.entries[slot];
        let lens = entry.oriented(entry.lens(span));
        if lens[LEFT] as u64 > entry.longest[LEFT] || lens[RIGHT] as u64 > entry.longest[RIGHT] {
            return None;
        }
        if let Comparison::Unknown = entry.comparison {
            self.entries[slot].comparison = self.compare(matcher, entry);
        }
        Some(Locus(slot))
    }

    fn enter(&mut self, matcher: &Matcher, slot: usize, span: Range<usize>, is_minimizer: bool) {
        let (key, mirrored) =
            Key::at(&matcher.query, span.start, span.len(), is_minimizer, self.goal.both_strands);
        let read = if mirrored { matcher.query.mirrored(&span) } else { span.clone() };
        let bucket = self
            .bucket_of
            .get(&key)
            .copied()
            .or_else(|| self.gather(matcher, key, read, is_minimizer));
        // Every span reaches past its key, so it is too long for a key without a bucket.
        let (bucket, longest) = bucket.unwrap_or_default();
        if self.entries.is_empty() {
            self.entries = vec![Entry::default(); matcher.tuning.kept_loci];
        }
        let (segment, comparison) = (matcher.query.origin, Comparison::Unknown);
        self.entries[slot] =
            Entry { segment, key: span, is_minimizer, mirrored, bucket, longest, comparison };
    }

    /// Gets the bucket of a key, which reads as `span` of the query's text, unless that is absent.
    fn gather(
        &mut self,
        matcher: &Matcher,
        key: Key,
        span: Range<usize>,
        is_minimizer: bool,
    ) -> Option<(usize, [u64; 2])> {
        let (Self { rules, grids, goal: Goal { both_strands, .. }, .. }, mut places) =
            (&*self, Vec::new());
        rules.each_place(&matcher.query, span, |at, reverse| places.push((at, reverse)));
        if places.is_empty() {
            return None;
        }
        let bucket = grids.bucket(key, &self.goal, || match is_minimizer {
            true => Key::minimizer_bucket(rules.symbols(), &places, *both_strands, &grids.tuning),
            false => Key::junction_bucket(rules, &places, *both_strands),
        });
        let found = (self.buckets.len(), bucket.longest);
        self.bucket_of.insert(key, found);
        self.buckets.push(bucket);
        Some(found)
    }

    fn compare(&self, matcher: &mut Matcher, entry: &Entry) -> Comparison {
        let (query, points) = (&matcher.query, &self.buckets[entry.bucket].points);
        let Range { start, end } = entry.key;
        let mut outward = [
            (Slice { from: start, backward: true, len: start }, Ray::leftward(query, start)),
            (
                Slice { from: end, backward: false, len: query.len - end },
                Ray::rightward(query, end),
            ),
        ];
        if entry.mirrored {
            outward.reverse();
        }
        let rays = outward.map(|(_, ray)| ray);
        // A search for frequent matches counts short stretches, which most points of a scan hold.
        if self.buckets[entry.bucket].suits_scan && self.goal.min_count <= 1 {
            let heads = outward.map(|(slice, _)| slice.head(&query.text));
            return Comparison::Scanned(Scan { heads, rays });
        }
        if points.len() > FEW {
            let sorted = self.sorted(matcher, entry);
            let left = sorted.search(matcher, LEFT, outward[LEFT]);
            return Comparison::Sorted([left, sorted.search(matcher, RIGHT, outward[RIGHT])]);
        }
        let mut agreements = [[0; 2]; FEW];
        for (point, agree) in points.iter().zip(&mut agreements) {
            for side in [LEFT, RIGHT] {
                agree[side] = point.compare(matcher, side, rays[side]).len;
            }
        }
        Comparison::Listed(agreements)
    }

    #[inline(always)]
    fn sorted(&self, matcher: &Matcher, entry: &Entry) -> &Sorted {
        self.buckets[entry.bucket].sorted(matcher, &self.goal)
    }

    /// The listed points that agree for `lens` symbols, with how far they agree.
    #[inline(always)]
    fn agreeing<'b>(
        &'b self,
        entry: &'b Entry,
        lens: [usize; 2],
    ) -> impl Iterator<Item = (Point, [usize; 2])> + 'b {
        let agreements: &[[usize; 2]] =
            if let Comparison::Listed(listed) = &entry.comparison { listed } else { &[] };
        let points = self.buckets[entry.bucket].points.iter().copied();
        points
            .zip(agreements.iter().copied())
            .filter(move |(_, agree)| agree[LEFT] >= lens[LEFT] && agree[RIGHT] >= lens[RIGHT])
    }

    /// How far `span` reaches past the key on each side.
    #[inline(always)]
    pub(crate) fn lens(&self, locus: Locus, span: &Range<usize>) -> [usize; 2] {
        self.entries[locus.0].lens(span)
    }

    /// Of the points that agree with the query for `lens` symbols, the one that agrees longest on
    /// `side`, and how long.
    #[inline(always)]
    pub(crate) fn farthest(
        &self,
        matcher: &mut Matcher,
        locus: Locus,
        lens: [usize; 2],
        side: usize,
    ) -> Option<(usize, Point)> {
        let entry = &self.entries[locus.0];
        let (lens, side) = (entry.oriented(lens), side ^ usize::from(entry.mirrored));
        let (len, point) = match &entry.comparison {
            Comparison::Sorted(insertions) => {
                self.sorted(matcher, entry).farthest(insertions, lens, side)?
            }
            Comparison::Scanned(scan) => {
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
    pub(crate) fn count(&self, matcher: &mut Matcher, locus: Locus, lens: [usize; 2]) -> u64 {
        let (entry, symbols, both_strands) =
            (&self.entries[locus.0], matcher.symbols, self.goal.both_strands);
        let lens = entry.oriented(lens);
        match &entry.comparison {
            Comparison::Sorted(insertions) => {
                self.sorted(matcher, entry).count(symbols, insertions, lens, both_strands)
            }
            Comparison::Scanned(scan) => scan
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
    pub(crate) fn points<'b>(
        &'b self,
        matcher: &'b mut Matcher,
        locus: Locus,
        lens: [usize; 2],
    ) -> impl Iterator<Item = Point> {
        let entry = &self.entries[locus.0];
        let lens = entry.oriented(lens);
        let points: Box<dyn Iterator<Item = Point>> = match &entry.comparison {
            Comparison::Sorted(insertions) => {
                Box::new(self.sorted(matcher, entry).points(insertions, lens))
            }
            Comparison::Scanned(scan) => {
                Box::new(scan.points(matcher, &self.buckets[entry.bucket], lens))
            }
            _ => Box::new(self.agreeing(entry, lens).map(|(point, _)| point)),
        };
        points.map(|point| point.flipped_if(entry.mirrored))
    }
}
