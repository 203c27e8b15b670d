//! Giving numbers to k-mers from the pattern alone.
//!
//! The pattern's distinct k-mers get the numbers from 1 up. All others share [`FOREIGN`]: each is
//! surplus in any window, so they need not be told apart.

mod alphabet;
mod automaton;
mod packed;
mod perfect_hash;
mod suffix_automaton;
mod transitions;
mod word_map;

use stringkin_core::Symbol;

pub(crate) use alphabet::Alphabet;
pub(crate) use automaton::{Automaton, Cursor};
use packed::PackedFactors;
pub(crate) use transitions::Layout;

/// The number of a letter or k-mer that the pattern lacks.
pub(crate) const FOREIGN: u32 = 0;

/// Numbers the k-mers of a text, by the quickest method that k and the alphabet allow.
#[derive(Clone, Debug)]
pub(crate) struct Numbering {
    alphabet: Alphabet,
    k: usize,
    method: Method,
}

#[derive(Clone, Debug)]
enum Method {
    Packed(PackedFactors),
    Automaton(Automaton),
}

impl Numbering {
    /// Needs 1 ≤ `k` ≤ the pattern's length.
    pub fn new<S: Symbol>(pattern: &[S], k: usize) -> Self {
        let alphabet = Alphabet::new(pattern);
        let letters: Vec<u32> = pattern.iter().map(|&s| alphabet.letter(s)).collect();
        let method = match PackedFactors::new(&letters, alphabet.letter_bits(), k) {
            Some(packed) => Method::Packed(packed),
            None => Method::Automaton(Automaton::new(&letters, alphabet.size(), k, None)),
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

    /// Replaces `ids` by the numbers of the k-mers of `text`, which has at least one.
    pub fn number<S: Symbol>(&self, text: &[S], ids: &mut Vec<u32>) {
        let (head, rest) = text.split_at(self.k - 1);
        let letter = |&symbol: &S| self.alphabet.letter(symbol);
        let (head, letters) = (head.iter().map(letter), rest.iter().map(letter));
        ids.resize(rest.len(), FOREIGN);
        match &self.method {
            Method::Packed(packed) => packed.number(head, letters, ids),
            Method::Automaton(automaton) => {
                let mut cursor = Cursor::default();
                head.for_each(|letter| automaton.read(&mut cursor, letter));
                for (id, letter) in ids.iter_mut().zip(letters) {
                    automaton.read(&mut cursor, letter);
                    *id = automaton.id(cursor);
                }
            }
        }
    }
}
