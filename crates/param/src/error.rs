//! What can be refused, and the limits behind it.

use crate::clones;

/// The longest pattern that a streaming matcher takes, in letters.
pub const MAX_PATTERN_LEN: usize = 1 << 30;

/// Why an input was refused.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// A streaming matcher reports a match at its last letter, so it needs one.
    #[error("the pattern is empty")]
    EmptyPattern,
    /// The pattern has this many letters, which is more than [`MAX_PATTERN_LEN`].
    #[error("the pattern has {0} symbols; the limit is {MAX_PATTERN_LEN}")]
    PatternTooLong(usize),
    /// A source, or all sources together, passed the limit of the clone finder.
    #[error("more than {} tokens or lines; search fewer or smaller files at once", i32::MAX)]
    TooMuchSource,
    /// The clones of a baseline cannot be compared with those of a search with other options.
    #[error(
        "the baseline has clones of {baseline}, but the search is for those of {search}; \
         give the same options, or write the baseline again"
    )]
    #[non_exhaustive]
    OtherOptions {
        /// Those that the baseline was made with.
        baseline: clones::Options,
        /// Those of the search.
        search: clones::Options,
    },
}

pub(crate) fn check_pattern_len(len: usize) -> Result<(), Error> {
    match len {
        0 => Err(Error::EmptyPattern),
        1..=MAX_PATTERN_LEN => Ok(()),
        _ => Err(Error::PatternTooLong(len)),
    }
}
