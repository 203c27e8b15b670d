//! Internal pattern matching: where one fragment occurs inside another (Kociumaka et al.,
//! Theorem 1.1).
//!
//! The level is that of the widest w with 2w ≤ |x|. The first 2w letters of x have either a sample
//! or a periodic factor of length w, and each occurrence of x has the same at the same offset. With
//! |y| ≤ 2|x| these lie in five blocks of the level.

use std::ops::{Range, RangeBounds};

use stringkin_core::{Letter, Run};

use crate::level::{Level, SHORTEST_FACTOR};
use crate::progression::coalesce;
use crate::{Index, Progression, QueryError};

impl<S: Letter> Index<S> {
    /// The text positions where `x` starts inside `y`, for |y| ≤ 2|x|, in constant time.
    ///
    /// ```
    /// let index = stringkin_ipm::Index::new(b"abaababaab")?;
    /// assert!(index.find(..3, 3..9)?.into_iter().eq([3, 5]));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// If a range is not inside the text, or `y` is more than twice as long as `x`.
    pub fn find(
        &self,
        x: impl RangeBounds<usize>,
        y: impl RangeBounds<usize>,
    ) -> Result<Progression, QueryError> {
        let (x, y) = (self.fragment(x)?, self.fragment(y)?);
        if y.len() > 2 * x.len() {
            return Err(QueryError::WindowTooLong { x_len: x.len(), y_len: y.len() });
        }
        Ok(self.occurrences(x, y))
    }

    /// The text positions where `x` starts inside a `y` of any length, in O(1 + |y| / |x|) time.
    ///
    /// The progressions ascend, and each takes all the positions that continue it. An empty `x`
    /// occurs at each position of `y` and at its end.
    ///
    /// ```
    /// let index = stringkin_ipm::Index::new(b"ab-ab-ab--ab")?;
    /// assert!(index.find_all(0..2, 0..12)?.flatten().eq([0, 3, 6, 10]));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// If a range is not inside the text.
    pub fn find_all(
        &self,
        x: impl RangeBounds<usize>,
        y: impl RangeBounds<usize>,
    ) -> Result<impl Iterator<Item = Progression>, QueryError> {
        let (x, y) = (self.fragment(x)?, self.fragment(y)?);
        Ok(coalesce(self.occurrences_by_window(x, y)))
    }

    /// One progression for each |x| + 1 starts in `y`.
    #[inline]
    pub(crate) fn occurrences_by_window(
        &self,
        x: Range<usize>,
        y: Range<usize>,
    ) -> impl Iterator<Item = Progression> {
        let starts = y.start..(y.end + 1).saturating_sub(x.len());
        starts
            .step_by(x.len() + 1)
            .map(move |start| self.occurrences(x.clone(), start..y.end.min(start + 2 * x.len())))
    }

    /// [`Self::find`] for ranges that are known to be fit for it.
    #[inline]
    pub(crate) fn occurrences(&self, x: Range<usize>, y: Range<usize>) -> Progression {
        if y.len() < x.len() {
            return Progression::EMPTY;
        }
        if x.len() < 2 * SHORTEST_FACTOR {
            return self.by_words(x, y);
        }
        let level = &self.levels[(x.len() / (2 * SHORTEST_FACTOR)).ilog2() as usize];
        match level.runs(x.start, x.start + level.width()).next() {
            Some(run) => self.by_run(level, run, x, y),
            None => self.by_sample(level, x, y),
        }
    }

    fn by_words(&self, x: Range<usize>, y: Range<usize>) -> Progression {
        let pattern = &self.text[x.clone()];
        let mut starts = y.start..y.end - x.len() + 1;
        let mut next = || match pattern.first_chunk::<8>() {
            Some(head) => starts.find(|&start| {
                let window = &self.text[start..start + pattern.len()];
                window.first_chunk() == Some(head) && window == pattern
            }),
            None => {
                starts.find(|&start| pattern.iter().zip(&self.text[start..]).all(|(a, b)| a == b))
            }
        };
        let Some(first) = next() else { return Progression::EMPTY };
        let Some(second) = next() else { return Progression::single(first) };
        // Two occurrences this close overlap, so the others follow as far as their period goes.
        let end = first + self.periodic_prefix(first..y.end, second - first);
        Progression::up_to(first, second - first, end - x.len())
    }

    fn by_sample(&self, level: &Level, x: Range<usize>, y: Range<usize>) -> Progression {
        let sample = level
            .samples(x.start, x.start + level.width())
            .min_by_key(|sample| sample.id)
            .expect("a window with no periodic factor has a sample");
        let offset = sample.start as usize - x.start;
        let mut found = Progression::EMPTY;
        // The factor is not periodic, so its occurrences are over w / 2 apart: eight at most here.
        for other in level.samples(y.start + offset, y.end - x.len() + offset) {
            let start = other.start as usize - offset;
            if other.id == sample.id && self.equal(x.start, start, x.len()) {
                found.append(Progression::single(start));
            }
        }
        found
    }

    fn by_run(&self, level: &Level, run: &Run, x: Range<usize>, y: Range<usize>) -> Progression {
        let period = run.period();
        let offset = run.start().saturating_sub(x.start);
        let last_start = y.end - x.len();
        let mut found = Progression::EMPTY;
        let others = level.runs(y.start + offset, last_start + offset);
        for other in others.filter(|other| other.period() == period) {
            let starts = if run.start() <= x.start && x.end <= run.end() {
                // x may start wherever it is as far behind a Lyndon root as it is in its own run.
                let from = y.start.max(other.start());
                let phase = (x.start + period - run.lyndon_root().start) % period;
                let lag = (from + period - other.lyndon_root().start) % period;
                let first = from + (phase + period - lag) % period;
                let last = y.end.min(other.end()).checked_sub(x.len());
                last.map_or(Progression::EMPTY, |last| Progression::up_to(first, period, last))
            } else {
                // The period breaks inside x, and must break at the same place in an occurrence.
                let start = if offset > 0 {
                    other.start().checked_sub(offset)
                } else {
                    other.end().checked_sub(run.end() - x.start)
                };
                let inside = start.filter(|start| (y.start..=last_start).contains(start));
                inside.map_or(Progression::EMPTY, Progression::single)
            };
            if starts.first().is_some_and(|start| self.equal(x.start, start, x.len())) {
                found.append(starts);
            }
        }
        found
    }
}
