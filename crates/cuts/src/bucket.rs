//! The points that share one key, with their contexts sorted on both sides.

use std::ops::Range;
use std::sync::OnceLock;

use stringkin_core::dispatch;
use stringkin_grammar::graph::Symbols;

use crate::goal::Goal;
use crate::matcher::{Matcher, Ray};
use crate::median::Median;
use crate::order::{sort_junctions, sort_minimizers};
use crate::point::{LEFT, Point, RIGHT};
use crate::prefix_tree::{Insertion, PrefixTree};
use crate::rectangles::Rectangles;
use crate::slice::{Slice, head_len};
use crate::tuning::Tuning;

/// Up to this many points are compared with the query one by one.
pub(crate) const FEW: usize = 3;
/// A segment up to this long, such as a read, has contexts sorted only that deep.
const SHALLOW: u32 = 160;

#[derive(Debug)]
pub(crate) struct Bucket {
    /// The length of the longest context on each side. Most cuts of a long match are junctions of
    /// low rules, and this turns them down before anything is sorted.
    pub(crate) longest: [u64; 2],
    pub(crate) points: Vec<Point>,
    /// By side and point: the head of a minimizer's context. Empty for a junction.
    pub(crate) heads: [Vec<u64>; 2],
    pub(crate) suits_scan: bool,
    /// In full, and to the depth `SHALLOW`.
    sorted: [OnceLock<Box<Sorted>>; 2],
}

/// The points of a bucket in the orders of their contexts.
#[derive(Debug)]
pub(crate) struct Sorted {
    /// By side and rank.
    points: [Vec<Point>; 2],
    trees: [PrefixTree; 2],
    grid: Rectangles,
    /// The left ranks of the run-length rules. Their weight depends on the pattern's length, so the
    /// grid leaves it out.
    runs: Vec<u32>,
}

/// Whether there are few enough heads to [scan](crate::scan), and they seldom leave a comparison open.
fn suits_scan(heads: &[Vec<u64>; 2], chunk_len: usize, most: usize) -> bool {
    let is_open = |pair: &&[u64]| pair[0] == pair[1] && head_len(pair[0]) == chunk_len;
    let open = || heads.iter().flat_map(|heads| heads.windows(2)).filter(is_open).count();
    (1..=most).contains(&heads[LEFT].len()) && open() <= heads[LEFT].len() / 16
}

impl Bucket {
    pub(crate) fn of_junction(symbols: &Symbols, mut points: Vec<Point>) -> Self {
        points.shrink_to_fit();
        let mut longest = [0; 2];
        for point in &points {
            longest = [LEFT, RIGHT].map(|side| longest[side].max(point.context_len(symbols, side)));
        }
        Self {
            longest,
            points,
            heads: Default::default(),
            suits_scan: false,
            sorted: Default::default(),
        }
    }

    pub(crate) fn of_minimizer(
        symbols: &Symbols,
        points: Vec<Point>,
        heads: [Vec<u64>; 2],
        longest: [u64; 2],
        tuning: &Tuning,
    ) -> Self {
        let suits_scan = suits_scan(&heads, symbols.store().chunk_len(), tuning.scanned_points);
        Self { longest, points, heads, suits_scan, sorted: Default::default() }
    }

    /// Its contexts, sorted deep enough for the matcher's segment, which the first call does. `goal`
    /// is the same in all calls.
    #[inline(always)]
    pub(crate) fn sorted(&self, matcher: &Matcher, goal: &Goal) -> &Sorted {
        let is_shallow = matcher.query.len <= SHALLOW as usize && self.heads[LEFT].is_empty();
        self.sorted[usize::from(is_shallow)].get_or_init(|| {
            let depth = if is_shallow { SHALLOW } else { u32::MAX };
            Box::new(Sorted::new(matcher, self, depth, goal))
        })
    }
}

