//! What a caller may choose about a search.

/// Which windows of the text count as matches.
///
/// A window is as long as the pattern. Its *distance* is the sum, over all words of k letters, of
/// the difference between how often they occur in the window and in the pattern. By default a
/// window matches if it is k-abelian equivalent to the pattern: its distance is 0, and its first
/// and last k − 1 letters are the pattern's.
///
/// A pattern shorter than k has no k-mer. It matches its exact occurrences, or in the
/// extended form every window.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Options {
    pub(crate) extended: bool,
    pub(crate) delta: usize,
    pub(crate) same_factors: bool,
}

impl Options {
    /// Plain k-abelian equivalence.
    pub fn new() -> Self {
        Self::default()
    }

    /// Drops the condition on the first and last k − 1 letters.
    #[must_use]
    pub fn extended(self, extended: bool) -> Self {
        Self { extended, ..self }
    }

    /// Allows a distance of up to `delta`. Distances are even: a surplus of one k-mer is a lack
    /// of another.
    #[must_use]
    pub fn delta(self, delta: usize) -> Self {
        Self { delta, ..self }
    }

    /// Also demands that window and pattern have the same set of k-mers, so that
    /// only their counts may differ.
    #[must_use]
    pub fn same_factors(self, same_factors: bool) -> Self {
        Self { same_factors, ..self }
    }
}
