//! The choices that a caller can make for a streaming matcher.

use std::hash::{BuildHasher, RandomState};

use rand_xoshiro::Xoshiro256PlusPlus;
use rand_xoshiro::rand_core::SeedableRng;

/// A streaming algorithm, for a pattern of length m with σ distinct parameters and p-period ρ.
///
/// Both take constant time for each letter in the worst case.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Algorithm {
    /// Never errs, and holds O(σ + ρ) words.
    Deterministic,
    /// Holds O(σ log m) words. On a stream of n letters, all its answers are right with
    /// probability above 1 − nm / 2¹²⁶.
    ///
    /// If m ≤ 14δ or ρ ≤ 3δ, where δ = σ⌈log₂ m⌉, the deterministic algorithm is within that
    /// space and runs in its place.
    Randomized,
}

/// How to build a [`Matcher`](crate::Matcher) or a [`TokenMatcher`](crate::TokenMatcher).
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Options {
    pub(crate) algorithm: Option<Algorithm>,
    seed: Option<u64>,
}

impl Options {
    /// Picks the algorithm from the pattern, and draws a fresh seed for each matcher.
    pub fn new() -> Self {
        Self::default()
    }

    /// Asks for an algorithm by name. Otherwise the deterministic one runs if the pattern's
    /// p-period is at most 4096, and the randomised one if it is longer.
    #[must_use]
    pub fn algorithm(mut self, algorithm: Algorithm) -> Self {
        self.algorithm = Some(algorithm);
        self
    }

    /// Fixes the seed of the fingerprints. The error bound holds for input that was chosen
    /// without knowledge of the seed.
    #[must_use]
    pub fn seed(mut self, seed: u64) -> Self {
        self.seed = Some(seed);
        self
    }

    pub(crate) fn generator(&self) -> Xoshiro256PlusPlus {
        if let Some(seed) = self.seed {
            return Xoshiro256PlusPlus::seed_from_u64(seed);
        }
        // The standard library keys this hasher from the operating system's entropy.
        let entropy = RandomState::new();
        Xoshiro256PlusPlus::from_seed(std::array::from_fn(|i| entropy.hash_one(i) as u8))
    }
}
