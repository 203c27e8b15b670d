//! Prefix-suffix queries, and the periods and primitivity that follow from them (Kociumaka et al.,
//! Section 8.1).

use std::ops::{Range, RangeBounds};

use stringkin_core::Letter;

use crate::progression::coalesce;
use crate::{Index, Progression, QueryError};

impl<S: Letter> Index<S> {
    /// The lengths from `min_len` to twice `min_len` of the prefixes of `x` that are suffixes of
    /// `y`, in constant time.
    ///
    /// ```
    /// let index = stringkin_ipm::Index::new(b"abaababaab")?;
    /// assert!(index.prefix_suffixes(.., ..8, 2)?.into_iter().eq([3]));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// If a range is not inside the text.
    pub fn prefix_suffixes(
        &self,
        x: impl RangeBounds<usize>,
        y: impl RangeBounds<usize>,
        min_len: usize,
    ) -> Result<Progression, QueryError> {
        let (x, y) = (self.fragment(x)?, self.fragment(y)?);
        Ok(self.overlaps(x, y, min_len))
    }

    /// All periods of `x`, its length included, as O(log |x|) ascending progressions and in that
    /// time. An empty `x` has none.
    ///
    /// ```
    /// let index = stringkin_ipm::Index::new(b"abaababaab")?;
    /// assert!(index.periods(..)?.into_iter().flatten().eq([5, 8, 10]));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// If the range is not inside the text.
    pub fn periods(&self, x: impl RangeBounds<usize>) -> Result<Vec<Progression>, QueryError> {
        let x = self.fragment(x)?;
        // Each border length lies between 2^k - 1 and twice that for just one k.
        let periods = (0..usize::BITS - x.len().leading_zeros())
            .rev()
            .map(|k| self.borders(x.clone(), (1 << k) - 1).subtracted_from(x.len()));
        Ok(coalesce(periods).collect())
    }

    /// The shortest period of `x` if it is at most half of `x`: a 2-period query, in constant time.
    ///
    /// ```
    /// let index = stringkin_ipm::Index::new(b"abaababaab")?;
    /// assert_eq!((index.short_period(..)?, index.short_period(..5)?), (Some(5), None));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// If the range is not inside the text.
    pub fn short_period(&self, x: impl RangeBounds<usize>) -> Result<Option<usize>, QueryError> {
        let x = self.fragment(x)?;
        Ok(self.half_period(x))
    }

    /// Whether `x` is neither empty nor a power of a shorter word, in constant time.
    ///
    /// ```
    /// let index = stringkin_ipm::Index::new(b"abaababaab")?;
    /// assert!(index.is_primitive(..5)? && !index.is_primitive(..)?);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// If the range is not inside the text.
    pub fn is_primitive(&self, x: impl RangeBounds<usize>) -> Result<bool, QueryError> {
        let x = self.fragment(x)?;
        Ok(!x.is_empty() && self.root_len(x.clone()) == x.len())
    }

    /// The length of the shortest word that `x` is a power of.
    pub(crate) fn root_len(&self, x: Range<usize>) -> usize {
        let len = x.len();
        self.half_period(x).filter(|&period| len.is_multiple_of(period)).unwrap_or(len)
    }

    fn half_period(&self, x: Range<usize>) -> Option<usize> {
        if x.len() < 2 {
            return None;
        }
        // The first half holds a whole period, so it cannot occur again any sooner.
        let half = x.start..x.start + x.len().div_ceil(2);
        let next = self.occurrences(half, x.start + 1..x.end).first()?;
        self.equal(x.start, next, x.end - next).then_some(next - x.start)
    }

    /// The lengths from `min_len` to twice that of the proper borders of a non-empty `x`.
    pub(crate) fn borders(&self, x: Range<usize>, min_len: usize) -> Progression {
        self.overlaps(x.start..x.end - 1, x, min_len)
    }

    fn overlaps(&self, x: Range<usize>, y: Range<usize>, min_len: usize) -> Progression {
        let max_len = x.len().min(y.len()).min(min_len.saturating_mul(2));
        if max_len < min_len {
            return Progression::EMPTY;
        }
        let starts = self.occurrences(x.start..x.start + min_len, y.end - max_len..y.end);
        let is_overlap = |&start: &usize| self.equal(x.start, start, y.end - start);
        let mut found = Progression::EMPTY;
        match starts.first() {
            Some(first) if starts.len() > 2 => {
                let x_periodic = self.periodic_prefix(x.start..x.start + max_len, starts.step());
                let period_end = first + self.periodic_prefix(first..y.end, starts.step());
                if period_end == y.end {
                    // Every suffix keeps the period, so those match that x keeps it for.
                    let excess = (y.end - first).saturating_sub(x_periodic);
                    found = starts.skip(excess.div_ceil(starts.step()));
                } else if let Some(start) = period_end.checked_sub(x_periodic) {
                    // The period breaks in y, and must break at the same place in x.
                    if starts.contains(start) && is_overlap(&start) {
                        found = Progression::single(start);
                    }
                }
            }
            _ => {
                starts.iter().filter(is_overlap).for_each(|s| found.append(Progression::single(s)))
            }
        }
        found.subtracted_from(y.end)
    }
}
