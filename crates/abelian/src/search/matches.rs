//! Searching a text in memory.

use std::iter::FusedIterator;

use stringkin_core::Letter;

use super::matcher::Matcher;
use super::scan::Scan;
use crate::Match;

impl<S: Letter> Matcher<S> {
    /// The matches in `text`, from left to right, overlapping ones included.
    pub fn matches<'a>(&'a self, text: &'a [S]) -> Matches<'a, S> {
        Matches { scan: (text.len() >= self.criteria.len).then(|| Scan::new(self)), text }
    }
}

/// The iterator of [`Matcher::matches`].
#[derive(Clone, Debug)]
pub struct Matches<'a, S = u8> {
    /// `None` if the text is too short to repay setting up the counts.
    scan: Option<Scan<'a, S>>,
    text: &'a [S],
}

impl<S: Letter> Iterator for Matches<'_, S> {
    type Item = Match;

    #[inline]
    fn next(&mut self) -> Option<Match> {
        self.scan.as_mut()?.next(self.text)
    }
}

impl<S: Letter> FusedIterator for Matches<'_, S> {}
