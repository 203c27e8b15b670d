//! The runs of a text that have only the letters of a pattern's first or last link.
//!
//! A match's last link lies in such a run, and holds each of its letters. No window ends in the rest
//! of the run, since a window's last letter occurs nowhere else in it. So the run's end leads to the
//! same Y-arches as the match's, and likewise the start of the first link's run to the same X-arches.
//! Of the up to σ candidates that share a run, only one is left to read its letters.

use std::ops::Range;

use stringkin_core::Letter;

use crate::alphabet::Alphabet;
use crate::steps;

/// Is asked either for ends or for starts, at positions that never decrease. Each letter is then
/// read once.
#[derive(Clone, Debug)]
pub(super) struct LinkRuns<'a, S> {
    in_link: &'a [bool],
    alphabet: &'a Alphabet<S>,
    text: &'a [S],
    /// What has been read of the latest run.
    known: Range<usize>,
}

impl<'a, S: Letter> LinkRuns<'a, S> {
    pub(super) fn new(in_link: &'a [bool], alphabet: &'a Alphabet<S>, text: &'a [S]) -> Self {
        Self { in_link, alphabet, text, known: 0..0 }
    }

    /// Where the run ends that goes on from `position`.
    #[inline]
    pub(super) fn end(&mut self, position: usize) -> usize {
        if position >= self.known.end {
            self.known = position..position + self.leading(self.text[position..].iter());
        }
        self.known.end
    }

    /// Where the run starts that leads up to `position`.
    #[inline]
    pub(super) fn start(&mut self, position: usize) -> usize {
        let start = position - self.leading(self.text[self.known.end..position].iter().rev());
        self.known = if start == self.known.end { self.known.start } else { start }..position;
        self.known.start
    }

    #[inline]
    fn leading(&self, letters: impl Iterator<Item = &'a S>) -> usize {
        let is_in_link =
            |letter: &&S| self.in_link.get(self.alphabet.code(**letter)) == Some(&true);
        let len = letters.take_while(is_in_link).count();
        steps::note(len + 1);
        len
    }
}
