//! Gathers sequence files, text files and indexes into one collection.

use std::path::Path;

use stringkin_mem::{Alphabet, Builder, Grammar, Index};

use crate::Result;
use crate::error::{InFile, refuse};
use crate::names::check_exist;
use crate::opened::Opened;
use crate::options::ReadOptions;
use crate::read::Reader;

/// Indexes FASTA, FASTQ and text files, plain or compressed, and other indexes, in this order.
///
/// ```
/// use stringkin_io::{ReadOptions, index_files};
/// # stringkin_testkit::enter_example_folder();
///
/// let index = index_files(["genomes.fa"], ReadOptions::new())?;
/// assert_eq!(index.grammar().records().len(), 3);
/// # Ok::<(), stringkin_io::Error>(())
/// ```
///
/// # Errors
///
/// Those of [`Collector::add_file`] and [`Collector::finish`]. A missing file is found first.
pub fn index_files(
    paths: impl IntoIterator<Item = impl AsRef<Path>>,
    options: ReadOptions,
) -> Result<Index> {
    let (paths, mut collector) = (Vec::from_iter(paths), Collector::new(options));
    check_exist(&paths)?;
    paths.iter().try_for_each(|path| collector.add_file(path))?;
    Ok(Index::with_threads(collector.finish()?, options.thread_count()))
}

/// Opens an index, which may be compressed or come through a pipe.
///
/// # Errors
///
/// If the file is no sound index, or has another alphabet than `options` asks for.
pub fn open_index(path: impl AsRef<Path>, options: ReadOptions) -> Result<Index> {
    Opened::new(path.as_ref(), options)?.expect_index()?.into_index()
}

/// Opens an index, or indexes any other file in memory.
///
/// # Errors
///
/// Those of [`open_index`] and [`index_files`].
pub fn load_index(path: impl AsRef<Path>, options: ReadOptions) -> Result<Index> {
    let opened = Opened::new(path.as_ref(), options)?;
    match opened.is_index() {
        true => opened.into_index(),
        false => Ok(Index::with_threads(collect(opened, options)?, options.thread_count())),
    }
}

/// As [`load_index`], without the search tables: enough to list and extract records.
///
/// # Errors
///
/// Those of [`load_index`].
pub fn load_grammar(path: impl AsRef<Path>, options: ReadOptions) -> Result<Grammar> {
    let opened = Opened::new(path.as_ref(), options)?;
    if opened.is_index() { opened.into_grammar() } else { collect(opened, options) }
}

pub(crate) fn collect(opened: Opened, options: ReadOptions) -> Result<Grammar> {
    let mut collector = Collector::new(options);
    collector.add(opened)?;
    collector.finish()
}

/// A collection in the making, a file at a time. The first file that holds anything sets the
/// alphabet. Memory follows what is new in the files, not their length.
///
/// ```
/// use stringkin_io::{Collector, ReadOptions};
/// # stringkin_testkit::enter_example_folder();
///
/// let mut collector = Collector::new(ReadOptions::new());
/// collector.add_file("genomes.fa")?;
/// collector.add_file("query.fa")?;
/// assert_eq!(collector.finish()?.source_count(), 2);
/// # Ok::<(), stringkin_io::Error>(())
/// ```
#[derive(Debug)]
pub struct Collector {
    options: ReadOptions,
    started: Option<Started>,
    empty: Vec<String>,
}

#[derive(Debug)]
struct Started {
    builder: Builder,
    alphabet: Alphabet,
    first_file: String,
}

impl Collector {
    /// An empty collection.
    pub fn new(options: ReadOptions) -> Self {
        Self { options, started: None, empty: Vec::new() }
    }

    /// Adds the records of a sequence or text file, or of an index.
    ///
    /// # Errors
    ///
    /// If the file cannot be read, is malformed, or has another alphabet than those before it. Some
    /// of its records may have been added by then.
    pub fn add_file(&mut self, path: impl AsRef<Path>) -> Result<()> {
        self.add(Opened::new(path.as_ref(), self.options)?)
    }

    /// Adds the records of an index.
    ///
    /// # Errors
    ///
    /// As [`Collector::add_file`], and if the file is no index.
    pub fn add_index(&mut self, path: impl AsRef<Path>) -> Result<()> {
        self.add(Opened::new(path.as_ref(), self.options)?.expect_index()?)
    }

    /// The [labels](crate::label) of the files so far that had no letter.
    pub fn empty_files(&self) -> &[String] {
        &self.empty
    }

    /// The collection, for [`Index::with_threads`].
    ///
    /// # Errors
    ///
    /// If it has no letter, or is too large.
    pub fn finish(self) -> Result<Grammar> {
        let grammar = self.started.map(|started| started.builder.finish()).transpose()?;
        match grammar.filter(|grammar| !grammar.is_empty()) {
            Some(grammar) => Ok(grammar),
            None if self.empty.is_empty() => refuse!(Empty, _, "there is nothing to index"),
            None => refuse!(Empty, self.empty.join(", "), "empty, so there is nothing to index"),
        }
    }

    fn add(&mut self, file: Opened) -> Result<()> {
        let name = file.source.label().to_owned();
        if file.is_index() {
            let grammar = file.into_grammar()?;
            return self.builder(grammar.alphabet(), &name)?.append(&grammar).in_file(&name);
        }
        let mut reader = match &self.started {
            Some(started) if self.options.alphabet.is_none() => {
                Reader::expecting(file.source, started.alphabet, &started.first_file)?
            }
            _ => Reader::new(file.source, self.options)?,
        };
        if reader.is_blank() && !reader.has_headers() || !reader.next_record()? {
            self.empty.push(name);
            return Ok(());
        }
        let builder = self.builder(reader.alphabet(), &name)?;
        builder.start_source();
        let mut has_letters = false;
        loop {
            builder.start_record(reader.name()).in_file(&name)?;
            while let Some(chunk) = reader.next_chunk()? {
                builder.push(chunk).in_file(&name)?;
                has_letters = true;
            }
            if !reader.next_record()? {
                break;
            }
        }
        if !has_letters {
            self.empty.push(name);
        }
        Ok(())
    }

    fn builder(&mut self, alphabet: Alphabet, file: &str) -> Result<&mut Builder> {
        let started = self.started.get_or_insert_with(|| {
            let builder = Builder::new(alphabet).threads(self.options.thread_count());
            Started { builder, alphabet, first_file: file.into() }
        });
        if started.alphabet != alphabet {
            let (first_file, held) = (&started.first_file, started.alphabet.name());
            refuse!(
                WrongAlphabet,
                file,
                "the index holds {}, but {first_file} holds {held}",
                alphabet.name()
            );
        }
        Ok(&mut started.builder)
    }
}
