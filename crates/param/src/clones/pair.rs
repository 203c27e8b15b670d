//! Where a clone lies.

use std::ops::{Range, RangeInclusive};

/// A stretch of one source.
#[derive(Clone, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub struct Fragment {
    pub(super) source: usize,
    pub(super) tokens: Range<usize>,
    pub(super) lines: RangeInclusive<usize>,
    pub(super) compared_tokens: usize,
}

impl Fragment {
    /// The index of its source.
    pub fn source(&self) -> usize {
        self.source
    }

    /// Its tokens, as [`tokenize`](super::tokenize) counts them.
    pub fn tokens(&self) -> Range<usize> {
        self.tokens.clone()
    }

    /// How many of those were compared: all but the imports, tables and marked parts that a
    /// [`search`](super::search) has passed over.
    pub fn compared_tokens(&self) -> usize {
        self.compared_tokens
    }

    /// Its first and last line, counted from 1.
    pub fn lines(&self) -> RangeInclusive<usize> {
        self.lines.clone()
    }
}

/// Two fragments that p-match and do not overlap.
#[derive(Clone, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub struct Pair {
    pub(super) original: Fragment,
    pub(super) copy: Fragment,
}

impl Pair {
    /// The fragment that comes first in the sources.
    pub fn original(&self) -> &Fragment {
        &self.original
    }

    /// The fragment that comes later.
    pub fn copy(&self) -> &Fragment {
        &self.copy
    }
}
