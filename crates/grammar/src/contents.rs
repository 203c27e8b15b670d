//! All that the file of a grammar must hold.

use stringkin_paths::{Layout, Letters};
use stringkin_sections::{Section, Sections};

use crate::Error;
use crate::catalogue::Catalogue;
use crate::coded::Coded;
use crate::stored::{ARRAYS, LETTERS, Size, Stored};

#[derive(Clone, Debug)]
pub(crate) struct Contents {
    pub(crate) stored: Stored,
    /// `None` while the leaves lie back to back.
    pub(crate) layout: Option<Layout>,
    /// If the leaves and rules are here, their arrays are empty.
    pub(crate) coded: Option<Coded>,
}

impl Contents {
    pub(crate) fn plain(stored: Stored) -> Self {
        Self { stored, layout: None, coded: None }
    }

    /// The records of `catalogue`, of which `coded` has all letters.
    pub(crate) fn compact(catalogue: &Catalogue, coded: Coded) -> Self {
        Self { stored: Stored::blank(catalogue.clone()), layout: None, coded: Some(coded) }
    }

    /// Its height is left at 0, unless the rules are coded.
    pub(crate) fn size(&self) -> Size {
        self.coded.as_ref().map_or_else(|| self.stored.size(), |coded| coded.size)
    }

    pub(crate) fn content_hash(&self) -> u64 {
        self.stored.content_hash(self.layout.as_ref())
    }

    pub(crate) fn sections(&self) -> Vec<Section> {
        let mut sections = self.stored.sections(self.layout.as_ref());
        sections.extend(self.coded.iter().flat_map(Coded::sections));
        let is_compact = self.coded.as_ref().is_some_and(Coded::has_letters);
        sections.extend(self.stored.catalogue.name_sections(is_compact));
        sections
    }

    /// The sections that [`Contents::read`] may take.
    pub(crate) fn tags() -> impl Iterator<Item = [u8; 4]> {
        [LETTERS].into_iter().chain(ARRAYS).chain(Layout::tags()).chain(Coded::tags())
    }

    /// The letters of a file with this catalogue and length of its store, and their layout if any.
    pub(crate) fn read_layout(
        sections: &mut Sections,
        (catalogue, len): (&Catalogue, usize),
    ) -> Result<(Letters, Option<Layout>), Error> {
        let letters = Letters::new(sections.blob(LETTERS)?, len, catalogue.is_dna())?;
        let layout = Layout::read(sections, letters.clone(), catalogue.record_starts.clone())?;
        Ok((letters, layout))
    }

    /// Adds the rest of a file, whose required sections are loaded, to its catalogue.
    pub(crate) fn read(
        sections: &mut Sections,
        (catalogue, len): (Catalogue, usize),
    ) -> Result<Self, Error> {
        let (letters, layout) = Self::read_layout(sections, (&catalogue, len))?;
        let coded = Coded::read(sections, layout.is_none())?;
        // In format 2, pieces without paths came with plain rules.
        let is_plain = |layout: &Layout| layout.paths().is_none() && sections.version() == 2;
        let has_rules = layout.as_ref().is_none_or(|layout| coded.is_some() != is_plain(layout));
        Error::unless(has_rules, "it has no rules")?;
        Ok(Self { stored: Stored::read(sections, catalogue, &letters)?, layout, coded })
    }
}
