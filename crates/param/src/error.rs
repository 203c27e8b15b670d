//! What can be refused, and the limits behind it.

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
}

pub(crate) fn check_pattern_len(len: usize) -> Result<(), Error> {
    match len {
        0 => Err(Error::EmptyPattern),
        1..=MAX_PATTERN_LEN => Ok(()),
        _ => Err(Error::PatternTooLong(len)),
    }
}
