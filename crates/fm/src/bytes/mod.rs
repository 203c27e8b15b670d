//! The BWT of bytes, in [blocks](block) of 256 rows: about 5 bits a row in source code, and 10 in
//! proteins.
//!
//! A block has counts only of its own letters, which start anew in each *group* of 256 blocks. A rank
//! query for another letter goes to the next block that has it. The rarest letter also stands for the
//! missing one before a piece.

mod block;

use std::ops::Range;

use block::{BLOCK_ROWS, Block, VECTOR};
use stringkin_core::internal::Ints;
use stringkin_core::vector::prefetch;

use crate::bwt::Bwt;
use crate::columns::Column;
use crate::rows::{Rows, starts_before};
use crate::storage::check_size;
use stringkin_core::internal::Flags;
use stringkin_sections::{Damage, Error, Section, Sections};

const TAGS: [[u8; 4]; 4] = [*b"fbyt", *b"fblk", *b"fgrp", *b"fabc"];
const GROUP_BLOCKS: usize = 1 << 8;
const ABSENT: u16 = u16::MAX;

#[derive(Debug)]
pub(crate) struct Bytes {
    blocks: bytes::Bytes,
    /// Where each block starts, then their end.
    starts: Ints,
    /// For each edge of a group and each distinct letter, the row that it leads to from there.
    groups: Ints,
    /// The filler, then the distinct letters in ascending order.
    alphabet: Ints,
    filler: u8,
    /// Each letter's place among the distinct ones.
    columns: Box<[u16; 256]>,
    width: usize,
    /// For each group and distinct letter, a bit for each block that has it. Made on first need.
    holders: Vec<std::sync::OnceLock<Vec<[u64; GROUP_BLOCKS / 64]>>>,
    damage: Damage,
}

/// The end of all rows has a block too.
fn block_count(rows: usize) -> usize {
    rows / BLOCK_ROWS + 1
}

impl Bytes {
    /// The letter that is rarest in `store`.
    pub(super) fn filler(store: &[u8]) -> u8 {
        let counts = histogram(store);
        (0..=u8::MAX).min_by_key(|&letter| counts[usize::from(letter)]).unwrap_or(0)
    }

    /// `letters` have the filler at each of `start_rows`; as many rows are empty suffixes.
    pub(super) fn new(letters: &[u8], filler: u8, start_rows: &Ints) -> Self {
        let mut totals = histogram(letters);
        totals[usize::from(filler)] -= start_rows.len();
        let distinct = Vec::from_iter((0..totals.len()).filter(|&letter| totals[letter] > 0));
        let (mut seen, mut first) = ([0; 256], start_rows.len());
        for &letter in &distinct {
            (seen[letter], first) = (first, first + totals[letter]);
        }
        let ((whole, rest), mut last) = (letters.as_chunks(), [filler; BLOCK_ROWS]);
        last[..rest.len()].copy_from_slice(rest);
        let (mut blocks, mut starts, mut groups, mut at_group) =
            (Vec::new(), vec![0], Vec::new(), seen);
        for (index, rows) in whole.iter().chain([&last]).enumerate() {
            if index % GROUP_BLOCKS == 0 {
                at_group = seen;
                groups.extend(distinct.iter().map(|&letter| seen[letter] as u64));
            }
            block::write(
                rows,
                |letter| seen[usize::from(letter)] - at_group[usize::from(letter)],
                &mut blocks,
            );
            rows.iter().for_each(|&letter| seen[usize::from(letter)] += 1);
            starts.push(blocks.len() as u64);
        }
        groups.extend(distinct.iter().map(|&letter| seen[letter] as u64));
        blocks.extend([0; VECTOR]);
        let alphabet =
            Vec::from_iter([filler.into()].into_iter().chain(distinct).map(|letter| letter as u64));
        Self::assemble(
            blocks.into(),
            [starts, groups, alphabet].map(|all| Ints::pack(all.into_iter())),
            Damage::default(),
        )
    }

