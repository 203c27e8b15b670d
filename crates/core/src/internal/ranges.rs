//! Any kind of range as a half-open one.

use std::ops::{Bound, Range, RangeBounds};

/// `range`, in which an open start is 0 and an open end is `len`. It may be reversed or too long.
#[inline]
pub fn half_open<T: Copy + TryInto<u64>>(range: impl RangeBounds<T>, len: u64) -> Range<u64> {
    let number = |&position: &T| position.try_into().unwrap_or(u64::MAX);
    let start = match range.start_bound() {
        Bound::Included(start) => number(start),
        Bound::Excluded(before) => number(before).saturating_add(1),
        Bound::Unbounded => 0,
    };
    let end = match range.end_bound() {
        Bound::Included(last) => number(last).saturating_add(1),
        Bound::Excluded(end) => number(end),
        Bound::Unbounded => len,
    };
    start..end
}
