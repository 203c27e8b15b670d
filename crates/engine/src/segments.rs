//! Queries, cut into packed *segments*: stretches in which every letter can match.

use std::ops::Range;

use stringkin_core::Packed;
use stringkin_core::internal::reserve;
use stringkin_fm::Query;
use stringkin_grammar::Alphabet;

#[derive(Clone, Debug)]
struct Segment {
    bytes: Range<usize>,
    len: usize,
    origin: u64,
}

/// The segments that are searched together, in one buffer.
#[derive(Debug)]
pub(crate) struct Segments {
    bytes: Vec<u8>,
    segments: Vec<Segment>,
    packer: Packed,
    folds_case: bool,
    next_origin: u64,
}

impl Segments {
    pub(crate) fn new(alphabet: Alphabet) -> Self {
        Self {
            bytes: Vec::new(),
            segments: Vec::new(),
            packer: Packed::new(alphabet == Alphabet::Dna),
            folds_case: alphabet == Alphabet::Protein,
            next_origin: 1,
        }
    }

    #[inline]
    pub(crate) fn clear(&mut self) {
        self.bytes.clear();
        self.segments.clear();
    }

    /// Takes the memory for segments of so many `letters`, unless the system refuses it.
    #[inline]
    pub(crate) fn reserve(&mut self, letters: usize) -> std::io::Result<()> {
        reserve(&mut self.bytes, letters >> usize::from(self.packer.is_dna()))
    }

    /// Returns the length of the segment that `letters` start with, and adds it unless it is
    /// shorter than `min_len`.
    #[inline]
    pub(crate) fn push(&mut self, letters: &[u8], min_len: usize) -> usize {
        let start = self.bytes.len();
        let len = if self.packer.is_dna() { Packed::leading_bases(letters) } else { letters.len() };
        if len >= min_len {
            match self.packer.is_dna() {
                true => Packed::append_strands(&letters[..len], &mut self.bytes),
                false => self.push_bytes(letters),
            }
            self.segments.push(Segment {
                bytes: start..self.bytes.len(),
                len,
                origin: self.next_origin,
            });
            self.next_origin += 2 * len as u64 + 1;
        }
        len
    }

    fn push_bytes(&mut self, letters: &[u8]) {
        let start = self.bytes.len();
        self.packer.clear();
        self.packer.extend_letters(letters);
        self.bytes.extend_from_slice(self.packer.as_bytes());
        if self.folds_case {
            self.bytes[start..].make_ascii_uppercase();
        }
    }

    /// Forgets all others, and returns the segment that `letters` start with, which may be empty.
    #[inline]
    pub(crate) fn only(&mut self, letters: &[u8]) -> Query<'_> {
        self.clear();
        self.push(letters, 0);
        self.view(&self.segments[0])
    }

    #[inline]
    pub(crate) fn iter(&self) -> impl Iterator<Item = Query<'_>> {
        self.segments.iter().map(|segment| self.view(segment))
    }

    #[inline]
    fn view(&self, &Segment { ref bytes, len, origin }: &Segment) -> Query<'_> {
        let dna = self.packer.is_dna();
        let text = Packed::from_bytes(&self.bytes[bytes.clone()], len << usize::from(dna), dna);
        Query::new(text.expect("the bytes are those of a packed string"), origin)
    }
}