    fn assemble(
        blocks: bytes::Bytes,
        [starts, groups, alphabet]: [Ints; 3],
        damage: Damage,
    ) -> Self {
        let (mut columns, width) = (Box::new([ABSENT; 256]), alphabet.len() - 1);
        for (column, letter) in (0..).zip(alphabet.iter().skip(1)) {
            columns[letter as usize % 256] = column;
        }
        let (filler, holders) =
            (alphabet.get(0) as u8, vec![Default::default(); starts.len().div_ceil(GROUP_BLOCKS)]);
        Self { blocks, starts, groups, alphabet, filler, columns, width, holders, damage }
    }

    pub(super) fn sections(&self) -> Vec<Section> {
        let payloads =
            [&self.blocks, self.starts.bytes(), self.groups.bytes(), self.alphabet.bytes()];
        TAGS.into_iter()
            .zip(payloads)
            .map(|(tag, payload)| Section::optional(tag, payload))
            .collect()
    }

    pub(super) fn read(sections: &mut Sections, rows: usize) -> Result<Self, Error> {
        let (blocks, starts) = (sections.bytes(TAGS[0])?, sections.ints(TAGS[1])?);
        let (groups, alphabet) = (sections.ints(TAGS[2])?, sections.ints(TAGS[3])?);
        check_size(starts.len() == block_count(rows) + 1 && (1..=257).contains(&alphabet.len()))?;
        check_size(
            groups.len() == (alphabet.len() - 1) * (block_count(rows).div_ceil(GROUP_BLOCKS) + 1),
        )?;
        let is_whole = |index: usize| {
            let Range { start, end } = starts.range(index);
            end + VECTOR <= blocks.len() && blocks.get(start..end).is_some_and(Block::fits)
        };
        check_size((0..block_count(rows)).all(is_whole))?;
        Ok(Self::assemble(blocks, [starts, groups, alphabet], sections.damage().clone()))
    }

    #[inline(always)]
    pub(crate) fn view<'a>(&'a self, start_rows: &'a Ints) -> ByteBwt<'a> {
        ByteBwt { bytes: self, start_rows }
    }

    /// The block of `row`. Any number is taken for a row, as wrong counts in a file can lead to one.
    #[inline(always)]
    fn index_of(&self, row: usize) -> usize {
        (row / BLOCK_ROWS).min(self.starts.len() - 2)
    }

    #[inline(always)]
    fn block(&self, index: usize) -> Block<'_> {
        Block::new(&self.blocks[self.starts.at(index)..])
    }

    /// The row that the letter of `column` leads to from the first row of `group`.
    #[inline(always)]
    fn at_group(&self, group: usize, column: usize) -> usize {
        self.groups.at(group * self.width + column)
    }

    /// The next block from `index` on in the same group that has the letter of `column`.
    fn next_holder(&self, index: usize, column: usize) -> Option<usize> {
        let (group, own) = (index / GROUP_BLOCKS, index % GROUP_BLOCKS);
        let holders = self.holders[group].get_or_init(|| {
            let mut holders = vec![[0; GROUP_BLOCKS / 64]; self.width];
            for (at, index) in (index - own..self.starts.len() - 1).take(GROUP_BLOCKS).enumerate() {
                for &letter in self.block(index).distinct() {
                    if let Some(bits) =
                        holders.get_mut(usize::from(self.columns[usize::from(letter)]))
                    {
                        bits[at / 64] |= 1 << (at % 64);
                    }
                }
            }
            holders
        });
        (own / 64..GROUP_BLOCKS / 64).find_map(|word| {
            let later = holders[column][word] & u64::MAX << own.saturating_sub(64 * word);
            (later != 0).then(|| index - own + 64 * word + later.trailing_zeros() as usize)
        })
    }
}

fn histogram(letters: &[u8]) -> [usize; 256] {
    let mut counts = [0; 256];
    letters.iter().for_each(|&letter| counts[usize::from(letter)] += 1);
    counts
}

/// The BWT of bytes.
#[derive(Clone, Copy, Debug)]
pub struct ByteBwt<'a> {
    bytes: &'a Bytes,
    start_rows: &'a Ints,
}

