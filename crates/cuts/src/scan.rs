//! Searches the points of a minimizer without sorting them, by the heads of their contexts.
//!
//! In a diverged family of repeats a bucket is asked a few times only, and its heads decide nearly
//! every comparison. Up to a fixed size, scanning them then costs far less than a sort.

use stringkin_core::vectorized;

use crate::bucket::Bucket;
use crate::matcher::{Matcher, Ray};
use crate::point::{LEFT, Point, RIGHT};
use crate::slice::{bits, common_len};

const BLOCK: usize = 16;

vectorized! {
    /// The index of the first pair of heads that equals `own` under `masks`.
    fn first_fit(lefts: &[u64], rights: &[u64], own: [u64; 2], masks: [u64; 2]) -> Option<usize> {
        let fits = |(left, right): (&u64, &u64)| (left ^ own[0]) & masks[0] | (right ^ own[1]) & masks[1] == 0;
        let blocks = lefts.as_chunks::<BLOCK>().0.iter().zip(rights.as_chunks::<BLOCK>().0);
        let skipped = BLOCK * blocks.take_while(|(l, r)| !l.iter().zip(*r).fold(false, |any, pair| any | fits(pair))).count();
        Some(skipped + lefts[skipped..].iter().zip(&rights[skipped..]).position(fits)?)
    }
}

/// The query on both sides of a minimizer.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Scan {
    pub(crate) heads: [u64; 2],
    pub(crate) rays: [Ray; 2],
}

impl Scan {
    /// The first point from `from` on that agrees for `lens` symbols, and how far it agrees.
    fn next(
        &self,
        matcher: &mut Matcher,
        bucket: &Bucket,
        mut from: usize,
        lens: [usize; 2],
    ) -> Option<(usize, [usize; 2])> {
        let (store, [lefts, rights]) = (matcher.symbols.store().view(), &bucket.heads);
        let masks = lens.map(|len| !(u64::MAX >> (len.min(store.chunk_len()) * bits(&store))));
        loop {
            let index = from + first_fit::run(&lefts[from..], &rights[from..], self.heads, masks)?;
            let agree = [LEFT, RIGHT].map(|side| {
                match common_len(&store, bucket.heads[side][index], self.heads[side]) {
                    len if len < store.chunk_len() => len,
                    _ => {
                        let point = bucket.points[index];
                        point.compare(matcher, side, self.rays[side]).len
                    }
                }
            });
            if agree[LEFT] >= lens[LEFT] && agree[RIGHT] >= lens[RIGHT] {
                return Some((index, agree));
            }
            from = index + 1;
        }
    }

    /// Of the points that agree for `lens` symbols, the first that agrees longest on `side`, and how
    /// long.
    pub(crate) fn farthest(
        &self,
        matcher: &mut Matcher,
        bucket: &Bucket,
        mut lens: [usize; 2],
        side: usize,
    ) -> Option<(usize, Point)> {
        let (mut best, mut from) = (None, 0);
        while lens[side] <= self.rays[side].room()
            && let Some((index, agree)) = self.next(matcher, bucket, from, lens)
        {
            (best, from, lens[side]) = (Some((agree[side], index)), index + 1, agree[side] + 1);
        }
        best.map(|(len, index)| (len, bucket.points[index]))
    }

    /// The points that agree for `lens` symbols.
    pub(crate) fn points(
        self,
        matcher: &mut Matcher,
        bucket: &Bucket,
        lens: [usize; 2],
    ) -> impl Iterator<Item = Point> {
        let mut from = 0;
        std::iter::from_fn(move || {
            let (index, _) = self.next(matcher, bucket, from, lens)?;
            from = index + 1;
            Some(bucket.points[index])
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn both_twins_find_the_first_fit() {
        let (lefts, rights): (Vec<u64>, Vec<u64>) = (0..35).map(|i| (i % 5 + 8, i % 7)).unzip();
        for i in 0..35 {
            let (own, masks) = ([i % 5, i % 7], [7, 7]);
            assert_eq!(first_fit::run(&lefts, &rights, own, masks), Some(i as usize));
            assert_eq!(first_fit::portable(&lefts, &rights, own, masks), Some(i as usize));
        }
        assert_eq!(first_fit::run(&lefts, &rights, [0, 0], [15, 7]), None);
    }
}
