//! The classes of a pattern's pieces, as a word whose parts are compared in constant time.
//!
//! Each part of 2^j pieces is named by the first place at which it occurs (Karp, Miller and
//! Rosenberg), and any part is covered by two of those. The names of one length take O(k) expected
//! time, and are made when a search first needs them.

use std::sync::OnceLock;

use rustc_hash::FxHashMap;

use crate::steps;

#[derive(Clone, Debug)]
pub(super) struct ClassWord {
    /// The names of the parts of 1, 2, 4 and more pieces.
    names: Vec<OnceLock<Vec<usize>>>,
}

impl ClassWord {
    pub(super) fn new(classes: Vec<usize>) -> Self {
        let mut names = vec![OnceLock::new(); classes.len().max(1).ilog2() as usize + 1];
        names[0] = classes.into();
        Self { names }
    }

    #[inline]
    pub(super) fn classes(&self) -> &[usize] {
        self.names(0)
    }

    /// Whether the `len` pieces before `end` and before `other_end` agree. `len` is not 0.
    #[inline]
    pub(super) fn ends_alike(&self, end: usize, other_end: usize, len: usize) -> bool {
        let level = len.ilog2() as usize;
        end == other_end || {
            let names = self.names(level);
            [len, 1 << level].iter().all(|back| names[end - back] == names[other_end - back])
        }
    }

    #[inline]
    fn names(&self, level: usize) -> &[usize] {
        self.names[level].get_or_init(|| {
            let halves = self.names(level - 1);
            steps::note(halves.len());
            let pairs = halves.iter().zip(&halves[1 << (level - 1)..]);
            let mut first_places = FxHashMap::default();
            pairs.enumerate().map(|(at, pair)| *first_places.entry(pair).or_insert(at)).collect()
        })
    }
}

#[cfg(test)]
mod tests {
    use stringkin_testkit::words::{Random, fibonacci, periodic};

    use super::*;

    #[test]
    fn parts_are_alike_exactly_if_they_are_equal() {
        let noise = Random::new(1).word(&[0, 1], 33);
        for word in [vec![0], vec![0; 32], periodic(&[0, 1, 1], 31), fibonacci(0, 1, 40), noise] {
            let classes = ClassWord::new(word.clone());
            for (end, other) in (1..=word.len()).flat_map(|i| (1..=word.len()).map(move |j| (i, j)))
            {
                for len in 1..=end.min(other) {
                    let expected = word[end - len..end] == word[other - len..other];
                    assert_eq!(classes.ends_alike(end, other, len), expected);
                }
            }
        }
    }
}
