//! The transform of bytes: the letters as they are, and their counts at the edges of blocks.
//!
//! A block has at least four rows for each distinct letter, so the counts add at most 4 bits a row.
//! A rank query counts its letter from the nearer edge, with vector instructions. The rarest letter
//! also stands for the missing one before a piece.

use stringkin_core::internal::Ints;
use stringkin_core::vector::prefetch;
use stringkin_grammar::Error;
use stringkin_grammar::raw::{Section, Sections};

use super::{Rows, Transform, check_size, starts_before};

const TAGS: [[u8; 4]; 4] = [*b"fbyt", *b"fblk", *b"fgrp", *b"fabc"];
/// The counts of blocks take 16 bits, as they start anew in each group of this many rows.
const GROUP_ROWS: usize = 1 << 16;
const ABSENT: u16 = u16::MAX;

#[derive(Debug)]
pub(crate) struct Bytes {
    letters: bytes::Bytes,
    /// For each edge of a block and each distinct letter, its count in the group so far.
    blocks: bytes::Bytes,
    /// For each group and distinct letter, the row that it leads to from the group's first row.
    groups: Ints,
    /// The filler, then the distinct letters in ascending order.
    alphabet: Ints,
    filler: u8,
    /// Each letter's place among the distinct ones.
    columns: Box<[u16; 256]>,
    width: usize,
    block_shift: u32,
}

fn block_shift(width: usize) -> u32 {
    (4 * width).max(64).next_power_of_two().ilog2()
}

impl Bytes {
    /// The letter that is rarest in `store`.
    pub(super) fn filler(store: &[u8]) -> u8 {
        let counts = histogram(store);
        (0..=u8::MAX).min_by_key(|&letter| counts[usize::from(letter)]).unwrap_or(0)
    }

    /// `letters` have the filler at each of `start_rows`; as many rows are empty suffixes.
    pub(super) fn new(letters: Vec<u8>, filler: u8, start_rows: &Ints) -> Self {
        let mut totals = histogram(&letters);
        totals[usize::from(filler)] -= start_rows.len();
        let distinct = Vec::from_iter((0..totals.len()).filter(|&letter| totals[letter] > 0));
        let (mut seen, mut first) = ([0; 256], start_rows.len());
        for &letter in &distinct {
            (seen[letter], first) = (first, first + totals[letter]);
        }
        let (block_rows, mut at_group) = (1 << block_shift(distinct.len()), seen);
        let (mut blocks, mut groups) = (Vec::new(), Vec::new());
        for edge in (0..=letters.len()).step_by(block_rows) {
            if edge % GROUP_ROWS == 0 {
                at_group = seen;
                groups.extend(distinct.iter().map(|&letter| seen[letter] as u64));
            }
            let count = |&letter: &usize| ((seen[letter] - at_group[letter]) as u16).to_le_bytes();
            blocks.extend(distinct.iter().flat_map(count));
            letters[edge..]
                .iter()
                .take(block_rows)
                .for_each(|&letter| seen[usize::from(letter)] += 1);
        }
        let alphabet = Vec::from_iter([filler.into()].into_iter().chain(distinct));
        let alphabet = Ints::pack(alphabet.iter().map(|&letter| letter as u64));
        Self::assemble(letters.into(), blocks.into(), Ints::pack(groups.into_iter()), alphabet)
    }

    fn assemble(letters: bytes::Bytes, blocks: bytes::Bytes, groups: Ints, alphabet: Ints) -> Self {
        let (mut columns, width) = (Box::new([ABSENT; 256]), alphabet.len() - 1);
        for (column, letter) in (0..).zip(alphabet.iter().skip(1)) {
            columns[letter as usize % 256] = column;
        }
        let (filler, block_shift) = (alphabet.get(0) as u8, block_shift(width));
        Self { letters, blocks, groups, alphabet, filler, columns, width, block_shift }
    }

    pub(super) fn sections(&self) -> Vec<Section> {
        let payloads = [&self.letters, &self.blocks, self.groups.bytes(), self.alphabet.bytes()];
        TAGS.into_iter()
            .zip(payloads)
            .map(|(tag, payload)| Section::optional(tag, payload))
            .collect()
    }

