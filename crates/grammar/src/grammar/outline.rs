//! A large file of which only the list of records has been read.

use std::sync::OnceLock;

use crate::coded::Coded;
use crate::extract::{Letters, Speller};
use crate::file::Sections;
use crate::layout::Layout;
use crate::stored::Stored;
use crate::{Error, Grammar};

/// What has been read on first need, or the reason why it could not be.
pub(crate) struct Late<T>(OnceLock<Result<T, String>>);

impl<T> Default for Late<T> {
    fn default() -> Self {
        Self(OnceLock::new())
    }
}

impl<T> Late<T> {
    #[inline]
    pub(crate) fn get(&self, make: impl FnOnce() -> Result<T, Error>) -> Result<&T, Error> {
        let made = self.0.get_or_init(|| make().map_err(Error::into_damage));
        made.as_ref().map_err(|what| Error::Damaged(what.clone()))
    }
}

pub(super) struct Outline {
    /// All but those of the catalogue.
    sections: Sections,
    store_len: usize,
    pub(super) digest: u64,
    speller: Late<Option<Speller>>,
    whole: Late<Grammar>,
}

impl Outline {
    /// `None` if the file does not state its digest, which then takes all of it.
    pub(super) fn new(sections: Sections, store_len: usize) -> Result<Option<Self>, Error> {
        let unread = &mut sections.clone();
        let digest = Layout::read_digest(unread)?.or(Coded::read_digest(unread)?);
        let (speller, whole) = Default::default();
        Ok(digest.map(|digest| Self { sections, store_len, digest, speller, whole }))
    }

    /// As [`Stored::speller`], with the letters and the events left in the file.
    pub(super) fn speller(&self, catalogue: &Stored) -> Result<Option<&Speller>, Error> {
        let read = || {
            let sections = &mut self.sections.clone();
            let letters = Letters { bytes: sections.blob(*b"LEAF")?, is_dna: catalogue.is_dna() };
            let layout = Layout::read(sections, catalogue, self.store_len)?;
            let has_paths = layout.as_ref().is_some_and(|layout| layout.paths.is_some());
            let speller = layout.and_then(|layout| Speller::new(layout, letters));
            speller
                .iter()
                .filter(|_| has_paths)
                .try_for_each(|speller| speller.read_repeats(sections, catalogue))?;
            Ok(speller)
        };
        self.speller.get(read).map(Option::as_ref)
    }

    /// Reads the whole grammar, though not the FM-index.
    pub(super) fn whole(&self, catalogue: &Stored) -> Result<&Grammar, Error> {
        let sections = || self.sections.clone().with_grammar_loaded();
        self.whole.get(|| Grammar::with_rest(catalogue.clone(), &mut sections()?, self.store_len))
    }
}
