//! Which matches are written, and how.

use crate::formats::Format;

/// The kinds of match.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Matches {
    /// [MEMs](stringkin_mem::Searcher::mems).
    #[default]
    Mems,
    /// [Maximal pairs](stringkin_mem::Searcher::maximal_pairs).
    Pairs,
    /// [MEMs with at most so many occurrences](stringkin_mem::Searcher::rare_mems). With 1, MUMs.
    Rare(u64),
}

/// The settings of [`Search::write_matches`](crate::Search::write_matches).
///
/// ```
/// use stringkin_search::{Format, Matches, Report};
///
/// let mums = Report::new().matches(Matches::Rare(1)).format(Format::Mummer);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
#[must_use]
pub struct Report {
    pub(crate) matches: Matches,
    pub(crate) format: Format,
    positions: usize,
    pub(crate) is_arranged: bool,
}

impl Default for Report {
    fn default() -> Self {
        Self::new()
    }
}

impl Report {
    /// MEMs as TSV, with one position each.
    pub const fn new() -> Self {
        Self { matches: Matches::Mems, format: Format::Tsv, positions: 1, is_arranged: false }
    }

    /// Which matches to write.
    pub fn matches(self, matches: Matches) -> Self {
        Self { matches, ..self }
    }

    /// The layout of the rows.
    pub fn format(self, format: Format) -> Self {
        Self { format, ..self }
    }

    /// Writes up to so many occurrences of each match, a row each; 0 reads as 1. It does not apply to
    /// pairs, which are occurrences already, nor to BED, which has no position.
    pub fn positions(self, positions: usize) -> Self {
        Self { positions: positions.max(1), ..self }
    }

    /// Whether a plot has the queries in the order of their matches along the target, and flipped
    /// where most of those are reversed, so that the contigs of a draft form a diagonal. The rows stay
    /// as they are. It holds 32 bytes for each row.
    pub fn arrange(self, is_arranged: bool) -> Self {
        Self { is_arranged, ..self }
    }

    pub(crate) fn rows_per_match(self) -> usize {
        if self.format == Format::Bed || self.matches == Matches::Pairs {
            1
        } else {
            self.positions
        }
    }
}
