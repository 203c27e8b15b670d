//! Building, opening and saving an index.

use std::fmt;
use std::io::{self, BufWriter, Read, Write};
use std::ops::ControlFlow;
use std::path::Path;

use stringkin_core::index_file::Progress;
use stringkin_core::internal::Replacement;
use stringkin_engine as engine;
use stringkin_grammar::parse::MINIMIZER_LEN;
use stringkin_grammar::{Alphabet, Builder, Error, Grammar};
use stringkin_sections::{Sections, write_sections};

use crate::errors::{ok, stoppable};
use crate::tuning::Tuning;

/// A collection, ready to be searched. One index serves any number of threads.
pub struct Index {
    pub(crate) engine: engine::Index,
    pub(crate) tuning: Tuning,
}

impl Index {
    /// Indexes a grammar, with the same result for any number of `threads`. Now and then it tells
    /// `progress` what it is doing, how many letters of that are done, and of how many.
    ///
    /// ```
    /// use std::ops::ControlFlow;
    /// use stringkin_mem::{Alphabet, Builder, Index};
    ///
    /// let mut builder = Builder::new(Alphabet::Dna);
    /// builder.add_record(b"chr1", b"GATTACA")?;
    /// Index::try_new(builder.finish()?, 2, |stage, done, all| {
    ///     eprintln!("{stage}: {done}/{all}");
    ///     ControlFlow::Continue(())
    /// })?;
    /// # Ok::<(), stringkin_mem::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// [`Error::Stopped`] if `progress` breaks, [`Error::Damaged`] for a grammar from a file that was
    /// written wrongly, and [`Error::Io`] if memory is refused.
    ///
    /// # Complexity
    ///
    /// It sorts the n letters that the grammar stores in O(n log n) time. A large index needs two to
    /// four times its own memory for that, or about nine for text.
    pub fn try_new(
        grammar: Grammar,
        threads: usize,
        progress: impl FnMut(&str, u64, u64) -> ControlFlow<()>,
    ) -> Result<Self, Error> {
        Self::build(grammar, threads, Tuning::shipped(), &mut stoppable(progress))
    }

    /// As [`Index::try_new`] on one thread. In place of an error for damage it gives an empty index that
    /// fails its [check](Index::check).
    ///
    /// ```
    /// use stringkin_mem::{Alphabet, Builder, Index, Options};
    ///
    /// let mut builder = Builder::new(Alphabet::Text);
    /// builder.add_record(b"proverb", b"a stitch in time saves nine")?;
    /// let index = Index::new(builder.finish()?);
    /// assert_eq!(index.searcher(Options::new()).try_count(b"ti")?, 2);
    /// # Ok::<(), stringkin_mem::Error>(())
    /// ```
    pub fn new(grammar: Grammar) -> Self {
        Self::with_threads(grammar, 1)
    }

    /// Indexes records in memory, each a name and its letters. A [`Builder`] takes records that arrive
    /// in chunks, and `stringkin-search` reads them from files.
    ///
    /// ```
    /// use stringkin_mem::{Alphabet, Index};
    ///
    /// let index = Index::from_records(Alphabet::Dna, [("a", "GATTACAGG"), ("b", "CCGATTAG")])?;
    /// assert_eq!(index.grammar().len(), 17);
    /// # Ok::<(), stringkin_mem::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// [`Error::TooLarge`], and [`Error::Io`] if memory is refused.
    pub fn from_records(
        alphabet: Alphabet,
        records: impl IntoIterator<Item = (impl AsRef<[u8]>, impl AsRef<[u8]>)>,
    ) -> Result<Self, Error> {
        let mut builder = Builder::new(alphabet);
        for (name, letters) in records {
            builder.add_record(name.as_ref(), letters.as_ref())?;
        }
        Self::try_new(builder.finish()?, 1, go_on)
    }

    /// As [`Index::new`], with the same result, on up to `threads` threads.
    pub fn with_threads(grammar: Grammar, threads: usize) -> Self {
        Self::tuned(grammar, threads, Tuning::shipped())
    }

