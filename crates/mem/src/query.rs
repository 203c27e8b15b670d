//! One segment of a query, packed: a stretch in which every letter can match.

use stringkin_core::Packed;
use stringkin_grammar::Alphabet;

#[derive(Debug)]
pub(crate) struct Query {
    /// The segment and, in DNA, its reverse complement after it. So position `p` has its mirror
    /// image at `2 * len - p`, and no comparison has to reverse a word.
    pub(crate) text: Packed,
    pub(crate) len: usize,
    folds_case: bool,
}

impl Query {
    pub(crate) fn new(alphabet: Alphabet) -> Self {
        let folds_case = alphabet == Alphabet::Protein;
        Self { text: Packed::new(alphabet == Alphabet::Dna), len: 0, folds_case }
    }

    /// Takes the segment that `letters` start with, which may be empty.
    #[inline]
    pub(crate) fn load(&mut self, letters: &[u8]) {
        self.load_forward(letters);
        if self.text.is_dna() {
            self.text.extend_with_reverse_complement();
        }
    }

    /// As [`Query::load`], without the reverse complement.
    #[inline]
    pub(crate) fn load_forward(&mut self, letters: &[u8]) {
        self.text.clear();
        self.len = match self.folds_case {
            true => self.text.extend_letters(&letters.to_ascii_uppercase()),
            false => self.text.extend_letters(letters),
        };
    }

    /// The place that mirrors the gap before position `at`.
    #[inline(always)]
    pub(crate) fn mirror(&self, at: usize) -> usize {
        2 * self.len - at
    }
}
