//! The compressed collection as its users see it.

use std::fmt;
use std::ops::{Range, RangeBounds};
use std::sync::{Arc, OnceLock};

use stringkin_core::internal::half_open;
use stringkin_sections::Damage;

use crate::catalogue::{Catalogue, Genomes, Grouping, Record, RecordId};
use crate::contents::Contents;
use crate::late::Late;
use crate::outline::Outline;
use crate::parse::MIN_KMER_LEN;
use crate::rules::Rules;
use crate::speller::Speller;
use crate::stored::Size;
use crate::symbols::Symbols;
use crate::tuning::Tuning;
use crate::{Alphabet, Error};

/// A collection of records, compressed. It is immutable, and clones share their memory.
///
/// Once a call has found its file to be damaged, every later one that can fail does.
#[derive(Clone)]
pub struct Grammar(pub(crate) Arc<Parts>);

pub(crate) struct Parts {
    pub(crate) contents: Contents,
    pub(crate) speller: Option<Speller>,
    /// If there is one, `contents` has only the catalogue, and `whole` has all.
    pub(crate) outline: Option<Outline>,
    pub(crate) whole: Late<Grammar>,
    /// With the tables that follow from the rules. Coded ones are decoded on first need.
    symbols: Late<Symbols>,
    genomes: [OnceLock<Genomes>; Grouping::COUNT],
    size: OnceLock<Size>,
    damage: Damage,
    pub(crate) tuning: Tuning,
}

impl Parts {
    pub(crate) fn new(
        contents: Contents,
        outline: Option<Outline>,
        damage: Damage,
        tuning: Tuning,
    ) -> Self {
        let (whole, symbols, genomes, size) = Default::default();
        let speller = Speller::new(contents.layout.clone());
        Self { contents, speller, outline, whole, symbols, genomes, size, damage, tuning }
    }
}

impl Grammar {
    /// Checks the rules of `contents`, unless they are coded.
    pub(crate) fn new(contents: Contents, damage: Damage, tuning: Tuning) -> Result<Self, Error> {
        let grammar = Self(Arc::new(Parts::new(contents, None, damage, tuning)));
        if grammar.0.contents.coded.is_none() {
            grammar.symbols()?;
        }
        Ok(grammar)
    }

    #[inline(always)]
    pub(crate) fn catalogue(&self) -> &Catalogue {
        &self.0.contents.stored.catalogue
    }

    #[inline(always)]
    pub(crate) fn damage(&self) -> &Damage {
        &self.0.damage
    }

    /// The leaves and rules. Those of an index or of a compact file are decoded by the first call.
    ///
    /// # Errors
    ///
    /// If its file proves damaged, or memory is refused.
    pub fn symbols(&self) -> Result<&Symbols, Error> {
        let Parts { contents: Contents { stored, layout, coded }, symbols, damage, .. } =
            &*self.loaded()?.0;
        symbols.get(damage, || match coded {
            Some(coded) => coded.decode(&stored.catalogue, layout.as_ref()),
            None => Symbols::new(stored.clone(), layout.as_ref()),
        })
    }

    /// The leaves and rules, with the tables for a search of strings of `kmer_len` letters or more. It
    /// takes time linear in the grammar's size.
    ///
    /// # Errors
    ///
    /// As [`Grammar::symbols`].
    ///
    /// # Panics
    ///
    /// Unless `kmer_len` is from 19 to 256.
    pub fn rules(&self, kmer_len: usize) -> Result<Rules, Error> {
        assert!((MIN_KMER_LEN..=256).contains(&kmer_len), "a k-mer has from 19 to 256 letters");
        Rules::new(self.symbols()?.clone(), kmer_len, self.damage().clone())
    }

    /// How its letters are read.
    #[inline]
    pub fn alphabet(&self) -> Alphabet {
        self.catalogue().alphabet
    }

    /// The number of letters in all records.
    pub fn len(&self) -> u64 {
        self.catalogue().len()
    }

    /// Whether no record has a letter.
    pub fn is_empty(&self) -> bool {
        self.len() == 0
    }

    /// The records, in the order in which they were added.
    pub fn records(&self) -> impl ExactSizeIterator<Item = Record<'_>> {
        self.catalogue().records()
    }

    /// One record.
    ///
    /// # Panics
    ///
    /// If `id` comes from a collection with more records.
    #[inline]
    pub fn record(&self, id: RecordId) -> Record<'_> {
        self.catalogue().record(id)
    }

    /// The number of [sources](crate::Builder::start_source) that have a record.
    pub fn source_count(&self) -> usize {
        self.catalogue().source_starts.len() - 1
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
        self.0.genomes[grouping as usize].get_or_init(|| Genomes::new(self.catalogue(), grouping))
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
            .get_or_init(|| self.loaded().map_or(Size::default(), |all| all.0.contents.size()))
    }

    /// A 64-bit hash of the alphabet and the records' letters, without names and sources. It is the
    /// same in every release.
    pub fn digest(&self) -> u64 {
        let Parts { contents, outline, .. } = &*self.0;
        let (laid_out, coded) = (contents.layout.as_ref(), contents.coded.as_ref());
        let known = laid_out.map(|layout| layout.digest()).or(coded.map(|coded| coded.digest));
        let known = known.or(outline.as_ref().map(|outline| outline.digest));
        known.unwrap_or_else(|| contents.content_hash())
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
    /// [`Error::OutOfRange`], or [`Error::Damaged`] if the file was written wrongly. [`Error::Io`] if
    /// memory is refused.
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
        let (catalogue, range) = (self.catalogue(), record.start() + start..record.start() + end);
        self.damage().guard(|| {
            let speller = match &self.0.outline {
                Some(outline) => outline.speller(catalogue)?,
                None => self.0.speller.as_ref(),
            };
            if let Some(speller) = speller {
                return catalogue.extract(range, out, |part, out| speller.spell(part, out));
            }
            let symbols = self.symbols()?;
            catalogue.extract(range, out, |part, out| {
                symbols.spell_segment(part, out);
                Ok(())
            })
        })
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