impl ByteBwt<'_> {
    /// The row that `letter`, which occurs, leads to from `row` of `block`, which has its `count` if
    /// any.
    #[inline(always)]
    fn rank(self, row: usize, letter: u8, block: Block, count: Option<usize>) -> usize {
        let (bytes, index) = (self.bytes, self.bytes.index_of(row));
        let (group, column) =
            (index / GROUP_BLOCKS, usize::from(bytes.columns[usize::from(letter)]));
        let rank = match count {
            Some(count) => bytes.at_group(group, column).wrapping_add(block.rank(
                letter,
                count,
                row % BLOCK_ROWS,
            )),
            None => match bytes.next_holder(index, column) {
                None => bytes.at_group(group + 1, column),
                Some(next) => {
                    let next = bytes.block(next);
                    let count = next.count(letter).unwrap_or_else(|| {
                        bytes.damage.note("the letters of a block are not in order");
                        0
                    });
                    bytes.at_group(group, column).wrapping_add(next.rank(letter, count, 0))
                }
            },
        };
        if letter == bytes.filler {
            rank.wrapping_sub(starts_before(self.start_rows, row))
        } else {
            rank
        }
    }
}

impl Bwt for ByteBwt<'_> {
    const BITS: u32 = 8;

    #[inline(always)]
    fn extend(self, rows: Rows, letters: u64) -> Rows {
        let (letter, [first, last]) =
            (letters as u8, [self.bytes.index_of(rows.start), self.bytes.index_of(rows.end())]);
        let mut block = self.bytes.block(first);
        let mut count = block.count(letter);
        if self.bytes.columns[usize::from(letter)] == ABSENT || first == last && count.is_none() {
            return Rows::default();
        }
        let start = self.rank(rows.start, letter, block, count);
        if first != last {
            block = self.bytes.block(last);
            count = block.count(letter);
        }
        Rows::between(start, self.rank(rows.end(), letter, block, count))
    }

    #[inline(always)]
    fn lf(self, row: usize) -> Result<usize, usize> {
        let block = self.bytes.block(self.bytes.index_of(row));
        let letter = block.letter(row % BLOCK_ROWS);
        if letter == self.bytes.filler {
            let before = starts_before(self.start_rows, row);
            if before < self.start_rows.len() && self.start_rows.at(before) == row {
                return Err(before);
            }
        }
        // The end of all rows may have a letter that no row has.
        match self.bytes.columns[usize::from(letter)] {
            ABSENT => Ok(0),
            _ => Ok(self.rank(row, letter, block, block.count(letter))),
        }
    }

    // Where a block lies is itself in memory, so it is asked for before the block is.
    #[inline(always)]
    fn extend_each(self, from: &[Column; 2], letters: &Column, len: usize, to: &mut [Column; 2]) {
        for at in 0..len {
            let rows = self.extend(Rows::at(from, at), letters.0[at]);
            self.bytes.starts.prefetch(rows.start / BLOCK_ROWS);
            (to[0].0[at], to[1].0[at]) = (rows.start as u64, rows.end() as u64);
        }
        for at in 0..len {
            self.prefetch_rows(Rows::at(to, at));
        }
    }

    #[inline(always)]
    fn lf_each(self, from: &Column, len: usize, to: &mut Column) -> Flags {
        let mut errors = Flags::default();
        for at in 0..len {
            let back = self.lf(from.0[at] as usize);
            let (Ok(row) | Err(row)) = back;
            self.bytes.starts.prefetch(row / BLOCK_ROWS);
            to.0[at] = row as u64;
            errors.insert_if(back.is_err(), at);
        }
        for &row in &to.0[..len] {
            self.prefetch(row as usize);
        }
        errors
    }

    #[inline(always)]
    fn letter(self, row: usize) -> u64 {
        self.bytes.block(self.bytes.index_of(row)).letter(row % BLOCK_ROWS).into()
    }

    #[inline(always)]
    fn prefetch(self, row: usize) {
        let Bytes { blocks, starts, .. } = self.bytes;
        let own = starts.range(self.bytes.index_of(row));
        for part in 0..4 {
            prefetch(blocks, own.start + own.len() * part / 3);
        }
    }

    #[inline(always)]
    fn prefetch_rows(self, rows: Rows) {
        self.prefetch(rows.start);
        if rows.start / BLOCK_ROWS != rows.end() / BLOCK_ROWS {
            self.prefetch(rows.end());
        }
    }
}
