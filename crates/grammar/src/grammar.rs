//! The compressed collection as its users see it.

use std::fmt;
use std::io::{self, Read, Write};
use std::ops::{Range, RangeBounds};
use std::path::Path;
use std::sync::{Arc, OnceLock};

use bytes::Bytes;
use stringkin_core::Packed;
use stringkin_core::internal::half_open;

use crate::choose_pieces::lay_out;
use crate::damage::attempt;
use crate::file::{Section, Sections, write_sections};
use crate::pieces::Pieces;
use crate::stored::Stored;
use crate::symbols::Symbols;
use crate::tables::Tables;
use crate::tuning::Tuning;
use crate::{Alphabet, Error, Genomes, Grouping, Record, RecordId};

/// A collection of records, compressed. It is immutable, and clones share their memory.
#[derive(Clone)]
pub struct Grammar(Arc<Parts>);

struct Parts {
    stored: Stored,
    pieces: Option<Pieces>,
    /// With the tables that follow from the rules, or the damage that deriving them has met. A store
    /// that holds the whole collection is searched without them, so a large one derives them late.
    symbols: OnceLock<Result<Symbols, String>>,
    genomes: [OnceLock<Genomes>; Grouping::COUNT],
    origin: Origin,
    tuning: Tuning,
}

/// How far the content can be trusted.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Origin {
    Built,
    File,
    /// A file that held tables which have not been checked.
    FileWithTables,
}

impl Parts {
    fn is_large(&self) -> bool {
        let Stored { leaf_lens, rule_sizes, children, .. } = &self.stored;
        leaf_lens.len() + rule_sizes.len() + children.len() >= self.tuning.large_grammar
    }
}

impl Grammar {
    pub(crate) fn new(
        stored: Stored,
        tables: Option<Tables>,
        origin: Origin,
        tuning: Tuning,
    ) -> Result<Self, Error> {
        let pieces =
            stored.layout.as_ref().map(|layout| Pieces::new(&stored, layout)).transpose()?;
        let parts = Parts {
            stored,
            pieces,
            symbols: OnceLock::new(),
            genomes: Default::default(),
            origin,
            tuning,
        };
        if parts.stored.whole().is_none() || !parts.is_large() {
            let _ = parts.symbols.set(Ok(Symbols::new(parts.stored.clone(), tables)?));
        }
        Ok(Self(Arc::new(parts)))
    }

    /// Reads the grammar of an index file.
    ///
    /// # Errors
    ///
    /// If the file cannot be read, is no index, is cut off or altered, or has a newer format.
    pub fn open(path: impl AsRef<Path>) -> Result<Self, Error> {
        Self::from_sections(&mut Sections::open(path.as_ref(), 1)?)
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
        let stored = Stored::read(sections)?;
        sections.check_all_required_read()?;
        let tables = Tables::read(sections, &stored)?;
        let origin = if tables.is_some() { Origin::FileWithTables } else { Origin::File };
        Self::new(stored, tables, origin, Tuning::SHIPPED)
    }

    #[doc(hidden)]
    pub fn sections(&self) -> Vec<Section> {
        let mut sections = self.0.stored.sections();
        if self.0.is_large() && self.pieces().is_some_and(|pieces| pieces.reach().is_some()) {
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
        write_sections(&self.sections(), writer)
    }

    /// The same grammar with its store in pieces of the given [reach](Pieces::reach), unless that is
    /// in pieces already.
    #[doc(hidden)]
    pub fn laid_out(&self, reach: Option<usize>) -> Self {
        let (None, Some(Ok(symbols))) = (self.pieces(), self.0.symbols.get()) else {
            return self.clone();
        };
        let stored = lay_out(symbols, reach, self.digest(), self.0.tuning.spelled);
        Self::new(stored, None, self.0.origin, self.0.tuning)
            .expect("the pieces hold each leaf's first occurrence")
    }

    /// `None` while the leaves lie back to back.
    #[doc(hidden)]
    #[inline(always)]
    pub fn pieces(&self) -> Option<&Pieces> {
        self.0.pieces.as_ref()
    }

    #[doc(hidden)]
    #[inline(always)]
    pub fn store(&self) -> &Packed<Bytes> {
        &self.0.stored.store
    }

    /// The leaves and rules. Only a large store of the whole collection can have hidden its damage
    /// until now.
    #[doc(hidden)]
    #[inline]
    pub fn symbols(&self) -> Result<&Symbols, Error> {
        let derive = || {
            Symbols::new(self.0.stored.clone(), None).map_err(|error| match error {
                Error::Damaged(what) => what,
                other => other.to_string(),
            })
        };
        self.0.symbols.get_or_init(derive).as_ref().map_err(|what| Error::Damaged(what.clone()))
    }

    /// As [`Grammar::symbols`], once the tables from a file have been derived again and compared.
    #[doc(hidden)]
    pub fn checked_symbols(&self) -> Result<&Symbols, Error> {
        let symbols = self.symbols()?;
        if self.0.origin == Origin::FileWithTables {
            let derived = Tables::derive(&symbols.stored, &symbols.rule_starts)?;
            Error::unless(derived == symbols.tables, "its tables do not fit its grammar")?;
        }
        Ok(symbols)
    }

    /// Whether it has been read from a file, which may have been written wrongly.
    #[doc(hidden)]
    #[inline]
    pub fn is_from_file(&self) -> bool {
        self.0.origin != Origin::Built
    }

    /// How its letters are read.
    #[inline]
    pub fn alphabet(&self) -> Alphabet {
        self.0.stored.alphabet
    }

    /// The number of letters in all records.
    pub fn len(&self) -> u64 {
        self.0.stored.len()
    }

    /// Whether no record has a letter.
    pub fn is_empty(&self) -> bool {
        self.len() == 0
    }

    /// The records, in the order in which they were added.
    pub fn records(&self) -> impl ExactSizeIterator<Item = Record<'_>> {
        (0..self.0.stored.record_starts.len() - 1).map(|index| self.record(RecordId::new(index)))
    }

