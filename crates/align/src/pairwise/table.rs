//! The table of best scores from one corner, a row at a time, without the cells that fall below a floor.
//!
//! Row 0 and column 0 are gaps from the corner, whose score is 0. Column 0 is not stored: block b of a row
//! has the columns from 8b + 1 on.

use std::io;
use std::ops::Range;

use stringkin_core::internal::reserve;
use stringkin_core::vector::Instructions;

use super::row::{self, Block, LANES, NONE, Work};
use crate::cigar::{Cigar, Op};
use crate::score::{EXTEND, MATCH, MISMATCH, OPEN, gap};

/// Where the blocks of a row lie.
#[derive(Clone, Debug)]
struct Row {
    blocks: Range<usize>,
    first_cell: usize,
}

#[derive(Debug, Default)]
pub(super) struct Table {
    rows: Vec<Row>,
    /// The blocks of all rows, and after them one of `NONE`. What follows that is left over.
    cells: Vec<Block>,
    used: usize,
    /// The blocks of the last row that the next one goes on from.
    band: Range<usize>,
    /// For each of those and one more, the best scores that end in a gap down the column.
    gaps: Vec<Block>,
}

#[inline(always)]
fn edge(row: usize) -> i32 {
    if row == 0 { 0 } else { -gap(row) }
}

#[inline(always)]
fn reaches(block: &[i32], floor: i32) -> bool {
    block.iter().fold(false, |any, &score| any | (score >= floor))
}

impl Table {
    /// Starts anew with row 0, for a string of so many `columns`.
    #[inline(always)]
    pub(super) fn begin(&mut self, columns: usize, floor: i32) -> io::Result<()> {
        let alive = (floor.saturating_neg().saturating_sub(OPEN) / EXTEND).max(1) as usize;
        let blocks = alive.min(columns).div_ceil(LANES);
        self.rows.clear();
        self.used = 0;
        self.make_room(0..blocks)?;
        for (block, (cells, gaps)) in
            self.cells.iter_mut().zip(&mut self.gaps).take(blocks).enumerate()
        {
            (*cells, *gaps) =
                (std::array::from_fn(|lane| -gap(block * LANES + lane + 1)), [NONE; LANES]);
        }
        self.end_row(0..blocks, 0);
        Ok(())
    }

    #[inline(always)]
    fn make_room(&mut self, blocks: Range<usize>) -> io::Result<()> {
        for (list, len) in
            [(&mut self.cells, self.used + blocks.len() + 2), (&mut self.gaps, blocks.end + 1)]
        {
            if list.len() < len {
                reserve(list, len - list.len())?;
                list.resize(len, [NONE; LANES]);
            }
        }
        Ok(())
    }

    /// Takes `blocks` as the next row, whose first `dead` ones lead nowhere.
    #[inline(always)]
    fn end_row(&mut self, blocks: Range<usize>, dead: usize) {
        self.cells[self.used + blocks.len()] = [NONE; LANES];
        self.gaps[blocks.end] = [NONE; LANES];
        self.band = blocks.start + dead..blocks.end;
        self.rows.push(Row { first_cell: self.used, blocks: blocks.clone() });
        self.used += blocks.len() + 1;
    }

    /// The number of its last row.
    #[inline(always)]
    pub(super) fn last_row(&self) -> usize {
        self.rows.len() - 1
    }

    /// The blocks that it holds.
    #[inline(always)]
    pub(super) fn size(&self) -> usize {
        self.used
    }

    /// Whether no cell of the last row has reached the floor.
    #[inline(always)]
    pub(super) fn is_dead(&self) -> bool {
        self.band.is_empty()
    }

    /// The columns up to which the next row may read.
    #[inline(always)]
    pub(super) fn reach(&self) -> usize {
        (self.band.end + 1) * LANES
    }

    #[inline(always)]
    fn band_cells(&self) -> &[Block] {
        &self.cells[self.used - 1 - self.band.len()..self.used - 1]
    }

