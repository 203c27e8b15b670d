//! A search's arguments, checked and reduced to what the matchers test.

use crate::error::check_k;
use crate::{Error, MAX_PATTERN_LEN, Options};

#[derive(Clone, Copy, Debug)]
pub(crate) struct Criteria {
    /// The length of the pattern, and of each window.
    pub len: usize,
    pub k: usize,
    /// The number of k-mers in a window. If it is 0, every window matches.
    pub width: usize,
    /// How many of a window's k-mers may be surplus: half the distance allowed.
    pub budget: usize,
    /// How many letters at each end of a window must be the pattern's.
    pub end_len: usize,
    pub same_factors: bool,
}

impl Criteria {
    pub fn new(len: usize, k: usize, options: Options) -> Result<Self, Error> {
        check_k(k)?;
        if len > MAX_PATTERN_LEN {
            return Err(Error::PatternTooLong(len));
        }
        // Below length k equivalence is equality, and so is having the same one k-mer.
        let (k, delta) =
            if k > len && !options.extended { (len.max(1), 0) } else { (k, options.delta) };
        let width = len.saturating_sub(k - 1);
        Ok(Self {
            len,
            k,
            width,
            budget: (delta / 2).min(width),
            end_len: if options.extended { 0 } else { k - 1 },
            same_factors: options.same_factors,
        })
    }
}
