//! The occurrences of a query's stretches that cannot be extended to the left: the rows that *drop
//! out* of a backward search, because another letter or none stands before them.

use std::ops::RangeInclusive;

use super::lockstep::Lockstep;
use crate::index::Fm;
use crate::query::Query;
use crate::rows::Rows;
use crate::transform::Transform;

/// Up to this many rows are looked at one by one.
const FEW_ROWS: usize = 8;

/// Rows, and for each the position of the query that its match starts at.
#[derive(Default)]
pub struct LeftMaximal {
    /// The rows that have dropped out.
    pub rows: Vec<usize>,
    /// Where their matches start.
    pub starts: Vec<usize>,
    lockstep: Lockstep,
}

impl Fm {
    /// Searches backward from up to [`IN_FLIGHT`](super::IN_FLIGHT) `ends` together, and appends the rows
    /// that drop out with a length in `lens`. No end is nearer to the query's start than the longest.
    pub fn left_maximal(
        &self,
        query: &Query,
        ends: &[usize],
        lens: RangeInclusive<usize>,
        out: &mut LeftMaximal,
    ) {
        let ((shortest, longest), lockstep) = (lens.into_inner(), &mut out.lockstep);
        let letters = |id: usize, depth: usize| query.backward(ends[id] - depth);
        self.count_searches(ends.len());
        with_transform!(self, |transform| {
            lockstep.begin(self, transform, (ends.len(), shortest), letters);
            while lockstep.depth().is_some_and(|depth| depth < shortest) {
                lockstep.step(transform, letters, |_, _, _| {});
            }
            while let Some(depth) = lockstep.depth().filter(|&depth| depth <= longest) {
                lockstep.step(
                    transform,
                    letters,
                    #[inline(always)]
                    |id, before, after| {
                        let at = ends[id] - depth;
                        if (after.len < before.len) | (at == 0) {
                            let letter = at.checked_sub(1).map(|at| query.text.get(at).into());
                            add_others(transform, self.checked(before), letter, &mut out.rows);
                            out.starts.resize(out.rows.len(), at);
                        }
                    },
                );
            }
        });
    }
}

/// Appends those of `rows` that do not have `letter` before them, in O(log n) time each.
#[inline(always)]
fn add_others(transform: impl Transform, rows: Rows, letter: Option<u64>, out: &mut Vec<usize>) {
    let Some(letter) = letter else { return out.extend(rows.range()) };
    let (mut later, mut next) = (Vec::new(), Some(rows));
    while let Some(rows) = next.take().or_else(|| later.pop()) {
        let with_letter = transform.extend(rows, letter).len;
        if with_letter == 0 {
            out.extend(rows.range());
        } else if with_letter < rows.len && rows.len <= FEW_ROWS {
            for row in rows.range() {
                if transform.letter(row) != letter || transform.back(row).is_err() {
                    out.push(row);
                }
            }
        } else if with_letter < rows.len {
            let middle = rows.start + rows.len / 2;
            next = Some(Rows::between(rows.start, middle));
            later.push(Rows::between(middle, rows.end()));
        }
    }
}
