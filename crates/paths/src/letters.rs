//! The letters of a store, in memory or in a file.

use std::ops::Range;

use bytes::Bytes;
use stringkin_core::Packed;
use stringkin_core::internal::strands::reverse_complement;
use stringkin_sections::{Blob, Error};

/// The packed letters of a store.
#[derive(Clone, Debug)]
pub struct Letters {
    bytes: Blob,
    pub(crate) len: usize,
    pub(crate) is_dna: bool,
}

impl From<Packed> for Letters {
    fn from(letters: Packed) -> Self {
        let (len, is_dna, mut bytes) = (letters.len(), letters.is_dna(), letters.into_bytes());
        bytes.shrink_to_fit();
        Self { bytes: Bytes::from(bytes).into(), len, is_dna }
    }
}

impl Letters {
    /// The `len` letters whose [buffer](Packed::as_bytes) is `bytes`.
    ///
    /// # Errors
    ///
    /// [`Error::Damaged`] if that has another size.
    pub fn new(bytes: Blob, len: usize, is_dna: bool) -> Result<Self, Error> {
        let letters = Self { bytes, len, is_dna };
        let size = len.div_ceil(letters.per_byte()).saturating_add(Packed::PADDING);
        Error::unless(letters.bytes.size() == size, "its leaves have the wrong size")
            .map(|()| letters)
    }

    fn per_byte(&self) -> usize {
        if self.is_dna { 4 } else { 1 }
    }

    /// All of them, if they are in memory.
    pub fn packed(&self) -> Option<Packed<Bytes>> {
        Packed::from_bytes(self.bytes.loaded()?.clone(), self.len, self.is_dna)
    }

    /// Appends `range` of the text: the store and, in DNA, its reverse complement after it.
    ///
    /// # Errors
    ///
    /// If the range does not lie on one strand, or the file cannot be read.
    pub fn unpack(&self, range: Range<usize>, out: &mut Vec<u8>) -> Result<(), Error> {
        if range.end <= self.len {
            return self.unpack_forward(range, out);
        }
        let fits = self.is_dna && self.len <= range.start && range.end <= 2 * self.len;
        Error::unless(fits, "a path leaves the text")?;
        let first = out.len();
        self.unpack_forward(2 * self.len - range.end..2 * self.len - range.start, out)?;
        reverse_complement(&mut out[first..]);
        Ok(())
    }

    fn unpack_forward(&self, range: Range<usize>, out: &mut Vec<u8>) -> Result<(), Error> {
        // The letters around a part that starts with a byte stand in for the zeros around a string.
        let (first, skipped) = (range.start / self.per_byte(), range.start % self.per_byte());
        let len = skipped + range.len();
        let bytes =
            self.bytes.get(first..first + len.div_ceil(self.per_byte()) + Packed::PADDING)?;
        let part = Packed::from_bytes(&bytes[..], len, self.is_dna);
        part.expect("it has that size").unpack(skipped..len, out);
        Ok(())
    }
}
