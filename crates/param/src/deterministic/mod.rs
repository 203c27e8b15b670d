//! Real-time matching in O(σ + ρ) words (Jalsenius, Porat and Sach, Theorem 4).
//!
//! This is the search of Knuth, Morris and Pratt on a compressed [`table`]. One symbol can need
//! many shifts, so symbols wait in a backlog and each arrival pays for a few steps, as in Galil's
//! real-time matcher.

mod head;
mod table;

use std::ops::ControlFlow;

use crate::code::narrow;
use crate::fifo::Fifo;
use head::Head;
use table::{Cursor, Table};

/// Steps for each arriving symbol.
///
/// If a match ends k symbols after the backlog was last empty, these need at most k advances, k
/// shifts and k moves to an earlier run: so three steps would report it on time. And any j symbols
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
    #[inline(always)]
    pub(crate) fn push(&mut self, code: i64, steps: &mut u32) -> bool {
        if self.backlog.is_empty() && self.table.accepts(&self.cursor, code) {
            *steps += 1;
            return self.advance();
        }
        self.backlog.push(narrow(code));
        self.work(steps)
    }

    #[inline(always)]
    fn advance(&mut self) -> bool {
        let complete = self.table.advance(&mut self.cursor);
        self.table.catch_up(&mut self.cursor);
        complete
    }

    /// Spends one budget on the backlog, and tells whether its last symbol completed a match.
    fn work(&mut self, steps: &mut u32) -> bool {
        for _ in 0..BUDGET {
            let Some(&code) = self.backlog.front() else { break };
            *steps += 1;
            if self.table.accepts(&self.cursor, code.into()) {
                self.backlog.pop_front();
                if self.advance() {
                    debug_assert!(self.backlog.is_empty());
                    return true;
                }
            } else if self.cursor.matched == 0 {
                self.backlog.pop_front();
            } else {
                self.table.retreat(&mut self.cursor, code.into());
            }
        }
        false
    }

    /// Reads `text` from `at` on, in amortised constant time, and calls `found` with the end of
    /// each match. Returns where it stopped: at the end, or at the match where `found` broke off.
    #[inline]
    pub(crate) fn scan(
        &mut self,
        text: &[u8],
        mut at: usize,
        code: &mut impl FnMut(usize, u8) -> i64,
        mut found: impl FnMut(usize) -> ControlFlow<()>,
    ) -> usize {
        while !self.backlog.is_empty() {
            self.work(&mut 0);
        }
        let mut flow = ControlFlow::Continue(());
        while at < text.len() && flow.is_continue() {
            (at, flow) = if self.cursor.matched < self.head.len {
                self.scan_head(text, at, code, &mut found)
            } else {
                self.scan_table(text, at, code, &mut found)
            };
        }
        self.table.catch_up(&mut self.cursor);
        at
    }

    /// Scans until the match outgrows the head.
    #[inline(never)]
    fn scan_head(
        &mut self,
        text: &[u8],
        mut at: usize,
        code: &mut impl FnMut(usize, u8) -> i64,
        found: &mut impl FnMut(usize) -> ControlFlow<()>,
    ) -> (usize, ControlFlow<()>) {
        let head = &*self.head;
        let (whole_head, is_pattern) = (1 << (head.len - 1), head.len == self.table.len);
        let mut prefixes = head.prefixes(self.cursor.matched);
        let mut flow = ControlFlow::Continue(());
        while at < text.len() {
            prefixes = head.step(prefixes, code(at, text[at]));
            at += 1;
            if prefixes & whole_head != 0 {
                if !is_pattern {
                    break;
                }
                flow = found(at);
                if flow.is_break() {
                    break;
                }
            }
        }
        if is_pattern {
            prefixes &= !whole_head;
        }
        self.table.jump(&mut self.cursor, (u64::BITS - prefixes.leading_zeros()) as usize);
        (at, flow)
    }

    /// Scans until a mismatch leaves a match that is well inside the head.
    #[inline(never)]
    fn scan_table(
        &mut self,
        text: &[u8],
        mut at: usize,
        code: &mut impl FnMut(usize, u8) -> i64,
        found: &mut impl FnMut(usize) -> ControlFlow<()>,
    ) -> (usize, ControlFlow<()>) {
        let (table, short) = (&self.table, self.head.len / 2);
        let mut cursor = self.cursor;
        let mut flow = ControlFlow::Continue(());
        'text: while at < text.len() {
            let next = code(at, text[at]);
            at += 1;
            if !table.accepts(&cursor, next) {
                table.catch_up(&mut cursor);
                loop {
                    if cursor.matched == 0 {
                        break 'text;
                    }
                    table.retreat(&mut cursor, next);
                    if table.accepts(&cursor, next) {
                        break;
                    }
                }
                if cursor.matched < short {
                    table.advance(&mut cursor);
                    break;
                }
            }
            if table.advance(&mut cursor) {
                flow = found(at);
                if flow.is_break() {
                    break;
                }
            }
        }
        self.cursor = cursor;
        (at, flow)
    }
}
