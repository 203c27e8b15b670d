//! Reads a large file a page at a time, and checks each page against its own checksum.

use std::borrow::Cow;
use std::fs::File;
use std::io::{Read, Seek, SeekFrom};
use std::ops::Range;
use std::sync::{Arc, Mutex, OnceLock};

use bytes::Bytes;
use stringkin_core::index_file::Error;
use stringkin_core::internal::{lock, zeros};
use xxhash_rust::xxh3::xxh3_64;

use crate::format::{CHECKSUM, PAGE, PAGE_SUMS, SECTION_HEADER};

#[derive(Debug)]
pub(crate) struct Pages {
    file: Mutex<File>,
    /// The bytes that the checksums cover.
    len: usize,
    sums: Vec<u8>,
    kept: Vec<OnceLock<Vec<u8>>>,
}

fn read_at(mut file: &File, range: Range<usize>) -> Result<Vec<u8>, Error> {
    let mut bytes = zeros(range.len())?;
    file.seek(SeekFrom::Start(range.start as u64))?;
    file.read_exact(&mut bytes)?;
    Ok(bytes)
}

impl Pages {
    /// `None` unless the file, of `size` bytes, ends with the checksums of its pages.
    pub(crate) fn new(file: File, size: usize) -> Result<Option<Self>, Error> {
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

    pub(crate) fn len(&self) -> usize {
        self.len
    }

    fn read_pages(&self, pages: Range<usize>) -> Result<Vec<u8>, Error> {
        let file = lock(&self.file);
        let bytes = read_at(&file, pages.start * PAGE..self.len.min(pages.end * PAGE))?;
        let sums = bytes.chunks(PAGE).flat_map(|page| xxh3_64(page).to_le_bytes());
        let is_whole = sums.eq(self.sums[8 * pages.start..8 * pages.end].iter().copied());
        Error::unless(is_whole, "its checksum does not match").map(|()| bytes)
    }

    /// A copy of `range`, which lies in the file.
    pub(crate) fn read(&self, range: Range<usize>) -> Result<Bytes, Error> {
        let bytes = self.read_pages(range.start / PAGE..range.end.div_ceil(PAGE))?;
        Ok(Bytes::from(bytes).slice(range.start % PAGE..range.start % PAGE + range.len()))
    }

    /// The same from pages that are kept.
    fn get(&self, range: Range<usize>) -> Result<Cow<'_, [u8]>, Error> {
        let part = |index: usize| {
            let page = match self.kept[index].get() {
                Some(page) => page,
                None => {
                    let page = self.read_pages(index..index + 1)?;
                    self.kept[index].get_or_init(|| page)
                }
            };
            Ok(&page[range.start.saturating_sub(index * PAGE)..PAGE.min(range.end - index * PAGE)])
        };
        match range.start / PAGE..range.end.div_ceil(PAGE) {
            pages if pages.len() == 1 => part(pages.start).map(Cow::from),
            pages => pages.map(part).collect::<Result<Vec<_>, _>>().map(|all| all.concat().into()),
        }
    }
}

/// The content of a section: in memory, or a part of a file that is read as it is needed.
#[derive(Clone, Debug)]
pub struct Blob(Place);

#[derive(Clone, Debug)]
enum Place {
    Loaded(Bytes),
    Paged(Arc<Pages>, Range<usize>),
}

impl From<Bytes> for Blob {
    fn from(bytes: Bytes) -> Self {
        Self(Place::Loaded(bytes))
    }
}

impl Blob {
    pub(crate) fn paged(pages: &Arc<Pages>, range: Range<usize>) -> Self {
        Self(Place::Paged(Arc::clone(pages), range))
    }

    /// Its number of bytes.
    pub fn size(&self) -> usize {
        match &self.0 {
            Place::Loaded(bytes) => bytes.len(),
            Place::Paged(_, range) => range.len(),
        }
    }

    /// All of it, if that is in memory.
    #[inline(always)]
    pub fn loaded(&self) -> Option<&Bytes> {
        if let Place::Loaded(bytes) = &self.0 { Some(bytes) } else { None }
    }

    /// All of it.
    ///
    /// # Errors
    ///
    /// If a page cannot be read, or does not match its checksum.
    pub fn load(self) -> Result<Bytes, Error> {
        match self.0 {
            Place::Loaded(bytes) => Ok(bytes),
            Place::Paged(pages, range) => pages.read(range),
        }
    }

    /// A part of it, whose pages are kept for the next call.
    ///
    /// # Errors
    ///
    /// As [`Blob::load`], and if it does not have `range`.
    pub fn get(&self, range: Range<usize>) -> Result<Cow<'_, [u8]>, Error> {
        Error::unless(
            range.start <= range.end && range.end <= self.size(),
            "a section is too short",
        )?;
        match &self.0 {
            Place::Loaded(bytes) => Ok(bytes[range].into()),
            Place::Paged(pages, own) => pages.get(own.start + range.start..own.start + range.end),
        }
    }
}
