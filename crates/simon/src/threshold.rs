//! The largest k that leaves enough matches (Kim, Ko and Han, Problem 17).
//!
//! A match at k + 1 is a match at k, so the count never grows with k and can be searched.

use stringkin_core::Letter;

use crate::{MaxK, Pattern};

/// The largest k for which at least `at_least` substrings of `text` are congruent to `pattern`.
///
/// It is infinite if the pattern itself occurs that often, and `None` if the text has fewer
/// substrings than that. Substrings count by position, as in [`Pattern::count`].
///
/// # Complexity
/// O(log k) runs of the matcher, where k is the answer or, if that is infinite, the pattern's
/// length. Each run stops as soon as it has enough matches.
///
/// ```
/// use stringkin_simon::{MaxK, threshold};
/// assert_eq!(threshold(b"aabb", b"aaabbb", 1), Some(MaxK::Infinite));
/// assert_eq!(threshold(b"aabb", b"aaabbb", 4), Some(MaxK::Finite(2)));
/// assert_eq!(threshold(b"aabb", b"aaabbb", 1000), None);
/// ```
pub fn threshold<S: Letter>(pattern: &[S], text: &[S], at_least: u128) -> Option<MaxK> {
    if at_least == 0 {
        return Some(MaxK::Infinite);
    }
    let has_enough = |k| {
        let mut count = 0;
        Pattern::new(pattern, k).blocks(text).any(|block| {
            count += block.count();
            count >= at_least
        })
    };
    if !has_enough(0) {
        return None;
    }
    // From here on the pattern is congruent to itself alone.
    let exact = pattern.len() + 1;
    let (mut enough, mut too_few) = (0, 1);
    while has_enough(too_few) {
        if too_few == exact {
            return Some(MaxK::Infinite);
        }
        (enough, too_few) = (too_few, exact.min(2 * too_few));
    }
    while too_few - enough > 1 {
        let middle = enough.midpoint(too_few);
        if has_enough(middle) {
            enough = middle;
        } else {
            too_few = middle;
        }
    }
    Some(MaxK::Finite(enough))
}