    /// As [`Index::with_threads`]. It tells `progress` what [`Index::try_new`] does.
    pub fn with_progress(
        grammar: Grammar,
        threads: usize,
        mut progress: impl FnMut(&str, u64, u64),
    ) -> Self {
        Self::build_or_empty(grammar, threads, Tuning::shipped(), &mut |stage, done, all| {
            progress(stage, done, all);
            Ok(())
        })
    }

    #[doc(hidden)]
    pub fn tuned(grammar: Grammar, threads: usize, tuning: Tuning) -> Self {
        Self::build_or_empty(grammar, threads, tuning, &mut stoppable(go_on))
    }

    fn build(
        grammar: Grammar,
        threads: usize,
        tuning: Tuning,
        progress: Progress,
    ) -> Result<Self, Error> {
        Ok(Self { engine: engine::Index::new(grammar, threads, tuning.engine, progress)?, tuning })
    }

    fn build_or_empty(
        grammar: Grammar,
        threads: usize,
        tuning: Tuning,
        progress: Progress,
    ) -> Self {
        let empty = |what: &str, alphabet| {
            Ok(Self { engine: engine::Index::damaged(alphabet, what)?, tuning })
        };
        let alphabet = grammar.alphabet();
        let built = Self::build(grammar, threads, tuning, progress).or_else(|error| match error {
            Error::Io(_) => Err(error),
            Error::Damaged(what) => empty(&what, alphabet),
            other => empty(&other.to_string(), alphabet),
        });
        ok(built).expect("only memory can be lacking for an empty index")
    }

    /// The same tables, searched by `tuning`.
    #[doc(hidden)]
    pub fn retuned(self, tuning: Tuning) -> Self {
        Self { engine: self.engine.retuned(tuning.engine), tuning }
    }

    /// Tells it that queries of about so many `letters` are about to be searched, so that it can build
    /// at once what will pay for itself. That changes no result.
    #[doc(hidden)]
    pub fn expect_queries(&self, letters: u64) {
        self.engine.expect_queries(letters);
    }

    /// Reads an index file and checks its checksum. A compact file, or one of an older
    /// format, is indexed as by [`Index::try_new`]; saving that index upgrades it.
    ///
    /// ```
    /// use stringkin_mem::{Error, Index};
    /// # stringkin_testkit::enter_example_folder();
    ///
    /// assert!(matches!(Index::open("genomes.fa"), Err(Error::NotAnIndex)));
    /// ```
    ///
    /// # Errors
    ///
    /// If the file cannot be read, is no index, is cut off or altered, or has a newer format, and if
    /// memory is refused.
    pub fn open(path: impl AsRef<Path>) -> Result<Self, Error> {
        Self::open_with_threads(path, 1)
    }

    /// As [`Index::open`], on up to `threads` threads.
    pub fn open_with_threads(path: impl AsRef<Path>, threads: usize) -> Result<Self, Error> {
        Self::open_with_progress(path, threads, go_on)
    }

    /// As [`Index::open`], with `threads` and `progress` as for [`Index::try_new`].
    pub fn open_with_progress(
        path: impl AsRef<Path>,
        threads: usize,
        progress: impl FnMut(&str, u64, u64) -> ControlFlow<()>,
    ) -> Result<Self, Error> {
        Self::from_sections(
            Sections::open(path.as_ref(), threads)?,
            threads,
            &mut stoppable(progress),
        )
    }

    /// As [`Index::open`], from a stream.
    pub fn read_from(reader: impl Read) -> Result<Self, Error> {
        Self::read_with_progress(reader, 1, go_on)
    }

    /// As [`Index::read_from`], with `threads` and `progress` as for [`Index::try_new`].
    pub fn read_with_progress(
        reader: impl Read,
        threads: usize,
        progress: impl FnMut(&str, u64, u64) -> ControlFlow<()>,
    ) -> Result<Self, Error> {
        Self::from_sections(Sections::read_from(reader)?, threads, &mut stoppable(progress))
    }

