//! From the weighted matches through one window to the k-MEMs through it.

use std::collections::BTreeMap;

use super::Match;
use crate::mem::Found;

/// Appends the maximal stretches that matches of a total weight of at least `k` cover.
///
/// All matches share a window, so for each start the farthest end is the k-th largest end among
/// the matches that start no later.
pub(super) fn frequent_stretches(matches: &mut [(Match, u64)], k: u64, out: &mut Vec<Found>) {
    matches.sort_by_key(|(found, _)| found.start);
    let mut by_end: BTreeMap<usize, (Match, u64)> = BTreeMap::new();
    let (mut total, mut reached) = (0, 0);
    for group in matches.chunk_by(|a, b| a.0.start == b.0.start) {
        for &(found, weight) in group {
            by_end.entry(found.end).or_insert((found, 0)).1 += weight;
            total += weight;
        }
        while let Some(shortest) = by_end.first_entry().filter(|entry| total - entry.get().1 >= k) {
            total -= shortest.remove().1;
        }
        if let Some((&end, (witness, _))) = by_end.first_key_value()
            && total >= k
            && end > reached
        {
            let start = group[0].0.start;
            out.push(Found { start, end, place: witness.place(start, end), count: total });
            reached = end;
        }
    }
}
