//! Gathers sequence files, text files and indexes into one collection.

use std::path::Path;

use stringkin_mem::{Alphabet, Builder, Grammar, Index};
use stringkin_seqio::{
    AtomicFile, InFile, Inputs, ReadOptions, Reader, Result, WarningKind, genome_name, list_files,
    list_indexes, path_name, refuse,
};
use xxhash_rust::xxh3::xxh3_64;

use crate::opened::Opened;

/// Indexes sequence and text files, [folders](list_files) of them, and other indexes, in this order.
///
/// ```
/// use stringkin_search::index_files;
/// use stringkin_seqio::ReadOptions;
/// # stringkin_testkit::enter_example_folder();
///
/// let index = index_files(["genomes.fa"], ReadOptions::new())?;
/// assert_eq!(index.grammar().records().len(), 3);
/// # Ok::<(), stringkin_seqio::Error>(())
/// ```
///
/// # Errors
///
/// Those of [`Collector::add_files`], [`Collector::finish`] and [`try_index_grammar`].
pub fn index_files(
    paths: impl IntoIterator<Item = impl AsRef<Path>>,
    options: ReadOptions,
) -> Result<Index> {
    let mut collector = Collector::new(options);
    collector.add_files(paths)?;
    try_index_grammar(collector.finish()?, options)
}

/// As [`Index::try_new`], with the threads, the progress and the stop flag of `options`.
///
/// # Errors
///
/// If it is stopped, memory runs out, or the grammar is from a file that was written wrongly.
pub fn try_index_grammar(grammar: Grammar, options: ReadOptions) -> Result<Index> {
    Ok(Index::try_new(grammar, options.thread_count(), options.stages())?)
}

/// As [`Index::new`], with the threads and the progress of `options`.
#[deprecated(note = "use `try_index_grammar`, which tells of a fault and can be stopped")]
pub fn index_grammar(grammar: Grammar, options: ReadOptions) -> Index {
    let mut stages = options.stages();
    Index::with_progress(grammar, options.thread_count(), |name, done, all| {
        _ = stages(name, done, all)
    })
}

/// As [`Grammar::compact`], with the threads, the progress and the stop flag of `options`.
///
/// # Errors
///
/// Those of [`try_index_grammar`].
pub fn compact_grammar(grammar: &Grammar, options: ReadOptions) -> Result<Grammar> {
    Ok(grammar.compact_with_progress(options.thread_count(), options.stages())?)
}

/// Opens an index, which may be compressed or come through a pipe.
///
/// # Errors
///
/// If the file is no sound index or has another alphabet than `options` asks for, and those of
/// [`try_index_grammar`], since a compact or old index gets its search tables here.
pub fn open_index(path: impl AsRef<Path>, options: ReadOptions) -> Result<Index> {
    Opened::new(path.as_ref(), options)?.expect_index()?.into_index()
}

/// Opens an index, or indexes any other file, or a folder, in memory.
///
/// # Errors
///
/// Those of [`open_index`] and [`index_files`].
pub fn load_index(path: impl AsRef<Path>, options: ReadOptions) -> Result<Index> {
    match Loaded::new(path.as_ref(), options)? {
        Loaded::Index(opened) => opened.into_index(),
        Loaded::Collected(grammar) => try_index_grammar(grammar, options),
    }
}

/// As [`load_index`], without the search tables: enough to list and extract records.
///
/// # Errors
///
/// Those of [`load_index`].
pub fn load_grammar(path: impl AsRef<Path>, options: ReadOptions) -> Result<Grammar> {
    match Loaded::new(path.as_ref(), options)? {
        Loaded::Index(opened) => opened.into_grammar(),
        Loaded::Collected(grammar) => Ok(grammar),
    }
}

/// As [`load_grammar`], but a large index is [opened lazily](Grammar::open_lazily).
///
/// # Errors
///
/// Those of [`load_index`], as far as it reads.
pub fn load_grammar_lazily(path: impl AsRef<Path>, options: ReadOptions) -> Result<Grammar> {
    match Loaded::new(path.as_ref(), options)? {
        Loaded::Index(opened) => opened.into_grammar_by(|path| Grammar::open_lazily(path)),
        Loaded::Collected(grammar) => Ok(grammar),
    }
}

