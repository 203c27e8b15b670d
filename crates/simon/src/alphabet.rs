//! The distinct symbols of some words, numbered in order. A symbol's number is its *letter*.
//!
//! Symbols are renamed as they are read, so that no text has to be copied.

use rustc_hash::FxHashMap;
use stringkin_core::Symbol;

const ABSENT: usize = usize::MAX;

#[derive(Clone, Debug)]
pub(crate) struct Alphabet<S> {
    symbols: Vec<S>,
    /// Letters of the symbols below 256, so that bytes are never hashed.
    small: [usize; 256],
    large: FxHashMap<S, usize>,
}

impl<S: Symbol> Alphabet<S> {
    pub(crate) fn of(words: &[&[S]]) -> Self {
        let mut small = [None; 256];
        let mut large = FxHashMap::default();
        for word in words {
            for &symbol in *word {
                match as_byte(symbol) {
                    Some(byte) => small[byte] = Some(symbol),
                    None => _ = large.insert(symbol, ABSENT),
                }
            }
        }
        let mut symbols: Vec<S> = small.iter().flatten().chain(large.keys()).copied().collect();
        symbols.sort_unstable();
        let mut small = [ABSENT; 256];
        for (letter, &symbol) in symbols.iter().enumerate() {
            match as_byte(symbol) {
                Some(byte) => small[byte] = letter,
                None => _ = large.insert(symbol, letter),
            }
        }
        Self { symbols, small, large }
    }

    pub(crate) fn len(&self) -> usize {
        self.symbols.len()
    }

    /// The letter of a symbol that is known to be in the alphabet.
    #[inline]
    pub(crate) fn letter(&self, symbol: S) -> usize {
        match as_byte(symbol) {
            Some(byte) => self.small[byte],
            None => self.large.get(&symbol).copied().unwrap_or(ABSENT),
        }
    }

    #[inline]
    pub(crate) fn find(&self, symbol: S) -> Option<usize> {
        Some(self.letter(symbol)).filter(|&letter| letter != ABSENT)
    }

    /// The letters of a word over this alphabet.
    pub(crate) fn letters(&self, word: &[S]) -> impl DoubleEndedIterator<Item = usize> {
        word.iter().map(|&symbol| self.letter(symbol))
    }

    /// The word that `letters` stand for.
    pub(crate) fn spell(&self, letters: &[usize]) -> Vec<S> {
        letters.iter().map(|&letter| self.symbols[letter]).collect()
    }
}

#[inline]
fn as_byte<S: Symbol>(symbol: S) -> Option<usize> {
    u8::try_from(symbol.into()).ok().map(usize::from)
}
