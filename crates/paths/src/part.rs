//! What paths are made of.

use stringkin_core::Packed;

/// A stretch that may recur in other segments. Paths are chosen by where each was seen first, so
/// anchors must be picked by their content, as minimizers or the leaves of a grammar are.
#[derive(Clone, Copy, Debug)]
pub struct Anchor {
    pub(crate) number: usize,
    pub(crate) start: i64,
    pub(crate) len: i64,
    pub(crate) is_flipped: bool,
}

impl Anchor {
    /// The anchor `number` or, if `is_flipped`, its reverse complement. Its `len` letters begin at
    /// `start` of a [`Part`], and may reach past both ends of that.
    #[inline]
    pub fn new(number: usize, is_flipped: bool, start: i64, len: usize) -> Self {
        Self { number, start, len: len as i64, is_flipped }
    }
}

/// A part of a segment.
#[derive(Clone, Debug)]
pub struct Part<'a> {
    pub(crate) text: Packed<&'a [u8]>,
    pub(crate) len: usize,
    pub(crate) position: u64,
    pub(crate) starts_segment: bool,
    pub(crate) ends_segment: bool,
    pub(crate) anchors: &'a [Anchor],
}

impl<'a> Part<'a> {
    /// The first `len` letters of `text`, which lie at `position` of the collection. `edges` tell
    /// whether they start their segment, and whether they end it.
    ///
    /// Where pieces are shared, DNA has its reverse complement after it in `text`, and a part that does
    /// not start its segment begins with the last k-mer of the one before.
    pub fn new(text: Packed<&'a [u8]>, len: usize, position: u64, edges: [bool; 2]) -> Self {
        let [starts_segment, ends_segment] = edges;
        Self { text, len, position, starts_segment, ends_segment, anchors: &[] }
    }

    /// With these anchors, in order. Without any, it shares nothing but what a path goes on into.
    #[must_use]
    pub fn anchors(self, anchors: &'a [Anchor]) -> Self {
        Self { anchors, ..self }
    }
}