/// As [`load_grammar`], but a file that is no index is read in the alphabet `usual`, unless `options`
/// asks for another.
///
/// # Errors
///
/// Those of [`load_index`].
pub fn load_grammar_as(
    path: impl AsRef<Path>,
    usual: Alphabet,
    options: ReadOptions,
) -> Result<Grammar> {
    match Loaded::new(path.as_ref(), options.alphabet(options.asked_alphabet().unwrap_or(usual)))? {
        Loaded::Index(opened) => opened.with_options(options).into_grammar(),
        Loaded::Collected(grammar) => Ok(grammar),
    }
}

/// An index that has yet to be read, or the collection of any other input.
enum Loaded<'p> {
    Index(Box<Opened<'p>>),
    Collected(Grammar),
}

impl<'p> Loaded<'p> {
    fn new(path: &'p Path, options: ReadOptions) -> Result<Self> {
        let mut collector = Collector::new(options);
        if path.is_dir() {
            collector.add_file(path)?;
        } else {
            let opened = Opened::new(path, options)?;
            if opened.is_index() {
                return Ok(Self::Index(Box::new(opened)));
            }
            collector.add(opened)?;
        }
        collector.finish().map(Self::Collected)
    }
}

/// A collection in the making, a file at a time. The first file that holds anything sets the
/// alphabet. Each is a [genome](stringkin_mem::Grouping::File), named by its file name without the endings
/// of compression and of sequence formats. Memory follows what is new in the files, not their length.
///
/// ```
/// use stringkin_search::Collector;
/// use stringkin_seqio::ReadOptions;
/// # stringkin_testkit::enter_example_folder();
///
/// let mut collector = Collector::new(ReadOptions::new());
/// collector.add_file("genomes.fa")?;
/// collector.add_file("query.fa")?;
/// assert_eq!(collector.finish()?.source_count(), 2);
/// # Ok::<(), stringkin_seqio::Error>(())
/// ```
#[derive(Debug)]
pub struct Collector {
    options: ReadOptions,
    started: Option<Started>,
    /// The labels of the files that had no letter.
    empty: Vec<String>,
    letters: u64,
    /// The genomes without a record that came before the alphabet was known.
    early: Builder,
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
        let early = Builder::new(options.asked_alphabet().unwrap_or(Alphabet::Dna));
        Self { options, started: None, empty: Vec::new(), letters: 0, early }
    }

    /// A collection that starts with the index that `file` will replace, if there is one.
    ///
    /// It waits until no other process is appending there, and keeps them waiting until `file` is
    /// committed or dropped. So no file that either of them adds is lost.
    ///
    /// ```
    /// use stringkin_search::{Collector, Index, try_index_grammar};
    /// use stringkin_seqio::{AtomicFile, Content, ReadOptions, WriteOptions};
    /// # stringkin_testkit::enter_example_folder();
    /// # let folder = tempfile::tempdir()?;
    /// # let path = folder.path().join("all.skn");
    ///
    /// for input in ["genomes.fa", "query.fa"] {
    ///     let mut file = AtomicFile::create(&path, [input], WriteOptions::new(Content::Index))?;
    ///     let mut collector = Collector::appending(&mut file, ReadOptions::new())?;
    ///     collector.add_file(input)?;
    ///     try_index_grammar(collector.finish()?, ReadOptions::new())?.write_to(&mut file)?;
    ///     file.commit()?;
    /// }
    /// assert_eq!(Index::open(path)?.grammar().source_count(), 2);
    /// # Ok::<(), stringkin_seqio::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If `file` is a stream, or replaces something that is no sound index.
    pub fn appending(file: &mut AtomicFile, options: ReadOptions) -> Result<Self> {
        let (old, mut collector) = (file.take_turn(options)?, Self::new(options));
        collector.add_indexes(old)?;
        Ok(collector)
    }

    /// Adds the records of a sequence or text file, of a [folder](list_files) of them, or of an index.
    ///
    /// # Errors
    ///
    /// If a file cannot be read, is malformed, or has another alphabet than those before it. Some
    /// of its records may have been added by then.
    pub fn add_file(&mut self, path: impl AsRef<Path>) -> Result<()> {
        self.add_files([path])
    }

    /// As [`Collector::add_file`] for each path. One that is missing is found first.
    pub fn add_files(&mut self, paths: impl IntoIterator<Item = impl AsRef<Path>>) -> Result<()> {
        let files = list_files(paths, self.options)?;
        let inputs = Inputs::new(&files);
        files.iter().try_for_each(|file| self.add(Opened::among(&inputs, file, self.options)?))
    }

    /// Adds the records of indexes, and of those in folders.
    ///
    /// # Errors
    ///
    /// As [`Collector::add_files`], and if a file is no index.
    pub fn add_indexes(&mut self, paths: impl IntoIterator<Item = impl AsRef<Path>>) -> Result<()> {
        let files = list_indexes(paths, self.options)?;
        files.iter().try_for_each(|file| self.add(Opened::new(file, self.options)?.expect_index()?))
    }

    /// The collection, for [`try_index_grammar`]. Each file without a letter gives a warning.
    ///
    /// # Errors
    ///
    /// If it has no letter, or is too large.
    pub fn finish(self) -> Result<Grammar> {
        match &self.empty[..] {
            _ if self.letters > 0 => self.finish_even_if_empty(),
            [] => refuse!(Empty, _, "there is nothing to index"),
            empty => refuse!(Empty, empty.join(", "), "empty, so there is nothing to index"),
        }
    }

    /// As [`Collector::finish`], for a part of a collection, which need not have a letter. Without
    /// any hint of its alphabet, it is DNA.
    pub fn finish_even_if_empty(self) -> Result<Grammar> {
        for name in &self.empty {
            self.options.warn(WarningKind::EmptyFile, &name[..], "empty");
        }
        let meter = self.options.begin("finishing the grammar", self.letters);
        let grammar = self.started.map_or(self.early, |started| started.builder).finish()?;
        drop(meter);
        warn_of_repeated_names(&grammar, self.options);
        Ok(grammar)
    }

    fn add(&mut self, file: Opened) -> Result<()> {
        let name = file.source.label().to_owned();
        if file.is_index() {
            let grammar = file.into_grammar()?;
            let _meter = self.options.begin(&name, grammar.len());
            self.note(&name, grammar.len());
            if grammar.records().len() == 0 {
                return self.any_builder().append(&grammar).in_file(&name);
            }
            return self.builder(grammar.alphabet(), &name)?.append(&grammar).in_file(&name);
        }
        let (genome, path) = (path_name(genome_name(file.path)), path_name(file.path));
        let mut reader = match &self.started {
            Some(Started { alphabet, first_file, .. }) => {
                Reader::expecting(file.source, self.options, *alphabet, first_file)?
            }
            None => Reader::new(file.source, self.options)?,
        };
        if reader.is_blank() && !reader.has_headers() || !reader.next_record()? {
            self.any_builder().start_genome(&genome, &path);
            self.empty.push(name);
            return Ok(());
        }
        let builder = self.builder(reader.alphabet(), &name)?;
        builder.start_genome(&genome, &path);
        let mut letters = 0;
        loop {
            builder.start_record(reader.name()).in_file(&name)?;
            while let Some(chunk) = reader.next_chunk()? {
                builder.push(chunk).in_file(&name)?;
                letters += chunk.len() as u64;
            }
            if !reader.next_record()? {
                break;
            }
        }
        self.note(&name, letters);
        Ok(())
    }

    fn note(&mut self, file: &str, letters: u64) {
        self.letters += letters;
        self.empty.extend((letters == 0).then(|| file.to_owned()));
    }

    /// Where a genome without a record goes.
    fn any_builder(&mut self) -> &mut Builder {
        self.started.as_mut().map_or(&mut self.early, |started| &mut started.builder)
    }

    fn builder(&mut self, alphabet: Alphabet, file: &str) -> Result<&mut Builder> {
        let started = match &mut self.started {
            Some(started) => started,
            none => {
                let mut builder = Builder::new(alphabet).threads(self.options.thread_count());
                builder.append(
                    &std::mem::replace(&mut self.early, Builder::new(alphabet)).finish()?,
                )?;
                none.insert(Started { builder, alphabet, first_file: file.into() })
            }
        };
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

/// A row names its record, which says little if several files have one of that name.
fn warn_of_repeated_names(grammar: &Grammar, options: ReadOptions) {
    if grammar.source_count() < 2 {
        return;
    }
    let mut names =
        Vec::from_iter(grammar.records().map(|record| (xxh3_64(record.name()), record.id())));
    names.sort_unstable();
    let source = |id| grammar.record(id).source();
    let same = names.chunk_by(|a, b| a.0 == b.0).map(|same| (same[0].1, same[same.len() - 1].1));
    let repeated = Vec::from_iter(
        same.filter(|&(first, last)| first != last && source(first) != source(last)),
    );
    if let Some(&(first, _)) = repeated.iter().min() {
        let name = String::from_utf8_lossy(grammar.record(first).name());
        let others = match repeated.len() - 1 {
            0 => String::new(),
            more => format!(", and so do {more} other names"),
        };
        let message = format!("the record name '{name}' repeats across files{others}");
        options.warn(WarningKind::RepeatedNames, None, message);
    }
}
