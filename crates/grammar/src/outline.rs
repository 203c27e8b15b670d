//! A large file of which only the list of records has been read.

use stringkin_paths::Layout;
use stringkin_sections::Sections;

use crate::Error;
use crate::catalogue::Catalogue;
use crate::coded::Coded;
use crate::contents::Contents;
use crate::late::Late;
use crate::speller::Speller;

pub(crate) struct Outline {
    /// All but those of the catalogue.
    pub(crate) sections: Sections,
    pub(crate) store_len: usize,
    pub(crate) digest: u64,
    speller: Late<Option<Speller>>,
}

impl Outline {
    /// `None` if the file does not state its digest, which then takes all of it.
    pub(crate) fn new(sections: Sections, store_len: usize) -> Result<Option<Self>, Error> {
        let unread = &mut sections.clone();
        let digest = Layout::read_digest(unread)?.or(Coded::read_digest(unread)?);
        Ok(digest.map(|digest| Self { sections, store_len, digest, speller: Late::default() }))
    }

    /// With the letters and the events left in the file.
    pub(crate) fn speller(&self, catalogue: &Catalogue) -> Result<Option<&Speller>, Error> {
        let read = || {
            let sections = &mut self.sections.clone();
            let (_, layout) = Contents::read_layout(sections, (catalogue, self.store_len))?;
            let speller = Speller::new(layout);
            if let Some(speller) = speller.as_ref().filter(|it| it.layout.paths().is_some()) {
                speller.read_repeats(sections, catalogue)?;
            }
            Ok(speller)
        };
        self.speller.get(self.sections.damage(), read).map(Option::as_ref)
    }
}
