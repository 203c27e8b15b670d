//! Two small parts of many searches.

use std::ops::ControlFlow;

/// Goes on unless `is_done`.
#[inline(always)]
pub fn until(is_done: bool) -> ControlFlow<()> {
    if is_done { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
}

/// The largest number up to `limit` for which `holds`, given that it holds for 0 and, once false,
/// stays false. It takes O(log of the answer) tries.
pub fn most(limit: usize, mut holds: impl FnMut(usize) -> bool) -> usize {
    let (mut low, mut high, mut step) = (0, limit, 1);
    while low < high {
        let tried = (low + step).min(low + (high - low).div_ceil(2));
        if holds(tried) {
            (low, step) = (tried, 2 * step);
        } else {
            high = tried - 1;
        }
    }
    low
}
