//! The errors that an occurrence may have.

use stringkin_grammar::Error;

/// The errors that an occurrence of a pattern may have. None holds a letter of the collection that matches
/// nothing, such as N. Such a letter in the pattern is an error wherever it stands.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
#[must_use]
pub struct Tolerance {
    pub(crate) most: usize,
    pub(crate) has_indels: bool,
    pub(crate) fixed_end: usize,
    pub(crate) degenerate: bool,
}

impl Tolerance {
    /// Every start and strand at which at most `k` letters differ.
    pub const fn mismatches(k: usize) -> Self {
        Self { most: k, has_indels: false, fixed_end: 0, degenerate: false }
    }

    /// At most `k` substitutions, insertions and deletions.
    ///
    /// One place then has several ends, so only some count. On each strand, the ends in the record are taken
    /// by fewest errors and then from the left, and one within `k` of an end that is kept is dropped. Each
    /// gets the shortest span with its errors.
    pub const fn edits(k: usize) -> Self {
        Self { has_indels: k > 0, ..Self::mismatches(k) }
    }

    /// Allows no error in the pattern's last `n` letters, such as a primer's 3′ end or a guide's PAM.
    pub const fn fixed_end(self, n: usize) -> Self {
        Self { fixed_end: n, ..self }
    }

    /// Whether an IUPAC code in a pattern of DNA matches each of its bases. X and I, for inosine, are N.
    pub const fn degenerate(self, degenerate: bool) -> Self {
        Self { degenerate, ..self }
    }

    /// The value of [`Tolerance::degenerate`].
    pub const fn is_degenerate(self) -> bool {
        self.degenerate
    }

    /// Checks that it suits a pattern of `len` letters.
    ///
    /// # Errors
    ///
    /// [`Error::TooManyErrors`] unless the pattern has more letters than errors.
    pub fn check(self, len: usize) -> Result<(), Error> {
        if self.most < len { Ok(()) } else { Err(Error::too_many_errors(self.most, len)) }
    }
}
