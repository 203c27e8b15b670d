//! The [pieces](crate::pieces) as a file holds them.

use stringkin_core::internal::Ints;

use crate::error::Error;
use crate::file::{Section, Sections};
use crate::parse::WINDOW;

const TAGS: [[u8; 4]; 3] = [*b"PDIM", *b"PPOS", *b"PORG"];
/// Laying out takes time for the reach at each junction.
const LONGEST_REACH: usize = 1 << 10;

/// The pieces as a file holds them.
#[derive(Clone, Debug)]
pub(crate) struct Layout {
    /// `None` if the pieces are the whole collection.
    pub(crate) reach: Option<usize>,
    /// [`Grammar::digest`](crate::Grammar::digest), which is defined on leaves that lie back to back.
    pub(crate) digest: u64,
    /// Where each piece starts in the store, then the store's length.
    pub(crate) starts: Ints,
    /// Four times each piece's position, plus 2 if it starts a segment, plus 1 if it ends one.
    pub(crate) origins: Ints,
}

impl Layout {
    pub(crate) fn sections(&self) -> Vec<Section> {
        let dimensions =
            [self.reach.unwrap_or(0) as u64, self.digest >> 32, self.digest & 0xFFFF_FFFF];
        let arrays = [&Ints::pack(dimensions.into_iter()), &self.starts, &self.origins];
        TAGS.into_iter()
            .zip(arrays)
            .map(|(tag, ints)| Section::required(tag, ints.bytes()))
            .collect()
    }

    /// The pieces of a file, unless its leaves lie back to back.
    pub(crate) fn read(sections: &mut Sections) -> Result<Option<Self>, Error> {
        if !sections.has(TAGS[0]) {
            return Ok(None);
        }
        let [dimensions, starts, origins] = TAGS.map(|tag| sections.ints(tag));
        let dimensions = dimensions?;
        let fits = dimensions.len() == 3 && matches!(dimensions.at(0), 0 | WINDOW..=LONGEST_REACH);
        Error::unless(fits, "the reach of its pieces is wrong")?;
        Ok(Some(Self {
            reach: Some(dimensions.at(0)).filter(|&reach| reach > 0),
            digest: dimensions.get(1) << 32 | dimensions.get(2),
            starts: starts?,
            origins: origins?,
        }))
    }

    /// Where a piece starts in the collection.
    pub(crate) fn origin(&self, piece: usize) -> u64 {
        self.origins.get(piece) >> 2
    }
}
