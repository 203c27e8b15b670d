//! A leaf's canonical strand and content hash, and the shared letters of a junction.

use std::cmp::Ordering;
use std::ops::Range;

use stringkin_core::internal::mix;
use stringkin_core::{Packed, reverse_complement_word};

use super::lengths::OVERLAP;
use super::levels::Item;

/// A string of at most 19 letters, as a key.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Gram([u64; 3]);

impl Gram {
    /// The `len` letters at `at`.
    #[inline(always)]
    pub fn at<B: AsRef<[u8]>>(text: &Packed<B>, at: usize, len: usize) -> Self {
        if text.is_dna() {
            return Self([text.chunk(at, len), 0, 0]);
        }
        Self(std::array::from_fn(|i| text.chunk(at + 7 * i, len.saturating_sub(7 * i).min(7))))
    }

    /// The reverse complement of the `len` bases at `at`.
    #[inline(always)]
    pub fn mirrored<B: AsRef<[u8]>>(text: &Packed<B>, at: usize, len: usize) -> Self {
        Self([text.reverse_complement_chunk(at + len, len), 0, 0])
    }

    /// A hash of the `len` letters at `at`, which in DNA is the same on both strands.
    #[inline(always)]
    pub fn canonical_hash<B: AsRef<[u8]>>(text: &Packed<B>, at: usize, len: usize) -> u64 {
        if text.is_dna() {
            let forward = text.chunk(at, len);
            return mix(forward.min(reverse_complement_word(forward) >> (64 - 2 * len)), 0);
        }
        let Self([a, b, c]) = Self::at(text, at, len);
        mix(mix(mix(a, 0), b), c)
    }
}

/// A leaf where it stands in some text.
#[derive(Clone, Debug)]
pub(crate) struct Leaf {
    pub(crate) range: Range<usize>,
    /// How the text here compares with its reverse complement. The lesser strand is the one stored.
    pub(crate) order: Ordering,
    /// The hash of the stored strand.
    pub(crate) hash: u64,
}

impl Leaf {
    #[inline]
    pub(crate) fn new(text: &Packed<&[u8]>, range: Range<usize>) -> Self {
        let order = Self::strand_order(text, &range);
        let mut hash = range.len() as u64;
        all_chunks(text, &range, order.is_gt(), |_, _, chunk| {
            hash = mix(hash, chunk);
            true
        });
        Self { range, order, hash }
    }

    /// How `range` of `text` compares with its reverse complement. Bytes are always the lesser.
    #[inline(always)]
    pub(crate) fn strand_order(text: &Packed<&[u8]>, range: &Range<usize>) -> Ordering {
        let mut order = Ordering::Less;
        if text.is_dna() {
            all_chunks(text, range, false, |done, len, forward| {
                order = forward.cmp(&text.reverse_complement_chunk(range.end - done, len));
                order.is_eq()
            });
        }
        order
    }

    /// Whether the text here is the reverse complement of the stored strand.
    #[inline]
    pub(crate) fn is_flipped(&self) -> bool {
        self.order == Ordering::Greater
    }

    /// Whether its stored strand is `stored` of `store`.
    #[inline]
    pub(crate) fn equals(
        &self,
        text: &Packed<&[u8]>,
        store: &Packed<&[u8]>,
        stored: Range<usize>,
    ) -> bool {
        stored.len() == self.range.len()
            && all_chunks(text, &self.range, self.is_flipped(), |done, len, chunk| {
                chunk == store.chunk(stored.start + done, len)
            })
    }

    /// The leaf as the lowest level of the parse sees it.
    #[inline]
    pub(crate) fn item<T>(&self, text: &Packed<&[u8]>, name: T) -> Item<T> {
        let hashes = match self.order {
            Ordering::Less => [self.hash, !self.hash],
            Ordering::Equal => [self.hash, self.hash],
            Ordering::Greater => [!self.hash, self.hash],
        };
        let shared = self.range.len().min(OVERLAP);
        Item { hashes, junction: Gram::canonical_hash(text, self.range.end - shared, shared), name }
    }
}

/// Whether `holds(offset, len, chunk)` for every chunk of `range` or, if `flipped`, of its reverse
/// complement.
#[inline(always)]
fn all_chunks(
    text: &Packed<&[u8]>,
    range: &Range<usize>,
    flipped: bool,
    mut holds: impl FnMut(usize, usize, u64) -> bool,
) -> bool {
    let (total, mut done) = (range.end - range.start, 0);
    while done < total {
        let len = text.chunk_len().min(total - done);
        let chunk = match flipped {
            false => text.chunk(range.start + done, len),
            true => text.reverse_complement_chunk(range.end - done, len),
        };
        if !holds(done, len, chunk) {
            return false;
        }
        done += len;
    }
    true
}
