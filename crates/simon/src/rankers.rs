//! X- and Y-rankers (Kim, Ko and Han, section 2): jumps to the nearest occurrence of a letter.

use stringkin_core::Letter;

use crate::alphabet::Alphabet;

/// The rankers of one word. Positions are the gaps between letters, from 0 to the word's length.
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

impl<S: Letter> Rankers<S> {
    /// Indexes `word`.
    pub fn new(word: &[S]) -> Self {
        let alphabet = Alphabet::of(&[word]);
        let mut occurrences = vec![Vec::new(); alphabet.len()];
        for (index, code) in alphabet.codes(word).enumerate() {
            occurrences[code].push(index);
        }
        Self { alphabet, occurrences }
    }

    /// The position just after the first `letter` to the right of `from`, if there is one.
    pub fn x(&self, from: usize, letter: S) -> Option<usize> {
        self.around(from, letter)?.1.first().map(|index| index + 1)
    }

    /// The position just before the last `letter` to the left of `from`, if there is one.
    pub fn y(&self, from: usize, letter: S) -> Option<usize> {
        self.around(from, letter)?.0.last().copied()
    }

    /// The least `end` such that `chain` is a subsequence of `word[from..end]`.
    pub fn x_chain(&self, from: usize, chain: &[S]) -> Option<usize> {
        chain.iter().try_fold(from, |position, &letter| self.x(position, letter))
    }

    /// The greatest `start` such that `chain` is a subsequence of `word[start..from]`.
    pub fn y_chain(&self, from: usize, chain: &[S]) -> Option<usize> {
        chain.iter().try_rfold(from, |position, &letter| self.y(position, letter))
    }

    /// The occurrences of `letter` to the left and to the right of `position`.
    fn around(&self, position: usize, letter: S) -> Option<(&[usize], &[usize])> {
        let indices = &self.occurrences[self.alphabet.find(letter)?];
        Some(indices.split_at(indices.partition_point(|&index| index < position)))
    }
}
