//! Builds a grammar from a stream of records, or joins finished grammars.

mod batch;

use batch::Batch;
use stringkin_core::internal::Ints;

use crate::catalogue::{Catalogue, File, Files, MAX_LEN, RecordId};
use crate::dictionary::{Dictionary, Draft, Drafts, MAX_SYMBOLS, number};
use crate::parse::Levels;
use crate::stored::{Stored, in_memory};
use crate::symbols::{Signed, Symbols};
use crate::tuning::Tuning;
use crate::{Alphabet, Error};

/// A run of one letter that is no base.
#[derive(Debug)]
struct Gap {
    start: u64,
    len: u64,
    letter: u8,
}

/// Builds a [`Grammar`](crate::Grammar) from records that arrive in pieces of any size.
///
/// It holds the grammar so far and a small buffer, never the collection. The result depends on the
/// records alone: not on the pieces, the threads, or which records came through
/// [`Builder::append`]. After an error, drop the builder.
///
/// ```
/// use stringkin_grammar::{Alphabet, Builder};
///
/// let mut builder = Builder::new(Alphabet::Dna);
/// builder.start_record(b"chr1")?;
/// builder.push(b"GATT")?;
/// builder.push(b"ACA")?;
/// assert_eq!(builder.finish()?.len(), 7);
/// # Ok::<(), stringkin_grammar::Error>(())
/// ```
#[derive(Debug)]
pub struct Builder {
    alphabet: Alphabet,
    batch: Batch,
    levels: Levels<[Draft; 2]>,
    dictionary: Dictionary,
    /// One symbol for each *segment*: a maximal stretch of a record without a gap.
    roots: Vec<Draft>,
    gaps: Vec<Gap>,
    names: Vec<u8>,
    name_starts: Vec<u64>,
    record_starts: Vec<u64>,
    /// The first record of each source.
    source_starts: Vec<u64>,
    opens_source: bool,
    files: Vec<File>,
    /// Whether the source that opens next has its entry in `files`.
    has_file: bool,
    len: u64,
    pub(crate) tuning: Tuning,
    /// Whether it has taken over rules from a file, which may have been written wrongly.
    pub(crate) has_rules_of_file: bool,
}

impl Builder {
    /// An empty collection.
    pub fn new(alphabet: Alphabet) -> Self {
        Self::tuned(alphabet, Tuning::SHIPPED)
    }

    pub(crate) fn tuned(alphabet: Alphabet, tuning: Tuning) -> Self {
        let dna = alphabet == Alphabet::Dna;
        Self {
            alphabet,
            batch: Batch::new(dna),
            levels: Levels::default(),
            dictionary: Dictionary::new(dna),
            roots: Vec::new(),
            gaps: Vec::new(),
            names: Vec::new(),
            name_starts: Vec::new(),
            record_starts: Vec::new(),
            source_starts: Vec::new(),
            opens_source: true,
            files: Vec::new(),
            has_file: false,
            len: 0,
            tuning,
            has_rules_of_file: false,
        }
    }

    /// Cuts, hashes and looks up leaves on up to this many threads. The default is one.
    #[must_use]
    pub fn threads(mut self, threads: usize) -> Self {
        self.batch.set_threads(threads);
        self
    }

    /// Makes the next record the first of a new *source*: a group of records, such as the contigs
    /// of one file, that a search can treat as one text.
    pub fn start_source(&mut self) {
        self.opens_source = true;
    }

    /// Starts a source that is a [genome](crate::Grouping::File) with a `name`, even if no record
    /// follows. It goes by its `path` if another has the same name.
    pub fn start_genome(&mut self, name: &[u8], path: &[u8]) {
        let first_record = self.record_starts.len() as u64;
        self.files.push(File { name: name.into(), path: path.into(), first_record });
        (self.opens_source, self.has_file) = (true, true);
    }

    /// Ends the current record and starts one. Names need not be distinct.
    ///
    /// # Errors
    ///
    /// [`Error::TooLarge`] past 2^32 - 1 records.
    pub fn start_record(&mut self, name: &[u8]) -> Result<(), Error> {
        if self.record_starts.len() >= u32::MAX as usize {
            return Err(Error::TooLarge("2^32 - 1 records"));
        }
        self.batch.end_segment();
        if std::mem::take(&mut self.opens_source) {
            let first_record = self.record_starts.len() as u64;
            self.source_starts.push(first_record);
            if !std::mem::take(&mut self.has_file) {
                self.files.push(File { first_record, ..File::default() });
            }
        }
        self.record_starts.push(self.len);
        self.name_starts.push(self.names.len() as u64);
        self.names.extend_from_slice(name);
        Ok(())
    }

    /// Appends letters to the current record, read as its [`Alphabet`] says.
    ///
    /// # Errors
    ///
    /// [`Error::NoRecord`] if no record is open, and [`Error::TooLarge`] past 2^48 letters or 2^30
    /// distinct leaves or rules. [`Error::Io`] if memory is refused.
    pub fn push(&mut self, letters: &[u8]) -> Result<(), Error> {
        if self.record_starts.is_empty() {
            return Err(Error::NoRecord);
        }
        for piece in letters.chunks(self.tuning.share / 4) {
            match self.alphabet {
                Alphabet::Protein => self.take(&piece.to_ascii_uppercase()),
                _ => self.take(piece),
            }
            if self.batch.is_full(self.tuning.share) {
                self.drain()?;
            }
        }
        Ok(())
    }

