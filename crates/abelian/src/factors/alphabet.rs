//! The pattern's symbols, renamed to letters from 1 up.

use stringkin_core::Symbol;

use super::word_map::{WordMap, number_distinct};

#[derive(Clone, Debug)]
pub(crate) struct Alphabet {
    letters: WordMap,
    size: usize,
}

impl Alphabet {
    pub fn new<S: Symbol>(pattern: &[S]) -> Self {
        let entries = number_distinct(pattern.iter().map(|&symbol| symbol.into()));
        let largest = entries.iter().map(|&(symbol, _)| symbol).fold(u8::MAX.into(), u64::max);
        Self { letters: WordMap::new(&entries, largest), size: entries.len() }
    }

    /// The number of distinct symbols in the pattern.
    pub fn size(&self) -> usize {
        self.size
    }

    /// A letter from 1 to the size, or [`FOREIGN`](super::FOREIGN).
    #[inline(always)]
    pub fn letter<S: Symbol>(&self, symbol: S) -> u32 {
        self.letters.get(symbol.into())
    }
}
