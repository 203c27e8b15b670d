//! The pattern's letters, renamed to *codes* from 1 up.

use stringkin_core::Letter;

use super::word_map::{WordMap, number_distinct};
use crate::steps;

#[derive(Clone, Debug)]
pub(crate) struct Alphabet {
    codes: WordMap,
    /// The first entries again, so that bytes need no bounds check.
    byte_codes: Box<[u32; 256]>,
    size: usize,
}

impl Alphabet {
    pub fn new<S: Letter>(pattern: &[S]) -> Self {
        let entries = number_distinct(pattern.iter().map(|&letter| letter.to_u64()));
        let largest = entries.iter().map(|&(letter, _)| letter).max().unwrap_or(0);
        let codes = WordMap::new(&entries, largest);
        let byte_codes = Box::new(std::array::from_fn(|byte| codes.get(byte as u64)));
        Self { codes, byte_codes, size: entries.len() }
    }

    /// The number of distinct letters in the pattern.
    pub fn size(&self) -> usize {
        self.size
    }

    /// The bits that it takes to tell the pattern's letters apart; at least 1.
    pub fn code_bits(&self) -> u32 {
        self.size.max(2).next_power_of_two().ilog2()
    }

    /// A code from 1 to the size, or [`FOREIGN`](super::FOREIGN).
    #[inline(always)]
    pub fn code<S: Letter>(&self, letter: S) -> u32 {
        let Ok(byte) = u8::try_from(letter.to_u64()) else {
            return self.codes.get(letter.to_u64());
        };
        steps::note(1);
        self.byte_codes[usize::from(byte)]
    }
}
