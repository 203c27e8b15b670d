//! Matching by the k-encoding of text and pattern (Ehlers et al., Theorem 2 and Remark 2).

use stringkin_core::Letter;

use crate::criteria::Criteria;
use crate::encoding::JointEncoding;
use crate::search::{Ends, EndsMemo};
use crate::window::Window;
use crate::{Error, Match, Options};

/// All matches of `pattern` in `text`, from left to right, by way of a suffix array of both.
///
/// Takes O(n + m) time in the worst case, for any `k` and any alphabet, with no hashing, and O(n + m)
/// memory. [`Matcher`](crate::Matcher) finds the same matches much faster.
///
/// ```
/// use stringkin_abelian::{Options, matches_by_encoding};
///
/// assert_eq!(matches_by_encoding(b"ACAGA", b"TTAGACAG", 2, Options::new())?[0].span(), 2..7);
/// # Ok::<(), stringkin_abelian::Error>(())
/// ```
///
/// # Errors
/// If `k` is 0, the pattern is longer than [`MAX_PATTERN_LEN`](crate::MAX_PATTERN_LEN), or text and
/// pattern have 2³¹ letters or more together.
pub fn matches_by_encoding<S: Letter>(
    pattern: &[S],
    text: &[S],
    k: usize,
    options: Options,
) -> Result<Vec<Match>, Error> {
    let criteria = Criteria::new(pattern.len(), k, options)?;
    let Criteria { len, width, .. } = criteria;
    let starts = 0..(text.len() + 1).saturating_sub(len);
    if width == 0 || starts.is_empty() {
        return Ok(starts.map(|start| Match::new(start, len, 0)).collect());
    }
    let encoding = JointEncoding::new(text, pattern, criteria.k)?;
    let ranks = encoding.first();
    let mut window = Window::new(encoding.second(), encoding.bound(), &criteria);
    let (ends, mut memo) = (Ends::new(pattern, criteria.end_len), EndsMemo::default());
    let mut matches = Vec::new();
    ranks[..width - 1].iter().for_each(|&rank| window.add(rank));
    for start in starts {
        window.add(ranks[start + width - 1]);
        if let Some(distance) = window.distance()
            && ends.agree(text, start, &mut memo)
        {
            matches.push(Match::new(start, len, distance));
        }
        window.remove(ranks[start]);
    }
    Ok(matches)
}
