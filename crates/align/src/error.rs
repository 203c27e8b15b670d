//! Why a query cannot be aligned.

use stringkin_mem::Alphabet;

/// The most letters of a query, whose score must fit in 32 bits with room to spare.
pub(crate) const LONGEST_QUERY: usize = 250_000_000;

/// Why a query cannot be aligned.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// The collection has another alphabet than DNA.
    #[error("it holds {}, and only DNA can be aligned", .0.name())]
    NotDna(Alphabet),
    /// The query has this many letters, which is over 250 million.
    #[error("it has {0} letters, and at most {LONGEST_QUERY} can be aligned")]
    TooLong(usize),
    /// The index has proved damaged, memory is refused, or the search is stopped.
    #[error(transparent)]
    Index(#[from] stringkin_mem::Error),
}

impl From<std::io::Error> for Error {
    fn from(error: std::io::Error) -> Self {
        Self::Index(error.into())
    }
}

/// Why one try at a query ends early.
#[derive(Debug)]
pub(crate) enum Halt {
    /// The work that it was allowed is spent.
    Spent,
    Failed(Error),
}

impl<E: Into<Error>> From<E> for Halt {
    fn from(error: E) -> Self {
        Self::Failed(error.into())
    }
}
