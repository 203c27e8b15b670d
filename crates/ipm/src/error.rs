//! Why a query is refused.

use std::ops::Range;

/// A query that has no answer as it was put.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
#[non_exhaustive]
pub enum QueryError {
    /// A range ends before it starts.
    #[error("the range [{}, {}) ends before it starts", range.start, range.end)]
    Reversed {
        /// The range as given.
        range: Range<usize>,
    },
    /// A range ends after the text does.
    #[error(
        "the range [{}, {}) is out of bounds: the text has {text_len} symbols",
        range.start,
        range.end
    )]
    RangeOutOfBounds {
        /// The range as given.
        range: Range<usize>,
        /// The length of the text.
        text_len: usize,
    },
    /// A position lies after the end of the text.
    #[error("position {position} is out of bounds: the text has {text_len} symbols")]
    PositionOutOfBounds {
        /// The position as given.
        position: usize,
        /// The length of the text.
        text_len: usize,
    },
    /// The occurrences might not form one progression; [`find_all`](crate::Index::find_all) has no
    /// such limit.
    #[error("y has {y_len} symbols, more than twice the {x_len} of x; use find_all")]
    WindowTooLong {
        /// The length of the pattern.
        x_len: usize,
        /// The length of the fragment searched.
        y_len: usize,
    },
    /// The δ of a search for subrepetitions is not a positive number.
    #[error("delta must be a number above 0, not {delta}")]
    BadDelta {
        /// The value as given.
        delta: f64,
    },
}
