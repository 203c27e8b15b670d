//! The transform of DNA, at 2.3 bits a row and one cache line a rank query.
//!
//! A *line* of 64 bytes holds 224 rows: for each half, the low bits and then the high bits of its
//! 112 letters, and last the count of each base up to the line's middle. Those four counts take 15
//! bits, as they start anew in each *group* of 128 lines. A row that starts a piece is written as G,
//! and a flag on the count of G sends the line's queries for G to the list of such rows.

use stringkin_core::vector::prefetch;
use stringkin_grammar::Error;
use stringkin_grammar::raw::{Ints, Section, Sections};

use super::{Rows, Transform, aligned_zeros, check_size};

const LINES: [u8; 4] = *b"fdna";
const GROUPS: [u8; 4] = *b"fgrp";

const LINE_ROWS: usize = 224;
const HALF_ROWS: usize = LINE_ROWS / 2;
/// The rows that one load gives a bit of.
const WORD_ROWS: usize = HALF_ROWS / 2;
const GROUP_LINES: usize = 128;
const COUNTS_AT: usize = 56;
/// Stands for the missing letter before a piece. Few genomes are rich in G.
const FILLER: usize = 2;
const HAS_START: usize = 1 << 15;

type Line = [u8; 64];

/// For each offset in a line, the rows between it and the middle, in the two words of their half.
static BETWEEN: [[u64; 2]; 256] = {
    let mut masks = [[0; 2]; 256];
    let mut offset = 0;
    while offset <= LINE_ROWS {
        let rows: u128 = match offset.checked_sub(HALF_ROWS) {
            Some(past) => (1 << past) - 1,
            None => (1 << HALF_ROWS) - (1 << offset),
        };
        masks[offset] = [rows as u64 & ((1 << WORD_ROWS) - 1), (rows >> WORD_ROWS) as u64];
        offset += 1;
    }
    masks
};

#[derive(Debug)]
pub(crate) struct Bases {
    lines: bytes::Bytes,
    /// For each group and base, the row that the base leads to from the group's first row.
    groups: Vec<[usize; 4]>,
}

impl Bases {
    pub(super) fn sections(&self) -> Vec<Section> {
        let groups = Ints::pack(self.groups.as_flattened().iter().map(|&row| row as u64));
        vec![Section::aligned(LINES, &self.lines), Section::optional(GROUPS, groups.bytes())]
    }

    pub(super) fn read(sections: &mut Sections, rows: usize) -> Result<Self, Error> {
        let (lines, groups, count) =
            (sections.bytes(LINES)?, sections.ints(GROUPS)?, line_count(rows));
        let group_count = count.div_ceil(GROUP_LINES);
        check_size(lines.len() == count * size_of::<Line>() && groups.len() == 4 * group_count)?;
        let group = |group: usize| std::array::from_fn(|base| groups.at(4 * group + base));
        Ok(Self { lines, groups: (0..group_count).map(group).collect() })
    }

    #[inline(always)]
    pub(crate) fn view<'a>(&'a self, start_rows: &'a Ints) -> View<'a> {
        View { lines: self.lines.as_chunks().0, groups: &self.groups, start_rows }
    }
}

/// The end of all rows has a line too.
fn line_count(rows: usize) -> usize {
    rows / LINE_ROWS + 1
}

#[derive(Clone, Copy)]
pub(crate) struct View<'a> {
    lines: &'a [Line],
    groups: &'a [[usize; 4]],
    start_rows: &'a Ints,
}

/// A row, and the half of a line that holds it.
#[derive(Clone, Copy)]
struct Spot<'a> {
    line: &'a Line,
    index: usize,
    offset: usize,
    /// 0 or 1.
    half: usize,
}

