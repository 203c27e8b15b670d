//! The content that an index file must hold, as arrays, and their sections in the file.

use std::ops::Range;

use bytes::Bytes;
use stringkin_core::Packed;

use crate::coded::{Coded, pack, unpack};
use crate::file::{Section, Sections};
use crate::files::Files;
use crate::layout::Layout;
use crate::{Alphabet, Error};
use stringkin_core::internal::Ints;

/// The most symbols in a collection.
pub(crate) const MAX_LEN: u64 = 1 << 48;
const ALPHABETS: [Alphabet; 3] = [Alphabet::Dna, Alphabet::Protein, Alphabet::Text];

/// Positions count through all records, back to back.
#[derive(Clone, Debug)]
pub(crate) struct Stored {
    pub(crate) alphabet: Alphabet,
    /// The distinct leaves: back to back, or inside the pieces of `layout`.
    pub(crate) store: Packed<Bytes>,
    pub(crate) leaf_lens: Ints,
    /// The number of children of each rule: 1 for a run-length rule.
    pub(crate) rule_sizes: Ints,
    pub(crate) children: Ints,
    /// The count of each run-length rule.
    pub(crate) repeats: Ints,
    /// The symbol of each segment.
    pub(crate) roots: Ints,
    pub(crate) gap_starts: Ints,
    pub(crate) gap_lens: Ints,
    pub(crate) gap_letters: Ints,
    pub(crate) names: Bytes,
    pub(crate) name_starts: Ints,
    pub(crate) record_starts: Ints,
    pub(crate) source_starts: Ints,
    pub(crate) named_files: Option<Files>,
    pub(crate) layout: Option<Layout>,
    /// If the leaves and rules are here, their arrays are empty.
    pub(crate) coded: Option<Coded>,
}

/// How large a grammar is.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Size {
    pub(crate) leaves: u64,
    pub(crate) leaf_letters: u64,
    pub(crate) rules: u64,
    pub(crate) total: u64,
    pub(crate) height: u64,
}

/// The same string, to be shared.
pub(crate) fn shared(letters: Packed) -> Packed<Bytes> {
    let (len, is_dna, mut bytes) = (letters.len(), letters.is_dna(), letters.into_bytes());
    bytes.shrink_to_fit();
    Packed::from_bytes(bytes.into(), len, is_dna).expect("a string's own buffer has its size")
}

impl Stored {
    /// A collection without even a list of records.
    pub(crate) fn blank(alphabet: Alphabet) -> Self {
        let none = || Ints::pack(std::iter::empty());
        Self {
            alphabet,
            store: shared(Packed::new(alphabet == Alphabet::Dna)),
            leaf_lens: none(),
            rule_sizes: none(),
            children: none(),
            repeats: none(),
            roots: none(),
            gap_starts: none(),
            gap_lens: none(),
            gap_letters: none(),
            names: Bytes::new(),
            name_starts: none(),
            record_starts: none(),
            source_starts: none(),
            named_files: None,
            layout: None,
            coded: None,
        }
    }

    /// Its *catalogue*: the records, their gaps and their files, without a store or a symbol.
    pub(crate) fn catalogue(&self) -> Self {
        let Self { store, leaf_lens, rule_sizes, children, repeats, roots, .. } =
            Self::blank(self.alphabet);
        let (layout, coded) = (None, None);
        Self {
            store,
            leaf_lens,
            rule_sizes,
            children,
            repeats,
            roots,
            layout,
            coded,
            ..self.clone()
        }
    }

    pub(crate) fn is_dna(&self) -> bool {
        self.alphabet == Alphabet::Dna
    }

    /// Its height is left at 0, unless the rules are coded.
    pub(crate) fn size(&self) -> Size {
        let Self { leaf_lens, rule_sizes, children, repeats, roots, coded, .. } = self;
        let leaf_letters = leaf_lens.iter().fold(0, u64::saturating_add);
        let total =
            leaf_letters.saturating_add((children.len() + repeats.len() + roots.len()) as u64);
        let (leaves, rules) = (leaf_lens.len() as u64, rule_sizes.len() as u64);
        coded
            .as_ref()
            .map_or(Size { leaves, leaf_letters, rules, total, height: 0 }, |coded| coded.size)
    }

    pub(crate) fn content_hash(&self) -> u64 {
        let mut hasher = xxhash_rust::xxh3::Xxh3::new();
        for section in self.content_sections() {
            hasher.update(section.payload());
        }
        hasher.digest()
    }

    /// The sections that fix the records' content, without their names.
    fn content_sections(&self) -> Vec<Section> {
        let alphabet = ALPHABETS.iter().take_while(|&&other| other != self.alphabet).count();
        let meta = Ints::pack([alphabet as u64, self.store.len() as u64].into_iter());
        let mut sections = vec![
            Section::required(*b"META", meta.bytes()),
            Section::required(*b"LEAF", self.store.buffer()),
            Section::required(*b"LLEN", self.leaf_lens.bytes()),
            Section::required(*b"RLEN", self.rule_sizes.bytes()),
            Section::required(*b"KIDS", self.children.bytes()),
            Section::required(*b"REPS", self.repeats.bytes()),
            Section::required(*b"ROOT", self.roots.bytes()),
            Section::required(*b"GPOS", self.gap_starts.bytes()),
            Section::required(*b"GLEN", self.gap_lens.bytes()),
            Section::required(*b"GLET", self.gap_letters.bytes()),
            Section::required(*b"RPOS", self.record_starts.bytes()),
        ];
        sections.extend(self.layout.iter().flat_map(Layout::sections));
        sections
    }

