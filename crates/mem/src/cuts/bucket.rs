//! The points that share one anchor, with their contexts sorted on both sides.

use std::ops::Range;

use stringkin_grammar::raw::Symbols;

use super::order::sort_side;
use super::point::{LEFT, Point, RIGHT};
use super::prefix_tree::{Gap, PrefixTree};
use super::rectangles::Rectangles;
use crate::matcher::{Matcher, Ray};
use crate::mem::Goal;

/// Up to this many points are compared with the query one by one.
pub(super) const FEW: usize = if cfg!(test) { 2 } else { 6 };

#[derive(Debug)]
pub(super) enum Bucket {
    Few(Vec<Point>),
    Sorted(Box<Sorted>),
}

#[derive(Debug)]
pub(super) struct Sorted {
    /// By left rank.
    points: Vec<Point>,
    trees: [PrefixTree; 2],
    grid: Rectangles,
    /// The left ranks of the run-length rules. Their weight depends on the pattern's length, so the
    /// grid leaves it out.
    runs: Vec<u32>,
}

impl Bucket {
    pub(super) fn new(symbols: &Symbols, seed_len: usize, points: Vec<Point>, goal: &Goal) -> Self {
        if points.len() <= FEW {
            return Self::Few(points);
        }
        let (by_left, left_shared) = sort_side(symbols, seed_len, &points, LEFT);
        let points: Vec<Point> = by_left.iter().map(|&index| points[index as usize]).collect();
        let (lefts, right_shared) = sort_side(symbols, seed_len, &points, RIGHT);
        let mut rights = by_left;
        for (right, &left) in (0..).zip(&lefts) {
            rights[left as usize] = right;
        }
        let (mut runs, mut weights) = (Vec::new(), Vec::new());
        if goal.weighed {
            weights.extend((0..).zip(&points).map(|(rank, point)| match point.is_run(symbols) {
                true => {
                    runs.push(rank);
                    0
                }
                false => symbols.weight(point.symbol, goal.both_strands),
            }));
        }
        let trees = [PrefixTree::new(&left_shared), PrefixTree::new(&right_shared)];
        Self::Sorted(Box::new(Sorted {
            points,
            trees,
            grid: Rectangles::new(rights, weights),
            runs,
        }))
    }
}

impl Sorted {
    #[inline(always)]
    fn point(&self, side: usize, rank: usize) -> Point {
        self.points[if side == LEFT { rank } else { self.grid.across(RIGHT, rank) }]
    }

    /// Where the query, read along `ray`, falls among the contexts on `side`.
    pub(super) fn search(
        &self,
        matcher: &mut Matcher,
        seed_len: usize,
        side: usize,
        ray: Ray,
    ) -> Gap {
        self.trees[side].search(|rank| {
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
        (gaps[LEFT].longest() >= lens[LEFT] && gaps[RIGHT].longest() >= lens[RIGHT])
            .then(|| [LEFT, RIGHT].map(|side| self.trees[side].sharing(&gaps[side], lens[side])))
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
        let nearest = self.grid.nearest(side, gaps[side].rank, &self.rectangle(gaps, lens)?);
        let (len, rank) = nearest
            .into_iter()
            .flatten()
            .map(|rank| (self.trees[side].shared_with(&gaps[side], rank), rank))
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
        let runs = self.runs
            [self.runs.partition_point(|&rank| (rank as usize) < ranges[LEFT].start)..]
            .iter()
            .map(|&rank| rank as usize)
            .take_while(|&rank| rank < ranges[LEFT].end)
            .filter(|&rank| ranges[RIGHT].contains(&self.grid.across(LEFT, rank)));
        runs.map(|rank| self.points[rank].weight(symbols, lens, both_strands)).sum::<u64>()
            + self.grid.weight(&ranges)
    }

    /// The points that agree for `lens` symbols.
    pub(super) fn points(&self, gaps: &[Gap; 2], lens: [usize; 2]) -> impl Iterator<Item = Point> {
        self.rectangle(gaps, lens)
            .into_iter()
            .flat_map(|ranges| self.grid.points(ranges))
            .map(|rank| self.points[rank])
    }
}