impl Sorted {
    fn new(matcher: &Matcher, bucket: &Bucket, depth: u32, goal: &Goal) -> Self {
        let (symbols, points) = (matcher.symbols, &bucket.points);
        let [(by_left, lefts, left_tree), (by_right, rights, right_tree)] =
            [LEFT, RIGHT].map(|side| {
                let (order, splits) = match &bucket.heads[side][..] {
                    [] => sort_junctions(symbols, points, side, depth),
                    heads => sort_minimizers(symbols, points, heads, side),
                };
                let sorted: Vec<Point> =
                    order.iter().map(|&index| points[index as usize]).collect();
                let tree = PrefixTree::new(splits, |rank| Median::new(symbols, side, sorted[rank]));
                (order, sorted, tree)
            });
        let mut right_ranks = vec![0; points.len()];
        for (rank, &index) in (0..).zip(&by_right) {
            right_ranks[index as usize] = rank;
        }
        let across = by_left.iter().map(|&index| right_ranks[index as usize]).collect();
        let (mut runs, mut weights) = (Vec::new(), Vec::new());
        if goal.weighed {
            // Gathered points lie in about the order of their counts' table, and sorted ones do not.
            let weight = |point: &Point| symbols.weight(point.symbol, goal.both_strands);
            let gathered: Vec<u64> = points.iter().map(weight).collect();
            weights.extend(by_left.iter().map(|&index| gathered[index as usize]));
            if points.iter().any(|point| point.is_run(symbols)) {
                runs.extend(
                    (0..lefts.len() as u32).filter(|&rank| lefts[rank as usize].is_run(symbols)),
                );
                runs.iter().for_each(|&rank| weights[rank as usize] = 0);
            }
        }
        let (trees, grid) =
            ([left_tree, right_tree], Rectangles::new(across, weights, matcher.tuning));
        Self { points: [lefts, rights], trees, grid, runs }
    }

    #[inline(always)]
    fn point(&self, side: usize, rank: usize) -> Point {
        self.points[side][rank]
    }

    /// Where the query, read `outward`, falls among the contexts on `side`.
    pub(crate) fn search(
        &self,
        matcher: &mut Matcher,
        side: usize,
        outward: (Slice, Ray),
    ) -> Insertion {
        let symbols = matcher.symbols;
        let median_at = |rank| Median::new(symbols, side, self.point(side, rank));
        dispatch!(matcher.tuning.instructions, {
            self.trees[side].search(
                median_at,
                #[inline(always)]
                |median| median.compare(matcher, side, outward),
            )
        })
    }

    /// The rectangle of the points that agree with the query for `lens` symbols, if it has an area.
    #[inline]
    fn rectangle(
        &self,
        insertions: &[Insertion; 2],
        lens: [usize; 2],
    ) -> Option<[Range<usize>; 2]> {
        (insertions[LEFT].longest >= lens[LEFT] && insertions[RIGHT].longest >= lens[RIGHT]).then(
            || {
                let trees = &self.trees;
                [
                    trees[LEFT].sharing(&insertions[LEFT], lens[LEFT]),
                    trees[RIGHT].sharing(&insertions[RIGHT], lens[RIGHT]),
                ]
            },
        )
    }

    /// Of the points that agree for `lens` symbols, the one that agrees longest on `side`, and how
    /// long. It is a neighbour of the query's insertion (Navarro, Section 6.4).
    #[inline]
    pub(crate) fn farthest(
        &self,
        insertions: &[Insertion; 2],
        lens: [usize; 2],
        side: usize,
    ) -> Option<(usize, Point)> {
        let nearest =
            self.grid.nearest(side, insertions[side].rank, &self.rectangle(insertions, lens)?);
        let (len, rank) = nearest
            .into_iter()
            .flatten()
            .map(|rank| (self.trees[side].shared_with(&insertions[side], rank), rank))
            .max()?;
        Some((len, self.point(side, rank)))
    }

    /// The occurrences of the string that reaches `lens` into the contexts (Navarro, Section 7.1).
    #[inline]
    pub(crate) fn count(
        &self,
        symbols: &Symbols,
        insertions: &[Insertion; 2],
        lens: [usize; 2],
        both_strands: bool,
    ) -> u64 {
        let Some(ranges) = self.rectangle(insertions, lens) else { return 0 };
        let runs = self.runs
            [self.runs.partition_point(|&rank| (rank as usize) < ranges[LEFT].start)..]
            .iter()
            .map(|&rank| rank as usize)
            .take_while(|&rank| rank < ranges[LEFT].end)
            .filter(|&rank| ranges[RIGHT].contains(&self.grid.across(LEFT, rank)));
        runs.map(|rank| self.point(LEFT, rank).weight(symbols, lens, both_strands)).sum::<u64>()
            + self.grid.weight(&ranges)
    }

    /// The points that agree for `lens` symbols.
    pub(crate) fn points(
        &self,
        insertions: &[Insertion; 2],
        lens: [usize; 2],
    ) -> impl Iterator<Item = Point> + use<'_> {
        let ranks = self
            .rectangle(insertions, lens)
            .into_iter()
            .flat_map(|ranges| self.grid.points(ranges));
        ranks.map(move |rank| self.point(LEFT, rank))
    }
}
