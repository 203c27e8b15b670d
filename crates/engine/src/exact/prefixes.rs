//! The suffixes of a query with which segments of the collection start.
//!
//! A backward search from the query's end shows at each length the rows that start a piece. That finds
//! the suffixes that are shorter than the complete length. A longer one holds the query's last k-mer,
//! and is extended from it.

use std::convert::Infallible;
use std::ops::ControlFlow;

use stringkin_fm::{Query, Rows};
use stringkin_grammar::Occurrence;

use super::state::Exact;
use crate::extension::Bounds;
use crate::occurrence_set::origin;

/// Up to this many rows are sooner located and compared by words than searched on.
const COMPARED_ROWS: usize = 32;

impl Exact<'_> {
    /// Visits occurrences of suffixes of the least length or more, each with its length. Among them
    /// is each that starts a segment, but for the query itself, which is the end of one.
    pub(crate) fn each_prefix(&mut self, query: &Query, out: &mut dyn FnMut(Occurrence, usize)) {
        let (complete_len, min_len, among) = (
            self.index.complete_len(),
            self.goal.min_len,
            (&self.index.store, self.goal.both_strands),
        );
        self.each_piece_start(query, query.len.min(complete_len - 1), out);
        if query.len < min_len.max(complete_len) {
            return;
        }
        let start = self.start_at(query, query.len - complete_len);
        self.locate_rows(start);
        let bounds = Bounds {
            within: 0..query.len,
            needed: query.len - min_len.max(complete_len)..query.len,
        };
        let ControlFlow::<Infallible>::Continue(()) =
            self.extend_on_paths(query, start.kmer, bounds, |found, _| {
                if !found.starts_segment && found.span.start > 0 {
                    return ControlFlow::Continue(());
                }
                found.set.each_occurrence(among, found.span.len(), &mut |occurrence| {
                    out(occurrence, found.span.len());
                    ControlFlow::Continue(())
                })
            });
    }

    /// Visits each piece that starts with up to `longest` of the query's last letters.
    fn each_piece_start(
        &mut self,
        query: &Query,
        longest: usize,
        out: &mut dyn FnMut(Occurrence, usize),
    ) {
        let (fm, text, mut len) = (&self.index.tables.fm, &self.index.text(), self.goal.min_len);
        if longest < len {
            return;
        }
        let mut rows = fm.find(query, query.len - len..query.len);
        while rows.len > COMPARED_ROWS {
            let longer = match len < longest {
                true => fm.extend(rows, query.text.get(query.len - len - 1)),
                false => Rows::default(),
            };
            if longer.len < rows.len {
                fm.piece_starts(text, rows).for_each(|start| out(origin(text, start, len), len));
            }
            (rows, len) = (longer, len + 1);
        }
        // One row is the query's own end.
        if rows.len > 1 {
            self.weigher.locator.locate(fm, text, rows, &mut self.positions);
            self.extender.prefetch(&self.positions);
            for &position in &self.positions {
                if let (more, true) =
                    text.match_before(position, query, query.len - len, longest - len)
                {
                    out(origin(text, position - more, len + more), len + more);
                }
            }
        }
    }
}
