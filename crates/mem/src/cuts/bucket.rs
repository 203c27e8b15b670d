//! The points that share one anchor, with their contexts sorted on both sides.

use std::ops::Range;
use std::sync::OnceLock;

use stringkin_grammar::raw::Symbols;

use super::order::sort_side;
use super::point::{LEFT, Point, RIGHT};
use super::prefix_tree::{Gap, PrefixTree};
use super::rectangles::Rectangles;
use crate::matcher::{Matcher, Ray};
use crate::mem::Goal;

/// Up to this many points are compared with the query one by one.
pub(super) const FEW: usize = if cfg!(test) { 2 } else { 3 };

#[derive(Debug)]
pub(super) struct Bucket {
    /// The length of the longest context on each side. Most cuts of a long match are junctions of
    /// low rules, and this turns them down before anything is sorted.
    pub(super) longest: [u64; 2],
    pub(super) points: Vec<Point>,
    sorted: OnceLock<Sorted>,
}

#[derive(Debug)]
pub(super) struct Sorted {
    /// By side and rank: the point's index in its bucket.
    order: [Vec<u32>; 2],
    trees: [PrefixTree; 2],
    grid: Rectangles,
    /// The left ranks of the run-length rules. Their weight depends on the pattern's length, so the
    /// grid leaves it out.
    runs: Vec<u32>,
}

impl Bucket {
    pub(super) fn new(symbols: &Symbols, seed_len: usize, points: Vec<Point>) -> Self {
        let longest = |side| {
            points.iter().map(|point| point.arm_len(symbols, seed_len, side)).max().unwrap_or(0)
        };
        Self { longest: [LEFT, RIGHT].map(longest), points, sorted: OnceLock::new() }
    }

    /// Its sorted contexts, which the first call builds. `goal` is the same in all calls.
    #[inline(always)]
    pub(super) fn sorted(&self, symbols: &Symbols, seed_len: usize, goal: &Goal) -> View<'_> {
        let sorted = self.sorted.get_or_init(|| Sorted::new(symbols, seed_len, &self.points, goal));
        View { points: &self.points, sorted }
    }
}

impl Sorted {
    fn new(symbols: &Symbols, seed_len: usize, points: &[Point], goal: &Goal) -> Self {
        let [(by_left, left_shared), (by_right, right_shared)] =
            [LEFT, RIGHT].map(|side| sort_side(symbols, seed_len, points, side));
        let mut right_ranks = vec![0; points.len()];
        for (rank, &index) in (0..).zip(&by_right) {
            right_ranks[index as usize] = rank;
        }
        let rights = by_left.iter().map(|&index| right_ranks[index as usize]).collect();
        let (mut runs, mut weights) = (Vec::new(), Vec::new());
        if goal.weighed {
            weights.extend((0..).zip(&by_left).map(|(rank, &index)| {
                match points[index as usize] {
                    point if point.is_run(symbols) => {
                        runs.push(rank);
                        0
                    }
                    point => symbols.weight(point.symbol, goal.both_strands),
                }
            }));
        }
        let trees = [PrefixTree::new(&left_shared), PrefixTree::new(&right_shared)];
        Self { order: [by_left, by_right], trees, grid: Rectangles::new(rights, weights), runs }
    }
}

/// A bucket whose contexts are sorted.
#[derive(Clone, Copy)]
pub(super) struct View<'a> {
    points: &'a [Point],
    sorted: &'a Sorted,
}

impl<'a> View<'a> {
    #[inline(always)]
    fn point(&self, side: usize, rank: usize) -> Point {
        self.points[self.sorted.order[side][rank] as usize]
    }

    /// Where the query, read along `ray`, falls among the contexts on `side`.
    pub(super) fn search(
        &self,
        matcher: &mut Matcher,
        seed_len: usize,
        side: usize,
        ray: Ray,
    ) -> Gap {
        self.sorted.trees[side].search(|rank| {
            let found = self.point(side, rank).compare(matcher, seed_len, side, ray);
            let is_smaller = found.len < ray.room()
                && (found.difference == 0 || {
                    let own = ray.symbol(&matcher.query, found.len);
                    own ^ found.difference < own
                });
            (found.len, is_smaller)
        })
    }

    /// The rectangle of the points that agree with the query for `lens` symbols, if it has an area.
    #[inline]
    fn rectangle(&self, gaps: &[Gap; 2], lens: [usize; 2]) -> Option<[Range<usize>; 2]> {
        (gaps[LEFT].longest() >= lens[LEFT] && gaps[RIGHT].longest() >= lens[RIGHT]).then(|| {
            let trees = &self.sorted.trees;
            [
                trees[LEFT].sharing(&gaps[LEFT], lens[LEFT]),
                trees[RIGHT].sharing(&gaps[RIGHT], lens[RIGHT]),
            ]
        })
    }

    /// Of the points that agree for `lens` symbols, the one that agrees longest on `side`, and how
    /// long. It is a neighbour of the query's gap (Navarro, Section 6.4).
    #[inline]
    pub(super) fn farthest(
        &self,
        gaps: &[Gap; 2],
        lens: [usize; 2],
        side: usize,
    ) -> Option<(usize, Point)> {
        let nearest = self.sorted.grid.nearest(side, gaps[side].rank, &self.rectangle(gaps, lens)?);
        let (len, rank) = nearest
            .into_iter()
            .flatten()
            .map(|rank| (self.sorted.trees[side].shared_with(&gaps[side], rank), rank))
            .max()?;
        Some((len, self.point(side, rank)))
    }

    /// The occurrences of the string that reaches `lens` into the contexts (Navarro, Section 7.1).
    #[inline]
    pub(super) fn count(
        &self,
        symbols: &Symbols,
        gaps: &[Gap; 2],
        lens: [usize; 2],
        both_strands: bool,
    ) -> u64 {
        let Some(ranges) = self.rectangle(gaps, lens) else { return 0 };
        let runs = self.sorted.runs
            [self.sorted.runs.partition_point(|&rank| (rank as usize) < ranges[LEFT].start)..]
            .iter()
            .map(|&rank| rank as usize)
            .take_while(|&rank| rank < ranges[LEFT].end)
            .filter(|&rank| ranges[RIGHT].contains(&self.sorted.grid.across(LEFT, rank)));
        runs.map(|rank| self.point(LEFT, rank).weight(symbols, lens, both_strands)).sum::<u64>()
            + self.sorted.grid.weight(&ranges)
    }

    /// The points that agree for `lens` symbols.
    pub(super) fn points(
        self,
        gaps: &[Gap; 2],
        lens: [usize; 2],
    ) -> impl Iterator<Item = Point> + use<'a> {
        let ranks = self
            .rectangle(gaps, lens)
            .into_iter()
            .flat_map(|ranges| self.sorted.grid.points(ranges));
        ranks.map(move |rank| self.point(LEFT, rank))
    }
}
