//! Matching statistics and relative Lempel-Ziv phrases. Both are read off the MEMs in one pass
//! (Navarro, Sections 8.1 and 8.3): the longest match at a position is the rest of the last MEM that
//! starts there or before.

use std::ops::Range;

use stringkin_grammar::Occurrence;

use crate::{Mem, Searcher};

/// One piece of a relative Lempel-Ziv parse.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Phrase {
    start: usize,
    end: usize,
    occurrence: Option<Occurrence>,
}

impl Phrase {
    /// Its positions in the query, from 0.
    #[inline]
    pub fn span(&self) -> Range<usize> {
        self.start..self.end
    }

    /// Where the collection holds it, or `None` for a single symbol that matches nothing.
    #[inline]
    pub fn occurrence(&self) -> Option<Occurrence> {
        self.occurrence
    }
}

/// The longest match at `position`. Drops the MEMs that no later position will need.
#[inline]
fn longest_at(mems: &mut &[Mem], position: usize) -> (usize, Option<Occurrence>) {
    while mems.get(1).is_some_and(|next| next.start <= position) {
        *mems = &mems[1..];
    }
    match mems.first().filter(|mem| mem.span().contains(&position)) {
        Some(mem) => (mem.end - position, Some(mem.occurrence_of(position..mem.end))),
        None => (0, None),
    }
}

impl Searcher<'_> {
    /// For each position of `query`, the length of the longest match that starts there and, unless
    /// that is 0, one of its occurrences.
    ///
    /// [`Options::min_len`](crate::Options::min_len) does not apply. With `min_count` or `every`,
    /// a match is a stretch that occurs so often, or in every text.
    ///
    /// # Complexity
    ///
    /// That of [`Searcher::mems`] with a `min_len` of 1, and constant time for each position.
    pub fn matching_statistics(
        &mut self,
        query: &[u8],
    ) -> impl ExactSizeIterator<Item = (usize, Option<Occurrence>)> {
        let mut mems = self.mems_of_any_length(query);
        (0..query.len()).map(move |position| longest_at(&mut mems, position))
    }

    /// Cuts `query` into the fewest phrases that each occur in the collection or are one symbol.
    /// Options and complexity are as for [`Searcher::matching_statistics`].
    pub fn phrases(&mut self, query: &[u8]) -> Vec<Phrase> {
        let mut mems = self.mems_of_any_length(query);
        let (mut phrases, mut start) = (Vec::new(), 0);
        while start < query.len() {
            let (len, occurrence) = longest_at(&mut mems, start);
            let end = start + len.max(1);
            phrases.push(Phrase { start, end, occurrence });
            start = end;
        }
        phrases
    }

    fn mems_of_any_length(&mut self, query: &[u8]) -> &[Mem] {
        self.with(self.options.min_len(1).count(false)).mems(query)
    }
}
