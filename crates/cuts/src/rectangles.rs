//! Range queries on the grid of one bucket, whose axes are the ranks of the two contexts.
//!
//! Up to a fixed size they scan the narrower side with vector instructions, and sums take their
//! bulk from a coarse table. A larger bucket gets wavelet matrices, so the time is O(log n).

use std::ops::Range;

use stringkin_core::vectorized;

use crate::grid::Grid;
use crate::point::{LEFT, RIGHT};
use crate::tuning::Tuning;

#[inline(always)]
fn is_in(rank: u32, range: &Range<usize>) -> bool {
    rank.wrapping_sub(range.start as u32) < (range.end - range.start) as u32
}

vectorized! {
    /// The total of the weights whose rank lies in `range`.
    fn weight_within(ranks: &[u32], weights: &[u64], range: &Range<usize>) -> u64 {
        ranks.iter().zip(weights).map(|(&rank, &weight)| if is_in(rank, range) { weight } else { 0 }).sum()
    }
}

vectorized! {
    /// How far below `pivot` the nearest smaller rank lies, less one, and how far above it the
    /// nearest other one. A side without a rank gives a huge distance.
    fn distances(ranks: &[u32], pivot: u32) -> [u32; 2] {
        let below = ranks.iter().fold(u32::MAX, |least, &rank| least.min(pivot.wrapping_sub(1).wrapping_sub(rank)));
        [below, ranks.iter().fold(u32::MAX, |least, &rank| least.min(rank.wrapping_sub(pivot)))]
    }
}

/// The index of the first, or the last, of `ranks` that lies in `range`.
#[inline(always)]
fn find_within<const LAST: bool>(ranks: &[u32], range: &Range<usize>) -> Option<usize> {
    let any = |block: &&[u32; 16]| block.iter().fold(false, |any, &rank| any | is_in(rank, range));
    if LAST {
        let skipped =
            16 * ranks.as_rchunks().1.iter().rev().take_while(|block| !any(block)).count();
        ranks[..ranks.len() - skipped].iter().rposition(|&rank| is_in(rank, range))
    } else {
        let skipped = 16 * ranks.as_chunks().0.iter().take_while(|block| !any(block)).count();
        Some(skipped + ranks[skipped..].iter().position(|&rank| is_in(rank, range))?)
    }
}

#[derive(Debug)]
enum Bulk {
    /// The weight below and to the left of each corner of square cells.
    Table { cell: usize, corners: usize, sums: Vec<u64> },
    /// For each side, the grid whose rows are that side's ranks.
    Wavelets(Box<[Grid; 2]>),
}

#[derive(Debug)]
pub(crate) struct Rectangles {
    /// By side and rank: the point's rank on the other side.
    across: [Vec<u32>; 2],
    /// By side and rank. Empty if no count is wanted.
    weights: [Vec<u64>; 2],
    bulk: Bulk,
    longest_scan: usize,
}

impl Rectangles {
    /// `rights[x]` is the right rank of the point of left rank `x`, and `weights[x]`, unless that is
    /// empty, its weight.
    pub(crate) fn new(rights: Vec<u32>, weights: Vec<u64>, tuning: &Tuning) -> Self {
        let mut lefts = vec![0; rights.len()];
        for (left, &right) in (0..).zip(&rights) {
            lefts[right as usize] = left;
        }
        let by_right: Vec<u64> =
            lefts.iter().filter_map(|&left| weights.get(left as usize).copied()).collect();
        let bulk = if rights.len() > tuning.flat_points {
            let grid = |rows: &[u32], weights: &[u64]| match weights.is_empty() {
                true => Grid::new(rows, &vec![0; rows.len()]),
                false => Grid::new(rows, weights),
            };
            Bulk::Wavelets(Box::new([grid(&lefts, &by_right), grid(&rights, &weights)]))
        } else {
            Self::table(&rights, &weights, tuning.smallest_cell)
        };
        Self {
            across: [rights, lefts],
            weights: [weights, by_right],
            bulk,
            longest_scan: tuning.longest_scan,
        }
    }

    fn table(rights: &[u32], weights: &[u64], smallest_cell: usize) -> Bulk {
        let cell = smallest_cell.max(weights.len().isqrt().next_power_of_two());
        let corners = if weights.len() > 2 * cell { weights.len() / cell + 2 } else { 0 };
        let mut sums = vec![0; corners * corners];
        if corners > 0 {
            for (left, (&right, weight)) in rights.iter().zip(weights).enumerate() {
                sums[(left / cell + 1) * corners + right as usize / cell + 1] += weight;
            }
        }
        for x in 1..corners {
            let mut column = 0;
            for y in 1..corners {
                column += sums[x * corners + y];
                sums[x * corners + y] = sums[(x - 1) * corners + y] + column;
            }
        }
        Bulk::Table { cell, corners, sums }
    }

    /// The rank on the other side of the point that has `rank` on `side`.
    #[inline(always)]
    pub(crate) fn across(&self, side: usize, rank: usize) -> usize {
        self.across[side][rank] as usize
    }

