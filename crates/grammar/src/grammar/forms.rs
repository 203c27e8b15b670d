//! The forms that a grammar takes: in a file, compact, and laid out for a search.

use std::io::{self, Read, Write};
use std::path::Path;
use std::sync::Arc;

use stringkin_core::internal::Progress;

use super::outline::Outline;
use super::{Grammar, Origin, Parts};
use crate::coded::Coded;
use crate::damage::attempt;
use crate::file::{Section, Sections, write_sections};
use crate::layout::{Sharing, lay_out};
use crate::paths::Routes;

use crate::stored::Stored;

use crate::tuning::Tuning;
use crate::{Builder, Error, FORMAT_VERSION};

impl Grammar {
    /// Reads the grammar of an index file.
    ///
    /// # Errors
    ///
    /// If the file cannot be read, is no index, is cut off or altered, or has a newer format.
    pub fn open(path: impl AsRef<Path>) -> Result<Self, Error> {
        Self::from_sections(&mut Sections::open(path.as_ref(), 1)?)
    }

    /// As [`Grammar::open`], but of a large index it reads only the list of records. Each later call
    /// reads and checks what it needs, so damage elsewhere goes unnoticed, and the call that meets it
    /// fails; [`Grammar::size`] and its like cannot, and give 0. The file stays open.
    ///
    /// ```
    /// use stringkin_grammar::{Alphabet, Builder, Grammar};
    /// # let folder = tempfile::tempdir()?;
    /// # let path = folder.path().join("genomes.skn");
    /// # let mut builder = Builder::new(Alphabet::Dna);
    /// # builder.add_record(b"chr1", b"GATTACA")?;
    /// # builder.finish()?.write_to(std::fs::File::create(&path)?)?;
    ///
    /// let (grammar, mut gene) = (Grammar::open_lazily(path)?, Vec::new());
    /// grammar.extract(grammar.records().next().unwrap().id(), 1..4, &mut gene)?;
    /// assert_eq!(gene, b"ATT");
    /// # Ok::<(), stringkin_grammar::Error>(())
    /// ```
    pub fn open_lazily(path: impl AsRef<Path>) -> Result<Self, Error> {
        let Some(mut sections) = Sections::open_by_pages(path.as_ref())? else {
            return Self::open(path);
        };
        let (catalogue, store_len) = Stored::read_catalogue(&mut sections)?;
        sections.check_required(|tag| Stored::rest_tags().any(|known| known == tag))?;
        let Some(outline) = Outline::new(sections, store_len)? else { return Self::open(path) };
        Ok(Self(Arc::new(Parts {
            outline: Some(outline),
            ..Parts::new(catalogue, Origin::File, Tuning::SHIPPED)
        })))
    }

    /// Itself, or all of it if it was [opened lazily](Grammar::open_lazily).
    #[doc(hidden)]
    pub fn loaded(&self) -> Result<&Self, Error> {
        self.0.outline.as_ref().map_or(Ok(self), |outline| outline.whole(&self.0.stored))
    }

    /// As [`Grammar::open`], from a stream.
    pub fn read_from(reader: impl Read) -> Result<Self, Error> {
        Self::from_sections(&mut Sections::read_from(reader)?)
    }

    /// As [`Grammar::open`], from a file's content.
    pub fn from_bytes(bytes: Vec<u8>) -> Result<Self, Error> {
        Self::from_sections(&mut Sections::parse(bytes.into())?)
    }

    #[doc(hidden)]
    pub fn from_sections(sections: &mut Sections) -> Result<Self, Error> {
        let (catalogue, store_len) = Stored::read_catalogue(sections)?;
        Self::with_rest(catalogue, sections, store_len)
    }

    pub(super) fn with_rest(
        catalogue: Stored,
        sections: &mut Sections,
        store_len: usize,
    ) -> Result<Self, Error> {
        let stored = catalogue.read_rest(sections, store_len)?;
        sections.check_required(|_| false)?;
        let grammar = Self::new(stored, Origin::File, Tuning::SHIPPED)?;
        if grammar.pieces().is_none() || sections.version() == FORMAT_VERSION {
            grammar
                .0
                .speller
                .iter()
                .try_for_each(|speller| speller.read_repeats(sections, &grammar.0.stored))?;
            return Ok(grammar);
        }
        // The pieces of format 2 are of no use to a search, so only the rules are kept.
        let mut builder = Builder::new(grammar.alphabet());
        builder.append(&grammar)?;
        Self::new(builder.finish()?.0.stored.clone(), Origin::File, Tuning::SHIPPED)
    }

    #[doc(hidden)]
    pub fn sections(&self) -> Vec<Section> {
        self.0.stored.sections()
    }

    /// Writes an index file that holds the grammar without its FM-index, and returns its size.
    ///
    /// # Errors
    ///
    /// Those of `writer`.
    pub fn write_to(&self, writer: impl Write) -> io::Result<u64> {
        write_sections(&self.loaded().map_err(io::Error::other)?.sections(), writer)
    }

    /// The same collection in as few bytes as this crate can code it, for [`Grammar::write_to`]: a
    /// file to keep or send. It is decoded as a whole when its letters are first needed.
    ///
    /// ```
    /// use stringkin_grammar::{Alphabet, Builder, Grammar};
    ///
    /// let mut builder = Builder::new(Alphabet::Dna);
    /// builder.add_record(b"chr1", b"GATTACA")?;
    /// let mut archive = Vec::new();
    /// builder.finish()?.compact()?.write_to(&mut archive)?;
    /// assert_eq!(Grammar::from_bytes(archive)?.len(), 7);
    /// # Ok::<(), stringkin_grammar::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// [`Error::Damaged`].
    pub fn compact(&self) -> Result<Self, Error> {
        self.compact_with(1, &mut |_, _, _| {})
    }

    /// As [`Grammar::compact`], on up to `threads` threads. Now and then it tells `progress` what it is
    /// doing, how many letters of that are done, and of how many. If that breaks, so does the work, with
    /// [`Error::Stopped`].
    pub fn compact_with_progress(
        &self,
        threads: usize,
        mut progress: impl FnMut(&str, u64, u64) -> std::ops::ControlFlow<()>,
    ) -> Result<Self, Error> {
        self.compact_with(threads, &mut |stage, done, all| _ = progress(stage, done, all))
    }

    #[doc(hidden)]
    pub fn compact_with(&self, threads: usize, progress: Progress) -> Result<Self, Error> {
        let symbols = self.symbols()?;
        let code = || Coded::new(symbols, self.digest(), true, threads, progress);
        let coded = Some(attempt(self, code).map_err(Error::Damaged)?);
        Self::new(Stored { coded, ..self.0.stored.catalogue() }, self.0.origin, self.0.tuning)
    }

    /// The same grammar on a store of pieces, and the ways of its segments through those.
    #[doc(hidden)]
    pub fn laid_out(
        &self,
        sharing: Sharing,
        threads: usize,
        progress: Progress,
    ) -> Result<(Self, Routes), Error> {
        let (symbols, Parts { origin, tuning, .. }) = (self.symbols()?, &*self.0);
        let (stored, routes) =
            lay_out(symbols, sharing, (self.digest(), *tuning), threads, progress);
        Ok((Self::new(stored, *origin, *tuning)?, routes))
    }
}
