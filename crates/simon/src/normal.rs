//! The ShortLex normal form and the congruence test (Kim, Ko and Han, Propositions 4 and 5).
//!
//! A letter whose coordinates add up to more than k + 1 can go. Dropping such letters from right
//! to left leaves a shortest word of the class. The other shortest words differ from it only in
//! the order within *groups*: neighbours with the same coordinates, whose sum is k + 1.

use stringkin_core::Letter;

use crate::alphabet::Alphabet;
use crate::coordinates::CoordinateStack;

/// The shortest word that is `k`-congruent to `word`, and among those the least.
///
/// # Complexity
/// O(n) for any `k`, plus the sorting of the distinct letters and of each group of interchangeable
/// ones, which is no larger than the alphabet.
///
/// ```
/// assert_eq!(stringkin_simon::normal_form(b"babaabacaabba", 2), b"abcab");
/// ```
pub fn normal_form<S: Letter>(word: &[S], k: usize) -> Vec<S> {
    let alphabet = Alphabet::of(&[word]);
    alphabet.spell(Form::new(alphabet.codes(word), alphabet.len(), k).codes())
}

/// Whether `u` and `v` have the same subsequences of up to `k` letters.
///
/// Takes the time of two [normal forms](normal_form).
///
/// ```
/// use stringkin_simon::congruent;
///
/// assert!(congruent(b"ababb", b"baba", 2) && !congruent(b"ababb", b"baba", 3));
/// ```
pub fn congruent<S: Letter>(u: &[S], v: &[S], k: usize) -> bool {
    normal_form(u, k) == normal_form(v, k)
}

/// A normal form with its groups: the paper's stack of sets.
#[derive(Clone, Debug, Default)]
pub(crate) struct Form {
    codes: Vec<usize>,
    /// Where each group starts, and then the length.
    borders: Vec<usize>,
}

impl Form {
    pub(crate) fn new(word: impl Iterator<Item = usize>, codes: usize, k: usize) -> Self {
        let mut normalizer = Normalizer::default();
        normalizer.normalize(word, codes, k);
        normalizer.form
    }

    pub(crate) fn codes(&self) -> &[usize] {
        &self.codes
    }

    pub(crate) fn groups(&self) -> impl DoubleEndedIterator<Item = &[usize]> {
        self.borders.windows(2).map(|pair| &self.codes[pair[0]..pair[1]])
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
        codes: usize,
        k: usize,
    ) -> &Form {
        let Self { stack, survivors, form } = self;
        stack.reset(codes);
        survivors.clear();
        for code in word {
            // Y is at least 1, so an X over k settles the matter at once.
            if !stack.exceeds(code, k) {
                survivors.push((code, stack.push(code)));
            }
        }

        stack.reset(codes);
        form.codes.clear();
        form.borders.clear();
        let mut open_group = None;
        for &(code, x) in survivors.iter().rev() {
            let room = k - x + 1;
            if stack.exceeds(code, room) {
                continue;
            }
            let group = (stack.push(code) == room).then_some(x);
            if group.is_none() || group != open_group {
                form.borders.push(form.codes.len());
            }
            open_group = group;
            form.codes.push(code);
        }

        // So far the form is written backwards.
        let len = form.codes.len();
        form.borders.push(len);
        form.borders.reverse();
        form.borders.iter_mut().for_each(|border| *border = len - *border);
        form.codes.reverse();
        for pair in form.borders.windows(2) {
            form.codes[pair[0]..pair[1]].sort_unstable();
        }
        form
    }
}