    /// Of the points in the rectangle `ranges`, the ranks on `side` nearest to `insertion` on both sides
    /// of it. `ranges[side]` surrounds the insertion.
    #[inline]
    pub(crate) fn nearest(
        &self,
        side: usize,
        insertion: usize,
        ranges: &[Range<usize>; 2],
    ) -> [Option<usize>; 2] {
        let (own, other) = (&ranges[side], &ranges[1 - side]);
        let ranks = &self.across[side];
        let outward = |reach: usize| {
            let start = own.start.max(insertion.saturating_sub(reach));
            let below = find_within::<true>(&ranks[start..insertion], other).map(|i| start + i);
            let above =
                find_within::<false>(&ranks[insertion..own.end.min(insertion + reach)], other)
                    .map(|i| insertion + i);
            let is_sure = (below.is_some() || start == own.start)
                && (above.is_some() || insertion + reach >= own.end);
            is_sure.then_some([below, above])
        };
        // In a dense rectangle the answer lies close to the insertion; in a sparse one the other side is short.
        let found = outward(other.len().min(self.longest_scan) / 2).unwrap_or_else(|| match &self
            .bulk
        {
            Bulk::Wavelets(grids) if other.len() > self.longest_scan => [
                grids[side].row_before(other.clone(), insertion),
                grids[side].row_from(other.clone(), insertion),
            ],
            _ => {
                let [below, above] =
                    distances::run(&self.across[1 - side][other.clone()], insertion as u32);
                [insertion.checked_sub(below as usize + 1), insertion.checked_add(above as usize)]
            }
        });
        found.map(|rank| rank.filter(|rank| own.contains(rank)))
    }

    #[inline]
    fn scan(&self, side: usize, own: Range<usize>, other: &Range<usize>) -> u64 {
        weight_within::run(&self.across[side][own.clone()], &self.weights[side][own], other)
    }

    /// The weight of the points in a rectangle.
    pub(crate) fn weight(&self, ranges: &[Range<usize>; 2]) -> u64 {
        let [xs, ys] = ranges;
        let narrow = if xs.len() <= ys.len() { LEFT } else { RIGHT };
        match self.bulk {
            Bulk::Table { cell, corners, ref sums } if ranges[narrow].len() > 2 * cell => {
                let [(x0, x1), (y0, y1)] =
                    [xs, ys].map(|range| (range.start.div_ceil(cell), range.end / cell));
                let corner = |x: usize, y: usize| sums[x * corners + y];
                let inner = x0 * cell..x1 * cell;
                (corner(x1, y1) - corner(x0, y1)) - (corner(x1, y0) - corner(x0, y0))
                    + self.scan(LEFT, xs.start..inner.start, ys)
                    + self.scan(LEFT, inner.end..xs.end, ys)
                    + self.scan(RIGHT, ys.start..y0 * cell, &inner)
                    + self.scan(RIGHT, y1 * cell..ys.end, &inner)
            }
            Bulk::Wavelets(ref grids) if ranges[narrow].len() > self.longest_scan / 8 => {
                grids[RIGHT].sum(xs.clone(), ys.clone())
            }
            _ => self.scan(narrow, ranges[narrow].clone(), &ranges[1 - narrow]),
        }
    }

    /// The left ranks of the points in a rectangle.
    pub(crate) fn points<'a>(
        &'a self,
        [xs, ys]: [Range<usize>; 2],
    ) -> Box<dyn Iterator<Item = usize> + 'a> {
        match &self.bulk {
            Bulk::Wavelets(grids) => Box::new(grids[LEFT].rows(ys, xs)),
            _ if xs.len() <= ys.len() => {
                Box::new(xs.filter(move |&x| ys.contains(&self.across(LEFT, x))))
            }
            _ => Box::new(ys.map(|y| self.across(RIGHT, y)).filter(move |x| xs.contains(x))),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use stringkin_testkit::words::Random;

    #[test]
    fn queries_equal_a_look_at_every_point() {
        let mut random = Random::new(8);
        for (len, tuning) in [1, 5, 40, 64, 65, 300]
            .into_iter()
            .flat_map(|len| [(len, Tuning::default()), (len, Tuning::tiny())])
        {
            let mut rights: Vec<u32> = (0..len as u32).collect();
            rights.sort_by_cached_key(|&y| y as usize / 2 + random.below(len));
            let weights: Vec<u64> = (0..len).map(|_| random.bits() >> 20).collect();
            let grid = Rectangles::new(rights.clone(), weights.clone(), &tuning);
            for _ in 0..500 {
                let mut ends = [0; 5].map(|_| random.below(len + 1));
                ends[..2].sort_unstable();
                ends[2..].sort_unstable();
                let (xs, ys, insertion) = (ends[0]..ends[1], ends[2]..ends[4], ends[3]);
                let inside: Vec<usize> =
                    xs.clone().filter(|&x| ys.contains(&(rights[x] as usize))).collect();
                let rows = || inside.iter().map(|&x| rights[x] as usize);
                let ranges = [xs.clone(), ys.clone()];
                assert_eq!(grid.weight(&ranges), inside.iter().map(|&x| weights[x]).sum());
                let nearest = [
                    rows().filter(|&y| y < insertion).max(),
                    rows().filter(|&y| y >= insertion).min(),
                ];
                assert_eq!(grid.nearest(RIGHT, insertion, &ranges), nearest);
                let mut points: Vec<usize> = grid.points(ranges).collect();
                points.sort_unstable();
                assert_eq!(points, inside);

                assert_eq!(
                    weight_within::run(&rights, &weights, &ys),
                    weight_within::portable(&rights, &weights, &ys)
                );
                assert_eq!(
                    distances::run(&rights[xs.clone()], 9),
                    distances::portable(&rights[xs], 9)
                );
            }
        }
    }
}
