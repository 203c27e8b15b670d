//! The k-encoding of a word, in linear time: suffixes that start with the same k-mer are
//! neighbours in the suffix array (Ehlers et al., Lemma 2).

use stringkin_core::{Letter, SuffixArray};

use crate::Error;
use crate::error::check_k;

/// A word with each k-mer replaced by its lexicographic rank among the distinct ones.
///
/// ```
/// let encoding = stringkin_abelian::Encoding::new(b"banana", 2)?;
/// assert_eq!(encoding.ranks(), [1, 0, 2, 0, 2]); // an < ba < na
/// assert_eq!(encoding.distinct(), 3);
/// # Ok::<(), stringkin_abelian::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Encoding {
    ranks: Vec<u32>,
    distinct: usize,
}

impl Encoding {
    /// Encodes `word` in O(n) time, whatever `k` and the alphabet.
    ///
    /// # Errors
    /// If `k` is 0, or the word has 2³¹ letters or more.
    pub fn new<S: Letter>(word: &[S], k: usize) -> Result<Self, Error> {
        check_k(k)?;
        Ok(Self::from_suffixes(&SuffixArray::new(word)?, k))
    }

    /// Allows `k` = 0: the empty word occurs at every position, the end included.
    pub(crate) fn from_suffixes(sorted: &SuffixArray, k: usize) -> Self {
        let mut ranks = vec![0; (sorted.suffixes().len() + 1).saturating_sub(k)];
        if k == 0 {
            return Self { ranks, distinct: 1 };
        }
        let mut distinct = 0;
        for (&start, &shared) in sorted.suffixes().iter().zip(sorted.lcp()) {
            if let Some(rank) = ranks.get_mut(start as usize) {
                distinct += u32::from((shared as usize) < k);
                *rank = distinct - 1;
            }
        }
        Self { ranks, distinct: distinct as usize }
    }

    /// The rank, from 0, of the k-mer at each position. Empty if the word is shorter than k.
    pub fn ranks(&self) -> &[u32] {
        &self.ranks
    }

    /// The number of distinct k-mers.
    pub fn distinct(&self) -> usize {
        self.distinct
    }
}

/// Two words encoded with the same ranks.
pub(crate) struct JointEncoding {
    both: Encoding,
    first_len: usize,
    k: usize,
}

impl JointEncoding {
    pub fn new<S: Letter>(first: &[S], second: &[S], k: usize) -> Result<Self, Error> {
        // No separator is needed: the k-mers across the joint get ranks, but are never read.
        let both = Encoding::new(&[first, second].concat(), k)?;
        Ok(Self { both, first_len: first.len(), k })
    }

    pub fn first(&self) -> &[u32] {
        &self.both.ranks[..self.first_len.saturating_sub(self.k - 1)]
    }

    pub fn second(&self) -> &[u32] {
        self.both.ranks.get(self.first_len..).unwrap_or_default()
    }

    /// All ranks are below this.
    pub fn bound(&self) -> usize {
        self.both.distinct
    }
}
