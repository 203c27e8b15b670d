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
use packed::PackedFactors;
pub(crate) use transitions::{Cursor, Layout};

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
    pub fn new<S: Letter>(pattern: &[S], k: usize) -> Self {
        let alphabet = Alphabet::new(pattern);
        let codes: Vec<u32> = pattern.iter().map(|&s| alphabet.code(s)).collect();
        let method = match PackedFactors::new(&codes, alphabet.code_bits(), k) {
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

    /// Replaces `ids` by the numbers of the k-mers of `text`, which has at least one.
    pub fn number<S: Letter>(&self, text: &[S], ids: &mut Vec<u32>) {
        let (head, rest) = text.split_at(self.k - 1);
        let code = |&letter: &S| self.alphabet.code(letter);
        let (head, codes) = (head.iter().map(code), rest.iter().map(code));
        ids.resize(rest.len(), FOREIGN);
        match &self.method {
            Method::Packed(packed) => packed.number(head, codes, ids),
            Method::Automaton(automaton) => {
                let mut cursor = Cursor::default();
                head.for_each(|code| automaton.read(&mut cursor, code));
                for (id, code) in ids.iter_mut().zip(codes) {
                    automaton.read(&mut cursor, code);
                    *id = automaton.id(cursor);
                }
            }
        }
    }
}
