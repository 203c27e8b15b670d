//! The container of an index file: a header, tagged sections, a checksum. `docs/format.md`
//! specifies it.

mod read;

use std::io::{self, Write};

use bytes::Bytes;
pub use read::Sections;
use xxhash_rust::xxh3::Xxh3;

/// The first bytes of every index file.
pub const MAGIC: [u8; 8] = *b"\x89SKN\r\n\x1a\n";
/// The format that this release writes, and the newest that it reads.
pub const FORMAT_VERSION: u32 = 2;

const HEADER: usize = 24;
const SECTION_HEADER: usize = 16;
const CHECKSUM: usize = 8;
const REQUIRED: u32 = 1;
/// The flag of a section whose payload starts at a multiple of [`CACHE_LINE`] in the file.
const ALIGNED: u32 = 2;
const CACHE_LINE: usize = 64;

/// One tagged part of a file.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Section {
    tag: [u8; 4],
    flags: u32,
    payload: Bytes,
}

impl Section {
    /// A section without which a reader must refuse the file.
    pub(crate) fn required(tag: [u8; 4], payload: &Bytes) -> Self {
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

    pub(crate) fn payload(&self) -> &[u8] {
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

/// Writes a whole file and returns its size.
pub fn write_sections(sections: &[Section], mut writer: impl Write) -> io::Result<u64> {
    let sections = &padded(sections);
    let len = (HEADER + sections.iter().map(Section::size).sum::<usize>() + CHECKSUM) as u64;
    let mut hasher = Xxh3::new();
    let mut put = |bytes: &[u8]| {
        hasher.update(bytes);
        writer.write_all(bytes)
    };
    let count = sections.len() as u32;
    put(&[&MAGIC[..], &FORMAT_VERSION.to_le_bytes(), &count.to_le_bytes(), &len.to_le_bytes()]
        .concat())?;
    for Section { tag, flags, payload } in sections {
        put(&[&tag[..], &flags.to_le_bytes(), &(payload.len() as u64).to_le_bytes()].concat())?;
        put(payload)?;
        put(&[0; 8][..payload.len().wrapping_neg() % 8])?;
    }
    writer.write_all(&hasher.digest().to_le_bytes())?;
    writer.flush()?;
    Ok(len)
}
