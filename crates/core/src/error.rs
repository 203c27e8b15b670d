//! The limit on a text's length.

/// The most letters that an indexed text may have, 2³¹ − 1: positions are stored in 32 bits.
pub const MAX_TEXT_LEN: usize = i32::MAX as usize;

/// A text has more than [`MAX_TEXT_LEN`] letters.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[error("the text has {len} symbols, but at most {MAX_TEXT_LEN} can be indexed; split it")]
#[non_exhaustive]
pub struct TextTooLong {
    /// The length of the refused text.
    pub len: usize,
}

pub(crate) fn check_len(len: usize) -> Result<(), TextTooLong> {
    if len > MAX_TEXT_LEN { Err(TextTooLong { len }) } else { Ok(()) }
}
