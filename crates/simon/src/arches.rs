//! Hébrard's arch factorization and the universality index, in one pass over the word.

use std::ops::Range;

use stringkin_core::Letter;

use crate::alphabet::Alphabet;

/// A word cut from the left into *arches*, the shortest pieces that hold the whole alphabet, and a
/// *rest* that does not. For the paper's Y-arches, factorize the reversed word.
///
/// ```
/// let factorization = stringkin_simon::ArchFactorization::new(b"aacabccbaacbcbc");
/// assert!(factorization.arches().eq([0..5, 5..9, 9..12]));
/// assert_eq!(factorization.rest(), 12..15);
/// assert_eq!(factorization.modus(), b"bab");
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
pub struct ArchFactorization<S> {
    borders: Vec<usize>,
    modus: Vec<S>,
    len: usize,
}

impl<S: Letter> ArchFactorization<S> {
    /// Factorizes `word` over the letters that it has. Takes linear time.
    pub fn new(word: &[S]) -> Self {
        Self::over(word, word)
    }

    /// Factorizes `word` over the letters in `alphabet`; others count for nothing.
    /// An empty alphabet gives no arches.
    pub fn over(word: &[S], alphabet: &[S]) -> Self {
        let alphabet = Alphabet::of(&[alphabet]);
        let borders = arch_borders(word.iter().map(|&s| alphabet.find(s)), alphabet.len());
        let modus = borders[1..].iter().map(|&end| word[end - 1]).collect();
        Self { borders, modus, len: word.len() }
    }

    /// Where the arches lie, from left to right.
    pub fn arches(&self) -> impl DoubleEndedIterator<Item = Range<usize>> + ExactSizeIterator {
        self.borders.windows(2).map(|pair| pair[0]..pair[1])
    }

    /// What follows the last arch.
    pub fn rest(&self) -> Range<usize> {
        self.borders[self.modus.len()]..self.len
    }

    /// The last letter of each arch.
    pub fn modus(&self) -> &[S] {
        &self.modus
    }

    /// The number of arches: the largest k such that every word of k letters is a subsequence.
    ///
    /// ```
    /// assert_eq!(stringkin_simon::universality_index(b"abbab"), 2);
    /// ```
    pub fn universality_index(&self) -> usize {
        self.modus.len()
    }
}

/// The largest k such that `word` has every k-letter word over its own letters as a subsequence;
/// 0 for the empty word. Takes linear time.
///
/// ```
/// assert_eq!(stringkin_simon::universality_index(b"abcbaccbca"), 3);
/// ```
pub fn universality_index<S: Letter>(word: &[S]) -> usize {
    ArchFactorization::new(word).universality_index()
}

/// Zero, then the end of each arch. `None` stands for a letter outside the alphabet.
pub(crate) fn arch_borders(word: impl Iterator<Item = Option<usize>>, codes: usize) -> Vec<usize> {
    let mut borders = vec![0];
    let mut seen_in_arch = vec![0; codes];
    let mut missing = codes;
    for (code, end) in word.zip(1..) {
        let Some(code) = code else { continue };
        missing -= usize::from(seen_in_arch[code] != borders.len());
        seen_in_arch[code] = borders.len();
        if missing == 0 {
            borders.push(end);
            missing = codes;
        }
    }
    borders
}
