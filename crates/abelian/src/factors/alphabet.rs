//! The pattern's symbols, renamed to letters from 1 up.

use stringkin_core::Symbol;

use super::word_map::{WordMap, number_distinct};
use crate::steps;

#[derive(Clone, Debug)]
pub(crate) struct Alphabet {
    letters: WordMap,
    /// The first entries again, so that bytes need no bounds check.
    byte_letters: Box<[u32; 256]>,
    size: usize,
}

impl Alphabet {
    pub fn new<S: Symbol>(pattern: &[S]) -> Self {
        let entries = number_distinct(pattern.iter().map(|&symbol| symbol.into()));
        let largest = entries.iter().map(|&(symbol, _)| symbol).max().unwrap_or(0);
        let letters = WordMap::new(&entries, largest);
        let byte_letters = Box::new(std::array::from_fn(|byte| letters.get(byte as u64)));
        Self { letters, byte_letters, size: entries.len() }
    }

    /// The number of distinct symbols in the pattern.
    pub fn size(&self) -> usize {
        self.size
    }

    /// The bits that it takes to tell the pattern's symbols apart; at least 1.
    pub fn letter_bits(&self) -> u32 {
        self.size.max(2).next_power_of_two().ilog2()
    }

    /// A letter from 1 to the size, or [`FOREIGN`](super::FOREIGN).
    #[inline(always)]
    pub fn letter<S: Symbol>(&self, symbol: S) -> u32 {
        let Ok(byte) = u8::try_from(symbol.into()) else { return self.letters.get(symbol.into()) };
        steps::note(1);
        self.byte_letters[usize::from(byte)]
    }
}
