//! The forms that a grammar takes: in a file, and compact.

use std::io::{self, Read, Write};
use std::ops::ControlFlow;
use std::path::Path;
use std::sync::Arc;

use stringkin_sections::{Sections, write_sections};

use crate::Error;
use crate::build::Builder;
use crate::catalogue::Catalogue;
use crate::coded::Coded;
use crate::contents::Contents;
use crate::grammar::{Grammar, Parts};
use crate::outline::Outline;
use crate::repeats::RULES;
use crate::stored::Stored;
use crate::tuning::Tuning;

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
        let (catalogue, store_len) = Catalogue::read(&mut sections)?;
        sections.check_required(|tag| Contents::tags().any(|known| known == tag))?;
        let (contents, damage) =
            (Contents::plain(Stored::blank(catalogue)), sections.damage().clone());
        match Outline::new(sections, store_len)? {
            None => Self::open(path),
            outline => Ok(Self(Arc::new(Parts::new(contents, outline, damage, Tuning::SHIPPED)))),
        }
    }

    /// Itself, or all of it but the FM-index if it was [opened lazily](Grammar::open_lazily).
    pub(crate) fn loaded(&self) -> Result<&Self, Error> {
        self.damage().check()?;
        let Some(Outline { sections, store_len, .. }) = &self.0.outline else { return Ok(self) };
        self.0.whole.get(self.damage(), || {
            Self::with_rest(
                &mut sections.clone().with_loaded(RULES)?,
                (self.catalogue().clone(), *store_len),
            )
        })
    }

    /// As [`Grammar::open`], from a stream.
    pub fn read_from(reader: impl Read) -> Result<Self, Error> {
        Self::from_sections(&mut Sections::read_from(reader)?)
    }

    /// As [`Grammar::open`], from a file's content.
    pub fn from_bytes(bytes: Vec<u8>) -> Result<Self, Error> {
        Self::from_sections(&mut Sections::parse(bytes.into())?)
    }

    /// As [`Grammar::open`], from the sections of a file that has been read whole. It leaves those of an
    /// FM-index.
    #[doc(hidden)]
    pub fn from_sections(sections: &mut Sections) -> Result<Self, Error> {
        let catalogue = Catalogue::read(sections)?;
        Self::with_rest(sections, catalogue)
    }

    fn with_rest(sections: &mut Sections, catalogue: (Catalogue, usize)) -> Result<Self, Error> {
        let contents = Contents::read(sections, catalogue)?;
        sections.check_required(|_| false)?;
        let damage = sections.damage().clone();
        let grammar = Self::new(contents, damage.clone(), Tuning::SHIPPED)?;
        if grammar.0.contents.layout.is_some() && sections.version() <= 2 {
            // The pieces of format 2 are of no use to a search, so only the rules are kept.
            let mut builder = Builder::new(grammar.alphabet());
            builder.append(&grammar)?;
            return Self::new(Contents::plain(builder.into_stored()?), damage, Tuning::SHIPPED);
        } else if let Some(speller) = &grammar.0.speller {
            speller.read_repeats(sections, grammar.catalogue())?;
        }
        Ok(grammar)
    }

    /// Writes an index file that holds the grammar without its FM-index, and returns its size.
    ///
    /// # Errors
    ///
    /// Those of `writer`.
    pub fn write_to(&self, writer: impl Write) -> io::Result<u64> {
        write_sections(&self.loaded().map_err(io::Error::other)?.0.contents.sections(), writer)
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
        self.compact_with_progress(1, |_, _, _| ControlFlow::Continue(()))
    }

    /// As [`Grammar::compact`], on up to `threads` threads. Now and then it tells `progress` what it is
    /// doing, how many letters of that are done, and of how many. If that breaks, so does the work, with
    /// [`Error::Stopped`].
    pub fn compact_with_progress(
        &self,
        threads: usize,
        mut progress: impl FnMut(&str, u64, u64) -> ControlFlow<()>,
    ) -> Result<Self, Error> {
        let progress = &mut |stage, done, all| Error::if_broken(progress(stage, done, all));
        let coded = Coded::new(self.symbols()?, self.digest(), true, threads, progress)?;
        Self::new(Contents::compact(self.catalogue(), coded), self.damage().clone(), self.0.tuning)
    }
}
