//! X- and Y-coordinates (Kim, Ko and Han, section 2) in constant amortised time per letter.
//!
//! A letter's coordinate is one more than the least coordinate since its previous occurrence,
//! that one included. The suffix minima are exactly 1, 2, 3, ..., so a stack with one entry for
//! each of them stands in for the paper's vector with one entry for each letter.

use stringkin_core::Letter;

use crate::alphabet::Alphabet;

/// For each index, the length of the shortest word whose leftmost embedding in `word` ends there.
///
/// Takes linear time.
///
/// ```
/// assert_eq!(stringkin_simon::x_coordinates(b"ababaab"), [1, 1, 2, 2, 3, 4, 3]);
/// ```
pub fn x_coordinates<S: Letter>(word: &[S]) -> Vec<usize> {
    let alphabet = Alphabet::of(&[word]);
    let mut stack = CoordinateStack::new(alphabet.len());
    alphabet.codes(word).map(|code| stack.push(code)).collect()
}

/// For each index, the length of the shortest word whose rightmost embedding in `word` starts there.
///
/// Takes linear time.
///
/// ```
/// assert_eq!(stringkin_simon::y_coordinates(b"ababaab"), [4, 3, 3, 2, 2, 1, 1]);
/// ```
pub fn y_coordinates<S: Letter>(word: &[S]) -> Vec<usize> {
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
    pub(crate) fn new(codes: usize) -> Self {
        let mut stack = Self::default();
        stack.reset(codes);
        stack
    }

    /// Returns to the empty word.
    pub(crate) fn reset(&mut self, codes: usize) {
        self.times.clear();
        self.times.push(0);
        self.height = 0;
        self.last.clear();
        self.last.resize(codes, 0);
    }

    /// Whether the coordinate of `code` would be over `bound`. Takes constant time.
    #[inline]
    pub(crate) fn exceeds(&self, code: usize, bound: usize) -> bool {
        bound == 0 || self.times[self.height.min(bound - 1)] < self.last[code]
    }

    /// The coordinate that `code` would get. Takes logarithmic time.
    pub(crate) fn peek(&self, code: usize) -> usize {
        let last = self.last[code];
        // The answer is nearly always close to the top.
        let mut reach = 4;
        while reach < self.height && self.times[self.height - reach] >= last {
            reach *= 2;
        }
        let low = self.height.saturating_sub(reach);
        low + self.times[low..self.height].partition_point(|&time| time < last) + 1
    }

    /// Appends `code` and returns its coordinate.
    #[inline]
    pub(crate) fn push(&mut self, code: usize) -> usize {
        self.push_undoably(code);
        self.height
    }

    #[inline]
    pub(crate) fn push_undoably(&mut self, code: usize) -> Undo {
        let (height, last) = (self.height, self.last[code]);
        let now = self.times[height] + 1;
        let mut below = height;
        while below > 0 && self.times[below - 1] >= last {
            below -= 1;
        }
        self.height = below + 1;
        if self.height == self.times.len() {
            self.times.push(0);
        }
        self.last[code] = now;
        Undo { height, time: std::mem::replace(&mut self.times[self.height], now), last }
    }

    /// Takes back the latest push, which was of `code`.
    pub(crate) fn undo(&mut self, code: usize, undo: &Undo) {
        self.times[self.height] = undo.time;
        self.height = undo.height;
        self.last[code] = undo.last;
    }

    /// Among the letters pushed, the indices of a shortest subsequence that stops being one when
    /// `code` is appended to it.
    pub(crate) fn obstacle(&self, code: usize) -> impl DoubleEndedIterator<Item = usize> {
        self.times[1..self.peek(code)].iter().map(|time| time - 1)
    }
}
