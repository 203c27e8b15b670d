//! Reads a file into one buffer, checks it, and lends out its sections.
//!
//! The file is read rather than mapped: a private copy can sit in huge pages, which makes random
//! look-ups faster, and it cannot change after its checksum has been checked.

use std::fs::File;
use std::io::{self, Read, Seek, SeekFrom};
use std::ops::Range;
use std::path::Path;
use std::sync::Arc;

use bytes::{Buf, Bytes};
use stringkin_core::index_file::{Error, FORMAT_VERSION, MAGIC};
use stringkin_core::internal::{HUGE_PAGE, Ints, huge_zeros, reserve};
use xxhash_rust::xxh3::{Xxh3, xxh3_64};

use crate::damage::Damage;
use crate::format::{CHECKSUM, HEADER, REQUIRED, SECTION_HEADER};
use crate::pages::{Blob, Pages};

/// The bytes that are read at a time. They are hashed while the cache still holds them.
const STEP: usize = 256 << 10;

/// The sections of a file that have not been taken yet.
///
/// # Errors
///
/// Opening fails if the file cannot be read, is no index, is cut off or altered, or has a newer format.
/// Taking a section fails if that is missing.
#[derive(Clone, Debug)]
pub struct Sections {
    listed: Vec<Listed>,
    version: u32,
    damage: Damage,
}

#[derive(Clone, Debug)]
struct Listed {
    tag: [u8; 4],
    flags: u32,
    payload: Blob,
}

/// Checks the first bytes of a file, and returns its version and number of sections, and its stated
/// size.
fn header(start: &[u8]) -> Result<([u32; 2], u64), Error> {
    if start.is_empty() || !MAGIC.starts_with(&start[..start.len().min(MAGIC.len())]) {
        return Err(Error::NotAnIndex);
    }
    let cut_off = Error::cut_off((HEADER + CHECKSUM) as u64, start.len() as u64);
    let mut fields = start.get(MAGIC.len()..HEADER).ok_or(cut_off)?;
    match fields.get_u32_le() {
        version @ 1..=FORMAT_VERSION => Ok(([version, fields.get_u32_le()], fields.get_u64_le())),
        0 => Err(Error::Damaged("its format version is 0".into())),
        version => Err(Error::newer_format(version)),
    }
}

fn check_size(expected: u64, found: u64) -> Result<(), Error> {
    if found < expected {
        return Err(Error::cut_off(expected, found));
    }
    Error::unless(
        found == expected && found >= (HEADER + CHECKSUM) as u64,
        "it is longer than its header says",
    )
}

fn read_header(reader: &mut impl Read) -> io::Result<Vec<u8>> {
    let mut start = Vec::new();
    reader.take(HEADER as u64).read_to_end(&mut start)?;
    Ok(start)
}

/// Fills `content` from the start of `file`, which is at `path`, and returns its hash. The first
/// thread hashes all of it, so it reads the smallest part.
fn read_hashed(
    file: &mut File,
    path: &Path,
    content: &mut [u8],
    threads: usize,
) -> io::Result<u64> {
    let others = threads.clamp(1, 4) - 1;
    let share = (content.len() * 5 / (5 * others + 4) / HUGE_PAGE * HUGE_PAGE).max(HUGE_PAGE);
    let own = content.len().saturating_sub(others * share).next_multiple_of(HUGE_PAGE);
    let (head, rest) = content.split_at_mut(own.min(content.len()));
    let mut hasher = Xxh3::new();
    file.rewind()?;
    let is_read = std::thread::scope(|scope| {
        let spawn = |(at, part): (usize, _)| {
            stringkin_core::internal::spawn_scoped(scope, move || {
                let mut file = File::open(path)?;
                file.seek(SeekFrom::Start(at as u64))?;
                file.read_exact(part)
            })
        };
        let readers = Vec::from_iter((own..).step_by(share).zip(rest.chunks_mut(share)).map(spawn));
        for part in head.chunks_mut(STEP) {
            file.read_exact(part)?;
            hasher.update(part);
        }
        let done = readers.into_iter().map(|reader| reader.ok()?.join().ok()?.ok());
        io::Result::Ok(done.collect::<Option<()>>().is_some())
    })?;
    // A thread that could not start or read leaves the work, and the error, to this one.
    if !is_read {
        file.read_exact(rest)?;
    }
    hasher.update(rest);
    Ok(hasher.digest())
}

impl Sections {
    /// Reads a file on up to `threads` threads.
    pub fn open(path: &Path, threads: usize) -> Result<Self, Error> {
        let mut file = File::open(path)?;
        let metadata = file.metadata()?;
        if !metadata.is_file() {
            return Self::read_from(file);
        }
        check_size(header(&read_header(&mut file)?)?.1, metadata.len())?;
        let len =
            usize::try_from(metadata.len()).map_err(|_| Error::TooLarge("the address space"))?;
        let mut buffer = huge_zeros(len)?;
        let (content, checksum) = buffer[..len].split_at_mut(len - CHECKSUM);
        let hash = read_hashed(&mut file, path, content, threads)?;
        file.seek(SeekFrom::Start(content.len() as u64))?;
        file.read_exact(checksum)?;
        Self::split(Bytes::from_owner(buffer).slice(..len), |_| hash)
    }

