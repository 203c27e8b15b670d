//! Spells any part of the collection from its pieces, without its rules.

use std::ops::Range;
use std::sync::OnceLock;

use stringkin_paths::Layout;
use stringkin_sections::Sections;

use crate::Error;
use crate::catalogue::Catalogue;
use crate::repeats::Repeats;

pub(crate) struct Speller {
    pub(crate) layout: Layout,
    /// Set once they are known.
    pub(crate) repeats: OnceLock<Repeats>,
}

impl Speller {
    /// `None` unless there is a layout that [can spell](Layout::can_spell).
    pub(crate) fn new(layout: Option<Layout>) -> Option<Self> {
        layout.filter(Layout::can_spell).map(|layout| Self { layout, repeats: OnceLock::new() })
    }

    /// Takes the repeats from the rest of its file, if that has any.
    pub(crate) fn read_repeats(
        &self,
        sections: &mut Sections,
        catalogue: &Catalogue,
    ) -> Result<(), Error> {
        if let Some(repeats) = Repeats::read(sections, catalogue, &self.layout)? {
            self.repeats.get_or_init(|| repeats);
        }
        Ok(())
    }

    /// As [`Layout::spell`].
    pub(crate) fn spell(&self, range: Range<u64>, out: &mut Vec<u8>) -> Result<(), Error> {
        match self.repeats.get().filter(|_| self.layout.paths().is_some()) {
            Some(repeats) => repeats.spell(range, out, |part, out| self.layout.spell(part, out)),
            None => self.layout.spell(range, out),
        }
    }
}
