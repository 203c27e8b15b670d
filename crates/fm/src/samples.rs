//! The suffix array samples: the rows that keep their position.
//!
//! In DNA these are, above all, the *prefixed* rows, which start with a *sampled prefix*: TC or, where
//! space is short, only the first two or three of TCA, TCC, TCG and TCT. They are one range, so nothing
//! has to flag them. The occurrences of a string reach such a prefix together, and a query shows by its
//! own letters where that will be. Rows at even steps are kept too, for the stretches without one and
//! for bytes.

use std::ops::Range;

use stringkin_core::internal::{Ints, IntsMut};

use crate::columns::{Column, IN_FLIGHT};
use crate::rows::Rows;
use crate::settings::Settings;
use crate::storage::check_size;
use stringkin_core::Query;
use stringkin_core::internal::Flags;
use stringkin_sections::{Error, Section, Sections};

const TAGS: [[u8; 4]; 3] = [*b"fdim", *b"fmrk", *b"fsmp"];

/// The `count` strings of three bases that are sampled prefixes, as numbers whose highest digit is the
/// first base.
pub(super) fn prefixes(count: u64) -> Range<u64> {
    const TCA: u64 = 0b11_01_00;
    TCA..TCA + count
}

/// The suffix array samples of an [`Fm`](crate::Fm).
#[derive(Debug)]
pub struct Samples {
    /// The first prefixed row, and the position of each.
    first_prefixed: usize,
    prefixed: Ints,
    /// The position of every row that is a multiple of `1 << shift`.
    regular: Ints,
    shift: u32,
    /// From 2 to 4.
    prefixes: u64,
    /// The last position of the text. A wrong sample in a file is read as no more than that.
    last: usize,
}

impl Samples {
    pub(super) fn sections(&self) -> Vec<Section> {
        let dimensions = [self.first_prefixed as u64, self.shift.into(), self.prefixes];
        let arrays = [&Ints::pack(dimensions.into_iter()), &self.prefixed, &self.regular];
        TAGS.into_iter()
            .zip(arrays)
            .map(|(tag, ints)| Section::optional(tag, ints.bytes()))
            .collect()
    }

    pub(super) fn read(sections: &mut Sections, rows: usize, len: usize) -> Result<Self, Error> {
        let [dimensions, prefixed, regular] = TAGS.map(|tag| sections.ints(tag));
        let (dimensions, prefixed, regular) = (dimensions?, prefixed?, regular?);
        check_size(
            dimensions.len() == 3 && dimensions.get(1) < 16 && (2..=4).contains(&dimensions.get(2)),
        )?;
        let (first_prefixed, shift) = (dimensions.at(0), dimensions.get(1) as u32);
        check_size(
            first_prefixed + prefixed.len() <= rows && regular.len() == rows.div_ceil(1 << shift),
        )?;
        let (prefixes, last) = (dimensions.get(2), len.saturating_sub(1));
        Ok(Self { first_prefixed, prefixed, regular, shift, prefixes, last })
    }

    /// Their number.
    pub fn count(&self) -> usize {
        self.prefixed.len() + self.regular.len()
    }

    /// `settings`, with the choices that these were taken with.
    pub fn settings(&self, settings: Settings) -> Settings {
        Settings {
            sample_shifts: [self.shift; 2],
            fewest_samples: 1,
            prefixes: self.prefixes,
            ..settings
        }
    }

    /// The prefixed rows.
    #[inline(always)]
    pub fn prefixed(&self) -> Rows {
        Rows { start: self.first_prefixed, len: self.prefixed.len() }
    }

    /// Whether `row` is one of those.
    #[inline(always)]
    pub fn is_prefixed(&self, row: usize) -> bool {
        row.wrapping_sub(self.first_prefixed) < self.prefixed.len()
    }

    /// Whether all of `rows` are, of which there are some.
    #[inline(always)]
    pub fn are_prefixed(&self, rows: Rows) -> bool {
        self.is_prefixed(rows.start) & self.is_prefixed(rows.end().wrapping_sub(1))
    }

    #[inline(always)]
    pub(super) fn has(&self, row: usize) -> bool {
        self.is_prefixed(row) | (row & ((1 << self.shift) - 1) == 0)
    }

    /// A flag for each of the first `len` of `rows` that [has](Samples::has) a position.
    #[inline(always)]
    pub(super) fn has_each(&self, rows: &Column, len: usize) -> Flags {
        let (prefixed, mask, mut found) = (self.prefixed(), (1 << self.shift) - 1, 0);
        // Whole vectors, of signed numbers, suit AVX2.
        for at in 0..len.next_multiple_of(8).min(IN_FLIGHT) {
            let row = rows.0[at] as i64;
            let is_prefixed = (prefixed.start as i64 <= row) & (row < prefixed.end() as i64);
            found |= u64::from(is_prefixed | (row & mask == 0)) << at;
        }
        Flags(found).first(len)
    }

