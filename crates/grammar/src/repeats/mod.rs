//! The *repeats*: the rules of those stretches of the collection in which every k-mer is *frequent*.
//!
//! Being frequent is a property of a k-mer's string. So a string whose k-mers are all frequent has
//! all of its occurrences in those stretches, and any other string of k letters or more has none
//! there. Each maximal stretch is a record of a grammar of its own, whose leaves lie back to back.

mod directory;

use std::ops::Range;
use std::sync::{Arc, OnceLock};

use bytes::Bytes;
use directory::Directory;
use stringkin_core::index_file::Progress;
use stringkin_core::internal::{Ints, reserve};
use stringkin_paths::{Layout, Paths, Routes};
use stringkin_sections::{Blob, Damage, Section, Sections, write_sections};

use crate::Error;
use crate::build::Builder;
use crate::catalogue::{Catalogue, Occurrence, Strand};
use crate::coded::Coded;
use crate::contents::Contents;
use crate::dictionary::Drafts;
use crate::late::Late;
use crate::parse::MIN_KMER_LEN;
use crate::rules::Rules;
use crate::stored::Stored;
use crate::symbols::Symbols;
use crate::tuning::Tuning;

const ARRAYS: [[u8; 4]; 2] = [*b"rdim", *b"rorg"];
pub(crate) const RULES: [u8; 4] = *b"rgrm";
/// A shorter stretch is spelled along its path, which spares opening the rules.
const LONG_STRETCH: u64 = 256;

fn misfit() -> Error {
    Error::Damaged("its repeats do not fit its collection".into())
}

/// The stretches of frequent k-mers, and their grammar.
#[derive(Clone)]
pub struct Repeats {
    kmer_len: usize,
    /// The first k-mer of each stretch and the end of its k-mers, in the collection and ascending.
    origins: Ints,
    directory: Arc<OnceLock<Directory>>,
    /// The grammar as a file of its own, which is opened on first need.
    file: Blob,
    opened: Arc<Late<Rules>>,
    record_starts: Ints,
    is_dna: bool,
    damage: Damage,
}

impl Repeats {
    /// Those of the stretches that `routes` take through the runs between `edges` of `layout`.
    pub(crate) fn new(
        (catalogue, layout, routes): (&Catalogue, &Layout, &Routes),
        (edges, parsed): (&[usize], Option<&Symbols>),
        (damage, tuning): (&Damage, Tuning),
        threads: usize,
        progress: Progress,
    ) -> Result<Self, Error> {
        let kmer_len = routes.kmer_len();
        let mut builder = Builder::tuned(catalogue.alphabet, tuning).threads(threads);
        let (mut origins, mut drafts, mut letters) = (Vec::new(), Drafts::default(), Vec::new());
        let mut unreported = 0;
        routes.each_stretch(edges, |position, copies, is_segment| {
            origins.extend([
                position,
                position + copies.iter().map(|copy| copy.len() as u64).sum::<u64>(),
            ]);
            if let Some(symbols) = parsed.filter(|_| is_segment) {
                let segment = symbols.tables.segment_starts.count_up_to(position) - 1;
                return builder.add_symbol(symbols, symbols.segment(segment).1, &mut drafts);
            }
            builder.start_record(b"")?;
            for (index, copy) in copies.iter().enumerate() {
                let end = copy.end + kmer_len - 1;
                let start = if index == 0 { copy.start } else { copy.start + kmer_len - 1 };
                for start in (start..end).step_by(tuning.spelled as usize) {
                    let part = start..end.min(start + tuning.spelled as usize);
                    letters.clear();
                    layout.letters().unpack(part, &mut letters)?;
                    builder.push(&letters)?;
                    unreported += letters.len() as u64;
                    if unreported >= tuning.spelled {
                        unreported = 0;
                        progress("parsing the repeats", position, catalogue.len())?;
                    }
                }
            }
            Ok(())
        })?;
        let sections = Self::sections_of(builder.into_stored()?, kmer_len, tuning, threads)?;
        let mut file = Vec::new();
        reserve(
            &mut file,
            sections.iter().map(|section| section.payload().len() / 63 * 64 + 256).sum(),
        )?;
        write_sections(&sections, &mut file)?;
        let (origins, file) = (Ints::pack(origins.into_iter()), Bytes::from(file).into());
        Ok(Self::assemble(kmer_len, origins, file, catalogue, damage))
    }

    fn assemble(
        kmer_len: usize,
        origins: Ints,
        file: Blob,
        catalogue: &Catalogue,
        damage: &Damage,
    ) -> Self {
        let (directory, opened) = Default::default();
        let (record_starts, damage) = (catalogue.record_starts.clone(), damage.clone());
        Self {
            kmer_len,
            origins,
            directory,
            file,
            opened,
            record_starts,
            is_dna: catalogue.is_dna(),
            damage,
        }
    }

    /// A small grammar is coded. A large one is stored as it is searched, with its tables.
    fn sections_of(
        stored: Stored,
        kmer_len: usize,
        tuning: Tuning,
        threads: usize,
    ) -> Result<Vec<Section>, Error> {
        let symbols = Symbols::new(stored.clone(), None)?;
        if symbols.len() + stored.children.len() < tuning.large_grammar {
            let coded = Coded::new(&symbols, 0, true, threads, &mut |_, _, _| Ok(()))?;
            return Ok(Contents::compact(&stored.catalogue, coded).sections());
        }
        let rules = Rules::new(symbols, kmer_len, Damage::default())?;
        Ok([Contents::plain(stored).sections(), rules.sections()].concat())
    }

