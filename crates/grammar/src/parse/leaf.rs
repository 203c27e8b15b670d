//! A leaf's canonical strand and content hash, and the shared symbols of a junction.

use std::cmp::Ordering;
use std::ops::Range;

use stringkin_core::Packed;

use super::{Item, OVERLAP, mix};

/// A string of at most 19 symbols, as a key.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Gram([u64; 3]);

impl Gram {
    /// The `len` symbols at `at`.
    #[inline]
    pub fn at<B: AsRef<[u8]>>(text: &Packed<B>, at: usize, len: usize) -> Self {
        if text.is_dna() {
            return Self([text.chunk(at, len), 0, 0]);
        }
        Self(std::array::from_fn(|i| text.chunk(at + 7 * i, len.saturating_sub(7 * i).min(7))))
    }

    /// The reverse complement of the `len` bases at `at`.
    #[inline]
    pub fn mirrored<B: AsRef<[u8]>>(text: &Packed<B>, at: usize, len: usize) -> Self {
        Self([text.reverse_complement_chunk(at + len, len), 0, 0])
    }

    /// A hash of the `len` symbols at `at`, which in DNA is the same on both strands.
    #[inline]
    pub fn canonical_hash<B: AsRef<[u8]>>(text: &Packed<B>, at: usize, len: usize) -> u64 {
        if text.is_dna() {
            return mix(text.chunk(at, len).min(text.reverse_complement_chunk(at + len, len)), 0);
        }
        let Self([a, b, c]) = Self::at(text, at, len);
        mix(mix(a, b), c)
    }
}

/// A leaf where it stands in some text.
#[derive(Clone, Debug)]
pub struct Leaf {
    pub range: Range<usize>,
    /// How the text here compares with its reverse complement. The lesser strand is the one stored.
    pub order: Ordering,
    /// The hash of the stored strand.
    pub hash: u64,
}

impl Leaf {
    #[inline]
    pub fn new(text: &Packed<&[u8]>, range: Range<usize>) -> Self {
        let mut leaf = Self { range, order: Ordering::Less, hash: 0 };
        if text.is_dna() {
            leaf.order = leaf.chunks(text, false).cmp(leaf.chunks(text, true));
        }
        leaf.hash = leaf.chunks(text, leaf.is_flipped()).fold(leaf.range.len() as u64, mix);
        leaf
    }

    /// Whether the text here is the reverse complement of the stored strand.
    #[inline]
    pub fn is_flipped(&self) -> bool {
        self.order == Ordering::Greater
    }

    /// The leaf's symbols, or if `flipped` their reverse complement, in chunks.
    #[inline]
    pub fn chunks(&self, text: &Packed<&[u8]>, flipped: bool) -> impl Iterator<Item = u64> {
        let (Range { start, end }, mut done) = (self.range.clone(), 0);
        std::iter::from_fn(move || {
            let len = text.chunk_len().min(end - start - done);
            done += len;
            (len > 0).then(|| match flipped {
                false => text.chunk(start + done - len, len),
                true => text.reverse_complement_chunk(end + len - done, len),
            })
        })
    }

    /// The leaf as the lowest level of the parse sees it.
    #[inline]
    pub fn item<T>(&self, text: &Packed<&[u8]>, name: T) -> Item<T> {
        let hashes = match self.order {
            Ordering::Less => [self.hash, !self.hash],
            Ordering::Equal => [self.hash, self.hash],
            Ordering::Greater => [!self.hash, self.hash],
        };
        let shared = self.range.len().min(OVERLAP);
        Item { hashes, junction: Gram::canonical_hash(text, self.range.end - shared, shared), name }
    }
}
