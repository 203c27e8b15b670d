//! Which alignments are reported, and how.

/// The settings of [`Search::alignments`](crate::Search::alignments) and its relatives. The length of a seed
/// and the strands are those of the search's [`Options`](crate::Options).
///
/// ```
/// let genes = stringkin_search::Aligning::new().min_identity(0.9).best(true);
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq)]
#[non_exhaustive]
#[must_use]
pub struct Aligning {
    pub(super) options: stringkin_align::Options,
    pub(super) best: bool,
    pub(super) details: bool,
}

impl Aligning {
    /// Every alignment with an identity and a cover of at least 0.8.
    pub fn new() -> Self {
        Self::default()
    }

    /// The [least identity](stringkin_align::Options::min_identity), from 0 to 1.
    pub fn min_identity(self, min_identity: f64) -> Self {
        Self { options: self.options.min_identity(min_identity), ..self }
    }

    /// The [least cover](stringkin_align::Options::min_cover), from 0 to 1.
    pub fn min_cover(self, min_cover: f64) -> Self {
        Self { options: self.options.min_cover(min_cover), ..self }
    }

    /// Multiplies the [work that a query may take](stringkin_align::Options::effort) in repeats.
    pub fn effort(self, effort: u64) -> Self {
        Self { options: self.options.effort(effort), ..self }
    }

    /// Whether to keep only [the best of all queries at each locus](stringkin_align::keep_best). The queries
    /// that have an alignment then wait in memory until the last is done, and a sink hears of no other.
    pub fn best(self, best: bool) -> Self {
        Self { best, ..self }
    }

    /// Whether the rows of [`Search::alignments`](crate::Search::alignments) have the columns `score`,
    /// `cigar` and `sequence`.
    pub fn with_details(self, details: bool) -> Self {
        Self { details, ..self }
    }
}

/// What [`Search::write_alignments`](crate::Search::write_alignments) writes.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum AlignmentFormat {
    /// The columns of [`Aligned`](crate::rows::Aligned)
    #[default]
    Tsv,
    /// The 12 columns of PAF and the tags `tp:A`, `NM:i`, `AS:i`, `cg:Z`, `gn:Z` and `s2:i`
    Paf,
    /// The 12 columns of `blastn -outfmt 6`, whose positions count from 1
    Blast,
    /// FASTA of the targets' parts, turned as the query is
    Sequences,
    /// The columns of [`Allele`](crate::rows::Allele)
    Alleles,
    /// The [`Matrix`](crate::Matrix), always with its header
    Matrix,
}
