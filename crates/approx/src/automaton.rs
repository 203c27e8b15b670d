//! Reads a string letter by letter, and tells whether it can still become a near copy of a short pattern: Wu
//! and Manber, "Fast text searching allowing errors".
//!
//! A *state* has a word for each number of errors, whose bit j says that the string is that near to the
//! pattern's first j letters. No copy starts or ends with a letter that the pattern lacks, as it would be
//! nearer without.

use crate::letters::Pattern;

/// The most errors, and the most letters of a copy.
pub(crate) const MOST_ERRORS: usize = 7;
pub(crate) const LONGEST: usize = 63;

pub(crate) type State = [u64; MOST_ERRORS + 1];

/// One search of a search scheme: the pattern's first `len` letters have at most `most` errors.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Head {
    pub(crate) len: usize,
    pub(crate) most: usize,
}

impl Head {
    pub(crate) const NONE: Self = Self { len: 0, most: 0 };
}

#[derive(Debug)]
pub(crate) struct Automaton {
    masks: Vec<u64>,
    len: usize,
    /// For each further error, the states from which it may be a substitution, a deletion, or an insertion.
    errors: Vec<[u64; 3]>,
}

impl Automaton {
    pub(crate) fn new(pattern: &Pattern, head: Head) -> Self {
        let between = |start: usize, end: usize| (1_u64 << end).saturating_sub(1 << start);
        let free = between(pattern.free.start, pattern.free.end);
        // A letter may be inserted anywhere but between two fixed ones, and beside an empty free part too.
        let beside = between(pattern.free.start.max(1), (pattern.free.end + 1).min(pattern.len()));
        let [deleted, inserted] =
            [free, beside].map(|own| if pattern.has_indels { own } else { 0 });
        let errors = (0..pattern.most).map(|earlier| {
            let allowed = u64::MAX << if earlier < head.most { 0 } else { head.len };
            [free, deleted, inserted].map(|own| own & allowed)
        });
        Self {
            masks: pattern.masks(pattern.codes.iter().copied()),
            len: pattern.len(),
            errors: errors.collect(),
        }
    }

    /// The words of a state that are in use.
    #[inline(always)]
    pub(crate) fn words(&self) -> usize {
        self.errors.len() + 1
    }

    pub(crate) fn start(&self) -> State {
        let mut state = [1; MOST_ERRORS + 1];
        for (at, [_, deleted, _]) in self.errors.iter().enumerate() {
            state[at + 1] = state[at] | (state[at] & deleted) << 1;
        }
        state
    }

    /// Sets `next` to the state after `code`. Returns whether the string is then a copy, and whether a longer
    /// one can be.
    #[inline(always)]
    pub(crate) fn step(&self, state: &[u64], code: u8, next: &mut State) -> (bool, bool) {
        let equal = self.masks[usize::from(code)];
        let mut word = (state[0] & equal) << 1;
        next[0] = word;
        for (([before, own], [changed, deleted, inserted]), next) in
            state.array_windows().zip(&self.errors).zip(&mut next[1..])
        {
            word |= (own & equal | before & changed | word & deleted) << 1 | before & inserted;
            *next = word;
        }
        (word >> self.len != 0, word << (64 - self.len) != 0)
    }
}
