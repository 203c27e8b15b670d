//! Suffix arrays and LCP arrays in linear time, built by Grebnov's libsais.
//!
//! A suffix sorts before the longer ones that it is a prefix of; no sentinel is needed.

use bytemuck::cast_vec;
use libsais::{LibsaisError, SuffixArrayConstruction};

use crate::error::{TextTooLong, check_len};
use crate::internal::insist;
use crate::letter::as_bytes;
use crate::{CompactText, Letter};

/// The starts of a text's suffixes in lexicographic order, and what neighbours share.
///
/// ```
/// let sorted = stringkin_core::SuffixArray::new(b"banana")?;
/// assert_eq!(sorted.suffixes(), [5, 3, 1, 0, 4, 2]);
/// assert_eq!(sorted.lcp(), [0, 1, 3, 0, 0, 2]);
/// # Ok::<(), stringkin_core::TextTooLong>(())
/// ```
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct SuffixArray {
    suffixes: Vec<u32>,
    lcp: Vec<u32>,
}

// The builders of libsais change type with each choice, so these steps cannot be functions.
macro_rules! run {
    ($builder:expr) => {{
        #[cfg(feature = "openmp")]
        let builder = $builder.multi_threaded(libsais::ThreadCount::openmp_default());
        #[cfg(not(feature = "openmp"))]
        let builder = $builder.single_threaded();
        match builder.run() {
            Err(LibsaisError::OutOfMemory) => return None,
            done => done.expect("the text is valid"),
        }
    }};
}

macro_rules! sort {
    ($builder:expr, $with_lcp:expr) => {{
        let sorted = run!($builder.in_owned_buffer32());
        let (suffixes, lcp) = if $with_lcp {
            let permuted = run!(sorted.plcp_construction());
            let (suffixes, lcp, ..) = run!(permuted.lcp_construction()).into_parts();
            (suffixes, lcp)
        } else {
            (sorted.into_vec(), Vec::new())
        };
        SuffixArray { suffixes: cast_vec(suffixes), lcp: cast_vec(lcp) }
    }};
}

fn build<S: Letter>(text: &[S], with_lcp: bool) -> Result<SuffixArray, TextTooLong> {
    check_len(text.len())?;
    insist(|| attempt(text, with_lcp))
}

/// `None` if libsais is refused memory.
fn attempt<S: Letter>(text: &[S], with_lcp: bool) -> Option<Result<SuffixArray, TextTooLong>> {
    Some(Ok(if text.is_empty() {
        SuffixArray::default()
    } else if let Some(bytes) = as_bytes(text) {
        sort!(SuffixArrayConstruction::for_text(bytes), with_lcp)
    } else {
        let mut ranks: Vec<i32> = match CompactText::new(text) {
            Ok(text) => cast_vec(text.into_ranks()),
            Err(error) => return Some(Err(error)),
        };
        sort!(SuffixArrayConstruction::for_text_mut(&mut ranks), with_lcp)
    }))
}

/// The starts of the suffixes of `text` in lexicographic order, without the LCP array.
///
/// # Errors
/// If the text is longer than [`MAX_TEXT_LEN`](crate::MAX_TEXT_LEN).
pub fn sort_suffixes<S: Letter>(text: &[S]) -> Result<Vec<u32>, TextTooLong> {
    Ok(build(text, false)?.suffixes)
}

impl SuffixArray {
    /// Sorts the suffixes of `text` and compares neighbours.
    ///
    /// # Errors
    /// If the text is longer than [`MAX_TEXT_LEN`](crate::MAX_TEXT_LEN).
    pub fn new<S: Letter>(text: &[S]) -> Result<Self, TextTooLong> {
        build(text, true)
    }

    /// The start of each suffix, the smallest suffix first.
    #[inline]
    pub fn suffixes(&self) -> &[u32] {
        &self.suffixes
    }

    /// Entry `r` is the common prefix length of the suffixes of ranks `r - 1` and `r`; entry 0 is 0.
    #[inline]
    pub fn lcp(&self) -> &[u32] {
        &self.lcp
    }

    /// Computes the rank of the suffix at each position: the inverse of [`Self::suffixes`].
    pub fn ranks(&self) -> Vec<u32> {
        let mut ranks = vec![0; self.suffixes.len()];
        for (&start, rank) in self.suffixes.iter().zip(0..) {
            ranks[start as usize] = rank;
        }
        ranks
    }

    /// The suffix array and the LCP array.
    pub fn into_parts(self) -> (Vec<u32>, Vec<u32>) {
        (self.suffixes, self.lcp)
    }
}
