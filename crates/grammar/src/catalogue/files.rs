//! The files that a collection was made from, as its index stores them.

use std::ops::Range;

use bytes::Bytes;
use stringkin_core::internal::Ints;

use crate::Error;
use stringkin_sections::{Section, Sections};

const TAGS: [[u8; 4]; 3] = [*b"gnam", *b"gpos", *b"grec"];

/// One file, which may have no record. Its name and its path are empty if they are not known.
#[derive(Clone, Debug, Default)]
pub(crate) struct File {
    pub(crate) name: Vec<u8>,
    pub(crate) path: Vec<u8>,
    pub(crate) first_record: u64,
}

#[derive(Clone, Debug)]
pub(crate) struct Files {
    /// The name and then the path of each file.
    labels: Bytes,
    label_starts: Ints,
    /// The first record of each file, then the number of records.
    record_starts: Ints,
}

impl Files {
    /// `None` if no file has a name, as the sources then tell all.
    pub(crate) fn new(files: &[File], records: usize) -> Option<Self> {
        files.iter().find(|file| !file.name.is_empty())?;
        let labels = Vec::from_iter(files.iter().flat_map(|file| [&file.name[..], &file.path]));
        let (lens, joined) = (labels.iter().map(|label| label.len() as u64), labels.concat());
        let firsts =
            Vec::from_iter(files.iter().map(|file| file.first_record).chain([records as u64]));
        Some(Self {
            label_starts: Ints::offsets(lens, joined.len() as u64),
            labels: joined.into(),
            record_starts: Ints::pack(firsts.into_iter()),
        })
    }

    pub(crate) fn sections(&self) -> [Section; 3] {
        let payloads = [&self.labels, self.label_starts.bytes(), self.record_starts.bytes()];
        std::array::from_fn(|index| Section::optional(TAGS[index], payloads[index]))
    }

    pub(crate) fn read(sections: &mut Sections, records: usize) -> Result<Option<Self>, Error> {
        if !sections.has(TAGS[0]) {
            return Ok(None);
        }
        let (labels, label_starts) = (sections.bytes(TAGS[0])?, sections.ints(TAGS[1])?);
        let record_starts = sections.ints(TAGS[2])?;
        let fits = record_starts.are_offsets_up_to(records as u64)
            && u32::try_from(record_starts.len()).is_ok()
            && label_starts.len() + 1 == 2 * record_starts.len()
            && label_starts.are_offsets_up_to(labels.len() as u64);
        Error::unless(fits, "its genomes do not add up")?;
        Ok(Some(Self { labels, label_starts, record_starts }))
    }

    /// The name, the path and the records of each file.
    pub(crate) fn iter(&self) -> impl Iterator<Item = (&[u8], &[u8], Range<usize>)> {
        let label = |index| &self.labels[self.label_starts.range(index)];
        (0..self.record_starts.len() - 1)
            .map(move |file| (label(2 * file), label(2 * file + 1), self.record_starts.range(file)))
    }
}
