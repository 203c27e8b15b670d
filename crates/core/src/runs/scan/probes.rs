//! Where many letters in a row equal those one period later, from a sample of the text.
//!
//! Any m matches in a row hold one of the 8-letter words that begin m − 7 letters apart. So only those
//! words are compared, and a longer period, which needs more matches, takes fewer of them.

use std::ops::Range;

use super::cost::{self, Budget};
use crate::common_suffix;

/// The letters of a probe.
const WIDTH: usize = 8;

/// How far apart the probes for so many `matches` lie.
pub(super) fn stride(matches: usize) -> usize {
    matches - (WIDTH - 1)
}

/// Appends each position in `block` from which `matches` letters equal those a period later, while
/// the one before does not. Some positions with fewer matches are appended too.
pub(super) fn starts(
    text: &[u8],
    period: usize,
    matches: usize,
    block: Range<usize>,
    starts: &mut Vec<u32>,
    budget: &mut Budget,
) {
    let stride = stride(matches);
    let end = (text.len() - period).min(block.end + matches - 1);
    let (earlier, later) = (&text[..end], &text[period..][..end]);
    let mut at = block.start + stride - 1;
    while at + WIDTH <= end {
        if earlier[at..at + WIDTH] == later[at..at + WIDTH] {
            // Matches that reach back to the last probe were found from there.
            let behind = common_suffix(&earlier[at.saturating_sub(stride)..at], &later[..at]);
            budget.spend(cost::comparison(behind));
            if behind < stride && at - behind < block.end {
                starts.push((at - behind) as u32);
            }
        }
        at += stride;
    }
}
