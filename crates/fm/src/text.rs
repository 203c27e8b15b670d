//! The *text* that the FM-index sorts: the store and, in DNA, its reverse complement after it.
//!
//! That second half is never written out. A string there is read from its mirror image in the store.

use std::ops::Range;

use stringkin_core::Packed;

use crate::pieces::{Piece, Pieces};
use stringkin_core::Query;

/// The pieces of a store, on all strands.
#[derive(Clone, Debug)]
pub struct Text<'a> {
    /// The letters of the forward strand.
    pub store: Packed<&'a [u8]>,
    /// Where its strings end.
    pub pieces: &'a Pieces,
}

impl<'a> Text<'a> {
    /// The letters on all strands.
    #[inline(always)]
    #[expect(clippy::len_without_is_empty, reason = "no caller asks")]
    pub fn len(&self) -> usize {
        self.store.len() << usize::from(self.store.is_dna())
    }

    /// The half of the text that holds `position`.
    #[inline(always)]
    pub fn strand(&self, position: usize) -> Range<usize> {
        if position < self.store.len() { 0..self.store.len() } else { self.store.len()..self.len() }
    }

    /// The number of pieces on all strands.
    pub fn piece_count(&self) -> usize {
        self.pieces.all().len() << usize::from(self.store.is_dna())
    }

    /// Where piece `index` of all strands lies.
    #[inline]
    pub fn piece(&self, index: usize) -> Range<usize> {
        let all = self.pieces.all();
        match all.get(index) {
            Some(piece) => piece.range(),
            None => self.mirrored(all[2 * all.len() - 1 - index].range()),
        }
    }

    /// The pieces of all strands, in order.
    pub fn each_piece(&self) -> impl DoubleEndedIterator<Item = Range<usize>> {
        (0..self.piece_count()).map(|index| self.piece(index))
    }

    /// Each piece that has some of `range`, and that part of it.
    pub fn pieces_in(
        &self,
        range: Range<usize>,
    ) -> impl Iterator<Item = (Range<usize>, Range<usize>)> {
        let first =
            if range.is_empty() { self.piece_count() } else { self.piece_index(range.start) };
        let pieces = (first..self.piece_count()).map(|index| self.piece(index));
        let own = move |piece: Range<usize>| {
            (piece.clone(), piece.start.max(range.start)..piece.end.min(range.end))
        };
        pieces.map(own).take_while(|(_, own)| !own.is_empty())
    }

    /// The index, among those of all strands, of the piece that holds `position`.
    #[inline]
    pub fn piece_index(&self, position: usize) -> usize {
        let (at, reverse) = self.in_store(position, 1);
        let index = self.pieces.index_at(at);
        if reverse { self.piece_count() - 1 - index } else { index }
    }

    #[inline(always)]
    fn mirrored(&self, range: Range<usize>) -> Range<usize> {
        self.len() - range.end..self.len() - range.start
    }

    /// Where the store holds the `len` letters at `position`, and whether it holds their reverse
    /// complement.
    #[inline(always)]
    pub fn in_store(&self, position: usize, len: usize) -> (usize, bool) {
        let reverse = position >= self.store.len();
        let mirrored = self.len().saturating_sub(position + len);
        (std::hint::select_unpredictable(reverse, mirrored, position), reverse)
    }

    /// Prepares for [`Text::prefetch_piece`].
    #[inline(always)]
    pub fn prefetch_directory(&self, position: usize) {
        self.pieces.prefetch_directory(self.in_store(position, 1).0);
    }

    /// Prepares for [`Text::piece_at`].
    #[inline(always)]
    pub fn prefetch_piece(&self, position: usize) {
        self.pieces.prefetch(self.in_store(position, 1).0);
    }

    /// Asks for the two cache lines that are nearest to `position`.
    #[inline(always)]
    pub fn prefetch_around(&self, position: usize) {
        let (at, half_line) =
            (self.in_store(position, 0).0, if self.store.is_dna() { 128 } else { 32 });
        self.store.prefetch(at.saturating_sub(half_line));
        self.store.prefetch(at + half_line);
    }

    /// The piece that holds `position`, and where it lies on that strand.
    #[inline(always)]
    pub fn piece_at(&self, position: usize) -> (&'a Piece, Range<usize>) {
        let (at, reverse) = self.in_store(position, 1);
        let piece = self.pieces.at(at);
        let (own, mirrored) = (piece.range(), self.mirrored(piece.range()));
        let pick = |mirrored, own| std::hint::select_unpredictable(reverse, mirrored, own);
        (piece, pick(mirrored.start, own.start)..pick(mirrored.end, own.end))
    }

    /// The source and the offset of the `len` letters at `position`, and whether that has their reverse
    /// complement.
    #[inline]
    pub fn origin(&self, position: usize, len: usize) -> ((u32, u64), bool) {
        let (at, reverse) = self.in_store(position, len);
        (self.pieces.at(at).origin(at), reverse)
    }

    /// How many of `limit` letters from `position` on equal those of the query from `at` on.
    #[inline(always)]
    pub fn agree_after(&self, position: usize, query: &Query, at: usize, limit: usize) -> usize {
        match position < self.store.len() {
            true => self.store.common_prefix(position, &query.text, at, limit).len,
            false => {
                self.store
                    .common_suffix(self.len() - position, &query.text, query.mirror(at), limit)
                    .len
            }
        }
    }

    /// As [`Text::agree_before`], inside the piece that holds `end`, and whether they start that.
    #[inline]
    pub fn match_before(
        &self,
        end: usize,
        query: &Query,
        at: usize,
        limit: usize,
    ) -> (usize, bool) {
        let room = end - self.piece_at(end).1.start;
        let len = self.agree_before(end, query, at, limit.min(room));
        (len, len == room)
    }

    /// How many of `limit` letters before `end` equal those of the query before `at`.
    #[inline(always)]
    pub fn agree_before(&self, end: usize, query: &Query, at: usize, limit: usize) -> usize {
        match end <= self.store.len() {
            true => self.store.common_suffix(end, &query.text, at, limit).len,
            false => {
                self.store.common_prefix(self.len() - end, &query.text, query.mirror(at), limit).len
            }
        }
    }
}
