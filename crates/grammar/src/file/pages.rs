//! Reads a large file a page at a time, and checks each page against its own checksum.

use std::borrow::Cow;
use std::fs::File;
use std::io::{Read, Seek, SeekFrom};
use std::ops::Range;
use std::sync::{Arc, Mutex, OnceLock, PoisonError};

use bytes::Bytes;
use xxhash_rust::xxh3::xxh3_64;

use super::{CHECKSUM, PAGE, PAGE_SUMS, SECTION_HEADER};
use crate::Error;
use crate::damage::damaged;

#[derive(Debug)]
pub(crate) struct Pages {
    file: Mutex<File>,
    /// The bytes that the checksums cover.
    len: usize,
    sums: Vec<u8>,
    kept: Vec<OnceLock<Vec<u8>>>,
}

fn read_at(mut file: &File, range: Range<usize>) -> Result<Vec<u8>, Error> {
    let mut bytes = vec![0; range.len()];
    file.seek(SeekFrom::Start(range.start as u64))?;
    file.read_exact(&mut bytes)?;
    Ok(bytes)
}

impl Pages {
    /// `None` unless the file, of `size` bytes, ends with the checksums of its pages.
    pub(super) fn new(file: File, size: usize) -> Result<Option<Self>, Error> {
        let Some(last) = size.checked_sub(CHECKSUM + 8) else { return Ok(None) };
        let len = read_at(&file, last..last + 8)?.try_into().map_or(0, u64::from_le_bytes) as usize;
        let count = len.div_ceil(PAGE);
        if len.checked_add(SECTION_HEADER + 8 * count) != Some(last) {
            return Ok(None);
        }
        let mut sums = read_at(&file, len..last)?;
        let is_there = sums.drain(..SECTION_HEADER).as_slice().starts_with(&PAGE_SUMS);
        Ok(is_there.then(|| Self {
            file: file.into(),
            len,
            sums,
            kept: vec![OnceLock::new(); count],
        }))
    }

    pub(super) fn len(&self) -> usize {
        self.len
    }

    fn read_pages(&self, pages: Range<usize>) -> Result<Vec<u8>, Error> {
        let file = self.file.lock().unwrap_or_else(PoisonError::into_inner);
        let bytes = read_at(&file, pages.start * PAGE..self.len.min(pages.end * PAGE))?;
        let sums = bytes.chunks(PAGE).flat_map(|page| xxh3_64(page).to_le_bytes());
        let is_whole = sums.eq(self.sums[8 * pages.start..8 * pages.end].iter().copied());
        Error::unless(is_whole, "its checksum does not match").map(|()| bytes)
    }

    /// A copy of `range`, which lies in the file.
    pub(super) fn read(&self, range: Range<usize>) -> Result<Bytes, Error> {
        let bytes = self.read_pages(range.start / PAGE..range.end.div_ceil(PAGE))?;
        Ok(Bytes::from(bytes).slice(range.start % PAGE..range.start % PAGE + range.len()))
    }

    /// The same from pages that are kept. It gives up the walk if they cannot be had.
    fn get(&self, range: Range<usize>) -> Cow<'_, [u8]> {
        let part = |index: usize| {
            let page = self.kept[index].get_or_init(|| match self.read_pages(index..index + 1) {
                Ok(page) => page,
                Err(Error::Damaged(_)) => damaged("a page does not match its checksum"),
                Err(_) => damaged("a page cannot be read"),
            });
            &page[range.start.saturating_sub(index * PAGE)..PAGE.min(range.end - index * PAGE)]
        };
        match range.start / PAGE..range.end.div_ceil(PAGE) {
            pages if pages.len() == 1 => part(pages.start).into(),
            pages => pages.flat_map(part).copied().collect(),
        }
    }
}

/// The payload of a section: in memory, or a part of a file that is read as it is needed.
#[derive(Clone, Debug)]
pub(crate) enum Blob {
    Loaded(Bytes),
    Paged(Arc<Pages>, Range<usize>),
}

impl From<Bytes> for Blob {
    fn from(bytes: Bytes) -> Self {
        Self::Loaded(bytes)
    }
}

impl Blob {
    #[inline(always)]
    pub(crate) fn loaded(&self) -> Option<&Bytes> {
        if let Self::Loaded(bytes) = self { Some(bytes) } else { None }
    }

    pub(crate) fn load(self) -> Result<Bytes, Error> {
        match self {
            Self::Loaded(bytes) => Ok(bytes),
            Self::Paged(pages, range) => pages.read(range),
        }
    }

    /// Panics, as a slice does, unless it has `range`.
    #[inline(always)]
    pub(crate) fn get(&self, range: Range<usize>) -> Cow<'_, [u8]> {
        match self {
            Self::Loaded(bytes) => bytes[range].into(),
            Self::Paged(pages, own) => {
                assert!(
                    range.start <= range.end && range.end <= own.len(),
                    "a section is too short"
                );
                pages.get(own.start + range.start..own.start + range.end)
            }
        }
    }
}
