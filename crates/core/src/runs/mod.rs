//! All runs (maximal repetitions) of a text in linear time, without a suffix array.
//!
//! Under one of the two orders of the alphabet, each whole Lyndon root of a run is the longest
//! Lyndon word at its position (Bannai et al., "The 'Runs' Theorem"). So it is enough to extend each
//! such word both ways. A run is *falling* if that order is the usual one, and *rising* otherwise.
//! One that ends with the text is found under both, and counts as falling.
//!
//! `direct` extends by comparing, which needs next to no memory and is the quickest on most texts.
//! It gives up after a linear number of steps, and `linear` takes over. Where only some runs are
//! wanted, `finder` chooses between these and the `scan` of each period.

mod direct;
mod finder;
mod linear;
mod options;
mod scan;

use std::hint::select_unpredictable;
use std::ops::Range;

pub use self::finder::RunFinder;
pub use self::options::RunOptions;
use crate::Letter;
use crate::error::{TextTooLong, check_len};

/// A fragment at least twice as long as its shortest period, which ends on both sides where that
/// period does. Runs are ordered by start, then period.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub struct Run {
    start: u32,
    period: u32,
    end: u32,
    root: u32,
}

impl Run {
    #[inline]
    fn new(span: Range<usize>, root: Range<usize>) -> Self {
        let [start, period, end, root] =
            [span.start, root.end - root.start, span.end, root.start].map(|number| number as u32);
        Self { start, period, end, root }
    }

    /// The first position.
    #[inline]
    pub fn start(&self) -> usize {
        self.start as usize
    }

    /// The position after the last.
    #[inline]
    pub fn end(&self) -> usize {
        self.end as usize
    }

    /// The positions covered.
    #[inline]
    pub fn span(&self) -> Range<usize> {
        self.start()..self.end()
    }

    /// The shortest period.
    #[inline]
    pub fn period(&self) -> usize {
        self.period as usize
    }

    /// The positions of its first period.
    #[inline]
    pub fn motif(&self) -> Range<usize> {
        self.start()..self.start() + self.period()
    }

    /// How many whole periods it holds: at least 2.
    #[inline]
    pub fn copies(&self) -> usize {
        self.span().len() / self.period()
    }

    /// The first occurrence in the run of its Lyndon root, the smallest rotation of its period.
    #[inline]
    pub fn lyndon_root(&self) -> Range<usize> {
        self.root as usize..self.root as usize + self.period()
    }

    #[inline]
    fn key(&self) -> u64 {
        u64::from(self.start) << 32 | u64::from(self.period)
    }
}

/// Every run of `text`, ordered by start, then period. There are fewer runs than letters.
///
/// Takes linear time. Beside the result, most texts need next to no memory; one made of long,
/// nested repeats needs 16 bytes per letter.
///
/// ```
/// let runs = stringkin_core::runs(b"mississippi")?;
/// let found: Vec<_> = runs.iter().map(|run| (run.span(), run.period())).collect();
/// assert_eq!(found, [(1..8, 3), (2..4, 1), (5..7, 1), (8..10, 1)]);
/// # Ok::<(), stringkin_core::TextTooLong>(())
/// ```
///
/// # Errors
/// If the text is longer than [`MAX_TEXT_LEN`](crate::MAX_TEXT_LEN).
pub fn runs<S: Letter>(text: &[S]) -> Result<Vec<Run>, TextTooLong> {
    long_runs(text, 0)
}

/// The [`runs`] of at least `min_len` letters. The others are never stored.
///
/// # Errors
/// If the text is longer than [`MAX_TEXT_LEN`](crate::MAX_TEXT_LEN).
pub fn long_runs<S: Letter>(text: &[S], min_len: usize) -> Result<Vec<Run>, TextTooLong> {
    check_len(text.len())?;
    let direct = direct::runs(text, min_len, text.len());
    Ok(direct.unwrap_or_else(|| linear::runs(text, min_len)))
}

/// Merges two ascending lists, in the memory of the first.
fn merge(mut runs: Vec<Run>, mut others: &[Run]) -> Vec<Run> {
    let mut unmoved = runs.len();
    runs.reserve_exact(others.len());
    runs.extend_from_slice(others);
    while let (Some(other), 1..) = (others.last(), unmoved) {
        let own = &runs[unmoved - 1];
        let own_is_last = own.key() > other.key();
        runs[unmoved + others.len() - 1] = *select_unpredictable(own_is_last, own, other);
        unmoved -= usize::from(own_is_last);
        others = &others[..others.len() - usize::from(!own_is_last)];
    }
    runs[..others.len()].copy_from_slice(others);
    runs
}

#[cfg(test)]
mod tests {
    use stringkin_testkit::repetitions::repetitive_text;
    use stringkin_testkit::words::{Random, all_words, fibonacci, periodic};

    use super::*;

    fn check<S: Letter>(text: &[S]) {
        for min_len in [0, 9] {
            let direct = direct::runs(text, min_len, usize::MAX);
            assert_eq!(direct, Some(linear::runs(text, min_len)), "{text:?}");
        }
    }

    #[test]
    fn both_methods_find_the_same_runs() {
        all_words(&[0, u64::MAX], 14).iter().for_each(|word| check(word));
        all_words(&[1_u64, 2, 3], 9).iter().for_each(|word| check(word));
        let mut random = Random::new(6);
        for len in 0..1500 {
            let text = repetitive_text(&mut random, len);
            check(&text);
            check(&text.iter().map(|&letter| u16::from(letter) << 7).collect::<Vec<_>>());
        }
    }

    #[test]
    fn tandem_arrays_need_no_tables_but_nested_repeats_do() {
        let fits = |text: &[u8]| direct::runs(text, 0, text.len()).is_some();
        let mut random = Random::new(7);
        for period in [1, 2, 6, 171, 100_000] {
            assert!(fits(&periodic(&random.word(b"ACGT", period), 100_000)), "{period}");
        }
        assert!(!fits(&fibonacci(0, 1, 100_000)));
    }
}