    /// As [`Index::open`], from a file's content.
    pub fn from_bytes(bytes: Vec<u8>) -> Result<Self, Error> {
        Self::from_sections(Sections::parse(bytes.into())?, 1, &mut stoppable(go_on))
    }

    fn from_sections(
        sections: Sections,
        threads: usize,
        progress: Progress,
    ) -> Result<Self, Error> {
        let tuning = Tuning::shipped();
        Ok(Self {
            engine: engine::Index::read(sections, threads, tuning.engine, progress)?,
            tuning,
        })
    }

    /// Writes the index file and returns its size. The same collection gives the same bytes.
    ///
    /// ```
    /// use stringkin_mem::{Alphabet, Index};
    ///
    /// let index = Index::from_records(Alphabet::Dna, [("a", "GATTACAGG"), ("b", "CCGATTAG")])?;
    /// let mut file = Vec::new();
    /// index.write_to(&mut file)?;
    /// Index::from_bytes(file)?.verify()?;
    /// # Ok::<(), stringkin_mem::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// Those of `writer`, and of [`Index::check`].
    pub fn write_to(&self, writer: impl Write) -> io::Result<u64> {
        let invalid = |error| io::Error::new(io::ErrorKind::InvalidData, error);
        write_sections(&self.engine.sections().map_err(invalid)?, writer)
    }

    /// Writes the index file under a temporary name, then renames it to `path`. A failure leaves
    /// an older file at `path` whole.
    ///
    /// ```
    /// use stringkin_mem::{Alphabet, Index};
    ///
    /// let index = Index::from_records(Alphabet::Dna, [("a", "GATTACAGG"), ("b", "CCGATTAG")])?;
    /// # let folder = tempfile::tempdir()?;
    /// # let path = folder.path().join("genomes.skn");
    /// index.save(&path)?;
    /// assert_eq!(Index::open(&path)?.grammar().records().len(), 2);
    /// # Ok::<(), stringkin_mem::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If the file cannot be written or renamed.
    pub fn save(&self, path: impl AsRef<Path>) -> Result<(), Error> {
        let mut file = Replacement::new(path.as_ref())?;
        self.write_to(BufWriter::with_capacity(64 << 10, &mut file))?;
        Ok(file.commit()?)
    }

    /// Builds the grammar and every table again, and compares. Opening a file checks its checksum and
    /// the shape of its tables; this finds any file that was written wrongly.
    ///
    /// # Errors
    ///
    /// [`Error::Damaged`], and [`Error::Io`] if memory is refused.
    pub fn verify(&self) -> Result<(), Error> {
        self.verify_with_progress(go_on)
    }

    /// As [`Index::verify`], with `progress` as for [`Index::try_new`].
    pub fn verify_with_progress(
        &self,
        progress: impl FnMut(&str, u64, u64) -> ControlFlow<()>,
    ) -> Result<(), Error> {
        self.engine.verify(&mut stoppable(progress))
    }

    /// Fails once any call has found that the index's file was written wrongly. From then on, every call
    /// that can fail gives this error, and the others find nothing.
    ///
    /// # Errors
    ///
    /// [`Error::Damaged`].
    #[inline]
    pub fn check(&self) -> Result<(), Error> {
        self.engine.check()
    }

    /// The engine below it, for the crates that ask questions of their own.
    #[doc(hidden)]
    pub fn engine(&self) -> &engine::Index {
        &self.engine
    }

    /// The collection: its records and their letters.
    #[inline]
    pub fn grammar(&self) -> &Grammar {
        self.engine.grammar()
    }

    /// The number of suffix array samples in its FM-index.
    pub fn seed_count(&self) -> usize {
        self.engine.sample_count()
    }

    /// The length of the minimizers by which the search through cuts groups the matches inside leaves.
    /// It never changes a result.
    pub fn seed_len(&self) -> usize {
        MINIMIZER_LEN
    }
}

/// The `progress` of a caller who has none.
pub(crate) fn go_on(_: &str, _: u64, _: u64) -> ControlFlow<()> {
    ControlFlow::Continue(())
}

impl fmt::Debug for Index {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.engine.fmt(f)
    }
}
