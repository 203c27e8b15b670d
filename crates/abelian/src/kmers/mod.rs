//! Giving numbers to k-mers from the pattern alone.
//!
//! The pattern's distinct k-mers get the numbers from 1 up. All others share [`FOREIGN`]: each is
//! surplus in any window, so they need not be told apart.

mod alphabet;
mod automaton;
mod foreign;
mod packed;
mod perfect_hash;
mod suffix_automaton;
mod transitions;
mod word_map;

use stringkin_core::Letter;

pub(crate) use alphabet::Alphabet;
pub(crate) use automaton::Automaton;
pub(crate) use foreign::FOREIGN;
use packed::{PackedKmers, Word};
pub(crate) use transitions::{Cursor, Layout};

use crate::steps;

/// Numbers the k-mers of a text, by the quickest method that k and the alphabet allow.
#[derive(Clone, Debug)]
pub(crate) struct Numbering {
    alphabet: Alphabet,
    k: usize,
    method: Method,
}

#[derive(Clone, Debug)]
enum Method {
    Packed(PackedKmers),
    Automaton(Automaton),
}

/// The numbers of the k-mers of a text that may still grow.
#[derive(Clone, Debug, Default)]
pub(crate) struct Numbered {
    pub ids: Vec<u32>,
    /// What each method keeps of the last k letters.
    word: Word,
    cursor: Cursor,
}

impl Numbering {
    /// Needs 1 ≤ `k` ≤ the pattern's length.
    pub fn new<S: Letter>(pattern: &[S], k: usize) -> Self {
        let alphabet = Alphabet::new(pattern);
        let codes: Vec<u32> = pattern.iter().map(|&s| alphabet.code(s)).collect();
        let method = match PackedKmers::new(&codes, alphabet.code_bits(), k) {
            Some(packed) => Method::Packed(packed),
            None => Method::Automaton(Automaton::new(&codes, alphabet.size(), k, None)),
        };
        Self { alphabet, k, method }
    }

    /// All numbers are below this.
    pub fn bound(&self) -> usize {
        match &self.method {
            Method::Packed(packed) => packed.bound(),
            Method::Automaton(automaton) => automaton.bound(),
        }
    }

    pub fn alphabet(&self) -> &Alphabet {
        &self.alphabet
    }

    /// Starts `numbered` afresh with the k-mers of `text`, which has at least k − 1 letters.
    pub fn number<S: Letter>(&self, text: &[S], numbered: &mut Numbered) {
        let (head, rest) = text.split_at(self.k - 1);
        let codes = self.codes(head);
        let Numbered { ids, word, cursor } = numbered;
        (*word, *cursor) = Default::default();
        ids.clear();
        match &self.method {
            Method::Packed(packed) => packed.read(word, codes),
            Method::Automaton(automaton) => codes.for_each(|code| automaton.read(cursor, code)),
        }
        self.extend(rest, numbered);
    }

    /// Adds the k-mers that end at `letters`, which follow the text of `numbered`.
    pub fn extend<S: Letter>(&self, letters: &[S], numbered: &mut Numbered) {
        let (codes, known) = (self.codes(letters), numbered.ids.len());
        numbered.ids.resize(known + letters.len(), FOREIGN);
        let ids = &mut numbered.ids[known..];
        match &self.method {
            Method::Packed(packed) => numbered.word = packed.number(numbered.word, codes, ids),
            Method::Automaton(automaton) => {
                let mut cursor = numbered.cursor;
                for (id, code) in ids.iter_mut().zip(codes) {
                    automaton.read(&mut cursor, code);
                    *id = automaton.id(cursor);
                }
                numbered.cursor = cursor;
            }
        }
    }

    fn codes<S: Letter>(&self, letters: &[S]) -> impl Iterator<Item = u32> {
        steps::note(letters.len());
        letters.iter().map(|&letter| self.alphabet.code(letter))
    }
}
