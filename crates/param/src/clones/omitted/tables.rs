//! Tables: many literals with nothing but brackets and separators between them.

use std::ops::Range;

use crate::clones::Token;
use crate::clones::labels::TRUTH_VALUES;
use crate::clones::lexer::Kind;

/// With fewer, a run is more likely the arguments of a call.
const MIN_LITERALS: usize = 8;

/// The run that is being read, from its first literal to its last.
#[derive(Default)]
pub(super) struct Table {
    tokens: Range<usize>,
    literals: usize,
}

impl Table {
    /// Takes the token with index `at`, and returns the table that it ends.
    #[inline]
    pub(super) fn push(&mut self, at: usize, token: Token<'_>) -> Option<Range<usize>> {
        if is_literal(token) {
            self.tokens = if self.literals == 0 { at } else { self.tokens.start }..at + 1;
            self.literals += 1;
        } else if self.literals > 0 && !is_separator(token) {
            return self.end();
        }
        None
    }

    pub(super) fn end(&mut self) -> Option<Range<usize>> {
        let Self { tokens, literals } = std::mem::take(self);
        (literals >= MIN_LITERALS).then_some(tokens)
    }
}

#[inline]
fn is_literal(token: Token<'_>) -> bool {
    matches!(token.kind, Kind::Number | Kind::String)
        || TRUTH_VALUES.iter().any(|word| word.as_bytes() == token.text())
        || matches!(token.text(), b"None" | b"null" | b"nil" | b"NULL" | b"nullptr")
}

/// `+` joins strings, `&` begins a Rust slice, and `to` makes a Kotlin pair.
fn is_separator(token: Token<'_>) -> bool {
    matches!(token.text(), b"(" | b")" | b"[" | b"]" | b"{" | b"}" | b"," | b":" | b"=>" | b"to")
        || matches!(token.text(), b"-" | b"+" | b"&" | b"|" | b"..=")
}
