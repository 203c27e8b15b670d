//! Interval and bounded longest common prefixes, and the LZ77 parse of one fragment in the context
//! of another (Kociumaka et al., Section 8.3).
//!
//! Among the suffixes that start in an interval, the one that shares most with x is next to x's own
//! in the suffix array: a range successor query, which takes O(log n) time here.

use std::ops::{Range, RangeBounds};

use stringkin_core::Letter;

use crate::rank_ranges::RankRanges;
use crate::{Index, QueryError};

/// Up to this many ranks are quicker to scan than to look up.
const SCANNED_RANKS: usize = 128;

/// The longest prefix of a fragment that occurs in some part of the text.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub struct Prefix {
    /// Its length.
    pub len: usize,
    /// The text position of one such occurrence, unless the length is 0.
    pub source: Option<usize>,
}

impl Prefix {
    fn longer(self, other: Self) -> Self {
        if other.len > self.len { other } else { self }
    }
}

/// One phrase of an LZ77 parse.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub struct Phrase {
    /// Where the phrase lies in the text.
    pub span: Range<usize>,
    /// The text position that it is copied from, in the context or earlier in the parsed fragment.
    /// A letter that neither has is a phrase of its own, with no source.
    pub source: Option<usize>,
}

/// The first of these queries that spans more than 128 positions builds a table for them all, in
/// O(n log n) time and about 8 bytes per letter.
impl<S: Letter> Index<S> {
    /// The longest prefix of `x` with an occurrence that starts in `starts`, in O(log n) time.
    ///
    /// ```
    /// let index = stringkin_ipm::Index::new(b"abaababaab")?;
    /// assert_eq!(index.interval_lcp(5.., 0..2)?.len, 5);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// If a range is not inside the text.
    pub fn interval_lcp(
        &self,
        x: impl RangeBounds<usize>,
        starts: impl RangeBounds<usize>,
    ) -> Result<Prefix, QueryError> {
        let (x, starts) = (self.fragment(x)?, self.fragment(starts)?);
        Ok(self.prefix_starting_in(&x, starts))
    }

    /// The longest prefix p of `x` that occurs inside `y`, in O(log n · log log |p|) time.
    ///
    /// ```
    /// let index = stringkin_ipm::Index::new(b"abaababaab")?;
    /// assert_eq!(index.bounded_lcp(5.., 0..2)?.len, 2);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// If a range is not inside the text.
    pub fn bounded_lcp(
        &self,
        x: impl RangeBounds<usize>,
        y: impl RangeBounds<usize>,
    ) -> Result<Prefix, QueryError> {
        let (x, y) = (self.fragment(x)?, self.fragment(y)?);
        Ok(self.prefix_inside(&x, &y))
    }

    /// The phrases of `x` in the LZ77 parse of y$x: generalized substring compression. Each costs
    /// one [`bounded_lcp`](Self::bounded_lcp).
    ///
    /// A phrase is the longest prefix of the rest of `x` that occurs inside `y` or starts earlier
    /// in `x`, where it may overlap itself; failing that, one letter.
    ///
    /// ```
    /// let index = stringkin_ipm::Index::new(b"banana bandanana")?;
    /// let lengths = index.lz_phrases(7..16, 0..6)?.map(|phrase| phrase.span.len());
    /// assert!(lengths.eq([3, 1, 5]));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// If a range is not inside the text.
    pub fn lz_phrases(
        &self,
        x: impl RangeBounds<usize>,
        y: impl RangeBounds<usize>,
    ) -> Result<impl Iterator<Item = Phrase>, QueryError> {
        let (x, y) = (self.fragment(x)?, self.fragment(y)?);
        let mut rest = x.clone();
        Ok(std::iter::from_fn(move || {
            if rest.is_empty() {
                return None;
            }
            let earlier = self.prefix_starting_in(&rest, x.start..rest.start);
            let copy = self.prefix_inside(&rest, &y).longer(earlier);
            let span = rest.start..rest.start + copy.len.max(1);
            rest.start = span.end;
            Some(Phrase { span, source: copy.source })
        }))
    }

    /// What `x` shares with the fragment from `start` to `end`.
    fn prefix_at(&self, x: &Range<usize>, start: usize, end: usize) -> Prefix {
        let len = self.agree(x.start, start, x.len().min(end - start));
        Prefix { len, source: (len > 0).then_some(start) }
    }

    fn prefix_starting_in(&self, x: &Range<usize>, starts: Range<usize>) -> Prefix {
        if x.is_empty() {
            return Prefix::default();
        }
        let ranks = self.lce.ranks();
        let target = ranks[x.start];
        let neighbours = if starts.len() <= SCANNED_RANKS {
            // Ranks on the wrong side wrap round to large distances, and lose to any on the right.
            let below = starts.clone().min_by_key(|&start| target.wrapping_sub(ranks[start]));
            [below, starts.min_by_key(|&start| ranks[start].wrapping_sub(target))]
        } else {
            let table = self.rank_ranges.get_or_init(|| RankRanges::new(ranks));
            let neighbours = table.ranks.neighbours(starts, target as usize, [true; 2]);
            neighbours.map(|rank| Some(table.suffixes[rank?] as usize))
        };
        (neighbours.into_iter().flatten())
            .map(|start| self.prefix_at(x, start, self.text.len()))
            .fold(Prefix::default(), Prefix::longer)
    }

    fn prefix_inside(&self, x: &Range<usize>, y: &Range<usize>) -> Prefix {
        let unbounded = self.prefix_starting_in(x, y.clone());
        if unbounded.source.is_none_or(|start| start + unbounded.len <= y.end) {
            return unbounded;
        }
        let with_room_for = |len: usize| {
            self.prefix_starting_in(x, y.start..(y.end + 1).saturating_sub(len).max(y.start))
        };
        let longest = unbounded.len.min(y.len());
        let occurs = |k: u32| k <= longest.ilog2() && with_room_for(1 << k).len >= 1 << k;
        // Gallop, then bisect, to the longest power of two at which the prefix occurs in y.
        let (mut low, mut high) = (0, 1);
        while occurs(high) {
            (low, high) = (high, 2 * high);
        }
        while high - low > 1 {
            let middle = low.midpoint(high);
            if occurs(middle) { low = middle } else { high = middle }
        }
        let half = 1 << low;

        // The answer is shorter than 2 * half, so y's end can cut short only the matches in its tail.
        let tail = y.end - y.len().min(2 * half)..y.end;
        let starts = self.occurrences(x.start..x.start + half, tail);
        // Among many starts, the best is the first or the one where the period breaks as in x.
        let aligned = starts.first().filter(|_| starts.len() > 2).and_then(|first| {
            let end = first + self.periodic_prefix(first..y.end, starts.step());
            end.checked_sub(self.periodic_prefix(x.clone(), starts.step()))
        });
        (starts.iter().take(2).chain(aligned.filter(|&start| starts.contains(start))))
            .map(|start| self.prefix_at(x, start, y.end))
            .fold(with_room_for(2 * half), Prefix::longer)
    }
}
