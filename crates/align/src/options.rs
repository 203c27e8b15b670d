//! What an alignment must be to be reported.

/// The settings of an [`Aligner`](crate::Aligner).
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
#[must_use]
pub struct Options {
    pub(crate) min_len: usize,
    pub(crate) min_identity: f64,
    pub(crate) min_cover: f64,
    pub(crate) forward_only: bool,
    pub(crate) effort: u64,
}

impl Default for Options {
    fn default() -> Self {
        Self::new()
    }
}

impl Options {
    /// The default of [`Options::min_len`].
    pub const MIN_LEN: usize = 19;

    /// Alignments on both strands, with an identity and a cover of 0.8, that hold a match of
    /// [`Options::MIN_LEN`] bases.
    pub const fn new() -> Self {
        Self {
            min_len: Self::MIN_LEN,
            min_identity: 0.8,
            min_cover: 0.8,
            forward_only: false,
            effort: 1,
        }
    }

    /// The length of a *seed*: the exact match that an alignment must hold to be found. 0 reads as 1.
    pub fn min_len(self, min_len: usize) -> Self {
        Self { min_len: min_len.clamp(1, isize::MAX as usize), ..self }
    }

    /// The least share of an alignment's columns that are matches.
    pub fn min_identity(self, min_identity: f64) -> Self {
        Self { min_identity, ..self }
    }

    /// The least share of the query that is aligned. Where an alignment of 100 bases or more runs to within
    /// 10 of a record's end, the query's bases beyond that end do not count against it.
    pub fn min_cover(self, min_cover: f64) -> Self {
        Self { min_cover, ..self }
    }

    /// Whether to leave out the reverse strand.
    pub fn forward_only(self, forward_only: bool) -> Self {
        Self { forward_only, ..self }
    }

    /// Multiplies the work that a query may take before its most frequent seeds are
    /// [left out](crate::Alignments::is_complete). 0 reads as 1, and [`u64::MAX`] sets no limit.
    pub fn effort(self, effort: u64) -> Self {
        Self { effort: effort.max(1), ..self }
    }
}
