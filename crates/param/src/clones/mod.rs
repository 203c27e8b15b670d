//! Consistently renamed copies in source code.
//!
//! Identifiers and literals are parameters, keywords and punctuation are fixed, and comments and
//! layout are ignored. Two fragments are clones if they p-match.
//!
//! ```
//! use stringkin_param::clones::{self, Language, Source};
//!
//! let sources = [
//!     Source::new(Language::Python, b"def area(w, h):\n    return w * h")?,
//!     Source::new(Language::Python, b"# Ohm\ndef volts(i, r): return i * r")?,
//!     Source::new(Language::Python, b"def square(x, x2): return x * x")?,
//! ];
//! let pairs = clones::find(&sources, 12)?;
//! assert_eq!(pairs.len(), 1);
//! assert_eq!((pairs[0].original().source(), pairs[0].original().lines()), (0, 1..=2));
//! assert_eq!((pairs[0].copy().source(), pairs[0].copy().lines()), (1, 2..=2));
//! # Ok::<(), stringkin_param::Error>(())
//! ```

mod language;
mod lexer;
mod literals;
mod search;
mod source;
mod windows;

use std::ops::{Range, RangeInclusive};

pub use language::Language;
pub use lexer::{Token, Tokens, tokenize};
pub use source::Source;

use crate::Error;
use crate::code::FOREIGN;

/// Stands between two sources, and matches nothing.
const BOUNDARY: i32 = FOREIGN;

/// A stretch of one source.
#[derive(Clone, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub struct Fragment {
    source: usize,
    tokens: Range<usize>,
    lines: RangeInclusive<usize>,
}

impl Fragment {
    /// The index of its source.
    pub fn source(&self) -> usize {
        self.source
    }

    /// Its tokens, as [`tokenize`] counts them.
    pub fn tokens(&self) -> Range<usize> {
        self.tokens.clone()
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
    original: Fragment,
    copy: Fragment,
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

/// The clones of at least `min_tokens` tokens (and at least one), ordered by their originals.
///
/// Each stretch of `min_tokens` that p-matches an earlier one is inside the copy of some pair, or
/// inside a repetition. A copy is paired with one original, so k copies make k − 1 pairs.
///
/// Pairs are maximal: one more token on either side would break the match. The exception is a
/// repetition, where the match overlaps itself. It is cut into its units if they have `min_tokens`,
/// and otherwise into two halves if those do.
///
/// ```
/// use stringkin_param::clones::{Language, Source, find};
///
/// let area = Source::new(Language::Python, b"def area(w, h): return w * h")?;
/// let volts = Source::new(Language::Python, b"def volts(i, r): return i * r")?;
/// assert_eq!(find(&[area, volts], 12)?[0].copy().source(), 1);
/// # Ok::<(), stringkin_param::Error>(())
/// ```
///
/// # Complexity
///
/// O(n log n) time for n tokens, plus time linear in the lengths of the pairs and repetitions.
/// About 24 bytes for each token, besides the sources.
///
/// # Errors
///
/// If the sources have 2³¹ tokens or more.
pub fn find(sources: &[Source], min_tokens: usize) -> Result<Vec<Pair>, Error> {
    let len: usize = sources.iter().map(|source| source.len() + 1).sum();
    if len >= i32::MAX as usize {
        return Err(Error::TooMuchSource);
    }
    let mut codes = Vec::with_capacity(len + 1);
    let mut starts = Vec::with_capacity(sources.len());
    codes.push(BOUNDARY);
    for source in sources {
        starts.push(codes.len());
        codes.extend_from_slice(source.codes());
        codes.push(BOUNDARY);
    }
    let fragment = |start: usize, len: usize| {
        let source = starts.partition_point(|&first| first <= start) - 1;
        let tokens = start - starts[source]..start - starts[source] + len;
        Fragment { source, lines: sources[source].lines(tokens.clone()), tokens }
    };
    let mut repeats = search::repeats(&codes, min_tokens.max(1));
    repeats.sort_unstable();
    let pair = |search::Repeat { original, copy, len }| Pair {
        original: fragment(original, len),
        copy: fragment(copy, len),
    };
    Ok(repeats.into_iter().map(pair).collect())
}
