//! All k-abelian powers of a word (Ehlers et al., Corollary 1).
//!
//! Each start is tried with each block length. Sums of random weights of the k-mers rule out
//! nearly all of these in constant time, and exact counts decide the rest. They are taken only of
//! what has changed since the last power with the same start, so that they too cost O(n) a start.

use std::iter::FusedIterator;
use std::ops::{Bound, Range, RangeBounds};

use rand_xoshiro::SplitMix64;
use rand_xoshiro::rand_core::{Rng as _, SeedableRng};
use stringkin_core::{Letter, SuffixArray};

use crate::error::check_k;
use crate::{Encoding, Error, steps};

/// A factor made of adjacent blocks that are all k-abelian equivalent.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub struct Power {
    start: usize,
    end: usize,
    block_len: usize,
}

impl Power {
    /// The position of the first block, counted from 0.
    pub fn start(&self) -> usize {
        self.start
    }

    /// The position after the last block.
    pub fn end(&self) -> usize {
        self.end
    }

    /// From [`start`](Self::start) to [`end`](Self::end).
    pub fn span(&self) -> Range<usize> {
        self.start..self.end
    }

    /// The length of each block.
    pub fn block_len(&self) -> usize {
        self.block_len
    }
}

/// The factors of `word` that consist of `exponent` k-abelian equivalent blocks, with a length in
/// `block_lens`. They come in order of their start, then of their length.
///
/// ```
/// let squares = stringkin_abelian::powers(b"abbaab", 1, 2, ..)?;
/// let spans: Vec<_> = squares.map(|square| square.span()).collect();
/// assert_eq!(spans, [0..4, 1..3, 2..6, 3..5]);
/// # Ok::<(), stringkin_abelian::Error>(())
/// ```
///
/// # Complexity
/// For a fixed exponent, O(n b) expected time, where b ≤ n is the longest block allowed; there can
/// be that many powers. Exponent e multiplies this by at most e². Takes O(n) memory.
///
/// # Errors
/// If `k` is 0, `exponent` is below 2, or the word has 2³¹ letters or more.
pub fn powers<S: Letter>(
    word: &[S],
    k: usize,
    exponent: usize,
    block_lens: impl RangeBounds<usize>,
) -> Result<Powers<'_, S>, Error> {
    check_k(k)?;
    if exponent < 2 {
        return Err(Error::ExponentTooSmall(exponent));
    }
    let shortest = match block_lens.start_bound() {
        Bound::Included(&len) => len.max(1),
        Bound::Excluded(&len) => len.saturating_add(1),
        Bound::Unbounded => 1,
    };
    let longest = (word.len() / exponent).min(match block_lens.end_bound() {
        Bound::Included(&len) => len,
        Bound::Excluded(&len) => len.saturating_sub(1),
        Bound::Unbounded => usize::MAX,
    });
    let sorted = SuffixArray::new(word)?;
    let heads = Encoding::from_suffixes(&sorted, k - 1);
    let kmers = Encoding::from_suffixes(&sorted, k);
    drop(sorted);
    let mut weight_before = vec![0_u64];
    weight_before.extend(kmers.ranks().iter().scan(0_u64, |sum, &rank| {
        *sum = sum.wrapping_add(SplitMix64::seed_from_u64(rank.into()).next_u64());
        Some(*sum)
    }));
    Ok(Powers {
        word,
        k,
        exponent,
        shortest,
        longest,
        difference: vec![0; kmers.distinct()],
        heads,
        kmers,
        weight_before,
        periodic_until: vec![0; longest + 1],
        start: 0,
        block_len: shortest,
        confirmed: None,
    })
}

/// The iterator of [`powers`].
#[derive(Clone, Debug)]
pub struct Powers<'a, S = u8> {
    word: &'a [S],
    k: usize,
    exponent: usize,
    shortest: usize,
    longest: usize,
    /// The ranks of the factors of length k − 1, and of length k.
    heads: Encoding,
    kmers: Encoding,
    /// The sum of the weights of the k-mers before each position.
    weight_before: Vec<u64>,
    /// For each period: from `start` to here, each letter equals the one a period later.
    periodic_until: Vec<u32>,
    /// A count for each k-mer; all 0 between comparisons.
    difference: Vec<i32>,
    /// The next candidate.
    start: usize,
    block_len: usize,
    /// The block length of the latest power at `start`, if it is at least k.
    confirmed: Option<usize>,
}

