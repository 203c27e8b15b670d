//! The occurrences of a query's stretches that cannot be extended to the left: the rows that *drop
//! out* of a backward search, because another letter or none stands before them.

use std::ops::RangeInclusive;

use super::{Fm, Jump, Rows, Transform, with_transform};
use crate::engine::query::Query;

/// Up to this many rows are looked at one by one.
const FEW_ROWS: usize = 8;

/// Rows, and for each the position of the query that its match starts at.
#[derive(Debug, Default)]
pub(crate) struct Dropouts {
    pub(crate) rows: Vec<usize>,
    pub(crate) starts: Vec<usize>,
}

impl Fm {
    /// Searches backward from each of `ends` together, and appends the rows that drop out with a
    /// length in `lens`. No end is nearer to the query's start than the longest of those.
    pub(crate) fn dropouts(
        &self,
        query: &Query,
        ends: impl Iterator<Item = usize>,
        lens: RangeInclusive<usize>,
        out: &mut Dropouts,
    ) {
        let (tables, shortest) = (self.jump_tables(), *lens.start());
        let mut searches = Vec::from_iter(ends.map(|end| (end, end, self.all())));
        self.count_searches(searches.len());
        searches.iter().for_each(|search| tables.prefetch(query.backward(search.0), shortest));
        with_transform!(self, |transform| {
            for (end, at, rows) in &mut searches {
                let (len, entry) = tables.longest(query.backward(*end), shortest);
                match entry.get() {
                    Jump::Rows(found) => (*at, *rows) = (*end - len, found),
                    Jump::Absent => rows.len = 0,
                    Jump::Unknown => {}
                }
                transform.prefetch_rows(*rows);
            }
            searches.retain(|search| search.2.len > 0);
            while !searches.is_empty() {
                let mut kept = 0;
                for index in 0..searches.len() {
                    let (end, at, rows) = searches[index];
                    let letter = at.checked_sub(1).map(|before| u64::from(query.text.get(before)));
                    let next = match letter {
                        Some(letter) => transform.extend(rows, letter),
                        None => Rows::default(),
                    };
                    transform.prefetch_rows(next);
                    if (end - at >= shortest) & (next.len < rows.len) {
                        add_others(transform, rows, letter, &mut out.rows);
                        out.starts.resize(out.rows.len(), at);
                    }
                    searches[kept] = (end, at.wrapping_sub(1), next);
                    kept += usize::from((next.len > 0) & (end - at < *lens.end()));
                }
                searches.truncate(kept);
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