    pub(crate) fn sections(&self) -> Vec<Section> {
        let mut sections = self.content_sections();
        sections.extend(self.coded.iter().flat_map(Coded::sections));
        sections.extend([
            match self.coded.as_ref().is_some_and(Coded::has_letters) {
                true => Section::required(*b"CNAM", &pack(&self.names, 1)),
                false => Section::required(*b"NAME", &self.names),
            },
            Section::required(*b"NPOS", self.name_starts.bytes()),
            Section::required(*b"SRCS", self.source_starts.bytes()),
        ]);
        sections.extend(self.named_files.iter().flat_map(Files::sections));
        sections
    }

    /// The catalogue of a file, and the number of letters in its store.
    pub(crate) fn read_catalogue(sections: &mut Sections) -> Result<(Self, usize), Error> {
        let meta = sections.ints(*b"META")?;
        Error::unless(meta.len() == 2 && meta.at(0) < ALPHABETS.len(), "its alphabet is unknown")?;
        let mut stored = Self {
            gap_starts: sections.ints(*b"GPOS")?,
            gap_lens: sections.ints(*b"GLEN")?,
            gap_letters: sections.ints(*b"GLET")?,
            record_starts: sections.ints(*b"RPOS")?,
            names: match sections.has(*b"CNAM") {
                true => unpack(&sections.bytes(*b"CNAM")?)?.into(),
                false => sections.bytes(*b"NAME")?,
            },
            name_starts: sections.ints(*b"NPOS")?,
            source_starts: sections.ints(*b"SRCS")?,
            ..Self::blank(ALPHABETS[meta.at(0)])
        };
        stored.check_records()?;
        stored.named_files = Files::read(sections, stored.record_starts.len() - 1)?;
        Ok((stored, meta.at(1)))
    }

    /// The sections that [`Stored::read_rest`] may take.
    pub(crate) fn rest_tags() -> impl Iterator<Item = [u8; 4]> {
        let own = [*b"LEAF", *b"LLEN", *b"RLEN", *b"KIDS", *b"REPS", *b"ROOT"];
        own.into_iter().chain(Layout::tags()).chain(Coded::tags())
    }

    /// Adds the rest of the file, whose store has `len` letters, to its catalogue.
    pub(crate) fn read_rest(self, sections: &mut Sections, len: usize) -> Result<Self, Error> {
        let store = Packed::from_bytes(sections.bytes(*b"LEAF")?, len, self.is_dna());
        let layout = Layout::read(sections, &self, len)?;
        let coded = Coded::read(sections, layout.is_none())?;
        // In format 2, pieces without paths came with plain rules.
        let is_plain = |layout: &Layout| layout.paths.is_none() && sections.version() == 2;
        let has_rules = layout.as_ref().is_none_or(|layout| coded.is_some() != is_plain(layout));
        Error::unless(has_rules, "it has no rules")?;
        Ok(Self {
            store: store.ok_or_else(|| Error::Damaged("its leaves have the wrong size".into()))?,
            leaf_lens: sections.ints(*b"LLEN")?,
            rule_sizes: sections.ints(*b"RLEN")?,
            children: sections.ints(*b"KIDS")?,
            repeats: sections.ints(*b"REPS")?,
            roots: sections.ints(*b"ROOT")?,
            layout,
            coded,
            ..self
        })
    }

    fn check_records(&self) -> Result<(), Error> {
        let records = self.record_starts.len().saturating_sub(1);
        let len = self.record_starts.iter().last().unwrap_or(0);
        let gaps = self.gap_starts.len();
        let fits = self.record_starts.are_offsets_up_to(len.min(MAX_LEN))
            && u32::try_from(records).is_ok()
            && self.name_starts.len() == records + 1
            && self.name_starts.are_offsets_up_to(self.names.len() as u64)
            && self.source_starts.are_offsets_up_to(records as u64)
            && self.source_starts.iter().is_sorted_by(|a, b| a < b)
            && (self.gap_lens.len(), self.gap_letters.len()) == (gaps, gaps);
        Error::unless(fits, "its records do not add up")
    }

    /// The name, the path and the records of each file. Without names, each source is one.
    pub(crate) fn files(&self) -> impl Iterator<Item = (&[u8], &[u8], Range<usize>)> {
        let sources = if self.named_files.is_some() { 0 } else { self.source_starts.len() - 1 };
        let unnamed =
            (0..sources).map(|source| (&[][..], &[][..], self.source_starts.range(source)));
        self.named_files.iter().flat_map(Files::iter).chain(unnamed)
    }

    /// The collection's length.
    pub(crate) fn len(&self) -> u64 {
        self.record_starts.get(self.record_starts.len() - 1)
    }
}
