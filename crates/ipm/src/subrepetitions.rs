//! All δ-subrepetitions, in linear time for a fixed δ.
//!
//! A fragment with period p is a pair of equal arms, p apart, and here each arm is at least δp long.
//! For the periods from P to 2P, cut the text into blocks of δP / 2 letters. The left arm holds a
//! whole block, so O(1 / δ) pattern matching queries for each block find every pair. There are
//! O(n / δ) maximal pairs (Gawrychowski et al., "Tighter Bounds and Optimal Algorithms for All
//! Maximal α-gapped Repeats and Palindromes"). As in Kolpakov et al., "Searching of Gapped Repeats
//! and Subrepetitions in a Word", O(log 1/δ) prefix-suffix queries then tell whether p is the
//! shortest period.

use std::cell::OnceCell;
use std::convert::Infallible;
use std::ops::{Bound, Range, RangeBounds};

use stringkin_core::{Lce, Letter, common_suffix};

use crate::{Index, QueryError};

/// Up to this many letters are compared backwards before the reversed text is indexed.
const DIRECT_LETTERS: usize = 1024;

/// A fragment longer than its shortest period, which ends on both sides where that period does.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub struct Subrepetition {
    start: u32,
    period: u32,
    end: u32,
}

impl Subrepetition {
    /// The positions covered.
    pub fn span(&self) -> Range<usize> {
        self.start as usize..self.end as usize
    }

    /// The shortest period.
    pub fn period(&self) -> usize {
        self.period as usize
    }
}

impl<S: Letter> Index<S> {
    /// The subrepetitions that are at least 1 + `delta` times as long as their period, for the given
    /// `periods` (`..` for all), ordered by start, then period. With a `delta` of 1 they are the runs.
    ///
    /// Takes O(n / δ · log(2 / δ)) time for δ ≤ 1, and O(n) for a larger δ.
    ///
    /// ```
    /// let found = stringkin_ipm::Index::new(b"entanglement")?.subrepetitions(0.3, ..)?;
    /// let found: Vec<_> = found.iter().map(|found| (found.span(), found.period())).collect();
    /// assert_eq!(found, [(0..12, 9), (1..5, 3), (7..10, 2)]);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// If `delta` is not a number above 0.
    pub fn subrepetitions(
        &self,
        delta: f64,
        periods: impl RangeBounds<usize>,
    ) -> Result<Vec<Subrepetition>, QueryError> {
        let mut found = Vec::new();
        let Ok(()) = self.subrepetitions_with(delta, periods, |more| {
            found.extend_from_slice(more);
            Ok::<_, Infallible>(())
        })?;
        Ok(sort_by_start(&found, self.text.len()))
    }

    /// Hands the same [subrepetitions](Self::subrepetitions) to `take`, unsorted and a few at a time.
    /// That is called after each short step, often with none. Its first error ends the search, and is the inner result.
    ///
    /// ```
    /// let index = stringkin_ipm::Index::new(b"entanglement")?;
    /// let first = index.subrepetitions_with(0.3, .., |found| match found.first() {
    ///     Some(found) => Err(found.span()),
    ///     None => Ok(()),
    /// })?;
    /// assert_eq!(first, Err(1..5));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// If `delta` is not a number above 0.
    pub fn subrepetitions_with<E>(
        &self,
        delta: f64,
        periods: impl RangeBounds<usize>,
        mut take: impl FnMut(&[Subrepetition]) -> Result<(), E>,
    ) -> Result<Result<(), E>, QueryError> {
        if delta.is_nan() || delta <= 0.0 {
            return Err(QueryError::BadDelta { delta });
        }
        let mut shortest = match periods.start_bound() {
            Bound::Included(&period) => period.max(1),
            Bound::Excluded(&period) => period.saturating_add(1),
            Bound::Unbounded => 1,
        };
        let limit = self.text.len().min(match periods.end_bound() {
            Bound::Included(&period) => period.saturating_add(1),
            Bound::Excluded(&period) => period,
            Bound::Unbounded => usize::MAX,
        });
        let mut search =
            Search { index: self, delta, reversed: OnceCell::new(), found: Vec::new() };
        while shortest < limit {
            if let Err(error) = search.scan(shortest..limit.min(2 * shortest), &mut take) {
                return Ok(Err(error));
            }
            shortest *= 2;
        }
        Ok(Ok(()))
    }
}

