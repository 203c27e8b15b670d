//! The index: its parts, its construction, and comparisons of fragments.

use std::ops::{Range, RangeBounds};
use std::sync::OnceLock;

use stringkin_core::internal::half_open;
use stringkin_core::{Lce, Letter, SuffixArray, TextTooLong, common_prefix, long_runs};

use crate::QueryError;
use crate::level::{Level, SHORTEST_FACTOR};
use crate::rank_ranges::RankRanges;
use crate::sampling::build_levels;

/// Up to this many bytes are quicker to compare than to look up.
const DIRECT_BYTES: usize = 128;

/// A text, prepared for queries about its fragments.
///
/// In each query, x and y are ranges of positions, such as `3..8`, `3..=7` or `..`, and may be empty. The index keeps a
/// copy of the text and about 12 more bytes per letter. It can be shared between threads.
#[derive(Clone, Debug)]
pub struct Index<S = u8> {
    pub(crate) text: Box<[S]>,
    pub(crate) lce: Lce,
    /// One level for each power of two from [`SHORTEST_FACTOR`] up to half of the text's length.
    pub(crate) levels: Vec<Level>,
    /// Built by the first query that needs it.
    pub(crate) rank_ranges: OnceLock<RankRanges>,
}

impl<S: Letter> Index<S> {
    /// Indexes `text` in expected linear time, with a fixed seed.
    ///
    /// # Errors
    /// If the text has 2³¹ letters or more.
    pub fn new(text: &[S]) -> Result<Self, TextTooLong> {
        Self::with_seed(text, 0)
    }

    /// Indexes `text` with the samples that `seed` picks. Every seed gives the same answers.
    ///
    /// # Errors
    /// If the text has 2³¹ letters or more.
    pub fn with_seed(text: &[S], seed: u64) -> Result<Self, TextTooLong> {
        let runs = long_runs(text, SHORTEST_FACTOR)?;
        let (lce, suffixes) = Lce::from_suffix_array(SuffixArray::new(text)?);
        let levels = build_levels(&lce, &suffixes, runs, seed);
        Ok(Self { text: text.into(), lce, levels, rank_ranges: OnceLock::new() })
    }

    /// The indexed text.
    pub fn text(&self) -> &[S] {
        &self.text
    }

    /// Bytes held on the heap: the text, and all that queries have had built so far.
    pub fn heap_bytes(&self) -> usize {
        size_of_val(&*self.text)
            + self.lce.heap_bytes()
            + self.levels.iter().map(Level::heap_bytes).sum::<usize>()
            + self.rank_ranges.get().map_or(0, RankRanges::heap_bytes)
    }

    /// The common prefix length of the suffixes at `i` and `j`, in constant time.
    ///
    /// ```
    /// let index = stringkin_ipm::Index::new(b"abaababaab")?;
    /// assert_eq!(index.lcp(0, 5)?, 5);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// If a position is beyond the text's length.
    pub fn lcp(&self, i: usize, j: usize) -> Result<usize, QueryError> {
        let text_len = self.text.len();
        match [i, j].into_iter().find(|&position| position > text_len) {
            Some(position) => Err(QueryError::PositionOutOfBounds { position, text_len }),
            None => Ok(self.agree(i, j, text_len - i.max(j))),
        }
    }

    #[inline]
    pub(crate) fn fragment(
        &self,
        range: impl RangeBounds<usize>,
    ) -> Result<Range<usize>, QueryError> {
        let text_len = self.text.len();
        let Range { start, end } = half_open(range, text_len as u64);
        let position = |position: u64| usize::try_from(position).unwrap_or(usize::MAX);
        let range = position(start)..position(end);
        if range.start > range.end {
            Err(QueryError::Reversed { range })
        } else if range.end > text_len {
            Err(QueryError::RangeOutOfBounds { range, text_len })
        } else {
            Ok(range)
        }
    }

    /// How far the fragments of length `len` at `i` and `j` agree. Quickest when that is not far.
    #[inline]
    pub(crate) fn agree(&self, i: usize, j: usize, len: usize) -> usize {
        let direct = len.min(DIRECT_BYTES / size_of::<S>());
        let shared = common_prefix(&self.text[i..i + direct], &self.text[j..j + direct]);
        if shared < direct || direct == len { shared } else { self.lce.get(i, j).min(len) }
    }

    /// Whether the fragments of length `len` at `i` and `j` are equal. Quickest when they are.
    #[inline]
    pub(crate) fn equal(&self, i: usize, j: usize, len: usize) -> bool {
        if len * size_of::<S>() <= DIRECT_BYTES {
            self.text[i..i + len] == self.text[j..j + len]
        } else {
            self.lce.get(i, j) >= len
        }
    }

    /// The length of the longest prefix of `fragment` with the given period, which it has room for.
    #[inline]
    pub(crate) fn periodic_prefix(&self, fragment: Range<usize>, period: usize) -> usize {
        period + self.agree(fragment.start, fragment.start + period, fragment.len() - period)
    }
}
