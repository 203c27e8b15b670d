//! One *leg* of an alignment: from a difference, to a cell from which the work can start anew.
//!
//! A [table](Table) is filled until one cell *rules* it: a path that passes that cell on either side does no
//! better than one that leaves it by a gap. One side is the rest of its row. The other is the rest of its
//! column, which is a row of a second table with the strings swapped. A lone difference costs about five rows
//! of each.

use std::io;

use stringkin_core::vector::Instructions;

use super::row::NONE;
use super::table::Table;
use crate::cigar::Cigar;
use crate::score::MATCH;

/// No cell is tried as a ruler without this many matches before it, and half as many after it.
const RULING_MATCHES: usize = 4;
/// What a row costs beside its blocks, in blocks.
const ROW_COST: u64 = 4;

/// A cell: its row and its column, and its score.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Cell {
    pub(super) at: [usize; 2],
    pub(super) score: i32,
}

/// The lowest scores that are followed, where the leg starts with 0.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) struct Floors {
    pub(super) lowest: i32,
    /// The best score before the leg, and how far below the best a score may lie.
    pub(super) best: i32,
    pub(super) drop: i32,
    /// A floor that rises by a match in each row.
    pub(super) rising: i32,
}

impl Floors {
    pub(super) const NONE: Self = Self { lowest: NONE / 2, best: 0, drop: -NONE, rising: NONE };

    #[inline(always)]
    fn at(self, row: usize) -> i32 {
        self.lowest.max(self.best - self.drop).max(self.rising + MATCH * row as i32)
    }
}

#[derive(Clone, Debug, Default)]
pub(super) struct Leg {
    /// Where it ends, unless no path goes on.
    pub(super) ruler: Option<Cell>,
    /// Its first cell with the highest score, if that passes the best before and is not the ruler.
    pub(super) highest: Option<Cell>,
    /// The paths to those.
    pub(super) paths: [Cigar; 2],
    /// The letters of the target that it has read, or was about to.
    pub(super) reach: usize,
}

/// The working memory for legs.
#[derive(Debug)]
pub(super) struct Tables {
    pub(super) instructions: Instructions,
    /// In a table of more blocks, the best cell of the last row is taken for a ruler.
    most_blocks: usize,
    table: Table,
    swapped: Table,
}

/// The state of the table whose rows are the target's.
struct Swapped {
    floors: Floors,
    has_begun: bool,
}

impl Tables {
    pub(super) fn new(instructions: Instructions, most_blocks: usize) -> Self {
        Self { instructions, most_blocks, table: Table::default(), swapped: Table::default() }
    }

    /// Finds the first leg of two strings that start with a difference. It gives up if it would read more
    /// than `room` letters of the target, or once `allowance` is spent. If `GLOBAL`, the strings' ends are a
    /// ruler.
    #[inline(always)]
    pub(super) fn find<const GLOBAL: bool>(
        &mut self,
        both @ [query, target]: [&[u8]; 2],
        (room, allowance): (usize, &mut u64),
        mut floors: Floors,
        leg: &mut Leg,
    ) -> io::Result<()> {
        (leg.ruler, leg.highest, leg.reach) = (None, None, 0);
        // The rising floor is no bound on the rows of the swapped table, which cross all others.
        let level = Floors { lowest: floors.at(0), rising: NONE, ..floors };
        let mut swapped = Swapped { floors: level, has_begun: false };
        self.table.begin(target.len(), level.lowest)?;
        let mut column = 0;
        for (row, &letter) in (1..).zip(query) {
            leg.reach = leg.reach.max(self.table.reach());
            if leg.reach > room {
                break;
            }
            let (floor, size) = (floors.at(row), self.table.size());
            let score = self.table.add_row(self.instructions, (letter, target), floor)?;
            *allowance = allowance.saturating_sub((self.table.size() - size) as u64 + ROW_COST);
            if self.table.is_dead() || *allowance == 0 {
                break;
            } else if GLOBAL && row == query.len() {
                let score = self.table.score(row, target.len());
                leg.ruler = Some(Cell { at: [row, target.len()], score });
                break;
            }
            let own = self.table.column_of(score, column + 1);
            let Some(own) = own.filter(|&own| own <= target.len()) else { continue };
            column = own;
            let cell = Cell { at: [row, column], score };
            if !GLOBAL && score > floors.best {
                (floors.best, leg.highest) = (score, Some(cell));
            }
            let around = |letters: &[u8], at: usize| -> Option<[u8; RULING_MATCHES * 3 / 2]> {
                letters[at.checked_sub(RULING_MATCHES)?..].first_chunk().copied()
            };
            let is_in_run =
                around(query, row).is_some_and(|own| around(target, column) == Some(own));
            // No cell before the column may be the best either.
            let best = if GLOBAL { i32::MAX } else { floors.best };
            if self.table.size() > self.most_blocks
                || is_in_run
                    && self.table.is_ruled_by(column, score, floor)
                    && self.rules_column(both, (cell, best), &mut swapped, allowance)?
            {
                leg.ruler = Some(cell);
                leg.highest.take_if(|highest| highest.at == cell.at);
                break;
            }
        }
        for (cell, path) in [leg.ruler, leg.highest].into_iter().zip(&mut leg.paths) {
            self.table.trace(both, cell.unwrap_or_default().at, path);
        }
        Ok(())
    }

    /// Whether `cell` rules the rest of its column, and no cell before that column passes `best`.
    #[inline(always)]
    fn rules_column(
        &mut self,
        [query, target]: [&[u8]; 2],
        (Cell { at: [row, column], score }, best): (Cell, i32),
        swapped: &mut Swapped,
        allowance: &mut u64,
    ) -> io::Result<bool> {
        let (table, floors) = (&mut self.swapped, &mut swapped.floors);
        if !std::mem::replace(&mut swapped.has_begun, true) {
            table.begin(query.len(), floors.lowest)?;
        }
        while table.last_row() < column && !table.is_dead() && table.size() <= self.most_blocks {
            let (letter, size) = (target[table.last_row()], table.size());
            floors.best =
                floors.best.max(table.add_row(self.instructions, (letter, query), floors.at(0))?);
            *allowance = allowance.saturating_sub((table.size() - size) as u64 + ROW_COST);
        }
        if table.last_row() != column {
            return Ok(table.is_dead());
        }
        // The tables give up on paths in different orders, so this one may have kept a better one.
        let lead = (table.score(column, row) - score).max(0);
        Ok(floors.best - lead <= best && table.is_ruled_by(row, score + lead, floors.at(0)))
    }
}