    /// Adds the row of `letter` against the columns' `letters`, and returns its highest score. The `floor`
    /// never falls from one row to the next.
    #[inline(always)]
    pub(super) fn add_row(
        &mut self,
        instructions: Instructions,
        (letter, letters): (u8, &[u8]),
        floor: i32,
    ) -> io::Result<i32> {
        let (row, Range { start, end }) = (self.rows.len(), self.band.clone());
        // A row reaches the floor at most two columns further than the one above.
        let grows = end * LANES < letters.len()
            && reaches(&self.cells[self.used - 2][LANES - 2..], floor - MATCH);
        let mut blocks = start..end + usize::from(grows);
        self.make_room(blocks.clone())?;
        let (earlier, out) = self.cells.split_at_mut(self.used);
        let out = &mut out[..blocks.len()];
        let work = Work {
            letter,
            letters: &letters[start * LANES..],
            before: if start == 0 { [edge(row - 1), edge(row)] } else { [NONE; 2] },
            above: &earlier[self.used - 1 - (end - start)..][..blocks.len()],
            gaps: &mut self.gaps[blocks.clone()],
            out,
        };
        let highest = row::fill(instructions, work);
        let holds_edge = start == 0 && edge(row) >= floor;
        let alive = out.iter().rposition(|block| reaches(block, floor));
        blocks.end = start + alive.map_or(holds_edge.into(), |last| last + 1);
        let dead =
            out[..blocks.len()].iter().take_while(|block| !holds_edge && !reaches(*block, floor));
        let dead = dead.count();
        self.end_row(blocks, dead);
        Ok(highest)
    }

    #[inline(always)]
    pub(super) fn score(&self, row: usize, column: usize) -> i32 {
        let Some(at) = column.checked_sub(1) else { return edge(row) };
        let Row { blocks, first_cell } = &self.rows[row];
        match blocks.contains(&(at / LANES)) {
            true => self.cells[first_cell + at / LANES - blocks.start][at % LANES],
            false => NONE,
        }
    }

    /// A column of the last row's band that has `score`: `guess` if that has it, or else the first.
    #[inline(always)]
    pub(super) fn column_of(&self, score: i32, guess: usize) -> Option<usize> {
        if self.score(self.last_row(), guess) == score {
            return Some(guess);
        }
        let block = self.band_cells().iter().position(|block| reaches(block, score))?;
        let lane = self.band_cells()[block].iter().position(|&own| own == score)?;
        Some((self.band.start + block) * LANES + lane + 1)
    }

    /// Whether a path that leaves the last row at `column` or later gains nothing over one that leaves
    /// from the cell at `column`, which has `score`, or else is below the `floor`.
    #[inline(always)]
    pub(super) fn is_ruled_by(&self, column: usize, score: i32, floor: i32) -> bool {
        let first = ((column - 1) / LANES).clamp(self.band.start, self.band.end);
        let cells = &self.band_cells()[first - self.band.start..];
        (first..).zip(cells).zip(&self.gaps[first..]).all(|((block, cells), gaps)| {
            let beyond = (block * LANES + 1) as i32 - column as i32;
            let beats = |lane: usize| {
                let beyond = beyond + lane as i32;
                let bound = score - if beyond > 0 { OPEN + EXTEND * beyond } else { 0 };
                // A gap that is open goes on without the cost of opening.
                (beyond >= 0)
                    & (cells[lane] >= floor)
                    & (cells[lane].max(gaps[lane] + OPEN) > bound)
            };
            !(0..LANES).fold(false, |any, lane| any | beats(lane))
        })
    }

    /// Sets `out` to the columns of a best path to a cell. The rows are the query's.
    #[inline(always)]
    pub(super) fn trace(
        &self,
        [query, target]: [&[u8]; 2],
        [mut row, mut column]: [usize; 2],
        out: &mut Cigar,
    ) {
        out.clear();
        let mut score = self.score(row, column);
        while row > 0 && column > 0 {
            let (op, gain) = match query[row - 1] == target[column - 1] {
                true => (Op::Match, MATCH),
                false => (Op::Mismatch, MISMATCH),
            };
            let (op, len, before) = match self.score(row - 1, column - 1) + gain == score {
                true => (op, 1, score - gain),
                false => self.gap_to(row, column),
            };
            out.push(op, len);
            let [rows, columns] = op.letters(len);
            (row, column, score) = (row - rows, column - columns, before);
        }
        out.push(Op::Insertion, row);
        out.push(Op::Deletion, column);
        out.reverse();
    }

    /// The shortest gap that gives a cell its score, and the score before that gap.
    fn gap_to(&self, row: usize, column: usize) -> (Op, usize, i32) {
        let found = (1..=row.max(column)).find_map(|len| {
            let before = self.score(row, column) + gap(len);
            if len <= column && self.score(row, column - len) == before {
                return Some((Op::Deletion, len, before));
            }
            (len <= row && self.score(row - len, column) == before).then_some((
                Op::Insertion,
                len,
                before,
            ))
        });
        found.expect("a score comes from a cell that is stored")
    }
}
