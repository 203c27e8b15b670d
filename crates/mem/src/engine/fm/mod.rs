//! An FM-index (Ferragina and Manzini) of the [text](super::text).
//!
//! Each suffix of each piece is a *row*, in sorted order, with the empty ones first. The rows that
//! start with a string are a range, and the letters that precede them lead in O(1) time to the range
//! of a string that is one letter longer at its front. A row that starts a piece has no such letter.

mod bases;
mod build;
mod bytes;
mod columns;
mod cover;
mod jumps;
mod keys;
mod left_maximal;
mod locator;
mod lockstep;
mod occurrence_set;
mod parts;
mod prefix;
mod radix;
mod rows;
mod samples;
mod scatter;
mod sort;
mod storage;
mod suffix;
mod sums;
mod ties;
mod transform;
mod walks;
mod weights;

use std::ops::Range;

use self::bytes::Bytes;
use bases::Bases;
pub(crate) use columns::{Column, Flags, IN_FLIGHT};
pub(crate) use jumps::{Jump, JumpTables};
pub(crate) use left_maximal::LeftMaximal;
pub(crate) use locator::Locator;
pub(crate) use occurrence_set::{OccurrenceSet, Visits, Witness};
pub(crate) use rows::Rows;
use rows::starts_before;
pub(crate) use samples::Samples;
pub(crate) use storage::aligned_zeros;
use storage::{check_size, freeze};
use stringkin_core::internal::Ints;
use stringkin_core::vector::Instructions;
use stringkin_grammar::Error;
use stringkin_grammar::raw::{Section, Sections, damaged};
use sums::Sums;
pub(crate) use transform::Transform;
pub(crate) use walks::Walks;
pub(crate) use weights::Weigher;

use super::query::Query;
use super::text::Text;
use crate::Tuning;

const START_ROWS: [u8; 4] = *b"fsrw";
const START_PIECES: [u8; 4] = *b"fspc";

#[derive(Debug)]
pub(crate) enum Letters {
    Bases(Bases),
    Bytes(Bytes),
}

/// Evaluates `$work` with `$transform` bound to the [`Transform`] of `$fm`. It is compiled for each
/// alphabet, with vector instructions and without.
macro_rules! with_transform {
    ($fm:expr, |$transform:ident| $work:expr) => {
        match &$fm.letters {
            $crate::engine::fm::Letters::Bases(bases) => $fm.instructions.run(
                #[inline(always)]
                || {
                    let $transform = bases.view(&$fm.start_rows, $fm.instructions);
                    $work
                },
            ),
            $crate::engine::fm::Letters::Bytes(bytes) => $fm.instructions.run(
                #[inline(always)]
                || {
                    let $transform = bytes.view(&$fm.start_rows);
                    $work
                },
            ),
        }
    };
}
pub(crate) use with_transform;

#[derive(Debug)]
pub(crate) struct Fm {
    pub(crate) letters: Letters,
    pub(crate) instructions: Instructions,
    rows: usize,
    /// The rows that start a piece, ascending, and those pieces.
    pub(crate) start_rows: Ints,
    start_pieces: Ints,
    pub(crate) samples: Samples,
    sums: Sums,
    jumps: jumps::Jumps,
}

impl Fm {
    pub(crate) fn sections(&self) -> Vec<Section> {
        let letters = match &self.letters {
            Letters::Bases(bases) => bases.sections(),
            Letters::Bytes(bytes) => bytes.sections(),
        };
        let starts = vec![
            Section::optional(START_ROWS, self.start_rows.bytes()),
            Section::optional(START_PIECES, self.start_pieces.bytes()),
        ];
        [letters, starts, self.samples.sections(), self.sums.sections()].concat()
    }

    /// The FM-index of a file, if it holds one.
    pub(crate) fn read(
        sections: &mut Sections,
        text: &Text,
        tuning: &Tuning,
    ) -> Result<Option<Self>, Error> {
        if !sections.has(START_ROWS) {
            return Ok(None);
        }
        let (rows, pieces) = (text.len() + text.piece_count(), text.piece_count());
        let (start_rows, start_pieces) = (sections.ints(START_ROWS)?, sections.ints(START_PIECES)?);
        check_size(start_rows.len() == pieces && start_pieces.len() == pieces)?;
        Ok(Some(Self {
            letters: match text.store.is_dna() {
                true => Letters::Bases(Bases::read(sections, rows)?),
                false => Letters::Bytes(Bytes::read(sections, rows)?),
            },
            instructions: tuning.instructions,
            rows,
            start_rows,
            start_pieces,
            samples: Samples::read(sections, rows)?,
            sums: Sums::read(sections, text, rows)?,
            jumps: jumps::Jumps::default(),
        }))
    }

    /// The rows of the empty string.
    #[inline(always)]
    pub(crate) fn all(&self) -> Rows {
        Rows { start: 0, len: self.rows }
    }

    /// `rows`, which are about to be listed. Wrong counts can give a range of any size.
    #[inline(always)]
    pub(crate) fn checked(&self, rows: Rows) -> Rows {
        if rows.len > self.rows.saturating_sub(rows.start) {
            damaged("a range lies outside the FM-index");
        }
        rows
    }

    /// A length at which few strings occur by chance.
    pub(crate) fn rare_len(&self) -> usize {
        let typical_bits = if let Letters::Bases(_) = self.letters { 2 } else { 3 };
        (self.rows.max(1).ilog2() / typical_bits + 4) as usize
    }

    /// The rows of `span` of the query's text, in a step for each letter. A search that has many to
    /// find keeps them in flight together instead.
    pub(crate) fn find(&self, query: &Query, span: Range<usize>) -> Rows {
        self.narrow(query, span, 0).0
    }

    /// As [`Fm::find`], but it stops at a marker once there are at most `few` rows. Also returns where
    /// the string of those rows starts.
    pub(crate) fn narrow(&self, query: &Query, span: Range<usize>, few: usize) -> (Rows, usize) {
        let latest_stop = span.end.saturating_sub(self.longest_jump());
        let (mut rows, mut at) = (self.all(), span.end);
        let (len, jump) = self.jump_tables().longest(query.backward(at), span.len());
        match jump.get() {
            Jump::Rows(found) => (rows, at) = (found, at - len),
            Jump::Absent => return (Rows::default(), span.start),
            Jump::Unknown => {}
        }
        self.count_searches(1);
        with_transform!(self, |transform| {
            while at > span.start && rows.len > 0 {
                if rows.len <= few && at <= latest_stop && self.samples.is_marked(rows.start) {
                    break;
                }
                at -= 1;
                rows = transform.extend(rows, query.text.get(at).into());
            }
        });
        (rows, at)
    }

    /// The rows of the string of `rows` with `letter` put before it.
    pub(crate) fn extend(&self, rows: Rows, letter: u8) -> Rows {
        with_transform!(self, |transform| transform.extend(rows, letter.into()))
    }

    /// The position of the piece whose row is the `index`th to start one.
    #[inline]
    fn piece_start(&self, text: &Text, index: usize) -> usize {
        text.piece(self.start_pieces.at(index)).start
    }

    /// The positions of those of `rows` that start a piece.
    pub(crate) fn piece_starts(&self, text: &Text, rows: Rows) -> impl Iterator<Item = usize> {
        let first = starts_before(&self.start_rows, rows.start);
        (first..self.start_rows.len())
            .take_while(move |&index| self.start_rows.at(index) < rows.end())
            .map(|index| self.piece_start(text, index))
    }
}

#[cfg(test)]
mod tests;