    #[inline(always)]
    fn slot(&self, row: usize) -> (&Ints, usize) {
        match self.is_prefixed(row) {
            true => (&self.prefixed, row - self.first_prefixed),
            false => (&self.regular, (row >> self.shift).min(self.regular.len() - 1)),
        }
    }

    /// The position of a row that is `steps` from `row`, which [has](Samples::has) one.
    #[inline(always)]
    pub(super) fn position(&self, row: usize, steps: usize) -> usize {
        let (positions, index) = self.slot(row);
        self.in_text(positions.at(index) + steps)
    }

    #[inline(always)]
    pub(super) fn in_text(&self, position: usize) -> usize {
        position.min(self.last)
    }

    /// The positions of `rows`, all of which are prefixed.
    #[inline(always)]
    pub fn prefixed_positions(&self, rows: Rows) -> impl Iterator<Item = usize> {
        let (prefixed, first) = (self.prefixed.view(), self.first_prefixed);
        rows.range().map(move |row| self.in_text(prefixed.at(row - first)))
    }

    /// Asks for the sample of `row`.
    #[inline(always)]
    pub fn prefetch(&self, row: usize) {
        let (positions, index) = self.slot(row);
        positions.prefetch(index);
    }

    /// Of the stretches of `len` letters in `span` of the query, one near the start that begins with
    /// a sampled prefix on either strand, as a part of the query's text.
    #[inline(always)]
    pub fn prefixed_stretch(
        &self,
        query: &Query,
        span: Range<usize>,
        len: usize,
    ) -> Option<Range<usize>> {
        const STEP: usize = 26;
        const LOW_BITS: u64 = 0x5555_5555_5555_5555;
        let starts = (span.len() + 1).checked_sub(len).filter(|_| query.text.is_dna())?;
        let [with_g, with_t] =
            [3, 4].map(|count| if self.prefixes >= count { u64::MAX } else { 0 });
        let prefixed = |at: usize, count: usize| {
            let word = query.text.word(at);
            word & word >> 1
                & word >> 2
                & !word >> 3
                & (!word >> 5 | !word >> 4 & with_g | with_t)
                & LOW_BITS >> (64 - 2 * count)
        };
        let mut done = 0;
        while done < starts {
            let (count, at) = (STEP.min(starts - done), span.start + done);
            let (forward, mirror) = (prefixed(at, count), query.mirror(at + count - 1 + len));
            let reverse = prefixed(mirror, count);
            if forward | reverse != 0 {
                let first = std::hint::select_unpredictable(
                    forward != 0,
                    at + forward.trailing_zeros() as usize / 2,
                    mirror + (reverse | 1).ilog2() as usize / 2,
                );
                return Some(first..first + len);
            }
            done += count;
        }
        None
    }
}

/// Takes the samples, a row at a time.
pub(super) struct Writer {
    first_prefixed: usize,
    prefixed: IntsMut,
    regular: IntsMut,
    shape: (u32, u64),
}

impl Writer {
    pub(super) fn new(rows: usize, prefixed: Rows, shape: (u32, u64)) -> std::io::Result<Self> {
        let [in_prefixed, regular] = [prefixed.len, rows.div_ceil(1 << shape.0)]
            .map(|len| IntsMut::try_zeros(len, rows as u64));
        Ok(Self {
            first_prefixed: prefixed.start,
            prefixed: in_prefixed?,
            regular: regular?,
            shape,
        })
    }

    /// Takes `rows`, whose positions `position` gives.
    #[inline(always)]
    pub(super) fn add(&mut self, rows: Rows, position: impl Fn(usize) -> usize) {
        let (first, shift) = (self.first_prefixed, self.shape.0);
        for row in rows.start.max(first)..rows.end().min(first + self.prefixed.len()) {
            self.prefixed.set(row - first, position(row) as u64);
        }
        for index in rows.start.div_ceil(1 << shift)..rows.end().div_ceil(1 << shift) {
            self.regular.set(index, position(index << shift) as u64);
        }
    }

    /// The text has `len` letters.
    pub(super) fn finish(self, len: usize) -> Samples {
        let Self { first_prefixed, prefixed, regular, shape: (shift, prefixes) } = self;
        let (prefixed, regular, last) =
            (prefixed.freeze(), regular.freeze(), len.saturating_sub(1));
        Samples { first_prefixed, prefixed, regular, shift, prefixes, last }
    }
}
