//! Processes B and C together: they follow each match of the shortest prefix to its end.
//!
//! They sleep while they hold no candidate, and their positions count only the letters they read.

use super::history::History;
use super::levels::Levels;
use super::shape::Shape;
use super::tail::{PER_LETTER, Tail};

#[derive(Clone, Debug)]
pub(super) struct Extender {
    /// Absent if the shortest prefix is also the longest.
    pub(super) levels: Option<Levels>,
    tail: Tail,
    stream: History,
    delay: usize,
}

impl Extender {
    /// `lengths` are those of the prefixes.
    pub(super) fn new(
        pattern: &[i32],
        borders: &[usize],
        lengths: &[usize],
        shape: &Shape,
    ) -> Self {
        let longest = lengths[lengths.len() - 1];
        Self {
            levels: (lengths.len() > 1).then(|| Levels::new(pattern, borders, lengths, shape)),
            tail: Tail::new(pattern, longest, shape),
            stream: History::new(shape.base, pattern.len() - longest + shape.delay, shape.len),
            delay: shape.delay,
        }
    }

    #[inline]
    fn is_awake(&self) -> bool {
        self.levels.as_ref().is_some_and(|levels| levels.candidates > 0) || !self.tail.is_idle()
    }

    /// Takes a match of the shortest prefix, and tells whether that is the whole pattern.
    pub(super) fn admit(&mut self) -> bool {
        let Some(levels) = &mut self.levels else { return self.tail.admit(self.stream.now()) };
        levels.admit(&self.stream);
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
        if let Some(levels) = &mut self.levels
            && let Some(end) = levels.push(code, &self.stream, steps)
        {
            self.tail.admit(end);
        }
        let end = self.tail.compare(&self.stream, PER_LETTER, steps);
        debug_assert!(end.is_none_or(|end| end == self.stream.now()));
        end.is_some()
    }

    /// Calls `found` with the end of each match in `codes`.
    ///
    /// No answer is due inside a slice, so the work is done δ letters at a time, and to the end.
    /// That leaves both processes ahead of the schedule that [`push`](Self::push) keeps.
    pub(super) fn scan(&mut self, codes: &[i32], mut found: impl FnMut(usize)) {
        let start = self.stream.now();
        for batch in codes.chunks(self.delay) {
            if !self.is_awake() {
                return;
            }
            self.stream.extend(batch);
            if let Some(levels) = &mut self.levels {
                levels.catch_up(batch, &self.stream, |end| _ = self.tail.admit(end));
            }
            while self.tail.has_work(&self.stream) {
                if let Some(end) = self.tail.compare(&self.stream, usize::MAX, &mut 0) {
                    found((end - start) as usize);
                }
            }
        }
    }

    pub(super) fn clear(&mut self) {
        if let Some(levels) = &mut self.levels {
            levels.clear();
        }
        self.tail.clear();
    }
}
