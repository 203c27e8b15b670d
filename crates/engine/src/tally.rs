//! Counts of the lanes' work, from which the benchmarks derive the cache lines of a read.

use std::ops::AddAssign;

/// What the lanes of a search have done, for benchmarks.
#[derive(Clone, Copy, Debug, Default)]
#[non_exhaustive]
pub struct Tally {
    /// The letters of queries that they have passed.
    pub letters: u64,
    /// The backward searches, each with an entry of a lookup table.
    pub searches: u64,
    /// Their steps.
    pub steps: u64,
    /// The seeks and the letters that they have passed; their probes that found no row, and the steps of
    /// those.
    pub(crate) seeks: u64,
    pub(crate) sought: u64,
    pub(crate) misses: u64,
    pub(crate) missed_steps: u64,
    /// The words that were read of the prefilter.
    pub lookups: u64,
    /// The rows that were located.
    pub located: u64,
    /// The LF steps for those.
    pub walk_steps: u64,
    /// The stages in which a lane had to decide something.
    pub stages: u64,
    /// The questions and path extensions that were left to the exact search.
    pub questions: u64,
}

impl AddAssign for Tally {
    fn add_assign(&mut self, more: Self) {
        self.letters += more.letters;
        self.searches += more.searches;
        self.steps += more.steps;
        self.seeks += more.seeks;
        self.sought += more.sought;
        self.misses += more.misses;
        self.missed_steps += more.missed_steps;
        self.lookups += more.lookups;
        self.located += more.located;
        self.walk_steps += more.walk_steps;
        self.stages += more.stages;
        self.questions += more.questions;
    }
}
