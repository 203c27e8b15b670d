//! How long the tests run: briefly, unless the variable `STRINGKIN_LONG_TESTS` is set.

use std::cell::Cell;

use proptest::test_runner::{Config, RngSeed};

/// A short run takes one case in so many.
const SHARE: usize = 10;

/// A short run takes at least so many cases, if there are as many.
const FEWEST: usize = 12;

/// `long` if the long tests are asked for, and `short` otherwise.
pub fn effort<T>(short: T, long: T) -> T {
    if std::env::var_os("STRINGKIN_LONG_TESTS").is_some() { long } else { short }
}

/// How many random cases to try, where the long tests try `long`.
pub fn cases(long: usize) -> usize {
    effort((long / SHARE).max(FEWEST).min(long), long)
}

/// A proptest configuration that runs the same inputs every time: the first [`cases`] of `long`.
pub fn seeded(long: u32) -> Config {
    Config {
        cases: cases(long as usize) as u32,
        rng_seed: RngSeed::Fixed(0x5EED),
        failure_persistence: None,
        ..Config::default()
    }
}

/// Thins out the inner loop of a table of cases. It counts on from one round of the outer loops to
/// the next, so with a prime step every value of the inner loop has its turn.
#[derive(Debug)]
pub struct Sample {
    step: usize,
    seen: Cell<usize>,
}

impl Sample {
    /// Takes one case in `step`, or all if the long tests are asked for.
    pub fn one_in(step: usize) -> Self {
        Self { step: effort(step, 1), seen: Cell::new(0) }
    }

    /// Those of `cases` whose turn it is.
    pub fn of<T>(&self, cases: impl IntoIterator<Item = T>) -> impl Iterator<Item = T> {
        let next = || self.seen.replace(self.seen.get() + 1);
        cases.into_iter().filter(move |_| next().is_multiple_of(self.step))
    }
}
