//! A user's limits on repeats, checked against each other.

use std::fmt;
use std::ops::RangeInclusive;

use stringkin_core::RunOptions;

/// The fewest whole copies of a repeat.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum MinCopies {
    /// One number for all periods.
    Each(usize),
    /// Those for the periods 1, 2, 3 and so on, and no longer ones.
    ByPeriod(Vec<usize>),
}

/// Why some limits leave no period. It prints in the library's words; a program with other names for the
/// limits can match on it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum BadLimits {
    /// The longest period is below the shortest.
    Periods {
        /// The shortest period.
        shortest: usize,
        /// The longest.
        longest: usize,
    },
    /// The list of [`MinCopies::ByPeriod`] ends at this period, which is below the shortest.
    CopiesEndAt(usize),
}

impl fmt::Display for BadLimits {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Periods { shortest, longest } => {
                write!(f, "max_period must be at least {shortest}, not {longest}")
            }
            Self::CopiesEndAt(last) => {
                write!(f, "min_copies ends at period {last}, which is below min_period")
            }
        }
    }
}

impl std::error::Error for BadLimits {}

/// The options for repeats of at least `min_len` letters, with these `periods` and `copies`.
///
/// ```
/// use stringkin_repeats::{BadLimits, MinCopies, run_options};
///
/// let copies = MinCopies::ByPeriod(vec![10, 6, 5]);
/// assert_eq!(run_options(2, 2..=9, copies.clone()).unwrap().periods(), 2..=3);
/// assert_eq!(run_options(2, 4..=9, copies), Err(BadLimits::CopiesEndAt(3)));
/// ```
///
/// # Errors
///
/// If they leave no period.
pub fn run_options(
    min_len: usize,
    periods: RangeInclusive<usize>,
    copies: MinCopies,
) -> Result<RunOptions, BadLimits> {
    let (shortest, longest) = periods.into_inner();
    let options = RunOptions::new().min_len(min_len).min_period(shortest).max_period(longest);
    match copies {
        _ if longest < shortest => Err(BadLimits::Periods { shortest, longest }),
        MinCopies::Each(copies) => Ok(options.min_copies(copies)),
        MinCopies::ByPeriod(list) if list.len() < shortest => {
            Err(BadLimits::CopiesEndAt(list.len()))
        }
        MinCopies::ByPeriod(list) => Ok(options.min_copies_by_period(list)),
    }
}
