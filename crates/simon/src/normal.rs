//! The ShortLex normal form and the congruence test (Kim, Ko and Han, Propositions 4 and 5).
//!
//! A letter whose coordinates add up to more than k + 1 can go. Dropping such letters from right
//! to left leaves a shortest word of the class. The other shortest words differ from it only in
//! the order within *groups*: neighbours with the same coordinates, whose sum is k + 1.

use stringkin_core::Symbol;

use crate::alphabet::Alphabet;
use crate::coordinates::CoordinateStack;

/// The shortest word that is `k`-congruent to `word`, and among those the least.
///
/// # Complexity
/// O(n) for any `k`, plus the sorting of the distinct symbols and of each group of interchangeable
/// ones, which is no larger than the alphabet.
///
/// ```
/// assert_eq!(stringkin_simon::normal_form(b"babaabacaabba", 2), b"abcab");
/// ```
pub fn normal_form<S: Symbol>(word: &[S], k: usize) -> Vec<S> {
    let alphabet = Alphabet::of(&[word]);
    alphabet.spell(Form::new(alphabet.letters(word), alphabet.len(), k).letters())
}

/// Whether `u` and `v` have the same subsequences of up to `k` symbols.
///
/// Takes the time of two [normal forms](normal_form).
pub fn congruent<S: Symbol>(u: &[S], v: &[S], k: usize) -> bool {
    normal_form(u, k) == normal_form(v, k)
}

/// A normal form with its groups: the paper's stack of sets.
#[derive(Clone, Debug, Default)]
pub(crate) struct Form {
    letters: Vec<usize>,
    /// Where each group starts, and then the length.
    borders: Vec<usize>,
}

impl Form {
    pub(crate) fn new(word: impl Iterator<Item = usize>, letters: usize, k: usize) -> Self {
        let mut normalizer = Normalizer::default();
        normalizer.normalize(word, letters, k);
        normalizer.form
    }

    pub(crate) fn letters(&self) -> &[usize] {
        &self.letters
    }

    pub(crate) fn groups(&self) -> impl DoubleEndedIterator<Item = &[usize]> {
        self.borders.windows(2).map(|pair| &self.letters[pair[0]..pair[1]])
    }
}

/// Buffers for one normal form after another.
#[derive(Clone, Debug, Default)]
pub(crate) struct Normalizer {
    stack: CoordinateStack,
    /// Letters with their X-coordinates.
    survivors: Vec<(usize, usize)>,
    form: Form,
}

impl Normalizer {
    pub(crate) fn normalize(
        &mut self,
        word: impl Iterator<Item = usize>,
        letters: usize,
        k: usize,
    ) -> &Form {
        let Self { stack, survivors, form } = self;
        stack.reset(letters);
        survivors.clear();
        for letter in word {
            // Y is at least 1, so an X over k settles the matter at once.
            if !stack.exceeds(letter, k) {
                survivors.push((letter, stack.push(letter)));
            }
        }

        stack.reset(letters);
        form.letters.clear();
        form.borders.clear();
        let mut open_group = None;
        for &(letter, x) in survivors.iter().rev() {
            let room = k - x + 1;
            if stack.exceeds(letter, room) {
                continue;
            }
            let group = (stack.push(letter) == room).then_some(x);
            if group.is_none() || group != open_group {
                form.borders.push(form.letters.len());
            }
            open_group = group;
            form.letters.push(letter);
        }

        // So far the form is written backwards.
        let len = form.letters.len();
        form.borders.push(len);
        form.borders.reverse();
        form.borders.iter_mut().for_each(|border| *border = len - *border);
        form.letters.reverse();
        for pair in form.borders.windows(2) {
            form.letters[pair[0]..pair[1]].sort_unstable();
        }
        form
    }
}
