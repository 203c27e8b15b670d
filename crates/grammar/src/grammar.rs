//! The compressed collection as its users see it.

use std::fmt;
use std::io::{self, Read, Write};
use std::ops::Range;
use std::path::Path;

use crate::file::{Section, Sections, write_sections};
use crate::stored::Stored;
use crate::symbols::Symbols;
use crate::tables::{Offsets, Tables};
use crate::{Builder, Error, Record, RecordId};

/// A grammar of this many symbols and children keeps its tables in its file. Those of a smaller
/// one take a few milliseconds to derive.
const KEEPS_TABLES: usize = if cfg!(test) { 200 } else { 1 << 17 };
/// The letters that [`Grammar::verify`] spells at a time.
const PIECE: u64 = if cfg!(test) { 500 } else { 1 << 16 };

/// How the letters of a collection, and of its queries, are read.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Alphabet {
    /// A, C, G and T in either case, on two strands. U reads as T. Any other letter is kept, in
    /// upper case, and matches nothing.
    Dna,
    /// Bytes, with ASCII case ignored.
    Protein,
    /// Bytes as they are.
    Text,
}

impl fmt::Display for Alphabet {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Dna => "dna",
            Self::Protein => "protein",
            Self::Text => "text",
        })
    }
}

/// A collection of records, compressed. It is immutable, and clones share their memory.
#[derive(Clone)]
pub struct Grammar(Symbols);

impl Grammar {
    pub(crate) fn new(stored: Stored, tables: Option<Tables>) -> Result<Self, Error> {
        let offsets = Offsets::new(&stored)?;
        let tables = tables.map_or_else(|| Tables::derive(&stored, &offsets), Ok)?;
        Ok(Self(Symbols { stored, offsets, tables }))
    }

    /// Reads the grammar of an index file.
    ///
    /// # Errors
    ///
    /// If the file cannot be read, is no index, is cut off or altered, or has a newer format.
    pub fn open(path: impl AsRef<Path>) -> Result<Self, Error> {
        Self::from_sections(&mut Sections::open(path.as_ref())?)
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
        Self::new(stored, tables)
    }

    #[doc(hidden)]
    pub fn sections(&self) -> Vec<Section> {
        let mut sections = self.0.stored.sections();
        if self.0.len() + self.0.stored.children.len() >= KEEPS_TABLES {
            sections.extend(self.0.tables.sections());
        }
        sections
    }

    /// Writes an index file that holds the grammar without seeds, and returns its size.
    ///
    /// # Errors
    ///
    /// Those of `writer`.
    pub fn write_to(&self, writer: impl Write) -> io::Result<u64> {
        write_sections(&self.sections(), writer)
    }

    /// Checks that every table follows from the rules, and that the rules are those that a
    /// [`Builder`] makes of the records, on which searches and merges rely. Opening a file checks
    /// its checksum; this finds a file that was written wrongly. It takes about the time and memory
    /// of a build.
    ///
    /// # Errors
    ///
    /// [`Error::Damaged`].
    pub fn verify(&self) -> Result<(), Error> {
        Error::unless(
            Tables::derive(&self.0.stored, &self.0.offsets)? == self.0.tables,
            "its tables do not fit its grammar",
        )?;
        Error::unless(
            self.rebuilt().is_ok_and(|rebuilt| rebuilt.digest() == self.digest()),
            "its grammar is not the parse of its records",
        )
    }

    /// The grammar of the same letters, parsed afresh.
    fn rebuilt(&self) -> Result<Self, Error> {
        let (mut builder, mut letters) = (Builder::new(self.alphabet()), Vec::new());
        for record in self.records() {
            builder.start_record(b"")?;
            for start in (0..record.len()).step_by(PIECE as usize) {
                letters.clear();
                self.extract(record.id(), start..record.len().min(start + PIECE), &mut letters)?;
                builder.push(&letters)?;
            }
        }
        builder.finish()
    }

    #[doc(hidden)]
    #[inline(always)]
    pub fn symbols(&self) -> &Symbols {
        &self.0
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

    /// The number of distinct leaves.
    pub fn leaf_count(&self) -> usize {
        self.0.leaf_count()
    }

    /// The total length of the distinct leaves.
    pub fn leaf_symbols(&self) -> u64 {
        self.0.store().len() as u64
    }

    /// The number of rules above the leaves.
    pub fn rule_count(&self) -> usize {
        self.0.stored.rule_sizes.len()
    }

    /// The grammar's size: the total length of all right sides, the leaves' included. A run-length
    /// rule counts two, and the start symbol has one child for each segment.
    pub fn size(&self) -> u64 {
        let Stored { children, repeats, roots, .. } = &self.0.stored;
        self.leaf_symbols() + (children.len() + repeats.len() + roots.len()) as u64
    }

    /// The most rules on a path from a record to a leaf.
    pub fn height(&self) -> usize {
        self.0.tables.height
    }

    /// A 64-bit hash of the alphabet and the records' letters, without names and sources. It is the
    /// same in every release.
    pub fn digest(&self) -> u64 {
        let mut hasher = xxhash_rust::xxh3::Xxh3::new();
        for section in self.0.stored.content_sections() {
            hasher.update(section.payload());
        }
        hasher.digest()
    }

    /// Appends the letters `range` of a record to `out`.
    ///
    /// # Errors
    ///
    /// [`Error::OutOfRange`].
    ///
    /// # Panics
    ///
    /// As [`Grammar::record`].
    pub fn extract(&self, id: RecordId, range: Range<u64>, out: &mut Vec<u8>) -> Result<(), Error> {
        let (record, Range { start, end }) = (self.record(id), range);
        if start > end || end > record.len() {
            return Err(Error::OutOfRange { start, end, len: record.len() });
        }
        self.0.extract(record.start() + start..record.start() + end, out);
        Ok(())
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