    pub(super) fn read(sections: &mut Sections, rows: usize) -> Result<Self, Error> {
        let (letters, blocks) = (sections.bytes(TAGS[0])?, sections.bytes(TAGS[1])?);
        let (groups, alphabet) = (sections.ints(TAGS[2])?, sections.ints(TAGS[3])?);
        check_size(letters.len() == rows && (1..=257).contains(&alphabet.len()))?;
        let read = Self::assemble(letters, blocks, groups, alphabet);
        check_size(read.blocks.len() == 2 * read.width * ((rows >> read.block_shift) + 1))?;
        check_size(read.groups.len() == read.width * (rows / GROUP_ROWS + 1))?;
        Ok(read)
    }

    #[inline(always)]
    pub(crate) fn view<'a>(&'a self, start_rows: &'a Ints) -> View<'a> {
        View { bytes: self, start_rows }
    }
}

fn histogram(letters: &[u8]) -> [usize; 256] {
    let mut counts = [0; 256];
    letters.iter().for_each(|&letter| counts[usize::from(letter)] += 1);
    counts
}

#[derive(Clone, Copy)]
pub(crate) struct View<'a> {
    bytes: &'a Bytes,
    start_rows: &'a Ints,
}

impl View<'_> {
    #[inline(always)]
    fn nearest_edge(self, row: usize) -> usize {
        let shift = self.bytes.block_shift;
        ((row + (1 << shift) / 2) >> shift).min(self.bytes.letters.len() >> shift)
    }

    #[inline(always)]
    fn count(self, rows: std::ops::Range<usize>, letter: u8) -> usize {
        memchr::memchr_iter(letter, &self.bytes.letters[rows]).count()
    }

    /// The row that `letter`, which occurs, leads to from `row`.
    #[inline(always)]
    fn rank(self, row: usize, letter: u8) -> usize {
        let Bytes { blocks, groups, columns, width, block_shift, filler, .. } = self.bytes;
        let (edge, column) = (self.nearest_edge(row), usize::from(columns[usize::from(letter)]));
        let edge_row = edge << block_shift;
        let in_group = u16::from_le_bytes(blocks.as_chunks().0[edge * width + column]);
        let at_edge = groups.at(edge_row / GROUP_ROWS * width + column) + usize::from(in_group);
        let between = self.count(row.min(edge_row)..row.max(edge_row), letter);
        let rank = if row < edge_row { at_edge.wrapping_sub(between) } else { at_edge + between };
        if letter == *filler {
            rank.wrapping_sub(starts_before(self.start_rows, row))
        } else {
            rank
        }
    }
}

impl Transform for View<'_> {
    const BITS: u32 = 8;

    #[inline(always)]
    fn extend(self, rows: Rows, letters: u64) -> Rows {
        let letter = letters as u8;
        if self.bytes.columns[usize::from(letter)] == ABSENT {
            return Rows::default();
        }
        let start = self.rank(rows.start, letter);
        if rows.len <= 64 && letter != self.bytes.filler {
            return Rows { start, len: self.count(rows.range(), letter) };
        }
        Rows::between(start, self.rank(rows.end(), letter))
    }

    #[inline(always)]
    fn back(self, row: usize) -> Result<usize, usize> {
        let letter = self.bytes.letters[row];
        if letter == self.bytes.filler {
            let before = starts_before(self.start_rows, row);
            if before < self.start_rows.len() && self.start_rows.at(before) == row {
                return Err(before);
            }
        }
        Ok(self.rank(row, letter))
    }

    #[inline(always)]
    fn letter(self, row: usize) -> u64 {
        self.bytes.letters[row].into()
    }

    #[inline(always)]
    fn prefetch(self, row: usize) {
        let (Bytes { letters, blocks, width, block_shift, .. }, edge) =
            (self.bytes, self.nearest_edge(row));
        prefetch(letters, row);
        prefetch(letters, (row + (edge << block_shift)) / 2);
        prefetch(blocks, (2 * edge + 1) * width);
    }
}
