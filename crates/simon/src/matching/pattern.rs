//! A prepared pattern.

use stringkin_core::Letter;

use super::shape::Shape;
use crate::alphabet::Alphabet;
use crate::normal::Form;

/// A pattern and a k, ready to search any number of texts.
///
/// A *match* is a range `start..end` of the text whose letters are k-congruent to the pattern.
/// Empty ranges count: they are the matches of the empty pattern, and at k = 0 every range matches.
///
/// ```
/// let pattern = stringkin_simon::Pattern::new(b"aabb", 2);
/// assert_eq!((pattern.count(b"baaabbbba"), pattern.longest(b"baaabbbba")), (6, Some(1..8)));
/// ```
///
/// # Complexity
/// With σ distinct letters in the pattern, a search of n letters takes O(n σ (σ log σ + log k))
/// expected time on any text. It reads the text in batches, so its memory depends on the pattern and
/// not on n.
#[derive(Clone, Debug)]
pub struct Pattern<S> {
    pub(super) alphabet: Alphabet<S>,
    pub(super) form: Form,
    pub(super) k: usize,
    /// `None` if every word of k letters is a subsequence of the pattern, or if it is empty.
    pub(super) shape: Option<Shape>,
}

impl<S: Letter> Pattern<S> {
    /// Prepares `pattern` in the time of its [normal form](crate::normal_form).
    pub fn new(pattern: &[S], k: usize) -> Self {
        let alphabet = Alphabet::of(&[pattern]);
        let form = Form::new(alphabet.codes(pattern), alphabet.len(), k);
        let shape = Shape::new(form.codes(), alphabet.len(), k);
        Self { alphabet, form, k, shape }
    }
}
