//! Online matching in amortised constant time (Ehlers et al., Theorem 5): the automaton is brought
//! up to date at each symbol.

use std::marker::PhantomData;

use stringkin_core::Symbol;

use super::judge::Judge;
use crate::factors::Cursor;
use crate::{Error, Match, Options};

/// Tells after each symbol whether a match ends there, in constant time on average.
///
/// It has the methods and gives the answers of [`RealTimeMatcher`](crate::RealTimeMatcher), with a
/// little less work in all.
///
/// # Complexity
/// Building takes O(m) expected time and O(m) memory. Any n symbols take O(n) time, but a single
/// one may take O(k).
#[derive(Clone, Debug)]
pub struct AmortisedMatcher<S = u8> {
    judge: Judge,
    cursor: Cursor,
    symbols: PhantomData<S>,
}

impl<S: Symbol> AmortisedMatcher<S> {
    /// Prepares `pattern` for matching by its factors of length `k`.
    ///
    /// # Errors
    /// If `k` is 0, or the pattern is longer than [`MAX_PATTERN_LEN`](crate::MAX_PATTERN_LEN).
    pub fn new(pattern: &[S], k: usize, options: Options) -> Result<Self, Error> {
        Judge::new(pattern, k, options, None).map(Self::with_judge)
    }

    pub(super) fn with_judge(judge: Judge) -> Self {
        Self { judge, cursor: Cursor::default(), symbols: PhantomData }
    }

    /// Appends `symbol` to the text, and returns the match that ends with it.
    #[inline]
    pub fn push(&mut self, symbol: S) -> Option<Match> {
        if let Some(automaton) = &self.judge.automaton {
            automaton.read(&mut self.cursor, self.judge.alphabet.letter(symbol));
        }
        self.judge.advance(Some(self.cursor))
    }

    /// Starts a new text at position 0, in O(m) time.
    pub fn reset(&mut self) {
        self.judge.reset();
        self.cursor = Cursor::default();
    }
}
