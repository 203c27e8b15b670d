//! Online matching in amortised constant time (Ehlers et al., Theorem 5): the automaton is brought
//! up to date at each letter.

use std::marker::PhantomData;

use stringkin_core::Letter;

use super::window::OnlineWindow;
use crate::kmers::Cursor;
use crate::{Error, Match, Options};

/// Tells after each letter whether a match ends there, in constant time on average.
///
/// It has the methods and gives the answers of [`RealTimeMatcher`](crate::RealTimeMatcher), with a
/// little less work in all.
///
/// # Complexity
/// Building takes O(m) expected time and O(m) memory. Any n letters take O(n) time, but a single
/// one may take O(k).
#[derive(Clone, Debug)]
pub struct AmortisedMatcher<S = u8> {
    window: OnlineWindow,
    cursor: Cursor,
    letters: PhantomData<S>,
}

impl<S: Letter> AmortisedMatcher<S> {
    /// Prepares `pattern` for matching by its `k`-mers.
    ///
    /// # Errors
    /// If `k` is 0, or the pattern is longer than [`MAX_PATTERN_LEN`](crate::MAX_PATTERN_LEN).
    pub fn new(pattern: &[S], k: usize, options: Options) -> Result<Self, Error> {
        OnlineWindow::new(pattern, k, options, None).map(Self::with_window)
    }

    pub(super) fn with_window(window: OnlineWindow) -> Self {
        Self { window, cursor: Cursor::default(), letters: PhantomData }
    }

    /// Appends `letter` to the text, and returns the match that ends with it.
    #[inline]
    pub fn push(&mut self, letter: S) -> Option<Match> {
        if let Some(automaton) = &self.window.automaton {
            automaton.read(&mut self.cursor, self.window.alphabet.code(letter));
        }
        self.window.advance(Some(self.cursor))
    }

    /// Appends `chunk` to the text, and calls `found` with each match that ends in it.
    pub fn feed_with(&mut self, chunk: &[S], found: impl FnMut(Match)) {
        chunk.iter().filter_map(|&letter| self.push(letter)).for_each(found);
    }

    /// Starts a new text at position 0, in O(m) time.
    pub fn reset(&mut self) {
        self.window.reset();
        self.cursor = Cursor::default();
    }
}
