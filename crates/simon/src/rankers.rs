//! X- and Y-rankers (Kim, Ko and Han, section 2): jumps to the nearest occurrence of a symbol.

use stringkin_core::Symbol;

use crate::alphabet::Alphabet;

/// The rankers of one word. Positions are the gaps between symbols, from 0 to the word's length.
///
/// Building takes linear time and space whatever the alphabet, and a jump takes O(log n).
///
/// ```
/// let rankers = stringkin_simon::Rankers::new(b"aabcbabc");
/// assert_eq!(rankers.x(2, b'a'), Some(6));
/// assert_eq!(rankers.y(5, b'a'), Some(1));
/// assert_eq!(rankers.x_chain(0, b"ca"), Some(6));
/// assert_eq!(rankers.y_chain(8, b"cca"), None);
/// ```
#[derive(Clone, Debug)]
pub struct Rankers<S> {
    alphabet: Alphabet<S>,
    /// For each letter, its indices in ascending order.
    occurrences: Vec<Vec<usize>>,
}

impl<S: Symbol> Rankers<S> {
    /// Indexes `word`.
    pub fn new(word: &[S]) -> Self {
        let alphabet = Alphabet::of(&[word]);
        let mut occurrences = vec![Vec::new(); alphabet.len()];
        for (index, letter) in alphabet.letters(word).enumerate() {
            occurrences[letter].push(index);
        }
        Self { alphabet, occurrences }
    }

    /// The position just after the first `symbol` to the right of `from`, if there is one.
    pub fn x(&self, from: usize, symbol: S) -> Option<usize> {
        self.around(from, symbol)?.1.first().map(|index| index + 1)
    }

    /// The position just before the last `symbol` to the left of `from`, if there is one.
    pub fn y(&self, from: usize, symbol: S) -> Option<usize> {
        self.around(from, symbol)?.0.last().copied()
    }

    /// The least `end` such that `chain` is a subsequence of `word[from..end]`.
    pub fn x_chain(&self, from: usize, chain: &[S]) -> Option<usize> {
        chain.iter().try_fold(from, |position, &symbol| self.x(position, symbol))
    }

    /// The greatest `start` such that `chain` is a subsequence of `word[start..from]`.
    pub fn y_chain(&self, from: usize, chain: &[S]) -> Option<usize> {
        chain.iter().try_rfold(from, |position, &symbol| self.y(position, symbol))
    }

    /// The occurrences of `symbol` to the left and to the right of `position`.
    fn around(&self, position: usize, symbol: S) -> Option<(&[usize], &[usize])> {
        let indices = &self.occurrences[self.alphabet.find(symbol)?];
        Some(indices.split_at(indices.partition_point(|&index| index < position)))
    }
}
