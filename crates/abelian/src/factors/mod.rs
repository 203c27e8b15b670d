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

/// Numbers the k-mers of a text from right to left.
#[derive(Clone, Debug)]
pub(crate) struct Numbering {
    alphabet: Alphabet,
    k: usize,
    method: Method,
}

#[derive(Clone, Debug)]
enum Method {
    Packed(PackedFactors),
    /// The automaton of the reversed pattern.
    Automaton(Automaton),
}

impl Numbering {
    /// Needs 1 ≤ `k` ≤ the pattern's length.
    pub fn new<S: Symbol>(pattern: &[S], k: usize) -> Self {
        let alphabet = Alphabet::new(pattern);
        let reversed: Vec<u32> = pattern.iter().rev().map(|&s| alphabet.letter(s)).collect();
        let method = match PackedFactors::new(&reversed, alphabet.size(), k) {
            Some(packed) => Method::Packed(packed),
            None => Method::Automaton(Automaton::new(&reversed, alphabet.size(), k, None)),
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

    /// Hands `visit` the position and number of each k-mer of `text`, the last first, for as long
    /// as it returns true. The text has at least k − 1 symbols.
    #[inline(always)]
    pub fn visit_backward<S: Symbol>(&self, text: &[S], mut visit: impl FnMut(usize, u32) -> bool) {
        let (starts, tail) = text.split_at(text.len() + 1 - self.k);
        let tail = tail.iter().rev().map(|&symbol| self.alphabet.letter(symbol));
        let mut starts = starts.iter().enumerate().rev();
        match &self.method {
            Method::Packed(packed) => {
                let mut word = packed::Word::default();
                tail.for_each(|letter| packed.shift_in(&mut word, letter));
                starts.all(|(position, &symbol)| {
                    packed.shift_in(&mut word, self.alphabet.letter(symbol));
                    visit(position, packed.id(word))
                });
            }
            Method::Automaton(automaton) => {
                let mut cursor = Cursor::default();
                tail.for_each(|letter| automaton.read(&mut cursor, letter));
                starts.all(|(position, &symbol)| {
                    automaton.read(&mut cursor, self.alphabet.letter(symbol));
                    visit(position, automaton.id(cursor))
                });
            }
        }
    }

    /// Replaces `ids` by the numbers of all k-mers of `text`.
    pub fn number_all<S: Symbol>(&self, text: &[S], ids: &mut Vec<u32>) {
        ids.resize(text.len() + 1 - self.k, FOREIGN);
        let ids = ids.as_mut_slice();
        self.visit_backward(text, |position, id| {
            ids[position] = id;
            true
        });
    }
}
