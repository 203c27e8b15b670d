//! Letters as *codes*. In DNA a code is a set of bases, with the bits 1, 2, 4 and 8 for A, C, G and T. In
//! other alphabets it is the letter.

use std::ops::Range;

use stringkin_grammar::Alphabet;

use crate::tolerance::Tolerance;

/// The IUPAC codes, in the order of their sets.
pub(crate) const IUPAC: &[u8; 16] = b"-ACMGRSVTWYHKDBN";

/// A pattern, or a stretch of one, with the errors that it may have.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Pattern {
    pub(crate) codes: Vec<u8>,
    pub(crate) is_dna: bool,
    /// The letters that may have errors. The others lie at one end.
    pub(crate) free: Range<usize>,
    pub(crate) most: usize,
    pub(crate) has_indels: bool,
}

impl Pattern {
    pub(crate) fn new(letters: &[u8], alphabet: Alphabet, tolerance: Tolerance) -> Self {
        let code = |&letter: &u8| match (alphabet, letter.to_ascii_uppercase()) {
            (Alphabet::Dna, b'U') => 8,
            (Alphabet::Dna, b'X' | b'I') if tolerance.degenerate => 15,
            (Alphabet::Dna, code) if tolerance.degenerate => {
                IUPAC.iter().position(|&own| own == code).unwrap_or(0) as u8
            }
            (Alphabet::Dna, base) => base_code(base),
            (Alphabet::Protein, upper) => upper,
            _ => letter,
        };
        let (codes, is_dna) = (letters.iter().map(code).collect(), alphabet == Alphabet::Dna);
        let free = 0..letters.len().saturating_sub(tolerance.fixed_end);
        Self { codes, is_dna, free, most: tolerance.most, has_indels: tolerance.has_indels }
    }

    pub(crate) fn len(&self) -> usize {
        self.codes.len()
    }

    /// The most letters by which an occurrence is longer or shorter.
    pub(crate) fn slack(&self) -> usize {
        if self.has_indels { self.most } else { 0 }
    }

    /// Its letters `span`, which may have `most` errors.
    pub(crate) fn stretch(&self, span: Range<usize>, most: usize) -> Self {
        let [start, end] =
            [self.free.start, self.free.end].map(|at| at.clamp(span.start, span.end) - span.start);
        let (codes, has_indels) = (self.codes[span].to_vec(), self.has_indels && most > 0);
        Self { codes, is_dna: self.is_dna, free: start..end, most, has_indels }
    }

    /// Its letters from the last to the first and, if `complemented`, as the other strand has them.
    pub(crate) fn reversed(&self, complemented: bool) -> Self {
        let turn = |&code: &u8| if complemented { code.reverse_bits() >> 4 } else { code };
        let (codes, len) = (self.codes.iter().rev().map(turn).collect(), self.len());
        Self { codes, free: len - self.free.end..len - self.free.start, ..*self }
    }

    /// Whether one of its codes matches that of a text.
    #[inline(always)]
    pub(crate) fn fits(&self, own: u8, code: u8) -> bool {
        if self.is_dna { own & code != 0 } else { own == code }
    }

    /// Whether its letters `span` match the start of `text`.
    pub(crate) fn matches(&self, span: Range<usize>, text: &[u8]) -> bool {
        span.len() <= text.len()
            && self.codes[span].iter().zip(text).all(|(&own, &code)| self.fits(own, code))
    }

    /// For each code of a text, a bit for each of `codes` that it matches, in words of 64.
    pub(crate) fn masks(&self, codes: impl ExactSizeIterator<Item = u8>) -> Vec<u64> {
        let words = codes.len().div_ceil(64).max(1);
        let mut masks = vec![0; words * if self.is_dna { 16 } else { 256 }];
        for (at, own) in codes.enumerate() {
            let mut set = |code: u8| masks[usize::from(code) * words + at / 64] |= 1 << (at % 64);
            match self.is_dna {
                true => [1, 2, 4, 8].into_iter().filter(|base| own & base != 0).for_each(set),
                false => set(own),
            }
        }
        masks
    }

    /// Turns letters of the collection into codes. One that matches nothing gets 0.
    #[inline]
    pub(crate) fn encode(&self, letters: &mut [u8]) {
        if self.is_dna {
            letters.iter_mut().for_each(|letter| *letter = base_code(*letter));
        }
    }

    /// The letters of codes of the collection.
    pub(crate) fn decode(&self, codes: &[u8]) -> Vec<u8> {
        codes
            .iter()
            .map(|&code| if self.is_dna { IUPAC[usize::from(code)] } else { code })
            .collect()
    }
}

#[inline(always)]
fn base_code(letter: u8) -> u8 {
    let is = |base| u8::from(letter == base);
    is(b'A') | is(b'C') << 1 | is(b'G') << 2 | is(b'T') << 3
}

/// The codes of the other strand.
pub(crate) fn reverse_complement(codes: &[u8]) -> Vec<u8> {
    codes.iter().rev().map(|code| code.reverse_bits() >> 4).collect()
}
