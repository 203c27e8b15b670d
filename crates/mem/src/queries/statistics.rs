//! Matching statistics and relative Lempel-Ziv phrases. Both are read off the MEMs in one pass
//! (Navarro, Sections 8.1 and 8.3): the longest match at a position is the rest of the last MEM that
//! starts there or before.

use std::ops::Range;

use stringkin_core::internal::reserve;
use stringkin_engine::Mem;
use stringkin_grammar::{Error, Occurrence};

use crate::searcher::Searcher;

/// One piece of a relative Lempel-Ziv parse.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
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

    /// Where the collection holds it, or `None` for a single letter that matches nothing.
    #[inline]
    pub fn occurrence(&self) -> Option<Occurrence> {
        self.occurrence
    }
}

/// The longest match at `position`. Drops the MEMs that no later position will need.
#[inline]
fn longest_at(mems: &mut &[Mem], position: usize) -> (usize, Option<Occurrence>) {
    while mems.get(1).is_some_and(|next| next.span().start <= position) {
        *mems = &mems[1..];
    }
    match mems.first().filter(|mem| mem.span().contains(&position)) {
        Some(mem) => (mem.span().end - position, Some(mem.occurrence_of(position..mem.span().end))),
        None => (0, None),
    }
}

/// The longest match at each position of a query that has `len` letters and these MEMs.
#[inline]
pub(crate) fn statistics(
    mut mems: &[Mem],
    len: usize,
) -> impl ExactSizeIterator<Item = (usize, Option<Occurrence>)> {
    (0..len).map(move |position| longest_at(&mut mems, position))
}

pub(crate) fn phrases(mut mems: &[Mem], len: usize) -> Result<Vec<Phrase>, Error> {
    let (mut phrases, mut start) = (Vec::new(), 0);
    while start < len {
        let (longest, occurrence) = longest_at(&mut mems, start);
        let end = start + longest.max(1);
        reserve(&mut phrases, 1)?;
        phrases.push(Phrase { start, end, occurrence });
        start = end;
    }
    Ok(phrases)
}

impl Searcher<'_> {
    /// For each position of `query`, the length of the longest match that starts there and, unless
    /// that is 0, one of its occurrences.
    ///
    /// [`Options::min_len`](crate::Options::min_len) does not apply. With `min_count`, `min_genomes` or
    /// `every`, a match is a stretch that occurs so often, or in so many genomes.
    ///
    /// ```
    /// use stringkin_mem::{Alphabet, Index, Options};
    ///
    /// let index = Index::from_records(Alphabet::Dna, [("a", "GATTACAGG"), ("b", "CCGATTAG")])?;
    /// let mut search = index.searcher(Options::new().forward_only(true));
    /// assert!(search.try_matching_statistics(b"TACNG")?.map(|(len, _)| len).eq([3, 2, 1, 0, 1]));
    /// # Ok::<(), stringkin_mem::Error>(())
    /// ```
    ///
    /// # Complexity
    ///
    /// That of [`Searcher::try_mems`] with a `min_len` of 1, and constant time for each position.
    pub fn try_matching_statistics(
        &mut self,
        query: &[u8],
    ) -> Result<impl ExactSizeIterator<Item = (usize, Option<Occurrence>)>, Error> {
        Ok(statistics(self.of_any_length().try_mems(query)?, query.len()))
    }

    /// Calls `each` with the index and the [statistics](Searcher::try_matching_statistics) of every
    /// query, in order.
    pub fn try_matching_statistics_of_each<E: From<Error>>(
        &mut self,
        queries: &[&[u8]],
        mut each: impl FnMut(
            usize,
            &mut dyn ExactSizeIterator<Item = (usize, Option<Occurrence>)>,
        ) -> Result<(), E>,
    ) -> Result<(), E> {
        self.of_any_length()
            .try_mems_of_each(queries, |i, mems| each(i, &mut statistics(mems, queries[i].len())))
    }

    /// Cuts `query` into the fewest phrases that each occur in the collection or are one letter.
    /// Options and complexity are as for [`Searcher::try_matching_statistics`].
    ///
    /// ```
    /// use stringkin_mem::{Alphabet, Index, Options};
    ///
    /// let index = Index::from_records(Alphabet::Dna, [("a", "GATTACAGG"), ("b", "CCGATTAG")])?;
    /// let phrases = index.searcher(Options::new()).try_phrases(b"CCGATTACAGG")?;
    /// assert!(phrases.iter().map(|phrase| phrase.span()).eq([0..7, 7..11]));
    /// # Ok::<(), stringkin_mem::Error>(())
    /// ```
    pub fn try_phrases(&mut self, query: &[u8]) -> Result<Vec<Phrase>, Error> {
        phrases(self.of_any_length().try_mems(query)?, query.len())
    }

    /// Calls `each` with the index and the [phrases](Searcher::try_phrases) of every query, in order.
    pub fn try_phrases_of_each<E: From<Error>>(
        &mut self,
        queries: &[&[u8]],
        mut each: impl FnMut(usize, &[Phrase]) -> Result<(), E>,
    ) -> Result<(), E> {
        self.of_any_length()
            .try_mems_of_each(queries, |i, mems| each(i, &phrases(mems, queries[i].len())?))
    }

    pub(crate) fn of_any_length(&mut self) -> &mut Self {
        self.with(self.options.min_len(1).count(false))
    }
}
