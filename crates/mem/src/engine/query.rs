//! Queries, cut into packed *segments*: stretches in which every letter can match.

use std::ops::Range;

use stringkin_core::Packed;
use stringkin_grammar::Alphabet;

/// One segment.
#[derive(Clone, Debug)]
pub(crate) struct Query<'q> {
    /// The segment and, in DNA, its reverse complement after it. So position `p` has its mirror
    /// image at `2 * len - p`, and no comparison has to reverse a word.
    pub(crate) text: Packed<&'q [u8]>,
    pub(crate) len: usize,
    /// Added to a position, it gives a number that no other segment of the searcher has.
    pub(crate) origin: u64,
}

impl Query<'_> {
    /// The place that mirrors the gap before position `at`.
    #[inline(always)]
    pub(crate) fn mirror(&self, at: usize) -> usize {
        2 * self.len - at
    }

    /// The reverse complement of `span`, as a part of the text.
    #[inline(always)]
    pub(crate) fn mirrored(&self, span: &Range<usize>) -> Range<usize> {
        self.mirror(span.end)..self.mirror(span.start)
    }

    /// Asks for the start of the segment on each strand, which for a read is all of it.
    #[inline(always)]
    pub(crate) fn prefetch(&self) {
        self.text.prefetch(0);
        self.text.prefetch(self.len);
        self.text.prefetch(self.text.len());
    }

    /// A chunk of the letters before position `end` of the text, the last in the lowest bits.
    #[inline(always)]
    pub(crate) fn backward(&self, end: usize) -> u64 {
        match self.text.is_dna() {
            true => !self.text.word(self.mirror(end)),
            false => self.text.word_before(end).swap_bytes(),
        }
    }
}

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

    /// Returns the length of the segment that `letters` start with, and adds it unless it is
    /// shorter than `min_len`.
    #[inline]
    pub(crate) fn push(&mut self, letters: &[u8], min_len: usize) -> usize {
        self.packer.clear();
        let len = match self.folds_case {
            true => self.packer.extend_letters(&letters.to_ascii_uppercase()),
            false => self.packer.extend_letters(letters),
        };
        if len >= min_len {
            if self.packer.is_dna() {
                self.packer.extend_with_reverse_complement();
            }
            let start = self.bytes.len();
            self.bytes.extend_from_slice(self.packer.as_bytes());
            self.segments.push(Segment {
                bytes: start..self.bytes.len(),
                len,
                origin: self.next_origin,
            });
            self.next_origin += 2 * len as u64 + 1;
        }
        len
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
        Query { text: text.expect("the bytes are those of a packed string"), len, origin }
    }
}
