//! An FM-index (Ferragina and Manzini) of the [text](crate::text).
//!
//! Each suffix of each piece is a *row*, in sorted order, with the empty ones first. The rows that
//! start with a string are a range, and the letters that precede them lead in O(1) time to the range
//! of a string that is one letter longer at its front. A row that starts a piece has no such letter.

use std::ops::Range;

use stringkin_core::internal::Ints;
use stringkin_core::vector::Instructions;

use crate::bases::{Bases, DnaBwt};
use crate::bwt::Bwt;
use crate::bytes::{ByteBwt, Bytes};
use crate::lookup::{Lookup, TableEntry};
use crate::rows::{Rows, starts_before};
use crate::samples::Samples;
use crate::settings::Settings;
use crate::storage::check_size;
use crate::text::Text;
use stringkin_core::Query;
use stringkin_sections::{Damage, Error, Section, Sections};

const START_ROWS: [u8; 4] = *b"fsrw";
const START_PIECES: [u8; 4] = *b"fspc";

#[derive(Debug)]
pub(crate) enum Letters {
    Bases(Bases),
    Bytes(Bytes),
}

/// The BWT of either alphabet. [`with_bwt`](crate::with_bwt) takes it apart.
#[derive(Clone, Copy, Debug)]
pub enum AnyBwt<'a> {
    /// Of DNA.
    Dna(DnaBwt<'a>),
    /// Of bytes.
    Bytes(ByteBwt<'a>),
}

/// Evaluates `$work` with `$bwt` bound to the [`Bwt`] of the [`Fm`] `$fm`. It is compiled
/// for each alphabet, with vector instructions and without.
#[macro_export]
macro_rules! with_bwt {
    ($fm:expr, |$bwt:ident| $work:expr) => {
        match $fm.bwt() {
            $crate::AnyBwt::Dna($bwt) => $crate::dispatch!($fm.instructions(), $work),
            $crate::AnyBwt::Bytes($bwt) => $crate::dispatch!($fm.instructions(), $work),
        }
    };
}

/// The index of a [`Text`], which it does not hold.
///
/// One that has been [read](Fm::read) from a file that was written wrongly gives wrong rows and
/// positions, though none outside the text. Where it can tell, it takes note in the file's [`Damage`].
#[derive(Debug)]
pub struct Fm {
    pub(crate) letters: Letters,
    pub(crate) instructions: Instructions,
    pub(crate) rows: usize,
    /// The rows that start a piece, ascending, and those pieces.
    pub(crate) start_rows: Ints,
    pub(crate) start_pieces: Ints,
    pub(crate) samples: Samples,
    pub(crate) lookup: Lookup,
    pub(crate) damage: Damage,
}

impl Fm {
    /// What [`Fm::read`] takes.
    pub fn sections(&self) -> Vec<Section> {
        let letters = match &self.letters {
            Letters::Bases(bases) => bases.sections(),
            Letters::Bytes(bytes) => bytes.sections(),
        };
        let starts = vec![
            Section::optional(START_ROWS, self.start_rows.bytes()),
            Section::optional(START_PIECES, self.start_pieces.bytes()),
        ];
        [letters, starts, self.samples.sections()].concat()
    }

    /// The index of `text` that a file holds.
    ///
    /// # Errors
    ///
    /// If one of its sections is missing or has the wrong size.
    pub fn read(sections: &mut Sections, text: &Text, settings: &Settings) -> Result<Self, Error> {
        let (rows, pieces) = (text.len() + text.piece_count(), text.piece_count());
        let (start_rows, start_pieces) = (sections.ints(START_ROWS)?, sections.ints(START_PIECES)?);
        check_size(start_rows.len() == pieces && start_pieces.len() == pieces)?;
        Ok(Self {
            letters: match text.store.is_dna() {
                true => Letters::Bases(Bases::read(sections, rows)?),
                false => Letters::Bytes(Bytes::read(sections, rows)?),
            },
            instructions: settings.instructions,
            rows,
            start_rows,
            start_pieces,
            samples: Samples::read(sections, rows, text.len())?,
            lookup: Lookup::default(),
            damage: sections.damage().clone(),
        })
    }

    /// The BWT.
    #[inline(always)]
    pub fn bwt(&self) -> AnyBwt<'_> {
        match &self.letters {
            Letters::Bases(bases) => AnyBwt::Dna(bases.view(&self.start_rows, self.instructions)),
            Letters::Bytes(bytes) => AnyBwt::Bytes(bytes.view(&self.start_rows)),
        }
    }

    /// The suffix array samples.
    #[inline(always)]
    pub fn samples(&self) -> &Samples {
        &self.samples
    }

    /// The vector instructions that searches may use.
    #[inline(always)]
    pub fn instructions(&self) -> Instructions {
        self.instructions
    }

    /// The rows of the empty string.
    #[inline(always)]
    pub fn all(&self) -> Rows {
        Rows { start: 0, len: self.rows }
    }

    /// `rows`, which are about to be listed. Wrong counts can give a range of any size, of which this
    /// leaves nothing.
    #[inline(always)]
    pub fn checked(&self, rows: Rows) -> Rows {
        if rows.len > self.rows.saturating_sub(rows.start) {
            self.damage.note("a range lies outside the FM-index");
            return Rows::default();
        }
        rows
    }

    /// A length at which few strings occur by chance.
    pub fn rare_len(&self) -> usize {
        let typical_bits = if let Letters::Bases(_) = self.letters { 2 } else { 3 };
        (self.rows.max(1).ilog2() / typical_bits + 4) as usize
    }

    /// The rows of `span` of the query's text, in a step for each letter. A search that has many to
    /// find keeps them in flight together instead.
    pub fn find(&self, query: &Query, span: Range<usize>) -> Rows {
        let (mut rows, mut at) = (self.all(), span.end);
        let (len, look_up) = self.lookup_tables().longest(query.backward(at), span.len());
        match look_up.get() {
            TableEntry::Rows(found) => (rows, at) = (found, at - len),
            TableEntry::Absent => return Rows::default(),
            TableEntry::Unknown => {}
        }
        self.count_searches(1);
        with_bwt!(self, |bwt| {
            while at > span.start && rows.len > 0 {
                at -= 1;
                rows = bwt.extend(rows, query.text.get(at).into());
            }
        });
        rows
    }

    /// The rows of the string of `rows` with `letter` put before it.
    pub fn extend(&self, rows: Rows, letter: u8) -> Rows {
        with_bwt!(self, |bwt| bwt.extend(rows, letter.into()))
    }

    /// The position of the piece whose row is the `index`th to start one.
    #[inline]
    pub(crate) fn piece_start(&self, text: &Text, index: usize) -> usize {
        text.piece(self.start_pieces.at(index).min(self.start_pieces.len() - 1)).start
    }

    /// The positions of those of `rows` that start a piece.
    pub fn piece_starts(&self, text: &Text, rows: Rows) -> impl Iterator<Item = usize> {
        let first = starts_before(&self.start_rows, rows.start);
        (first..self.start_rows.len())
            .take_while(move |&index| self.start_rows.at(index) < rows.end())
            .map(|index| self.piece_start(text, index))
    }
}
