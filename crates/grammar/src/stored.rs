//! The content that an index file must hold, as arrays, and their sections in the file.

use std::ops::Range;

use bytes::Bytes;
use stringkin_core::Packed;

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
}

impl Stored {
    /// The sections that fix the records' content, without their names.
    pub(crate) fn content_sections(&self) -> Vec<Section> {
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
        sections.extend([
            Section::required(*b"NAME", &self.names),
            Section::required(*b"NPOS", self.name_starts.bytes()),
            Section::required(*b"SRCS", self.source_starts.bytes()),
        ]);
        sections.extend(self.named_files.iter().flat_map(Files::sections));
        sections
    }

    pub(crate) fn read(sections: &mut Sections) -> Result<Self, Error> {
        let meta = sections.ints(*b"META")?;
        Error::unless(meta.len() == 2 && meta.at(0) < ALPHABETS.len(), "its alphabet is unknown")?;
        let alphabet = ALPHABETS[meta.at(0)];
        let store =
            Packed::from_bytes(sections.bytes(*b"LEAF")?, meta.at(1), alphabet == Alphabet::Dna);
        let mut stored = Self {
            alphabet,
            store: store.ok_or_else(|| Error::Damaged("its leaves have the wrong size".into()))?,
            leaf_lens: sections.ints(*b"LLEN")?,
            rule_sizes: sections.ints(*b"RLEN")?,
            children: sections.ints(*b"KIDS")?,
            repeats: sections.ints(*b"REPS")?,
            roots: sections.ints(*b"ROOT")?,
            gap_starts: sections.ints(*b"GPOS")?,
            gap_lens: sections.ints(*b"GLEN")?,
            gap_letters: sections.ints(*b"GLET")?,
            record_starts: sections.ints(*b"RPOS")?,
            names: sections.bytes(*b"NAME")?,
            name_starts: sections.ints(*b"NPOS")?,
            source_starts: sections.ints(*b"SRCS")?,
            named_files: None,
            layout: Layout::read(sections)?,
        };
        stored.check_records()?;
        stored.named_files = Files::read(sections, stored.record_starts.len() - 1)?;
        Ok(stored)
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

    /// The pieces, if they are the whole collection.
    pub(crate) fn whole(&self) -> Option<&Layout> {
        self.layout.as_ref().filter(|layout| layout.reach.is_none())
    }

    /// The collection's length.
    pub(crate) fn len(&self) -> u64 {
        self.record_starts.get(self.record_starts.len() - 1)
    }
}