struct Search<'a, S> {
    index: &'a Index<S>,
    delta: f64,
    /// Extensions in the reversed text, built when the first long one is needed.
    reversed: OnceCell<Lce>,
    /// Those of the current block. Over all blocks, those with one start come in the order of their periods.
    found: Vec<Subrepetition>,
}

impl<S: Letter> Search<'_, S> {
    /// Finds each pair of arms from the first whole block of its left arm.
    fn scan<E>(
        &mut self,
        periods: Range<usize>,
        mut take: impl FnMut(&[Subrepetition]) -> Result<(), E>,
    ) -> Result<(), E> {
        let (index, text_len) = (self.index, self.index.text.len());
        let shortest_arm = (self.delta.min(1.0) * periods.start as f64) as usize;
        let block_len = shortest_arm.div_ceil(2).max(1);
        for block in (0..text_len - periods.start).step_by(block_len) {
            let window = block + periods.start..text_len.min(block + periods.end - 1 + block_len);
            for copies in index.occurrences_by_window(block..block + block_len, window) {
                // Many copies lie in one run. If two of them reach back a whole block, so do all
                // that follow, and an earlier block has found them.
                let mut seen_before = 0;
                for copy in copies {
                    let behind = self.agree_behind(block, copy, block_len);
                    if behind < block_len {
                        let end = copy + index.agree(block, copy, text_len - copy);
                        self.report(block - behind..end, copy - block);
                    } else if seen_before == 1 {
                        break;
                    } else {
                        seen_before += 1;
                    }
                }
            }
            take(&self.found)?;
            self.found.clear();
        }
        Ok(())
    }

    /// How far the text before `left` and before `right` agrees, up to `most` letters.
    fn agree_behind(&self, left: usize, right: usize, most: usize) -> usize {
        let text = &self.index.text;
        let most = most.min(left);
        let direct = most.min(DIRECT_LETTERS);
        let shared = common_suffix(&text[left - direct..left], &text[..right]);
        if shared < direct || direct == most {
            return shared;
        }
        let reversed = self.reversed.get_or_init(|| {
            let reversed: Vec<S> = text.iter().rev().copied().collect();
            Lce::new(&reversed).expect("the text has been indexed before")
        });
        reversed.get(text.len() - left, text.len() - right).min(most)
    }

    fn report(&mut self, span: Range<usize>, period: usize) {
        let arm = span.len() - period;
        // A quotient rounds as a decimal does, so 3 / 30 is at least 0.1; 0.1 * 30 is above 3.
        if (arm as f64 / period as f64) < self.delta {
            return;
        }
        // A shorter period is a border longer than the arm.
        let mut border = arm + 1;
        while border < span.len() {
            if !self.index.borders(span.clone(), border).is_empty() {
                return;
            }
            border = 2 * border + 1;
        }
        let [start, period, end] = [span.start, period, span.end].map(|number| number as u32);
        self.found.push(Subrepetition { start, period, end });
    }
}

/// A stable counting sort.
fn sort_by_start(found: &[Subrepetition], text_len: usize) -> Vec<Subrepetition> {
    let mut next = vec![0_usize; text_len + 1];
    found.iter().for_each(|item| next[item.start as usize + 1] += 1);
    (1..next.len()).for_each(|start| next[start] += next[start - 1]);
    let mut sorted = vec![Subrepetition::default(); found.len()];
    for &item in found {
        sorted[next[item.start as usize]] = item;
        next[item.start as usize] += 1;
    }
    sorted
}