impl<S: Letter> Powers<'_, S> {
    /// As `next`, but gives `None` as soon as `stop` holds, which is asked before each start. A later
    /// call goes on from there.
    ///
    /// ```
    /// let mut squares = stringkin_abelian::powers(b"abcc", 1, 2, ..)?;
    /// assert_eq!(squares.next_unless(|| true), None);
    /// assert_eq!(squares.next_unless(|| false).map(|square| square.span()), Some(2..4));
    /// # Ok::<(), stringkin_abelian::Error>(())
    /// ```
    pub fn next_unless(&mut self, mut stop: impl FnMut() -> bool) -> Option<Power> {
        while self.start < self.word.len() && !stop() {
            if let Some(block_len) = self.next_block_len() {
                self.block_len = block_len + 1;
                let end = self.start + self.exponent * block_len;
                return Some(Power { start: self.start, end, block_len });
            }
            (self.start, self.block_len, self.confirmed) = (self.start + 1, self.shortest, None);
        }
        None
    }

    /// The shortest block length from `self.block_len` on that gives a power at `self.start`.
    fn next_block_len(&mut self) -> Option<usize> {
        let longest = self.longest.min((self.word.len() - self.start) / self.exponent);
        // Blocks shorter than k are equivalent only if they are equal.
        let mut short = self.block_len..(longest + 1).min(self.k);
        if let Some(len) = short.find(|&len| self.blocks_are_equal(len)) {
            return Some(len);
        }
        let mut long = self.block_len.max(self.k)..longest + 1;
        loop {
            let len = long.find(|&len| self.weight(0, len) == self.weight(1, len))?;
            if self.blocks_are_equal(len) || self.blocks_are_equivalent(len) {
                self.confirmed = Some(len);
                return Some(len);
            }
        }
    }

    /// Where the k-mers of a block start.
    #[inline]
    fn block(&self, block: usize, len: usize) -> Range<usize> {
        let first = self.start + block * len;
        first..first + len + 1 - self.k
    }

    #[inline]
    fn weight(&self, block: usize, len: usize) -> u64 {
        steps::note(1);
        let kmers = self.block(block, len);
        self.weight_before[kmers.end].wrapping_sub(self.weight_before[kmers.start])
    }

    fn blocks_are_equal(&mut self, len: usize) -> bool {
        let goal = self.start + (self.exponent - 1) * len;
        let mut until = self.start.max(self.periodic_until[len] as usize);
        while until < goal && self.word[until] == self.word[until + len] {
            steps::note(1);
            until += 1;
        }
        self.periodic_until[len] = until as u32;
        until == goal
    }

    fn blocks_are_equivalent(&mut self, len: usize) -> bool {
        let head = |block: usize| self.heads.ranks()[self.block(block, len).start];
        let may_be =
            |block| head(block) == head(0) && self.weight(block, len) == self.weight(0, len);
        (1..self.exponent).all(may_be)
            && (1..self.exponent).all(|block| self.same_counts(block, len))
    }

    /// Whether `block` has the k-mer counts of the block before it.
    fn same_counts(&mut self, block: usize, len: usize) -> bool {
        let (left, right) = (self.block(block - 1, len), self.block(block, len));
        let stretches = match self.confirmed {
            // The two were alike at the shorter length, so they are now if they changed alike.
            Some(before) if 2 * block * (len - before) < len => {
                let (old_left, old_right) =
                    (self.block(block - 1, before), self.block(block, before));
                [
                    (old_left.end..left.end, 1),
                    (old_left.start..left.start, -1),
                    (old_right.end..right.end, -1),
                    (old_right.start..right.start, 1),
                ]
            }
            _ => [(left, 1), (right, -1), (0..0, 0), (0..0, 0)],
        };
        let ranks = self.kmers.ranks();
        for (stretch, sign) in stretches.clone() {
            steps::note(stretch.len());
            ranks[stretch].iter().for_each(|&rank| self.difference[rank as usize] += sign);
        }
        let mut same = true;
        for &rank in stretches.into_iter().flat_map(|(stretch, _)| &ranks[stretch]) {
            same &= std::mem::take(&mut self.difference[rank as usize]) == 0;
        }
        same
    }
}

impl<S: Letter> Iterator for Powers<'_, S> {
    type Item = Power;

    fn next(&mut self) -> Option<Power> {
        self.next_unless(|| false)
    }
}

impl<S: Letter> FusedIterator for Powers<'_, S> {}

#[cfg(test)]
mod tests {
    use stringkin_testkit::abelian as oracle;
    use stringkin_testkit::words::{Random, fibonacci, thue_morse};

    use super::*;

    #[test]
    fn the_answer_stays_right_when_all_weights_collide() {
        for word in [Random::new(5).word(b"ab", 90), fibonacci(0, 1, 90), thue_morse(0, 1, 90)] {
            for (k, exponent) in [(1, 2), (1, 3), (2, 2), (2, 4), (3, 2)] {
                let mut search = powers(&word, k, exponent, ..).unwrap();
                search.weight_before.fill(0);
                let found: Vec<_> = search.map(|power| (power.start, power.block_len)).collect();
                assert_eq!(found, oracle::powers(&word, k, exponent));
            }
        }
    }

    #[test]
    fn words_full_of_squares_take_quadratic_time() {
        for len in [100, 1000] {
            for word in [vec![0_u8; len], fibonacci(0, 1, len), thue_morse(0, 1, len)] {
                let steps = steps::count(|| powers(&word, 1, 2, ..).unwrap().for_each(drop));
                assert!(steps <= 3 * len * len, "{steps} steps for {len} symbols");
            }
        }
    }
}
