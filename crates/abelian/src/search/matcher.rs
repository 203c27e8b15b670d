//! A pattern prepared for searching.

use stringkin_core::Letter;

use super::backward::BackwardFilter;
use super::ends::Ends;
use crate::criteria::Criteria;
use crate::kmers::{Numbered, Numbering};
use crate::window::Window;
use crate::{Error, Options};

/// Finds the windows of a text that have a pattern's k-mer content. With k = 1 this is abelian, or
/// jumbled, matching.
///
/// One matcher can search any number of texts, from any number of threads.
///
/// ```
/// use stringkin_abelian::{Matcher, Options};
///
/// let anagrams = Matcher::new(b"abc", 1, Options::new())?;
/// assert!(anagrams.matches(b"cabxbca").map(|found| found.start()).eq([0, 4]));
/// # Ok::<(), stringkin_abelian::Error>(())
/// ```
///
/// # Complexity
/// Building takes O(m) expected time and O(m) memory. A search takes O(n) time in the worst case
/// and O(m) memory, for any k and any alphabet; most texts are largely skipped.
#[derive(Clone, Debug)]
pub struct Matcher<S = u8> {
    pub(super) criteria: Criteria,
    /// `None` if windows have no k-mers.
    pub(super) numbering: Option<Numbering>,
    pub(super) filter: Option<BackwardFilter>,
    pub(super) ends: Ends<S>,
    pub(super) empty_window: Window,
}

impl<S: Letter> Matcher<S> {
    /// Prepares `pattern` for matching by its `k`-mers.
    ///
    /// # Errors
    /// If `k` is 0, or the pattern is longer than [`MAX_PATTERN_LEN`](crate::MAX_PATTERN_LEN).
    pub fn new(pattern: &[S], k: usize, options: Options) -> Result<Self, Error> {
        let criteria = Criteria::new(pattern.len(), k, options)?;
        let numbering = (criteria.width > 0).then(|| Numbering::new(pattern, criteria.k));
        let empty_window = numbering.as_ref().map_or_else(Window::default, |numbering| {
            let mut numbered = Numbered::default();
            numbering.number(pattern, &mut numbered);
            Window::new(&numbered.ids, numbering.bound(), &criteria)
        });
        let alphabet = numbering.as_ref().map(Numbering::alphabet);
        let filter =
            alphabet.and_then(|alphabet| BackwardFilter::new(pattern, alphabet, &criteria));
        let ends = Ends::new(pattern, criteria.end_len);
        Ok(Self { criteria, numbering, filter, ends, empty_window })
    }
}
