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
use crate::layout::{StoreKind, lay_out};
use crate::stored::Stored;
use crate::tables::Tables;
use crate::tuning::Tuning;
use crate::{Builder, Error};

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
        let tables = Tables::read(sections, &stored)?;
        let origin = if tables.is_some() { Origin::FileWithTables } else { Origin::File };
        Self::new(stored, tables, origin, Tuning::SHIPPED)
    }

    #[doc(hidden)]
    pub fn sections(&self) -> Vec<Section> {
        let mut sections = self.0.stored.sections();
        if self.0.is_large() && self.store_kind() == Some(StoreKind::Leaves) {
            sections.extend(self.symbols().iter().flat_map(|symbols| symbols.sections()));
        }
        sections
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

    #[doc(hidden)]
    pub fn compact_with(&self, threads: usize, progress: Progress) -> Result<Self, Error> {
        let symbols = self.checked_symbols()?;
        if symbols.stored.layout.is_some() {
            let mut builder = Builder::tuned(self.alphabet(), self.0.tuning);
            builder.append(self)?;
            return builder.finish()?.compact_with(threads, progress);
        }
        let code = || Coded::new(symbols, self.digest(), true, threads, progress);
        let coded = Some(attempt(self, code).map_err(Error::Damaged)?);
        Self::new(Stored { coded, ..self.0.stored.catalogue() }, None, self.0.origin, self.0.tuning)
    }

    /// The same grammar on a store of pieces, unless it has one already. It must have been
    /// [checked](Grammar::checked_symbols).
    #[doc(hidden)]
    pub fn laid_out(&self, kind: StoreKind, threads: usize, progress: Progress) -> Self {
        let Some(Ok(symbols)) = self.pieces().is_none().then(|| self.symbols()) else {
            return self.clone();
        };
        let stored = lay_out(symbols, kind, (self.digest(), self.0.tuning), threads, progress);
        Self::new(stored, None, self.0.origin, self.0.tuning)
            .expect("the pieces hold each leaf's first occurrence")
    }
}
