//! Online matching in constant time for every letter (Ehlers et al., Theorems 4 and 6): letters
//! wait in a queue, and the automaton makes a fixed number of moves for each that arrives.
//!
//! It may fall behind, but never when it matters. Each move advances the start or the end of the
//! factor that it follows. Say the queue was last empty d letters ago, and the text now ends with
//! k − 1 letters that occur in the pattern. Since then the end has had d places to go, and the
//! start at most d + 1. That is no more than 3d moves, so the queue is empty again.

use std::collections::VecDeque;
use std::marker::PhantomData;

use stringkin_core::Letter;

use super::window::OnlineWindow;
use crate::kmers::Cursor;
use crate::{Error, Match, Options};

/// The paper's two moves keep up with the pattern's k-mers; the third, with the k − 1 letters at
/// either end of a window.
const MOVES_PER_LETTER: usize = 3;

/// Tells after each letter whether a match ends there, in constant time for every letter.
///
/// It serves both forms, and any distance. The empty pattern's match at position 0 ends with no
/// letter, and is not reported.
///
/// ```
/// use stringkin_abelian::{Options, RealTimeMatcher};
///
/// let mut matcher = RealTimeMatcher::new(b"ACAGA", 2, Options::new())?;
/// assert!(b"TTAGAC".iter().all(|&letter| matcher.push(letter).is_none()));
/// assert_eq!(matcher.push(b'A').map(|found| found.span()), Some(2..7));
/// # Ok::<(), stringkin_abelian::Error>(())
/// ```
///
/// # Complexity
/// Building takes O(m) expected time and O(m) memory. Each letter takes O(1) time in the worst
/// case, for any k and any alphabet.
#[derive(Clone, Debug)]
pub struct RealTimeMatcher<S = u8> {
    window: OnlineWindow,
    cursor: Cursor,
    /// The letters that the automaton has yet to take in: at most k.
    queue: VecDeque<u32>,
    letters: PhantomData<S>,
}

impl<S: Letter> RealTimeMatcher<S> {
    /// Prepares `pattern` for matching by its `k`-mers.
    ///
    /// # Errors
    /// If `k` is 0, or the pattern is longer than [`MAX_PATTERN_LEN`](crate::MAX_PATTERN_LEN).
    pub fn new(pattern: &[S], k: usize, options: Options) -> Result<Self, Error> {
        OnlineWindow::new(pattern, k, options, None).map(Self::with_window)
    }

    pub(super) fn with_window(window: OnlineWindow) -> Self {
        let queue = VecDeque::with_capacity(window.automaton.as_ref().map_or(0, |_| window.k()));
        Self { window, cursor: Cursor::default(), queue, letters: PhantomData }
    }

    /// Appends `letter` to the text, and returns the match that ends with it.
    #[inline]
    pub fn push(&mut self, letter: S) -> Option<Match> {
        if let Some(automaton) = &self.window.automaton {
            self.queue.push_back(self.window.alphabet.code(letter));
            debug_assert!(self.queue.len() <= self.window.k());
            for _ in 0..MOVES_PER_LETTER {
                let Some(&code) = self.queue.front() else { break };
                if automaton.try_read(&mut self.cursor, code) {
                    self.queue.pop_front();
                }
            }
        }
        self.window.advance(self.queue.is_empty().then_some(self.cursor))
    }

    /// Appends `chunk` to the text, and calls `found` with each match that ends in it.
    pub fn feed_with(&mut self, chunk: &[S], found: impl FnMut(Match)) {
        chunk.iter().filter_map(|&letter| self.push(letter)).for_each(found);
    }

    /// Starts a new text at position 0, in O(m) time.
    pub fn reset(&mut self) {
        self.window.reset();
        self.cursor = Cursor::default();
        self.queue.clear();
    }
}
