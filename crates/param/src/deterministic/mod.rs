//! Real-time matching in O(σ + ρ) words (Jalsenius, Porat and Sach, Theorem 4).
//!
//! This is the search of Knuth, Morris and Pratt on a compressed [`table`]. One letter can need
//! many shifts, so letters wait in a backlog and each arrival pays for a few steps, as in Galil's
//! real-time matcher.

mod head;
mod table;

use crate::batch::Ends;
use crate::fifo::Fifo;
use head::Head;
use table::{Cursor, Table, equal_codes};

/// Steps for each arriving letter.
///
/// If a match ends k letters after the backlog was last empty, these need at most k advances, k
/// shifts and k moves to an earlier run: so three steps would report it on time. And any j letters
/// need at most 6j + 3R steps on a table of R runs: so six keep the backlog below R / 2 + 2.
const BUDGET: u32 = 6;

#[derive(Clone, Debug)]
pub(crate) struct Deterministic {
    table: Table,
    head: Box<Head>,
    cursor: Cursor,
    backlog: Fifo<i32>,
}

impl Deterministic {
    /// `borders` covers at least the prefixes of `pattern`.
    pub(crate) fn new(pattern: &[i32], borders: &[usize]) -> Self {
        let table = Table::new(pattern, borders);
        Self {
            head: Box::new(Head::new(pattern, borders)),
            cursor: Cursor::default(),
            backlog: Fifo::new(table.run_count() / 2 + 2),
            table,
        }
    }

    pub(crate) fn reset(&mut self) {
        self.cursor = Cursor::default();
        self.backlog.clear();
    }

    /// Whether a match ends with `code`.
    #[inline]
    pub(crate) fn push(&mut self, code: i32, steps: &mut u32) -> bool {
        let mut budget = BUDGET;
        let matched = if self.backlog.is_empty() {
            self.take(code, &mut budget).unwrap_or_else(|| {
                self.backlog.push(code);
                false
            })
        } else {
            self.backlog.push(code);
            self.work(&mut budget)
        };
        *steps += BUDGET - budget;
        matched
    }

    /// Whether a match ends with `code`, or none if the budget runs out first.
    #[inline(always)]
    fn take(&mut self, code: i32, budget: &mut u32) -> Option<bool> {
        let (table, cursor) = (&self.table, &mut self.cursor);
        loop {
            *budget = budget.checked_sub(1)?;
            if table.accepts(cursor, code) {
                let complete = table.advance(cursor);
                table.follow(cursor);
                return Some(complete);
            }
            if cursor.matched == 0 {
                return Some(false);
            }
            table.retreat(cursor, code);
        }
    }

    /// Spends the budget on the backlog, and tells whether its last letter completed a match.
    fn work(&mut self, budget: &mut u32) -> bool {
        let mut complete = false;
        while let Some(&code) = self.backlog.front()
            && let Some(answer) = self.take(code, budget)
        {
            self.backlog.pop_front();
            complete = answer;
            debug_assert!(!complete || self.backlog.is_empty());
        }
        complete
    }

    /// Adds the matches in a batch to `ends`, in amortised constant time for each code.
    pub(crate) fn scan(&mut self, codes: &[i32], ends: &mut Ends) {
        while !self.backlog.is_empty() {
            self.work(&mut { BUDGET });
        }
        let is_all_head = self.head.len == self.table.len;
        let mut at = 0;
        while at < codes.len() {
            if self.cursor.matched >= self.head.len {
                at = self.scan_table(codes, at, ends);
                continue;
            }
            let matched = self.head.scan(self.cursor.matched, codes, &mut at, |end| {
                if is_all_head {
                    ends.push(end);
                }
                is_all_head
            });
            self.table.jump(&mut self.cursor, matched);
        }
        self.table.catch_up(&mut self.cursor);
    }

    /// Scans from `at` until the match is well inside the head, and returns where that is.
    fn scan_table(&mut self, codes: &[i32], mut at: usize, ends: &mut Ends) -> usize {
        let (table, cursor) = (&self.table, &mut self.cursor);
        while cursor.matched >= self.head.len / 2 {
            let (start, before) = (at, cursor.matched);
            at += table.advance_over_equal(cursor, &codes[at..]);
            let Some(&code) = codes.get(at) else { break };
            at += 1;
            table.catch_up(cursor);
            while !table.accepts(cursor, code) {
                if cursor.matched == 0 {
                    return at;
                }
                table.retreat(cursor, code);
            }
            let complete = table.advance(cursor);
            if complete {
                ends.push(at);
            }
            if cursor.matched == before {
                // The matcher is where it was, and goes the same way while the codes repeat.
                let lap = at - start;
                let laps = equal_codes(&codes[start..], &codes[at..]) / lap;
                if complete {
                    ends.push_laps(at, lap, laps);
                }
                at += laps * lap;
            }
        }
        at
    }
}
