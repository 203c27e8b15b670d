//! The occurrences of a query's stretches that cannot be extended to the left: the rows that *drop
//! out* of a backward search, because another letter or none stands before them.

use std::ops::RangeInclusive;

use super::lockstep::Lockstep;
use crate::bwt::Bwt;
use crate::index::Fm;
use crate::rows::Rows;
use stringkin_core::Query;
use stringkin_core::internal::Flags;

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
    /// Searches backward from up to [`IN_FLIGHT`](super::IN_FLIGHT) `ends` together, and appends the
    /// rows that drop out with a length in `lens`. No end is nearer to the query's start than the
    /// longest.
    ///
    /// A search that has more than `most_rows` at the shortest length gives up. Returns a flag for each
    /// of those.
    pub fn left_maximal(
        &self,
        query: &Query,
        ends: &[usize],
        (lens, most_rows): (RangeInclusive<usize>, usize),
        out: &mut LeftMaximal,
    ) -> Flags {
        let ((shortest, longest), LeftMaximal { rows, starts, lockstep }) =
            (lens.into_inner(), out);
        let (letters, mut crowded) =
            (|id: usize, depth: usize| query.backward(ends[id] - depth), Flags::default());
        self.count_searches(ends.len());
        with_bwt!(self, |bwt| {
            lockstep.begin(self, bwt, (ends.len(), shortest), letters);
            lockstep.read(bwt, shortest, letters);
            lockstep.retain(|id, found| {
                crowded.insert_if(found.len > most_rows, id);
                found.len <= most_rows
            });
            while let Some(depth) = lockstep.depth().filter(|&depth| depth <= longest) {
                if depth == longest {
                    // Nothing extends a match that starts the query.
                    lockstep.retain(|id, found| {
                        if ends[id] == depth {
                            rows.extend(self.checked(found).range());
                            starts.resize(rows.len(), 0);
                        }
                        ends[id] > depth
                    });
                }
                lockstep.step::<_, true>(
                    bwt,
                    letters,
                    #[inline(always)]
                    |id, before| {
                        let at = ends[id] - depth;
                        add_others(bwt, self.checked(before), query.text.get(at - 1).into(), rows);
                        starts.resize(rows.len(), at);
                    },
                );
            }
        });
        crowded
    }
}

/// Appends those of `rows` that do not have `letter` before them, in O(log n) time each.
#[inline(always)]
fn add_others(bwt: impl Bwt, rows: Rows, letter: u64, out: &mut Vec<usize>) {
    let (mut later, mut next) = (Vec::new(), Some(rows));
    while let Some(rows) = next.take().or_else(|| later.pop()) {
        let with_letter = bwt.extend(rows, letter).len;
        if with_letter == 0 {
            out.extend(rows.range());
        } else if with_letter < rows.len && rows.len <= FEW_ROWS {
            for row in rows.range() {
                if bwt.letter(row) != letter || bwt.lf(row).is_err() {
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