    /// Adds a whole record.
    ///
    /// # Errors
    ///
    /// As [`Builder::start_record`] and [`Builder::push`].
    pub fn add_record(&mut self, name: &[u8], letters: &[u8]) -> Result<(), Error> {
        self.start_record(name)?;
        self.push(letters)
    }

    fn take(&mut self, mut letters: &[u8]) {
        loop {
            let taken = self.batch.extend(letters);
            self.len += taken as u64;
            let Some(&letter) = letters.get(taken) else { return };
            let len = letters[taken..].iter().take_while(|&&next| next == letter).count();
            letters = &letters[taken + len..];
            self.batch.end_segment();
            let gap = Gap { start: self.len, len: len as u64, letter: letter.to_ascii_uppercase() };
            self.len += gap.len;
            let opens_record = self.record_starts.last() == Some(&gap.start);
            match self.gaps.last_mut() {
                Some(last)
                    if !opens_record
                        && (last.start + last.len, last.letter) == (gap.start, gap.letter) =>
                {
                    last.len += gap.len;
                }
                _ => self.gaps.push(gap),
            }
        }
    }

    fn drain(&mut self) -> Result<(), Error> {
        let Self { batch, levels, dictionary, roots, .. } = self;
        dictionary.reserve(batch.waiting())?;
        batch.drain(dictionary, |dictionary, leaf, ends_segment| {
            levels.push(leaf, dictionary);
            if ends_segment {
                roots.extend(levels.finish(dictionary).map(|root| root[0]));
            }
        });
        self.check_limits()
    }

    fn check_limits(&self) -> Result<(), Error> {
        if self.len > MAX_LEN {
            return Err(Error::TooLarge("2^48 symbols"));
        }
        if self.dictionary.leaf_count().max(self.dictionary.rule_count()) > MAX_SYMBOLS {
            return Err(Error::TooLarge("2^30 distinct leaves and as many rules"));
        }
        Ok(self.dictionary.check_memory()?)
    }

    /// Fails unless the records of `catalogue` can join these.
    pub(crate) fn check_alphabet(&self, catalogue: &Catalogue) -> Result<(), Error> {
        let fits = catalogue.alphabet == self.alphabet || catalogue.record_count() == 0;
        if fits { Ok(()) } else { Err(Error::alphabet_mismatch(self.alphabet, catalogue.alphabet)) }
    }

    /// Adds all records, sources and genomes of `symbols`.
    pub(crate) fn add_symbols(&mut self, symbols: &Symbols) -> Result<(), Error> {
        self.batch.end_segment();
        self.drain()?;
        let mut drafts = Drafts::default();
        for root in symbols.roots() {
            self.roots.push(drafts.of(symbols, root, &mut self.dictionary));
            self.check_limits()?;
        }
        let (stored, base) = (&symbols.stored.catalogue, self.len);
        self.gaps.extend((0..stored.gap_starts.len()).map(|i| Gap {
            start: base + stored.gap_starts.get(i),
            len: stored.gap_lens.get(i),
            letter: stored.gap_letters.get(i) as u8,
        }));
        for (name, path, records) in stored.files() {
            self.start_genome(name, path);
            for record in records.map(|index| stored.record(RecordId::new(index))) {
                self.start_record(record.name())?;
                self.len += record.len();
            }
        }
        (self.opens_source, self.has_file) = (true, false);
        self.check_limits()
    }

    /// Adds the string of `root` as a record without a name, in time for those of its symbols that
    /// `drafts` lacks.
    pub(crate) fn add_symbol(
        &mut self,
        symbols: &Symbols,
        root: Signed,
        drafts: &mut Drafts,
    ) -> Result<(), Error> {
        self.start_record(b"")?;
        self.drain()?;
        self.roots.push(drafts.of(symbols, root, &mut self.dictionary));
        self.len += symbols.span(root.id());
        self.check_limits()
    }

    /// Ends the last record.
    pub(crate) fn into_stored(mut self) -> Result<Stored, Error> {
        self.batch.end_segment();
        self.drain()?;
        self.dictionary.close();
        let named_files = Files::new(&self.files, self.record_starts.len());
        self.name_starts.push(self.names.len() as u64);
        self.source_starts.push(self.record_starts.len() as u64);
        self.record_starts.push(self.len);
        let catalogue = Catalogue {
            alphabet: self.alphabet,
            gap_starts: Ints::pack(self.gaps.iter().map(|gap| gap.start)),
            gap_lens: Ints::pack(self.gaps.iter().map(|gap| gap.len)),
            gap_letters: Ints::pack(self.gaps.iter().map(|gap| u64::from(gap.letter))),
            names: self.names.into(),
            name_starts: Ints::pack(self.name_starts.iter().copied()),
            record_starts: Ints::pack(self.record_starts.iter().copied()),
            source_starts: Ints::pack(self.source_starts.iter().copied()),
            named_files,
        };
        let leaf_lens =
            self.dictionary.leaf_starts.windows(2).map(|pair| (pair[1] - pair[0]) as u64);
        let stored = number(&self.dictionary, Ints::pack(leaf_lens), &self.roots, catalogue);
        Ok(Stored { store: in_memory(&self.dictionary.store.into()), ..stored })
    }
}
