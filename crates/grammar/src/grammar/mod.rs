//! The compressed collection as its users see it.

mod forms;
mod outline;

use std::fmt;
use std::ops::{Range, RangeBounds};
use std::sync::{Arc, OnceLock};

use bytes::Bytes;
pub(crate) use outline::Late;
use outline::Outline;
use stringkin_core::Packed;
use stringkin_core::internal::half_open;

use crate::damage::attempt;
use crate::extract::Speller;
use crate::layout::Placed;
use crate::paths::Paths;
use crate::repeats::Repeats;

use crate::stored::{Size, Stored};
use crate::symbols::Symbols;

use crate::tuning::Tuning;
use crate::{Alphabet, Error, Genomes, Grouping, Record, RecordId};

/// A collection of records, compressed. It is immutable, and clones share their memory.
#[derive(Clone)]
pub struct Grammar(Arc<Parts>);

struct Parts {
    stored: Stored,

    speller: Option<Speller>,
    /// If there is one, `stored` is only the catalogue.
    outline: Option<Outline>,
    /// With the tables that follow from the rules. Coded ones are decoded on first need.
    symbols: Late<Symbols>,
    genomes: [OnceLock<Genomes>; Grouping::COUNT],
    size: OnceLock<Size>,
    origin: Origin,
    tuning: Tuning,
}

/// How far the content can be trusted.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Origin {
    Built,
    File,
}

impl Parts {
    fn new(stored: Stored, origin: Origin, tuning: Tuning) -> Self {
        let (speller, (symbols, genomes, size)) = (stored.speller(), Default::default());
        Self { stored, speller, outline: None, symbols, genomes, size, origin, tuning }
    }
}

impl Grammar {
    pub(crate) fn new(stored: Stored, origin: Origin, tuning: Tuning) -> Result<Self, Error> {
        stored.layout.iter().try_for_each(|layout| layout.check(&stored))?;
        let parts = Parts::new(stored, origin, tuning);
        if parts.stored.coded.is_none() {
            parts.symbols.get(|| Symbols::new(parts.stored.clone(), None))?;
        }
        Ok(Self(Arc::new(parts)))
    }

    /// `None` unless segments share pieces.
    #[doc(hidden)]
    #[inline(always)]
    pub fn paths(&self) -> Option<&Paths> {
        self.0.stored.layout.as_ref()?.paths.as_ref()
    }

    /// `None` until an index has been built of it.
    #[doc(hidden)]
    pub fn repeats(&self) -> Option<&Repeats> {
        self.0.speller.as_ref()?.repeats.get()
    }

    /// Keeps the repeats that have been found for its pieces.
    #[doc(hidden)]
    pub fn keep_repeats(&self, repeats: &Repeats) {
        self.0.speller.iter().for_each(|speller| _ = speller.repeats.set(repeats.clone()));
    }

    /// `None` while the leaves lie back to back.
    #[doc(hidden)]
    pub fn pieces(&self) -> Option<impl ExactSizeIterator<Item = Placed>> {
        Some(self.0.stored.layout.as_ref()?.pieces(&self.0.stored))
    }

    #[doc(hidden)]
    #[inline(always)]
    pub fn store(&self) -> &Packed<Bytes> {
        &self.0.stored.store
    }

    /// The leaves and rules. The leaves lie back to back, in a store of their own if this has pieces.
    #[doc(hidden)]
    #[inline]
    pub fn symbols(&self) -> Result<&Symbols, Error> {
        let Parts { stored, symbols, .. } = &*self.loaded()?.0;
        symbols.get(|| match &stored.coded {
            Some(coded) => attempt(self, || coded.decode(stored)).map_err(Error::Damaged)?,
            None => Symbols::new(stored.clone(), None),
        })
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
        self.measured().leaves as usize
    }

    /// The total length of the distinct leaves.
    pub fn leaf_letters(&self) -> u64 {
        self.measured().leaf_letters
    }

    /// The total length of the distinct leaves.
    #[deprecated(note = "use `leaf_letters`")]
    pub fn leaf_symbols(&self) -> u64 {
        self.leaf_letters()
    }

    /// The number of rules above the leaves.
    pub fn rule_count(&self) -> usize {
        self.measured().rules as usize
    }

    /// The grammar's size: the total length of all right sides, the leaves' included. A run-length
    /// rule counts two, and the start symbol has one child for each segment.
    pub fn size(&self) -> u64 {
        self.measured().total
    }

    /// The most rules on a path from a record to a leaf.
    pub fn height(&self) -> usize {
        match self.measured().height {
            0 => self.symbols().map_or(0, |symbols| symbols.tables.height),
            known => known as usize,
        }
    }

    fn measured(&self) -> Size {
        *self
            .0
            .size
            .get_or_init(|| self.loaded().map_or(Size::default(), |all| all.0.stored.size()))
    }

    /// A 64-bit hash of the alphabet and the records' letters, without names and sources. It is the
    /// same in every release.
    pub fn digest(&self) -> u64 {
        let Parts { stored, outline, .. } = &*self.0;
        let (laid_out, coded) = (stored.layout.as_ref(), stored.coded.as_ref());
        let known = laid_out.map(|layout| layout.digest).or(coded.map(|coded| coded.digest));
        let known = known.or(outline.as_ref().map(|outline| outline.digest));
        known.unwrap_or_else(|| stored.content_hash())
    }

    pub(crate) fn tuning(&self) -> Tuning {
        self.0.tuning
    }

    pub(crate) fn stored(&self) -> &Stored {
        &self.0.stored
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
            return Err(Error::out_of_range(start, end, record.len()));
        }
        let (stored, range) = (&self.0.stored, record.start() + start..record.start() + end);
        let speller = match &self.0.outline {
            Some(outline) => outline.speller(stored)?,
            None => self.0.speller.as_ref(),
        };
        let spell = || match speller {
            Some(speller) => speller.extract(stored, range, out),
            None => {
                let symbols = self.symbols()?;
                stored.extract(range, out, |part, out| symbols.spell_segment(part, out))
            }
        };
        attempt(self, spell).map_err(Error::Damaged)?
    }
}

impl fmt::Debug for Grammar {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Grammar")
            .field("alphabet", &self.alphabet())
            .field("records", &self.records().len())
            .field("len", &self.len())
            .finish_non_exhaustive()
    }
}
