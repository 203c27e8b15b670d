//! The parts of a file that a search may pass over, found while the file is read.

mod imports;
mod marked;
mod tables;

use std::ops::Range;

use super::{Language, Token, Tokens};
use marked::Marks;
use tables::Table;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Omission {
    Import,
    Table,
    /// Between two comments that ask for it.
    Marked,
}

/// Ranges of tokens by their starts. Those of different kinds may overlap.
pub(super) type Omitted = Vec<(Range<usize>, Omission)>;

pub(super) struct Scanner<'a> {
    language: Language,
    import_end: usize,
    table: Table,
    marks: Marks<'a>,
    found: Omitted,
}

impl<'a> Scanner<'a> {
    pub(super) fn new(language: Language, text: &'a [u8]) -> Self {
        let (table, marks) = (Table::default(), Marks::new(text));
        Self { language, import_end: 0, table, marks, found: Vec::new() }
    }

    /// Takes the token with index `at`, which `rest` follows.
    #[inline]
    pub(super) fn push(&mut self, at: usize, token: Token<'a>, rest: &Tokens<'a>) {
        if at >= self.import_end
            && let Some(len) = imports::statement_len(self.language, token, rest)
        {
            self.import_end = at + len;
            self.found.push((at..at + len, Omission::Import));
        }
        // The paths of a Go import are no table.
        let table =
            if at < self.import_end { self.table.end() } else { self.table.push(at, token) };
        self.note(table, Omission::Table);
        let marked = self.marks.push(at, token);
        self.note(marked, Omission::Marked);
    }

    /// Ends a file of `len` tokens.
    pub(super) fn finish(mut self, len: usize) -> Omitted {
        let table = self.table.end();
        self.note(table, Omission::Table);
        self.note(self.marks.open_since().map(|start| start..len), Omission::Marked);
        self.found.sort_by_key(|(tokens, _)| tokens.start);
        self.found
    }

    #[inline]
    fn note(&mut self, tokens: Option<Range<usize>>, omission: Omission) {
        if let Some(tokens) = tokens {
            self.found.push((tokens, omission));
        }
    }
}
