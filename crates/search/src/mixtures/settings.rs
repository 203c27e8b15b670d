//! Which reads fit, and what the rows are of.

use super::groups::Groups;

/// The settings of [`Search::classify`](crate::Search::classify). The length of a match, the strands and what
/// counts as a genome are those of the search's [`Options`](crate::Options).
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
#[must_use]
pub struct Classifying {
    pub(super) min_cover: f64,
    pub(super) groups: Option<Groups>,
}

impl Default for Classifying {
    fn default() -> Self {
        Self::new()
    }
}

impl Classifying {
    /// A row for each genome. A read fits none unless one covers half of it.
    pub fn new() -> Self {
        Self { min_cover: 0.5, groups: None }
    }

    /// The share of a read or a pair that a genome must cover, from 0 to 1.
    pub fn min_cover(self, min_cover: f64) -> Self {
        Self { min_cover, ..self }
    }

    /// Makes the rows those of groups. Reads are still divided among genomes, and then added up.
    pub fn groups(self, groups: Groups) -> Self {
        Self { groups: Some(groups), ..self }
    }
}