    /// One record.
    ///
    /// # Panics
    ///
    /// If `id` comes from a collection with more records.
    #[inline]
    pub fn record(&self, id: RecordId) -> Record<'_> {
        assert!(
            id.index() + 1 < self.0.stored.record_starts.len(),
            "{id:?} is of another collection"
        );
        Record { stored: &self.0.stored, id }
    }

    /// The number of [sources](crate::Builder::start_source) that have a record.
    pub fn source_count(&self) -> usize {
        self.0.stored.source_starts.len() - 1
    }

    /// The records as genomes. The first call for a `grouping` takes time for each record.
    ///
    /// ```
    /// use stringkin_grammar::{Alphabet, Builder, Grouping};
    ///
    /// let mut builder = Builder::new(Alphabet::Dna);
    /// builder.start_genome(b"trio", b"data/trio.fa");
    /// for name in ["child#1#chr1", "child#2#chr1", "child#1#chr2"] {
    ///     builder.add_record(name.as_bytes(), b"GATTACA")?;
    /// }
    /// let grammar = builder.finish()?;
    /// assert_eq!(grammar.genomes(Grouping::File).all()[0].name(), b"trio");
    /// let first = &grammar.genomes(Grouping::PanSn).all()[0];
    /// assert_eq!((first.name(), first.len()), (&b"child#1"[..], 14));
    /// # Ok::<(), stringkin_grammar::Error>(())
    /// ```
    #[inline]
    pub fn genomes(&self, grouping: Grouping) -> &Genomes {
        self.0.genomes[grouping as usize]
            .get_or_init(|| Genomes::new(self, &self.0.stored, grouping))
    }

    /// The number of distinct leaves.
    pub fn leaf_count(&self) -> usize {
        self.0.stored.leaf_lens.len()
    }

    /// The total length of the distinct leaves.
    pub fn leaf_letters(&self) -> u64 {
        self.0.stored.leaf_lens.iter().fold(0, u64::saturating_add)
    }

    /// The total length of the distinct leaves.
    #[deprecated(note = "use `leaf_letters`")]
    pub fn leaf_symbols(&self) -> u64 {
        self.leaf_letters()
    }

    /// The number of rules above the leaves.
    pub fn rule_count(&self) -> usize {
        self.0.stored.rule_sizes.len()
    }

    /// The grammar's size: the total length of all right sides, the leaves' included. A run-length
    /// rule counts two, and the start symbol has one child for each segment.
    pub fn size(&self) -> u64 {
        let Stored { children, repeats, roots, .. } = &self.0.stored;
        self.leaf_letters().saturating_add((children.len() + repeats.len() + roots.len()) as u64)
    }

    /// The most rules on a path from a record to a leaf.
    pub fn height(&self) -> usize {
        self.symbols().map_or(0, |symbols| symbols.tables.height)
    }

    /// A 64-bit hash of the alphabet and the records' letters, without names and sources. It is the
    /// same in every release.
    pub fn digest(&self) -> u64 {
        self.0.stored.layout.as_ref().map_or_else(|| self.content_hash(), |layout| layout.digest)
    }

    pub(crate) fn tuning(&self) -> Tuning {
        self.0.tuning
    }

    pub(crate) fn content_hash(&self) -> u64 {
        let mut hasher = xxhash_rust::xxh3::Xxh3::new();
        for section in self.0.stored.content_sections() {
            hasher.update(section.payload());
        }
        hasher.digest()
    }

    /// Appends the letters `range` of a record to `out`.
    ///
    /// ```
    /// use stringkin_grammar::{Alphabet, Builder};
    ///
    /// let mut builder = Builder::new(Alphabet::Dna);
    /// builder.add_record(b"chr1", b"GATTACA")?;
    /// let grammar = builder.finish()?;
    /// let (first, mut letters) = (grammar.records().next().unwrap(), Vec::new());
    /// grammar.extract(first.id(), 3.., &mut letters)?;
    /// assert_eq!(letters, b"TACA");
    /// # Ok::<(), stringkin_grammar::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// [`Error::OutOfRange`], or [`Error::Damaged`] if the file was written wrongly.
    ///
    /// # Panics
    ///
    /// As [`Grammar::record`].
    pub fn extract(
        &self,
        id: RecordId,
        range: impl RangeBounds<u64>,
        out: &mut Vec<u8>,
    ) -> Result<(), Error> {
        let record = self.record(id);
        let Range { start, end } = half_open(range, record.len());
        if start > end || end > record.len() {
            return Err(Error::OutOfRange { start, end, len: record.len() });
        }
        let (stored, range) = (&self.0.stored, record.start() + start..record.start() + end);
        if let Some(layout) = stored.whole() {
            return stored.extract(range, out, |part, out| stored.spell_piece(layout, part, out));
        }
        let symbols = self.symbols()?;
        let spell = || stored.extract(range, out, |part, out| symbols.spell_segment(part, out));
        attempt(self, spell).map_err(Error::Damaged)?
    }
}

impl fmt::Debug for Grammar {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Grammar")
            .field("alphabet", &self.alphabet())
            .field("records", &self.records().len())
            .field("len", &self.len())
            .field("size", &self.size())
            .finish()
    }
}