impl Spot<'_> {
    /// Word `word` of the low or the high bits. Its highest byte is not its own.
    #[inline(always)]
    fn word(self, plane: usize, word: usize) -> u64 {
        let at = 28 * (self.half & 1) + 14 * plane + 7 * word;
        u64::from_le_bytes(*self.line[at..].first_chunk().expect("the counts follow the bits"))
    }

    /// The rows of the half that are written as `base`.
    #[inline(always)]
    fn equal(self, base: usize) -> [u64; 2] {
        let (low, high) = ((base as u64 & 1).wrapping_sub(1), (base as u64 >> 1).wrapping_sub(1));
        [
            (self.word(0, 0) ^ low) & (self.word(1, 0) ^ high),
            (self.word(0, 1) ^ low) & (self.word(1, 1) ^ high),
        ]
    }

    #[inline(always)]
    fn count(self, base: usize) -> usize {
        let at = COUNTS_AT + 2 * (base & 3);
        usize::from(u16::from_le_bytes([self.line[at], self.line[at + 1]]))
    }

    #[inline(always)]
    fn base(self) -> usize {
        let bit = self.offset - HALF_ROWS * self.half;
        let plane = |plane: usize| {
            usize::from(self.line[(28 * self.half + 14 * plane + bit / 8) % 64]) >> (bit % 8) & 1
        };
        plane(0) | plane(1) << 1
    }
}

#[inline(always)]
fn ones(words: [u64; 2], mask: [u64; 2]) -> usize {
    ((words[0] & mask[0]).count_ones() + (words[1] & mask[1]).count_ones()) as usize
}

impl<'a> View<'a> {
    #[inline(always)]
    fn spot(self, row: usize) -> Spot<'a> {
        let (index, offset) = (row / LINE_ROWS, row % LINE_ROWS);
        Spot { line: &self.lines[index], index, offset, half: (offset + 128 - HALF_ROWS) / 128 }
    }

    /// The row that `base` leads to from `spot`, given the rows `equal` to it there. It is wrong if
    /// the count has the flag.
    #[inline(always)]
    fn plain_rank(self, spot: Spot, base: usize, equal: [u64; 2]) -> usize {
        let (between, sign) = (ones(equal, BETWEEN[spot.offset % 256]), spot.half.wrapping_sub(1));
        let middle = self.groups[spot.index / GROUP_LINES][base & 3] + spot.count(base);
        middle.wrapping_add((between ^ sign).wrapping_sub(sign))
    }

    #[inline(always)]
    fn rank(self, row: usize, base: usize) -> usize {
        let spot = self.spot(row);
        let rank = self.plain_rank(spot, base, spot.equal(base));
        if spot.count(base) < HAS_START { rank } else { self.mend(spot, rank).0 }
    }

    /// Takes the flag and the rows that start a piece out of a plain rank of the filler. Also
    /// returns the number of such rows before `spot`.
    #[inline(always)]
    fn mend(self, spot: Spot, rank: usize) -> (usize, usize) {
        let (first, group) = (spot.index * LINE_ROWS, spot.index / GROUP_LINES);
        let sum = |rows: [usize; 4]| rows[0] + rows[1] + rows[2] + rows[3];
        let counts = sum([spot.count(0), spot.count(1), spot.count(2), spot.count(3)]) - HAS_START;
        // A row before the middle either has a base or starts a piece.
        let bases = (sum(self.groups[group]) + counts).wrapping_sub(sum(self.groups[0]));
        let up_to_middle = (first + HALF_ROWS).wrapping_sub(bases).min(self.start_rows.len());
        let (row, mut before) = (first + spot.offset, up_to_middle);
        if spot.half == 0 {
            while before > 0 && self.start_rows.at(before - 1) >= row {
                before -= 1;
            }
        } else {
            while before < self.start_rows.len() && self.start_rows.at(before) < row {
                before += 1;
            }
        }
        (rank.wrapping_add(up_to_middle).wrapping_sub(before + HAS_START), before)
    }
}

