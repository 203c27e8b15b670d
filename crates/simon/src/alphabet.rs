//! The distinct letters of some words, numbered in order. A letter's number is its *code*.
//!
//! Letters are renamed as they are read, so that no text has to be copied.

use rustc_hash::FxHashMap;
use stringkin_core::Letter;

const ABSENT: usize = usize::MAX;

#[derive(Clone, Debug)]
pub(crate) struct Alphabet<S> {
    letters: Vec<S>,
    /// Codes of the letters below 256, so that bytes are never hashed.
    small: [usize; 256],
    large: FxHashMap<S, usize>,
}

impl<S: Letter> Alphabet<S> {
    pub(crate) fn of(words: &[&[S]]) -> Self {
        let mut small = [None; 256];
        let mut large = FxHashMap::default();
        for word in words {
            for &letter in *word {
                match as_byte(letter) {
                    Some(byte) => small[byte] = Some(letter),
                    None => _ = large.insert(letter, ABSENT),
                }
            }
        }
        let mut letters: Vec<S> = small.iter().flatten().chain(large.keys()).copied().collect();
        letters.sort_unstable();
        let mut small = [ABSENT; 256];
        for (code, &letter) in letters.iter().enumerate() {
            match as_byte(letter) {
                Some(byte) => small[byte] = code,
                None => _ = large.insert(letter, code),
            }
        }
        Self { letters, small, large }
    }

    pub(crate) fn len(&self) -> usize {
        self.letters.len()
    }

    /// The code of a letter that is known to be in the alphabet.
    #[inline]
    pub(crate) fn code(&self, letter: S) -> usize {
        match as_byte(letter) {
            Some(byte) => self.small[byte],
            None => self.large.get(&letter).copied().unwrap_or(ABSENT),
        }
    }

    #[inline]
    pub(crate) fn find(&self, letter: S) -> Option<usize> {
        Some(self.code(letter)).filter(|&code| code != ABSENT)
    }

    /// The codes of a word over this alphabet.
    pub(crate) fn codes(&self, word: &[S]) -> impl DoubleEndedIterator<Item = usize> {
        word.iter().map(|&letter| self.code(letter))
    }

    /// The word that `codes` stand for.
    pub(crate) fn spell(&self, codes: &[usize]) -> Vec<S> {
        codes.iter().map(|&code| self.letters[code]).collect()
    }
}

#[inline]
fn as_byte<S: Letter>(letter: S) -> Option<usize> {
    u8::try_from(letter.to_u64()).ok().map(usize::from)
}
