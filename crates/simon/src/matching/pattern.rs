//! A prepared pattern, and the questions that it answers about a text.

use std::cmp::Reverse;
use std::ops::Range;

use stringkin_core::Symbol;

use super::block::Block;
use super::embedding::Embedder;
use super::search::Blocks;
use super::shape::Shape;
use crate::alphabet::Alphabet;
use crate::normal::Form;

/// A pattern and a k, ready to search any number of texts.
///
/// A *match* is a range `start..end` of the text whose symbols are k-congruent to the pattern.
/// Empty ranges count: they are the matches of the empty pattern, and at k = 0 every range matches.
///
/// # Complexity
/// With σ distinct symbols in the pattern, a search of n symbols takes O(n (σ² + k) log σ) time at
/// worst. It reads the text in batches, so its memory depends on the pattern and not on n.
#[derive(Clone, Debug)]
pub struct Pattern<S> {
    pub(super) alphabet: Alphabet<S>,
    pub(super) form: Form,
    pub(super) k: usize,
    /// `None` if every word of k letters is a subsequence of the pattern, or if it is empty.
    pub(super) shape: Option<Shape>,
}

impl<S: Symbol> Pattern<S> {
    /// Prepares `pattern` in the time of its [normal form](crate::normal_form).
    pub fn new(pattern: &[S], k: usize) -> Self {
        let alphabet = Alphabet::of(&[pattern]);
        let form = Form::new(alphabet.letters(pattern), alphabet.len(), k);
        let shape = Shape::new(form.letters(), alphabet.len(), k);
        Self { alphabet, form, k, shape }
    }

    /// All matches, as at most n + 1 blocks from left to right. No start is in two blocks.
    pub fn blocks<'a>(&'a self, text: &'a [S]) -> Blocks<'a, S> {
        Blocks::new(self, text)
    }

    /// Each match, by start and then by end. There can be quadratically many.
    pub fn matches<'a>(&'a self, text: &'a [S]) -> impl Iterator<Item = Range<usize>> {
        self.blocks(text).flat_map(|block| block.matches())
    }

    /// The number of matches, without listing them.
    pub fn count(&self, text: &[S]) -> u128 {
        self.blocks(text).map(|block| Block::count(&block)).sum()
    }

    /// The longest match; the leftmost if several tie.
    pub fn longest(&self, text: &[S]) -> Option<Range<usize>> {
        self.blocks(text).map(|block| block.longest()).min_by_key(|range| Reverse(range.len()))
    }

    /// The shortest match; the leftmost if several tie.
    pub fn shortest(&self, text: &[S]) -> Option<Range<usize>> {
        self.blocks(text).map(|block| block.shortest()).min_by_key(Range::len)
    }

    /// The ascending indices of a shortest subsequence of `text` that is congruent to the pattern,
    /// if any is. No other such subsequence ends earlier. Takes O(n) time.
    ///
    /// ```
    /// let pattern = stringkin_simon::Pattern::new(b"aaabbb", 2);
    /// assert_eq!(pattern.shortest_subsequence(b"baxabab"), Some(vec![1, 3, 4, 6]));
    /// ```
    pub fn shortest_subsequence(&self, text: &[S]) -> Option<Vec<usize>> {
        let letters =
            text.iter().enumerate().filter_map(|(i, &s)| Some((i, self.alphabet.find(s)?)));
        let mut indices = Vec::new();
        Embedder::new(self.alphabet.len())
            .embed(self.form.groups(), letters, |i| indices.push(i))?;
        Some(indices)
    }
}