impl Transform for View<'_> {
    const BITS: u32 = 2;

    #[inline(always)]
    fn extend(self, rows: Rows, letters: u64) -> Rows {
        let (spot, base) = (self.spot(rows.start), letters as usize & 3);
        let (equal, end) = (spot.equal(base), spot.offset + rows.len);
        let start = self.plain_rank(spot, base, equal);
        if spot.count(base) >= HAS_START {
            return Rows::between(self.mend(spot, start).0, self.rank(rows.end(), base));
        }
        if end > HALF_ROWS << spot.half {
            return Rows::between(start, self.rank(rows.end(), base));
        }
        let (from, to) = (BETWEEN[spot.offset % 256], BETWEEN[end % 256]);
        Rows { start, len: ones(equal, [from[0] ^ to[0], from[1] ^ to[1]]) }
    }

    #[inline(always)]
    fn back(self, row: usize) -> Result<usize, usize> {
        let spot = self.spot(row);
        let base = spot.base();
        let rank = self.plain_rank(spot, base, spot.equal(base));
        if spot.count(base) < HAS_START {
            return Ok(rank);
        }
        let (rank, before) = self.mend(spot, rank);
        let is_start = before < self.start_rows.len() && self.start_rows.at(before) == row;
        if is_start { Err(before) } else { Ok(rank) }
    }

    #[inline(always)]
    fn letter(self, row: usize) -> u64 {
        self.spot(row).base() as u64
    }

    #[inline(always)]
    fn prefetch(self, row: usize) {
        prefetch(self.lines.as_flattened(), row / LINE_ROWS * size_of::<Line>());
    }
}

/// Writes the transform, a row at a time.
pub(super) struct Writer {
    lines: memmap2::MmapMut,
    words: usize,
    /// The low and the high bits of the rows that do not fill a word yet.
    planes: [u64; 2],
    waiting: usize,
    rows: usize,
}

impl Writer {
    pub(super) const FILLER: u8 = FILLER as u8;

    pub(super) fn new(rows: usize) -> Self {
        let lines = aligned_zeros(line_count(rows) * size_of::<Line>());
        Self { lines, words: 0, planes: [0; 2], waiting: 0, rows }
    }

    #[inline(always)]
    pub(super) fn push(&mut self, base: u8) {
        self.planes[0] |= u64::from(base & 1) << self.waiting;
        self.planes[1] |= u64::from(base >> 1) << self.waiting;
        self.waiting += 1;
        if self.waiting == WORD_ROWS {
            self.flush();
        }
    }

    fn flush(&mut self) {
        let at = self.words / 4 * size_of::<Line>() + self.words / 2 % 2 * 28 + self.words % 2 * 7;
        for (at, plane) in [at, at + 14].into_iter().zip(self.planes) {
            self.lines[at..at + 7].copy_from_slice(&plane.to_le_bytes()[..7]);
        }
        (self.words, self.planes, self.waiting) = (self.words + 1, [0; 2], 0);
    }

    /// Adds the counts. `start_rows` are the rows that start a piece; as many are empty suffixes.
    pub(super) fn finish(mut self, start_rows: &Ints) -> Bases {
        self.flush();
        let count = line_count(self.rows);
        let lines: &mut [Line] = &mut self.lines.as_chunks_mut().0[..count];
        let (mut groups, mut seen, mut starts) = (Vec::new(), [0; 4], 0);
        for (index, line) in lines.iter_mut().enumerate() {
            if index % GROUP_LINES == 0 {
                groups.push(seen);
            }
            let starts_before_line = starts;
            let [at_middle, _] = [0, 1].map(|half| {
                let spot = Spot { line, index, offset: 0, half };
                (0..4).for_each(|base| seen[base] += ones(spot.equal(base), BETWEEN[0]));
                let end = index * LINE_ROWS + (half + 1) * HALF_ROWS;
                while starts < start_rows.len() && start_rows.at(starts) < end {
                    (starts, seen[FILLER]) = (starts + 1, seen[FILLER] - 1);
                }
                seen
            });
            for base in 0..4 {
                let flag =
                    if base == FILLER && starts > starts_before_line { HAS_START } else { 0 };
                let count = (at_middle[base] - groups[index / GROUP_LINES][base] + flag) as u16;
                line[COUNTS_AT + 2 * base..][..2].copy_from_slice(&count.to_le_bytes());
            }
        }
        // The last line is filled up with A.
        seen[0] -= count * LINE_ROWS - self.rows;
        for group in &mut groups {
            (0..4).for_each(|base| {
                group[base] += start_rows.len() + seen[..base].iter().sum::<usize>()
            });
        }
        Bases { lines: super::freeze(self.lines, count * size_of::<Line>()), groups }
    }
}
