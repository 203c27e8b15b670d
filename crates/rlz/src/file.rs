//! The header of an RLZ file, and the frames around its blocks.
//!
//! Each checksum is seeded with the one before it, so blocks cannot be dropped or swapped.

use std::io::{Read, Write};

use stringkin_mem::Alphabet;
use stringkin_seqio::{RLZ_MAGIC, Result, refuse};
use xxhash_rust::xxh3::xxh3_64_with_seed;

use crate::block::{BLOCK_LEN, Block};
use crate::reference::Reference;

const VERSION: u32 = 1;
const ALPHABETS: [Alphabet; 3] = [Alphabet::Dna, Alphabet::Protein, Alphabet::Text];

impl Block {
    /// The block as it stands in the file, but for its checksum.
    pub(crate) fn frame(&self) -> Vec<u8> {
        let lens = [self.len, self.payload.len()].map(|len| (len as u32).to_le_bytes());
        [lens.as_flattened(), &self.hash.to_le_bytes(), &self.payload].concat()
    }
}

/// Writes an RLZ file.
pub(crate) struct FileWriter<W> {
    out: W,
    checksum: u64,
    written: u64,
}

impl<W: Write> FileWriter<W> {
    /// Writes the header.
    pub(crate) fn new(out: W, reference: &Reference) -> Result<Self> {
        let alphabet = ALPHABETS.iter().take_while(|&&a| a != reference.alphabet()).count() as u32;
        let mut writer = Self { out, checksum: 0, written: 0 };
        writer.write_checked(&[
            RLZ_MAGIC,
            &VERSION.to_le_bytes(),
            &alphabet.to_le_bytes(),
            &reference.total_len().to_le_bytes(),
            &reference.fingerprint().to_le_bytes(),
        ])?;
        Ok(writer)
    }

    /// Writes the next block, given as [`Block::frame`].
    pub(crate) fn push(&mut self, frame: &[u8]) -> Result<()> {
        self.write_checked(&[frame])
    }

    /// Writes the empty block that ends the file, and returns the file's length.
    pub(crate) fn finish(mut self) -> Result<u64> {
        self.push(&Block::default().frame())?;
        Ok(self.written)
    }

    fn write_checked(&mut self, parts: &[&[u8]]) -> Result<()> {
        let mut bytes = parts.concat();
        self.checksum = xxh3_64_with_seed(&bytes, self.checksum);
        bytes.extend_from_slice(&self.checksum.to_le_bytes());
        self.written += bytes.len() as u64;
        Ok(self.out.write_all(&bytes)?)
    }
}

/// Reads an RLZ file. Errors give the cause, and leave naming the file to the caller.
#[derive(Debug)]
pub(crate) struct FileReader<R> {
    input: R,
    checksum: u64,
    /// What has been read since the last checksum.
    unchecked: Vec<u8>,
    alphabet: u32,
    reference_len: u64,
    fingerprint: u64,
}

impl<R: Read> FileReader<R> {
    /// Reads and checks the header.
    pub(crate) fn new(mut input: R) -> Result<Self> {
        let mut magic = Vec::new();
        input.by_ref().take(RLZ_MAGIC.len() as u64).read_to_end(&mut magic)?;
        if magic.is_empty() {
            refuse!(Empty, _, "the file is empty");
        }
        if !RLZ_MAGIC.starts_with(&magic) {
            refuse!(
                Unsupported,
                _,
                "this is not an RLZ file of stringkin, or its first bytes are damaged"
            );
        }
        let mut reader = Self {
            input,
            checksum: 0,
            unchecked: magic,
            alphabet: 0,
            reference_len: 0,
            fingerprint: 0,
        };
        let version = u32::from_le_bytes(reader.read_array()?);
        if version != VERSION {
            refuse!(
                Unsupported,
                _,
                "the file has RLZ format {version} and this release reads format {VERSION}; \
                 it needs a newer stringkin, or is damaged"
            );
        }
        reader.alphabet = u32::from_le_bytes(reader.read_array()?);
        reader.reference_len = u64::from_le_bytes(reader.read_array()?);
        reader.fingerprint = u64::from_le_bytes(reader.read_array()?);
        reader.check()?;
        Ok(reader)
    }

    /// The alphabet of the reference that the file was made with.
    pub(crate) fn alphabet(&self) -> Result<Alphabet> {
        match ALPHABETS.get(self.alphabet as usize) {
            Some(&alphabet) => Ok(alphabet),
            None => refuse!(Malformed, _, "the file is damaged: it names no known alphabet"),
        }
    }

    /// Fails unless the file was made with `reference`, which is called `name`.
    pub(crate) fn check_reference(&self, reference: &Reference, name: &str) -> Result<()> {
        let (alphabet, len) = (self.alphabet()?, self.reference_len);
        let difference = if (alphabet, len) != (reference.alphabet(), reference.total_len()) {
            let (its_len, its_alphabet) = (reference.total_len(), reference.alphabet());
            format!(
                "{len} symbols of {}, not {its_len} of {}",
                alphabet.name(),
                its_alphabet.name()
            )
        } else if self.fingerprint != reference.fingerprint() {
            "the same length, but other symbols or records".into()
        } else {
            return Ok(());
        };
        refuse!(
            WrongReference,
            _,
            "{name} is the wrong reference: the one that was used has {difference}"
        )
    }

    /// Reads the next block into `block`. Returns `false` at the end of the file.
    pub(crate) fn read_block(&mut self, block: &mut Block) -> Result<bool> {
        block.len = u32::from_le_bytes(self.read_array()?) as usize;
        let payload_len = u32::from_le_bytes(self.read_array()?) as usize;
        block.hash = u64::from_le_bytes(self.read_array()?);
        if block.len > BLOCK_LEN || payload_len > Block::max_streams_len(block.len) {
            refuse!(Malformed, _, "the file is damaged: a block has an impossible length");
        }
        block.payload.clear();
        block.payload.extend_from_slice(self.read(payload_len)?);
        self.check()?;
        if block.len == 0 && self.input.read(&mut [0])? > 0 {
            refuse!(Malformed, _, "the file is damaged: more bytes follow its end");
        }
        Ok(block.len > 0)
    }

    /// Memory grows only with the bytes that are really there.
    fn read(&mut self, len: usize) -> Result<&[u8]> {
        let start = self.unchecked.len();
        if self.input.by_ref().take(len as u64).read_to_end(&mut self.unchecked)? < len {
            refuse!(Malformed, _, "the file ends early; it is cut off or damaged");
        }
        Ok(&self.unchecked[start..])
    }

    fn read_array<const N: usize>(&mut self) -> Result<[u8; N]> {
        Ok(self.read(N)?.try_into().expect("so many bytes have been read"))
    }

    fn check(&mut self) -> Result<()> {
        self.checksum = xxh3_64_with_seed(&self.unchecked, self.checksum);
        if u64::from_le_bytes(self.read_array()?) != self.checksum {
            refuse!(Malformed, _, "the file is damaged: a checksum does not match");
        }
        self.unchecked.clear();
        Ok(())
    }
}
