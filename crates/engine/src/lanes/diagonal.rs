//! A *diagonal*: one way to lay a query on a piece, along which the two are compared by words.
//!
//! After a mismatch a match mostly goes on where it was. So a lane keeps its diagonals, and a search
//! of the FM-index ends as soon as they account for all of its rows.

use std::ops::Range;

use stringkin_fm::{Piece, Query, Text};

use crate::mem::Mem;
use crate::occurrence_set::placed;

/// A match of this length is seldom chance, so its diagonal earns `TRUST` tries that may fail.
const TRUSTED_LEN: usize = 26;
const TRUST: u8 = 3;
/// After a mismatch, a match of this length shows that a trusted diagonal still holds.
const CONFIRMING_LEN: usize = 12;

#[derive(Clone, Debug)]
pub(super) struct Diagonal {
    /// A query position plus this, modulo 2^64, is a position of the text.
    shift: usize,
    piece: Piece,
    reverse: bool,
    /// The part of the query that lies over the piece.
    over: Range<usize>,
    /// The maximal match around the last gap between letters that was asked for.
    pub(super) start: usize,
    pub(super) end: usize,
    tries: u8,
    /// Whether the paths have been asked how that match goes on past the piece.
    pub(super) is_followed: bool,
}

impl Diagonal {
    /// The shift that lays `span` of the query's text on `position`.
    #[inline(always)]
    pub(super) fn shift(text: &Text, query: &Query, span: &Range<usize>, position: usize) -> usize {
        match span.start < query.len {
            true => position.wrapping_sub(span.start),
            false => text.len().wrapping_sub(position + span.len() + query.mirror(span.end)),
        }
    }

    /// The diagonal of `shift`, on which `span` of the query is known to match. `None` if it does not lie
    /// in a piece, as only a wrong file can say.
    #[inline(always)]
    pub(super) fn new(
        text: &Text,
        query: &Query,
        span: Range<usize>,
        shift: usize,
    ) -> Option<Self> {
        let position = Some(span.start.wrapping_add(shift)).filter(|&at| at < text.len())?;
        let (&piece, range) =
            Some(text.piece_at(position)).filter(|it| position + span.len() <= it.1.end)?;
        let over = span.start.saturating_sub(position - range.start)
            ..query.len.min(span.start + (range.end - position));
        let reverse = position >= text.store.len();
        let mut diagonal =
            Self { shift, piece, reverse, over, start: 0, end: 0, tries: 0, is_followed: false };
        diagonal.grow(text, query, span);
        Some(diagonal)
    }

    #[inline(always)]
    pub(super) fn has_shift(&self, shift: usize) -> bool {
        self.shift == shift
    }

    #[inline(always)]
    fn grow(&mut self, text: &Text, query: &Query, Range { start, end }: Range<usize>) {
        self.start =
            start - text.agree_before(self.position(start), query, start, start - self.over.start);
        self.end = end + text.agree_after(self.position(end), query, end, self.over.end - end);
        self.is_followed = false;
        let needed = if self.tries > 0 { CONFIRMING_LEN } else { TRUSTED_LEN };
        self.tries =
            if self.end - self.start >= needed { TRUST } else { self.tries.saturating_sub(1) };
    }

    /// Makes the match the one around the gap at `at`. False if the diagonal is of no more use.
    #[inline(always)]
    pub(super) fn move_to(&mut self, text: &Text, query: &Query, at: usize) -> bool {
        if self.start <= at && at <= self.end || at < self.over.start {
            return true;
        }
        let is_kept = at <= self.over.end && self.tries > 0;
        if is_kept {
            self.grow(text, query, at..at);
        }
        is_kept
    }

    #[inline(always)]
    pub(super) fn holds(&self, span: &Range<usize>) -> bool {
        (self.start <= span.start) & (span.end <= self.end)
    }

    /// The position of the text that lies under position `at` of the query.
    #[inline(always)]
    pub(super) fn position(&self, at: usize) -> usize {
        at.wrapping_add(self.shift)
    }

    #[inline(always)]
    pub(super) fn is_reverse(&self) -> bool {
        self.reverse
    }

    /// Whether the piece, and nothing else, stops the match at its start or, if `at_end`, its end.
    #[inline(always)]
    pub(super) fn is_cut_short(&self, query: &Query, at_end: bool) -> bool {
        let is_at_limit = match at_end {
            true => self.end == self.over.end && self.end < query.len,
            false => self.start == self.over.start && self.start > 0,
        };
        is_at_limit && !self.piece.is_at_edge(at_end != self.reverse)
    }

    /// Its match from `start` on.
    #[inline(always)]
    pub(super) fn mem(&self, text: &Text, start: usize) -> Mem {
        let (at, reverse) = text.in_store(self.position(start), self.end - start);
        Mem {
            start,
            end: self.end,
            occurrence: placed(self.piece.origin(at), reverse),
            count: None,
        }
    }
}