    /// Finds the sections of a file without reading them, if its pages have checksums.
    pub fn open_by_pages(path: &Path) -> Result<Option<Self>, Error> {
        let metadata = path.metadata()?;
        let Some(size) = usize::try_from(metadata.len()).ok().filter(|_| metadata.is_file()) else {
            return Ok(None);
        };
        let mut file = File::open(path)?;
        let ([version, count], len) = header(&read_header(&mut file)?)?;
        check_size(len, metadata.len())?;
        let Some(pages) = Pages::new(file, size)?.map(Arc::new) else { return Ok(None) };
        let part = |range| Blob::paged(&pages, range);
        Self::list([version, count.wrapping_sub(1)], pages.len(), part).map(Some)
    }

    /// Reads a stream to its end.
    pub fn read_from(mut reader: impl Read) -> Result<Self, Error> {
        let mut bytes = read_header(&mut reader)?;
        let mut rest = reader.take(header(&bytes)?.1);
        // The buffer grows as bytes arrive, so a false size in the header allocates nothing.
        loop {
            reserve(&mut bytes, STEP)?;
            if rest.by_ref().take(STEP as u64).read_to_end(&mut bytes)? < STEP {
                break;
            }
        }
        Self::parse(bytes.into())
    }

    /// Splits the content of a file.
    pub fn parse(bytes: Bytes) -> Result<Self, Error> {
        Self::split(bytes, xxh3_64)
    }

    fn split(mut bytes: Bytes, hash: impl FnOnce(&[u8]) -> u64) -> Result<Self, Error> {
        let (head, len) = header(&bytes)?;
        check_size(len, bytes.len() as u64)?;
        let checksum = bytes.split_off(bytes.len() - CHECKSUM).get_u64_le();
        Error::unless(hash(&bytes) == checksum, "its checksum does not match")?;
        Self::list(head, bytes.len(), |range| bytes.slice(range).into())
    }

    /// The `count` sections between a file's header and `end`. `part` gives any part of that.
    fn list(
        [version, count]: [u32; 2],
        end: usize,
        part: impl Fn(Range<usize>) -> Blob,
    ) -> Result<Self, Error> {
        let (mut sections, mut at) = (Vec::new(), HEADER);
        while at + SECTION_HEADER <= end {
            let mut fields = part(at..at + SECTION_HEADER).load()?;
            let (tag, flags, len) =
                (fields.get_u32_le().to_le_bytes(), fields.get_u32_le(), fields.get_u64_le());
            at += SECTION_HEADER;
            Error::unless(len <= ((end - at) & !7) as u64, "a section is too long")?;
            sections.push(Listed { tag, flags, payload: part(at..at + len as usize) });
            at += (len as usize).next_multiple_of(8);
        }
        Error::unless(at == end && sections.len() == count as usize, "its sections do not add up")?;
        Ok(Self { listed: sections, version, damage: Damage::of_file() })
    }

    /// The format of their file.
    pub fn version(&self) -> u32 {
        self.version
    }

    /// Where whoever reads their tables takes note of a fault.
    #[doc(hidden)]
    pub fn damage(&self) -> &Damage {
        &self.damage
    }

    /// Whether the section `tag` is there.
    pub fn has(&self, tag: [u8; 4]) -> bool {
        self.listed.iter().any(|section| section.tag == tag)
    }

    /// Takes the section `tag`.
    pub fn bytes(&mut self, tag: [u8; 4]) -> Result<Bytes, Error> {
        self.blob(tag)?.load()
    }

    /// Takes the section `tag`, and leaves it in the file if that is read by pages.
    pub fn blob(&mut self, tag: [u8; 4]) -> Result<Blob, Error> {
        let index = self.listed.iter().position(|section| section.tag == tag);
        Ok(self.listed.remove(index.ok_or_else(|| damaged(tag, "is missing"))?).payload)
    }

    /// Takes the section `tag`, which is an array.
    pub fn ints(&mut self, tag: [u8; 4]) -> Result<Ints, Error> {
        Ints::from_bytes(self.bytes(tag)?).ok_or_else(|| damaged(tag, "has the wrong size"))
    }

    /// With the required sections and the section `also` in memory.
    #[doc(hidden)]
    pub fn with_loaded(mut self, also: [u8; 4]) -> Result<Self, Error> {
        let is_wanted =
            |section: &&mut Listed| section.flags & REQUIRED != 0 || section.tag == also;
        for section in self.listed.iter_mut().filter(is_wanted) {
            section.payload = section.payload.clone().load()?.into();
        }
        Ok(self)
    }

    /// Fails unless each required section has been taken, or `is_known`.
    #[doc(hidden)]
    pub fn check_required(&self, is_known: impl Fn([u8; 4]) -> bool) -> Result<(), Error> {
        match self
            .listed
            .iter()
            .find(|section| section.flags & REQUIRED != 0 && !is_known(section.tag))
        {
            Some(section) => Err(damaged(section.tag, "is unknown; a newer stringkin may read it")),
            None => Ok(()),
        }
    }
}

fn damaged(tag: [u8; 4], why: &str) -> Error {
    Error::Damaged(format!("section {} {why}", tag.escape_ascii()))
}
