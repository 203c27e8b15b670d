//! Processes B and C together: they follow each match of the shortest prefix to its end.
//!
//! They sleep while they hold no candidate, and their positions count only the symbols they read.

use super::Shape;
use super::history::History;
use super::ladder::Ladder;
use super::tail::{PER_SYMBOL, Tail};

#[derive(Clone, Debug)]
pub(super) struct Follower {
    /// Absent if the shortest prefix is also the longest.
    pub(super) ladder: Option<Ladder>,
    tail: Tail,
    stream: History,
    delay: usize,
}

impl Follower {
    /// `lengths` are those of the prefixes.
    pub(super) fn new(
        pattern: &[i32],
        borders: &[usize],
        lengths: &[usize],
        shape: &Shape,
    ) -> Self {
        let longest = lengths[lengths.len() - 1];
        Self {
            ladder: (lengths.len() > 1).then(|| Ladder::new(pattern, borders, lengths, shape)),
            tail: Tail::new(pattern, longest, shape),
            stream: History::new(shape.base, pattern.len() - longest + shape.delay, shape.len),
            delay: shape.delay,
        }
    }

    #[inline]
    fn is_awake(&self) -> bool {
        self.ladder.as_ref().is_some_and(|ladder| ladder.candidates > 0) || !self.tail.is_idle()
    }

    /// Takes a match of the shortest prefix, and tells whether that is the whole pattern.
    pub(super) fn admit(&mut self) -> bool {
        let Some(ladder) = &mut self.ladder else { return self.tail.admit(self.stream.now()) };
        ladder.admit(&self.stream);
        false
    }

    /// Whether a match ends with `code`.
    #[inline]
    pub(super) fn push(&mut self, code: i32, steps: &mut u32) -> bool {
        if !self.is_awake() {
            return false;
        }
        *steps += 1;
        self.stream.extend(&[code]);
        if let Some(ladder) = &mut self.ladder
            && let Some(end) = ladder.push(code, &self.stream, steps)
        {
            self.tail.admit(end);
        }
        let end = self.tail.compare(&self.stream, PER_SYMBOL, steps);
        debug_assert!(end.is_none_or(|end| end == self.stream.now()));
        end.is_some()
    }

    /// Calls `found` with the end of each match in `codes`.
    ///
    /// No answer is due inside a slice, so the work is done δ symbols at a time, and to the end.
    /// That leaves both processes ahead of the schedule that [`push`](Self::push) keeps.
    pub(super) fn scan(&mut self, codes: &[i32], mut found: impl FnMut(usize)) {
        let start = self.stream.now();
        for piece in codes.chunks(self.delay) {
            if !self.is_awake() {
                return;
            }
            self.stream.extend(piece);
            if let Some(ladder) = &mut self.ladder {
                ladder.catch_up(piece, &self.stream, |end| _ = self.tail.admit(end));
            }
            while self.tail.has_work(&self.stream) {
                if let Some(end) = self.tail.compare(&self.stream, usize::MAX, &mut 0) {
                    found((end - start) as usize);
                }
            }
        }
    }

    pub(super) fn clear(&mut self) {
        if let Some(ladder) = &mut self.ladder {
            ladder.clear();
        }
        self.tail.clear();
    }
}
