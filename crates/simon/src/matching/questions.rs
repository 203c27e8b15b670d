//! The questions that a pattern answers about a text.

use std::cmp::Reverse;
use std::ops::Range;

use stringkin_core::Letter;

use super::block::Block;
use super::embedding::Embedder;
use super::pattern::Pattern;
use super::search::Blocks;

impl<S: Letter> Pattern<S> {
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
        let codes = text.iter().enumerate().filter_map(|(i, &s)| Some((i, self.alphabet.find(s)?)));
        let mut indices = Vec::new();
        Embedder::new(self.alphabet.len()).embed(self.form.groups(), codes, |i| indices.push(i))?;
        Some(indices)
    }
}
