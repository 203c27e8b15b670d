//! The arrays of records, gaps and sources, and their sections in a file.

use std::ops::Range;

use bytes::Bytes;
use stringkin_core::internal::{Ints, reserve};
use stringkin_sections::{Section, Sections};

use super::files::Files;
use crate::entropy::{pack, unpack};
use crate::{Alphabet, Error};

/// The most letters in a collection.
pub(crate) const MAX_LEN: u64 = 1 << 48;
const ALPHABETS: [Alphabet; 3] = [Alphabet::Dna, Alphabet::Protein, Alphabet::Text];

/// Positions count through all records, back to back.
#[derive(Clone, Debug)]
pub(crate) struct Catalogue {
    pub(crate) alphabet: Alphabet,
    pub(crate) gap_starts: Ints,
    pub(crate) gap_lens: Ints,
    pub(crate) gap_letters: Ints,
    pub(crate) names: Bytes,
    pub(crate) name_starts: Ints,
    pub(crate) record_starts: Ints,
    pub(crate) source_starts: Ints,
    pub(crate) named_files: Option<Files>,
}

impl Catalogue {
    pub(crate) fn is_dna(&self) -> bool {
        self.alphabet == Alphabet::Dna
    }

    #[inline]
    pub(crate) fn record_count(&self) -> usize {
        self.record_starts.len() - 1
    }

    /// The section that starts a file whose store has `store_len` letters.
    pub(crate) fn first_section(&self, store_len: usize) -> Section {
        let alphabet = ALPHABETS.iter().take_while(|&&other| other != self.alphabet).count();
        Section::required(
            *b"META",
            Ints::pack([alphabet as u64, store_len as u64].into_iter()).bytes(),
        )
    }

    /// The sections that fix where the records and their gaps lie.
    pub(crate) fn shape_sections(&self) -> [Section; 4] {
        [
            Section::required(*b"GPOS", self.gap_starts.bytes()),
            Section::required(*b"GLEN", self.gap_lens.bytes()),
            Section::required(*b"GLET", self.gap_letters.bytes()),
            Section::required(*b"RPOS", self.record_starts.bytes()),
        ]
    }

    /// The sections that name and group the records.
    pub(crate) fn name_sections(&self, is_compact: bool) -> Vec<Section> {
        let mut sections = vec![
            match is_compact {
                true => Section::required(*b"CNAM", &pack(&self.names, 1)),
                false => Section::required(*b"NAME", &self.names),
            },
            Section::required(*b"NPOS", self.name_starts.bytes()),
            Section::required(*b"SRCS", self.source_starts.bytes()),
        ];
        sections.extend(self.named_files.iter().flat_map(Files::sections));
        sections
    }

    /// The catalogue of a file, and the number of letters in its store.
    pub(crate) fn read(sections: &mut Sections) -> Result<(Self, usize), Error> {
        let meta = sections.ints(*b"META")?;
        Error::unless(meta.len() == 2 && meta.at(0) < ALPHABETS.len(), "its alphabet is unknown")?;
        let mut catalogue = Self {
            alphabet: ALPHABETS[meta.at(0)],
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
            named_files: None,
        };
        catalogue.check_records()?;
        catalogue.named_files = Files::read(sections, catalogue.record_count())?;
        Ok((catalogue, meta.at(1)))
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
    #[inline]
    pub(crate) fn len(&self) -> u64 {
        self.record_starts.get(self.record_starts.len() - 1)
    }

    /// Appends the letters of `range`, which counts through all records back to back. `spell` appends
    /// those of a part that lies in one segment.
    pub(crate) fn extract(
        &self,
        range: Range<u64>,
        out: &mut Vec<u8>,
        spell: impl Fn(Range<u64>, &mut Vec<u8>) -> Result<(), Error>,
    ) -> Result<(), Error> {
        let (Self { gap_starts, record_starts, .. }, mut at) = (self, range.start);
        reserve(out, usize::try_from(range.end - at).unwrap_or(usize::MAX))?;
        while at < range.end {
            let (gaps, known) = (gap_starts.count_up_to(at), out.len());
            let gap_end =
                gaps.checked_sub(1).map_or(0, |gap| gap_starts.get(gap) + self.gap_lens.get(gap));
            let next_gap = if gaps < gap_starts.len() { gap_starts.get(gaps) } else { u64::MAX };
            let end;
            if at < gap_end {
                end = range.end.min(gap_end);
                out.resize(known + (end - at) as usize, self.gap_letters.get(gaps - 1) as u8);
            } else {
                end = range.end.min(next_gap).min(record_starts.get(record_starts.count_up_to(at)));
                if at < end {
                    spell(at..end, out)?;
                }
            }
            let is_spelled = at < end && (out.len() - known) as u64 == end - at;
            Error::unless(is_spelled, "its pieces do not spell its records")?;
            at = end;
        }
        Ok(())
    }
}
