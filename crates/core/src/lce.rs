//! Longest common extensions in constant time, as range minima of the LCP array.

use crate::{Letter, RangeMin, SuffixArray, TextTooLong};

/// Tells how far any two suffixes of a text agree. Takes about 10 bytes per letter, and does not
/// keep the text.
///
/// ```
/// let lce = stringkin_core::Lce::new(b"abracadabra")?;
/// assert_eq!(lce.get(0, 7), 4);
/// # Ok::<(), stringkin_core::TextTooLong>(())
/// ```
#[derive(Clone, Debug)]
pub struct Lce {
    ranks: Vec<u32>,
    lcp: RangeMin,
}

impl Lce {
    /// Indexes `text` in linear time.
    ///
    /// # Errors
    /// If the text is longer than [`MAX_TEXT_LEN`](crate::MAX_TEXT_LEN).
    pub fn new<S: Letter>(text: &[S]) -> Result<Self, TextTooLong> {
        Ok(Self::from_suffix_array(SuffixArray::new(text)?).0)
    }

    /// Takes over the LCP array, and hands back the sorted suffixes, which it does not need.
    pub fn from_suffix_array(array: SuffixArray) -> (Self, Vec<u32>) {
        let ranks = array.ranks();
        let (suffixes, lcp) = array.into_parts();
        (Self { ranks, lcp: RangeMin::new(lcp) }, suffixes)
    }

    /// The common prefix length of the suffixes at `i` and `j`. The empty suffix is allowed.
    ///
    /// # Panics
    /// If a position is beyond the text's length.
    #[inline]
    pub fn get(&self, i: usize, j: usize) -> usize {
        let len = self.ranks.len();
        assert!(i.max(j) <= len, "position {} is beyond a text of {len} symbols", i.max(j));
        if i == j || i.max(j) == len {
            return len - i.max(j);
        }
        let (a, b) = (self.ranks[i] as usize, self.ranks[j] as usize);
        self.lcp.min(a.min(b) + 1..a.max(b) + 1) as usize
    }

    /// The lexicographic rank of the suffix at each position.
    #[inline]
    pub fn ranks(&self) -> &[u32] {
        &self.ranks
    }

    /// The LCP array, as in [`SuffixArray::lcp`], with its range minima.
    #[inline]
    pub fn lcp(&self) -> &RangeMin {
        &self.lcp
    }

    /// Bytes held on the heap.
    pub fn heap_bytes(&self) -> usize {
        self.ranks.capacity() * size_of::<u32>() + self.lcp.heap_bytes()
    }
}
