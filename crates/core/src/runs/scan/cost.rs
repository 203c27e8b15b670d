//! What the scan costs beside the search for all runs.
//!
//! The unit is a tenth of a nanosecond on an AMD EPYC, but only the ratios matter. The workload
//! `repeats-choice` of `cargo xtask bench` shows whether they still hold.

/// A letter, in the search for all runs.
const ALL_RUNS: u64 = 320;
/// Turning to the next period in a block.
pub(super) const PERIOD: u64 = 200;
/// One window of 64 letters.
pub(super) const WINDOW: u64 = 25;
/// One probe in a block that fits the cache.
pub(super) const PROBE: u64 = 12;
/// One probe in a block that does not.
pub(super) const FAR_PROBE: u64 = 40;
/// The longest block that fits the cache.
pub(super) const CACHED_LEN: usize = 256 << 10;

/// Comparing two stretches that share so many `letters`.
#[inline]
pub(super) fn comparison(letters: usize) -> u64 {
    60 + letters as u64
}

/// What the scan may still spend.
pub(super) struct Budget(Option<u64>);

impl Budget {
    #[cfg(test)]
    pub(super) const UNLIMITED: Self = Self(Some(u64::MAX));

    /// As much as it costs to find all runs in so many `letters`.
    pub(super) fn of_all_runs(letters: usize) -> Self {
        Self(Some(ALL_RUNS * letters as u64))
    }

    #[inline]
    pub(super) fn spend(&mut self, cost: u64) {
        self.0 = self.0.and_then(|left| left.checked_sub(cost));
    }

    #[inline]
    pub(super) fn is_spent(&self) -> bool {
        self.0.is_none()
    }
}
