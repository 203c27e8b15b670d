//! Cyclic equivalence in constant time (Kociumaka et al., Theorem 8.8).
//!
//! If y is x rotated by at most half its length, the first half of y occurs in x at that shift;
//! otherwise the same holds with the two exchanged. One shift and x's primitive root give them all.

use std::ops::{Range, RangeBounds};

use stringkin_core::Letter;

use crate::{Index, Progression, QueryError};

impl<S: Letter> Index<S> {
    /// Each shift s below the length of `x` for which `y` is x\[s..\] followed by x\[..s\], in
    /// constant time.
    ///
    /// ```
    /// let index = stringkin_ipm::Index::new(b"abaababaab")?;
    /// assert_eq!(index.rotations(0..5, 1..6)?.first(), Some(1));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// If a range is not inside the text.
    pub fn rotations(
        &self,
        x: impl RangeBounds<usize>,
        y: impl RangeBounds<usize>,
    ) -> Result<Progression, QueryError> {
        let (x, y) = (self.fragment(x)?, self.fragment(y)?);
        let len = x.len();
        if len != y.len() || len == 0 {
            return Ok(Progression::EMPTY);
        }
        let shift = self.small_shift(&x, &y).or_else(|| Some(len - self.small_shift(&y, &x)?));
        Ok(shift.map_or(Progression::EMPTY, |shift| {
            let root_len = self.root_len(x);
            Progression::new(shift % root_len, root_len, len / root_len)
        }))
    }

    /// A shift of at most half the length that turns `x` into `y`.
    fn small_shift(&self, x: &Range<usize>, y: &Range<usize>) -> Option<usize> {
        let len = x.len();
        let starts = self.occurrences(y.start..y.start + len.div_ceil(2), x.clone());
        let first = starts.first()?;
        // Among many starts, the first will do if y keeps their period to its end. If not, the
        // period must break at the same place in y as in x read round its end.
        let aligned = (starts.len() > 2).then(|| {
            let period = starts.step();
            let mut end = first + self.periodic_prefix(first..x.end, period);
            if end == x.end {
                let round = self.agree(x.end - period, x.start, period);
                end +=
                    if round == period { self.periodic_prefix(x.clone(), period) } else { round };
            }
            end.checked_sub(self.periodic_prefix(y.clone(), period))
        });
        let aligned = aligned.flatten().filter(|&start| starts.contains(start));
        let mut shifts = starts.iter().take(2).chain(aligned).map(|start| start - x.start);
        shifts.find(|&shift| {
            self.equal(x.start + shift, y.start, len - shift)
                && self.equal(x.start, y.end - shift, shift)
        })
    }
}
