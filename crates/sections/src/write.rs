//! Writes a header, tagged sections and their checksums.

use std::io::{self, Write};

use bytes::Bytes;
use stringkin_core::index_file::{FORMAT_VERSION, MAGIC};
use xxhash_rust::xxh3::{Xxh3, xxh3_64};

use crate::format::{
    ALIGNED, CACHE_LINE, CHECKSUM, HEADER, PAGE, PAGE_SUMS, PAGED_FROM, REQUIRED, SECTION_HEADER,
};

/// One tagged part of a file.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Section {
    tag: [u8; 4],
    flags: u32,
    payload: Bytes,
}

impl Section {
    /// A section without which a reader must refuse the file.
    pub fn required(tag: [u8; 4], payload: &Bytes) -> Self {
        Self { tag, flags: REQUIRED, payload: payload.clone() }
    }

    /// A section that a reader may skip.
    pub fn optional(tag: [u8; 4], payload: &Bytes) -> Self {
        Self { tag, flags: 0, payload: payload.clone() }
    }

    /// An optional section that is read a cache line at a time.
    pub fn aligned(tag: [u8; 4], payload: &Bytes) -> Self {
        Self { tag, flags: ALIGNED, payload: payload.clone() }
    }

    fn size(&self) -> usize {
        SECTION_HEADER + self.payload.len().next_multiple_of(8)
    }

    /// Its content.
    pub fn payload(&self) -> &[u8] {
        &self.payload
    }
}

/// Puts a section of zeros before each aligned one.
fn padded(sections: &[Section]) -> Vec<Section> {
    let mut padded: Vec<Section> = Vec::new();
    for section in sections {
        if section.flags & ALIGNED != 0 {
            let at = HEADER + padded.iter().map(Section::size).sum::<usize>() + 2 * SECTION_HEADER;
            padded
                .push(Section::optional(*b"zero", &vec![0; at.wrapping_neg() % CACHE_LINE].into()));
        }
        padded.push(section.clone());
    }
    padded
}

/// Writes bytes, and hashes them all and each page.
struct Hashing<W> {
    writer: W,
    all: Xxh3,
    /// The page that is not full yet, and the checksums of the others.
    page: Vec<u8>,
    sums: Vec<u8>,
}

impl<W: Write> Hashing<W> {
    fn put(&mut self, mut bytes: &[u8]) -> io::Result<()> {
        while let Some(part @ [_, ..]) = bytes.split_off(..bytes.len().min(PAGE - self.page.len()))
        {
            self.page.extend_from_slice(part);
            if self.page.len() == PAGE {
                self.end_page()?;
            }
        }
        Ok(())
    }

    fn end_page(&mut self) -> io::Result<()> {
        if !self.page.is_empty() {
            self.all.update(&self.page);
            self.sums.extend(xxh3_64(&self.page).to_le_bytes());
        }
        self.writer.write_all(self.page.drain(..).as_slice())
    }

    fn put_section(&mut self, Section { tag, flags, payload }: &Section) -> io::Result<()> {
        self.put(
            &[&tag[..], &flags.to_le_bytes(), &(payload.len() as u64).to_le_bytes()].concat(),
        )?;
        self.put(payload)?;
        self.put(&[0; 8][..payload.len().wrapping_neg() % 8])
    }
}

/// Writes a whole file and returns its size.
///
/// # Errors
///
/// Those of `writer`.
pub fn write_sections(sections: &[Section], writer: impl Write) -> io::Result<u64> {
    let sections = &padded(sections);
    let body = HEADER + sections.iter().map(Section::size).sum::<usize>();
    let is_paged = body >= PAGED_FROM;
    let sums = if is_paged { SECTION_HEADER + 8 * body.div_ceil(PAGE) + 8 } else { 0 };
    let (len, count) =
        ((body + sums + CHECKSUM) as u64, sections.len() as u32 + u32::from(is_paged));
    let mut out = Hashing { writer, all: Xxh3::new(), page: Vec::new(), sums: Vec::new() };
    out.put(
        &[&MAGIC[..], &FORMAT_VERSION.to_le_bytes(), &count.to_le_bytes(), &len.to_le_bytes()]
            .concat(),
    )?;
    sections.iter().try_for_each(|section| out.put_section(section))?;
    out.end_page()?;
    if is_paged {
        let sums = [&out.sums[..], &(body as u64).to_le_bytes()].concat();
        out.put_section(&Section::optional(PAGE_SUMS, &sums.into()))?;
        out.end_page()?;
    }
    out.writer.write_all(&out.all.digest().to_le_bytes())?;
    out.writer.flush()?;
    Ok(len)
}
