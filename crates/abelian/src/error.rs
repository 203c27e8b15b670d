//! Why a call can be refused.

use stringkin_core::TextTooLong;

/// The most letters that a pattern may have, 2³⁰.
pub const MAX_PATTERN_LEN: usize = 1 << 30;

/// An argument is out of range.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// k is 0.
    #[error("k must be at least 1")]
    ZeroK,
    /// A power of fewer than two blocks was asked for; holds the exponent.
    #[error("the exponent is {0}, but a power has at least 2 blocks")]
    ExponentTooSmall(usize),
    /// The pattern has more than [`MAX_PATTERN_LEN`] letters; holds its length.
    #[error("the pattern has {0} symbols, but at most {MAX_PATTERN_LEN} are allowed")]
    PatternTooLong(usize),
    /// The words whose suffixes have to be sorted are too long together.
    #[error(transparent)]
    TextTooLong(#[from] TextTooLong),
}

pub(crate) fn check_k(k: usize) -> Result<(), Error> {
    if k == 0 { Err(Error::ZeroK) } else { Ok(()) }
}