    fn open(&self) -> Result<Rules, Error> {
        let sections = &mut Sections::parse(self.file.clone().load()?).map_err(|_| misfit())?;
        let catalogue = Catalogue::read(sections)?;
        let Contents { stored, layout, coded } = Contents::read(sections, catalogue)?;
        let (catalogue, stretches) = (&stored.catalogue, self.origins.len() / 2);
        let starts = &catalogue.record_starts;
        let is_as_long = |stretch: usize| {
            let kmers = self.origins.range(2 * stretch).len();
            starts.range(stretch).len() == kmers + self.kmer_len - 1
        };
        let fits = layout.is_none()
            && catalogue.is_dna() == self.is_dna
            && catalogue.gap_starts.is_empty()
            && catalogue.record_count() == stretches
            && (0..stretches).all(is_as_long);
        match coded {
            _ if !fits => Err(misfit()),
            Some(coded) => {
                Rules::new(coded.decode(catalogue, None)?, self.kmer_len, self.damage.clone())
            }
            None => Rules::read(sections, stored, self.kmer_len, self.damage.clone()),
        }
    }

    /// What an index file holds of them.
    pub fn sections(&self) -> Vec<Section> {
        let file = self.file.loaded().expect("repeats that are read by pages only spell");
        let dimensions = Ints::pack([self.kmer_len as u64].into_iter());
        let arrays = ARRAYS.into_iter().zip([&dimensions, &self.origins].map(Ints::bytes));
        arrays.chain([(RULES, file)]).map(|(tag, bytes)| Section::optional(tag, bytes)).collect()
    }

    /// Those of a file with this `catalogue` and `layout`, if it has any.
    pub(crate) fn read(
        sections: &mut Sections,
        catalogue: &Catalogue,
        layout: &Layout,
    ) -> Result<Option<Self>, Error> {
        if !sections.has(RULES) {
            return Ok(None);
        }
        let [dimensions, origins] = ARRAYS.map(|tag| sections.ints(tag));
        let kmer_len = dimensions?.iter().next().unwrap_or(0) as usize;
        let origins = origins?;
        let fits = (MIN_KMER_LEN..=256).contains(&kmer_len)
            && layout.paths().map(Paths::kmer_len).is_none_or(|own| own == kmer_len)
            && origins.len().is_multiple_of(2)
            && origins.iter().chain([catalogue.len()]).is_sorted_by(|a, b| a < b);
        if !fits {
            return Err(misfit());
        }
        Ok(Some(Self::assemble(
            kmer_len,
            origins,
            sections.blob(RULES)?,
            catalogue,
            sections.damage(),
        )))
    }

    /// The letters of a k-mer.
    #[inline(always)]
    pub fn kmer_len(&self) -> usize {
        self.kmer_len
    }

    /// The grammar whose records are the stretches. The first call reads and checks it.
    ///
    /// # Errors
    ///
    /// If the file proves damaged, or memory is refused.
    pub fn rules(&self) -> Result<&Rules, Error> {
        self.opened.get(&self.damage, || self.open())
    }

    /// The occurrence in the collection that one among the stretches is.
    #[inline]
    pub fn in_collection(&self, found: Occurrence) -> Occurrence {
        let position = self.origins.get(2 * found.record().index()) + found.start();
        Occurrence::at(&self.record_starts, position, found.strand() == Strand::Reverse)
    }

    /// The number of the stretch that has all `len` letters at `found`, which are at least k,
    /// and their offset there.
    #[inline]
    pub fn stretch_of(&self, found: Occurrence, len: usize) -> Option<(usize, u64)> {
        let position = self.record_starts.get(found.record().index()) + found.start();
        let passed = self
            .directory
            .get_or_init(|| Directory::new(&self.origins))
            .count_up_to(&self.origins, position);
        (passed % 2 == 1 && position + ((len - self.kmer_len) as u64) < self.origins.get(passed))
            .then(|| (passed / 2, position - self.origins.get(passed - 1)))
    }

    /// Appends the letters of `range` of the collection, which lies in one segment. Those of a long
    /// stretch come from its rules, as its path may pass any number of events. `other` appends the
    /// rest.
    pub(crate) fn spell(
        &self,
        range: Range<u64>,
        out: &mut Vec<u8>,
        other: impl Fn(Range<u64>, &mut Vec<u8>) -> Result<(), Error>,
    ) -> Result<(), Error> {
        let (shared, mut at) = (self.kmer_len as u64 - 1, range.start);
        for stretch in
            self.origins.count_up_to(at.saturating_sub(shared)) / 2..self.origins.len() / 2
        {
            let (start, end) =
                (self.origins.get(2 * stretch), self.origins.get(2 * stretch + 1) + shared);
            let part = at.max(start)..range.end.min(end);
            if part.start >= range.end {
                break;
            } else if end - start >= LONG_STRETCH && !part.is_empty() {
                if at < part.start {
                    other(at..part.start, out)?;
                }
                let symbols = self.rules()?.symbols();
                symbols.spell(
                    symbols.segment(stretch).1,
                    part.start - start..part.end - start,
                    out,
                );
                at = part.end;
            }
        }
        if at < range.end { other(at..range.end, out) } else { Ok(()) }
    }
}
