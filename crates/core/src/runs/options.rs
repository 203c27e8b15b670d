//! Which runs are wanted.

use std::ops::RangeInclusive;

/// Limits on the length, the period and the copies of a run. It must meet all of them.
///
/// ```
/// use stringkin_core::RunOptions;
///
/// // The thresholds of MISA.
/// let microsatellites = RunOptions::new().min_copies_by_period([10, 6, 5, 5, 5, 5]);
/// assert_eq!(microsatellites.periods(), 1..=6);
/// assert!(microsatellites.admits(12, 2) && !microsatellites.admits(11, 2));
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
#[must_use]
pub struct RunOptions {
    min_len: usize,
    min_period: usize,
    max_period: usize,
    min_copies: MinCopies,
}

#[derive(Clone, Debug, PartialEq, Eq)]
enum MinCopies {
    Each(usize),
    /// For the periods from 1. There are no longer ones.
    ByPeriod(Vec<usize>),
}

impl Default for RunOptions {
    fn default() -> Self {
        Self::new()
    }
}

impl RunOptions {
    /// No limits.
    pub const fn new() -> Self {
        Self { min_len: 0, min_period: 1, max_period: usize::MAX, min_copies: MinCopies::Each(1) }
    }

    /// The fewest letters, all copies together.
    pub fn min_len(self, min_len: usize) -> Self {
        Self { min_len, ..self }
    }

    /// The shortest period; 0 reads as 1.
    pub fn min_period(self, period: usize) -> Self {
        Self { min_period: period.max(1), ..self }
    }

    /// The longest period.
    pub fn max_period(self, period: usize) -> Self {
        Self { max_period: period, ..self }
    }

    /// The fewest whole copies, for every period. It replaces [`Self::min_copies_by_period`].
    pub fn min_copies(self, copies: usize) -> Self {
        Self { min_copies: MinCopies::Each(copies), ..self }
    }

    /// The fewest whole copies for the periods 1, 2, 3 and so on, and no period beyond the list. It
    /// replaces [`Self::min_copies`].
    pub fn min_copies_by_period(self, copies: impl IntoIterator<Item = usize>) -> Self {
        Self { min_copies: MinCopies::ByPeriod(copies.into_iter().collect()), ..self }
    }

    /// The periods that these limits leave, which may be none.
    #[inline]
    pub fn periods(&self) -> RangeInclusive<usize> {
        match &self.min_copies {
            MinCopies::Each(_) => self.min_period..=self.max_period,
            MinCopies::ByPeriod(copies) => self.min_period..=self.max_period.min(copies.len()),
        }
    }

    /// Whether a repeat of `len` letters with this shortest `period` meets the limits.
    #[inline]
    pub fn admits(&self, len: usize, period: usize) -> bool {
        self.periods().contains(&period) && len >= self.min_len_at(period)
    }

    /// The fewest letters of a repeat with one of the [`Self::periods`].
    #[inline]
    pub(super) fn min_len_at(&self, period: usize) -> usize {
        let copies = match &self.min_copies {
            MinCopies::Each(copies) => *copies,
            MinCopies::ByPeriod(copies) => copies[period - 1],
        };
        self.min_len.max(copies.saturating_mul(period))
    }

    /// A length below which no repeat meets the limits.
    pub fn least_len(&self) -> usize {
        let least = match self.min_copies {
            MinCopies::Each(_) => self.periods().next().map(|period| self.min_len_at(period)),
            MinCopies::ByPeriod(_) => self.periods().map(|period| self.min_len_at(period)).min(),
        };
        least.unwrap_or(usize::MAX)
    }

    /// The periods that a run in a text of `len` letters can have.
    #[inline]
    pub(super) fn periods_within(&self, len: usize) -> RangeInclusive<usize> {
        let longest = match self.min_copies {
            MinCopies::Each(copies @ 3..) => len / copies,
            _ => len / 2,
        };
        self.min_period..=longest.min(*self.periods().end())
    }
}
