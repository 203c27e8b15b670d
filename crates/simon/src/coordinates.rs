//! X- and Y-coordinates (Kim, Ko and Han, section 2) in constant amortised time per symbol.
//!
//! A letter's coordinate is one more than the least coordinate since its previous occurrence,
//! that one included. The suffix minima are exactly 1, 2, 3, ..., so a stack with one entry for
//! each of them stands in for the paper's vector with one entry for each letter.

use stringkin_core::Symbol;

use crate::alphabet::Alphabet;

/// For each index, the length of the shortest word whose leftmost embedding in `word` ends there.
///
/// Takes linear time.
///
/// ```
/// assert_eq!(stringkin_simon::x_coordinates(b"ababaab"), [1, 1, 2, 2, 3, 4, 3]);
/// ```
pub fn x_coordinates<S: Symbol>(word: &[S]) -> Vec<usize> {
    let alphabet = Alphabet::of(&[word]);
    let mut stack = CoordinateStack::new(alphabet.len());
    alphabet.letters(word).map(|letter| stack.push(letter)).collect()
}

/// For each index, the length of the shortest word whose rightmost embedding in `word` starts there.
///
/// Takes linear time.
///
/// ```
/// assert_eq!(stringkin_simon::y_coordinates(b"ababaab"), [4, 3, 3, 2, 2, 1, 1]);
/// ```
pub fn y_coordinates<S: Symbol>(word: &[S]) -> Vec<usize> {
    let reversed: Vec<S> = word.iter().rev().copied().collect();
    let mut coordinates = x_coordinates(&reversed);
    coordinates.reverse();
    coordinates
}

/// The coordinate that any letter would get next. Fed forwards it gives X, and backwards Y.
#[derive(Clone, Debug, Default)]
pub(crate) struct CoordinateStack {
    /// Up to `height`, when each coordinate was last given out. Times count from 1, and
    /// coordinate 0 has time 0.
    times: Vec<usize>,
    height: usize,
    /// When each letter was last pushed, or 0.
    last: Vec<usize>,
}

/// What one push overwrote.
pub(crate) struct Undo {
    height: usize,
    time: usize,
    last: usize,
}

impl CoordinateStack {
    pub(crate) fn new(letters: usize) -> Self {
        let mut stack = Self::default();
        stack.reset(letters);
        stack
    }

    /// Returns to the empty word.
    pub(crate) fn reset(&mut self, letters: usize) {
        self.times.clear();
        self.times.push(0);
        self.height = 0;
        self.last.clear();
        self.last.resize(letters, 0);
    }

    /// Whether the coordinate of `letter` would be over `bound`. Takes constant time.
    #[inline]
    pub(crate) fn exceeds(&self, letter: usize, bound: usize) -> bool {
        bound == 0 || self.times[self.height.min(bound - 1)] < self.last[letter]
    }

    /// The coordinate that `letter` would get. Takes logarithmic time.
    pub(crate) fn peek(&self, letter: usize) -> usize {
        let last = self.last[letter];
        // The answer is nearly always close to the top.
        let mut reach = 4;
        while reach < self.height && self.times[self.height - reach] >= last {
            reach *= 2;
        }
        let low = self.height.saturating_sub(reach);
        low + self.times[low..self.height].partition_point(|&time| time < last) + 1
    }

    /// Appends `letter` and returns its coordinate.
    #[inline]
    pub(crate) fn push(&mut self, letter: usize) -> usize {
        self.push_undoably(letter);
        self.height
    }

    #[inline]
    pub(crate) fn push_undoably(&mut self, letter: usize) -> Undo {
        let (height, last) = (self.height, self.last[letter]);
        let now = self.times[height] + 1;
        let mut below = height;
        while below > 0 && self.times[below - 1] >= last {
            below -= 1;
        }
        self.height = below + 1;
        if self.height == self.times.len() {
            self.times.push(0);
        }
        self.last[letter] = now;
        Undo { height, time: std::mem::replace(&mut self.times[self.height], now), last }
    }

    /// Takes back the latest push, which was of `letter`.
    pub(crate) fn undo(&mut self, letter: usize, undo: &Undo) {
        self.times[self.height] = undo.time;
        self.height = undo.height;
        self.last[letter] = undo.last;
    }

    /// Among the letters pushed, the indices of a shortest subsequence that stops being one when
    /// `letter` is appended to it.
    pub(crate) fn obstacle(&self, letter: usize) -> impl DoubleEndedIterator<Item = usize> {
        self.times[1..self.peek(letter)].iter().map(|time| time - 1)
    }
}
