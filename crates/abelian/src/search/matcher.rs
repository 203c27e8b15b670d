//! A pattern prepared for searching.

use std::iter::FusedIterator;

use stringkin_core::Symbol;

use super::probe::Probe;
use super::{Ends, Scan, Stream};
use crate::criteria::Criteria;
use crate::factors::Numbering;
use crate::window::Window;
use crate::{Error, Match, Options};

/// Finds the windows of a text that have a pattern's k-mer content. With k = 1 this is abelian, or
/// jumbled, matching.
///
/// One matcher can search any number of texts, from any number of threads.
///
/// # Complexity
/// Building takes O(m) expected time and O(m) memory. A search takes O(n) time in the worst case
/// and O(m) memory, for any k and any alphabet; most texts are largely skipped.
#[derive(Clone, Debug)]
pub struct Matcher<S = u8> {
    pub(super) criteria: Criteria,
    /// `None` if windows have no k-mers.
    pub(super) numbering: Option<Numbering>,
    pub(super) probe: Option<Probe>,
    pub(super) ends: Ends<S>,
    pub(super) empty_window: Window,
}

impl<S: Symbol> Matcher<S> {
    /// Prepares `pattern` for matching by its factors of length `k`.
    ///
    /// # Errors
    /// If `k` is 0, or the pattern is longer than [`MAX_PATTERN_LEN`](crate::MAX_PATTERN_LEN).
    pub fn new(pattern: &[S], k: usize, options: Options) -> Result<Self, Error> {
        let criteria = Criteria::new(pattern.len(), k, options)?;
        let numbering = (criteria.width > 0).then(|| Numbering::new(pattern, criteria.k));
        let empty_window = numbering.as_ref().map_or_else(Window::default, |numbering| {
            let mut ids = Vec::new();
            numbering.number(pattern, &mut ids);
            Window::new(&ids, numbering.bound(), &criteria)
        });
        let alphabet = numbering.as_ref().map(Numbering::alphabet);
        let probe = alphabet.and_then(|alphabet| Probe::new(pattern, alphabet, &criteria));
        let ends = Ends::new(pattern, criteria.end_len);
        Ok(Self { criteria, numbering, probe, ends, empty_window })
    }

    /// The matches in `text`, from left to right, overlapping ones included.
    pub fn matches<'a>(&'a self, text: &'a [S]) -> Matches<'a, S> {
        Matches { scan: (text.len() >= self.criteria.len).then(|| Scan::new(self)), text }
    }

    /// Starts a search of a text that arrives in chunks.
    pub fn stream(&self) -> Stream<'_, S> {
        Stream::new(self)
    }
}

/// The iterator of [`Matcher::matches`].
#[derive(Clone, Debug)]
pub struct Matches<'a, S = u8> {
    /// `None` if the text is too short to repay setting up the counts.
    scan: Option<Scan<'a, S>>,
    text: &'a [S],
}

impl<S: Symbol> Iterator for Matches<'_, S> {
    type Item = Match;

    #[inline]
    fn next(&mut self) -> Option<Match> {
        self.scan.as_mut()?.next(self.text)
    }
}

impl<S: Symbol> FusedIterator for Matches<'_, S> {}
