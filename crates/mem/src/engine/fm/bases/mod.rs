//! The transform of DNA, at 2.3 bits a row and one cache line a rank query.
//!
//! A *line* of 64 bytes holds 224 rows: for each half, the low bits and then the high bits of its
//! 112 letters, and last the count of each base up to the line's middle. Those four counts take 15
//! bits, as they start anew in each *group* of 128 lines. A row that starts a piece is written as G. The
//! spare bit of the nth count is set if such a row lies in the nth quarter of the line, or between
//! that and the middle. It sends that quarter's queries for G to the list of such rows.

#[cfg(target_arch = "x86_64")]
mod ranks;

use stringkin_core::internal::Ints;
use stringkin_core::vector::{Instructions, prefetch};
use stringkin_grammar::Error;
use stringkin_grammar::raw::{Section, Sections};

use super::{Rows, Transform, aligned_zeros, check_size};

const LINES: [u8; 4] = *b"fdna";
const GROUPS: [u8; 4] = *b"fgrp";

const LINE_ROWS: usize = 224;
const HALF_ROWS: usize = LINE_ROWS / 2;
/// The rows that one load gives a bit of.
const WORD_ROWS: usize = HALF_ROWS / 2;
const PLANE_BYTES: usize = HALF_ROWS / 8;
const GROUP_LINES: usize = 128;
const COUNTS_AT: usize = 56;
/// Stands for the missing letter before a piece. Few genomes are rich in G.
const FILLER: usize = 2;
const HAS_START: usize = 1 << 15;

type Line = [u8; 64];

/// What a rank query needs to know of an offset in a line.
#[derive(Clone, Copy)]
#[repr(align(32))]
struct Offset {
    /// The rows between it and the middle, in the two words of their half.
    between: [u64; 2],
    /// 1 from the middle on, and -1 before it.
    sign: isize,
    /// The byte at which its half starts.
    half: u8,
    /// The byte and the bit of its row's low bit.
    byte: u8,
    bit: u8,
    quarter: u8,
}

static OFFSETS: [Offset; 256] = {
    let mut all = [Offset { between: [0; 2], sign: 0, half: 0, byte: 0, bit: 0, quarter: 0 }; 256];
    let mut offset = 0;
    while offset < LINE_ROWS {
        let (is_late, bit) = (offset >= HALF_ROWS, offset % HALF_ROWS);
        let rows: u128 = if is_late { (1 << bit) - 1 } else { (1 << HALF_ROWS) - (1 << bit) };
        let half = if is_late { 2 * PLANE_BYTES as u8 } else { 0 };
        all[offset] = Offset {
            between: [rows as u64 & ((1 << WORD_ROWS) - 1), (rows >> WORD_ROWS) as u64],
            sign: if is_late { 1 } else { -1 },
            half,
            byte: half + bit as u8 / 8,
            bit: bit as u8 % 8,
            quarter: (offset / WORD_ROWS) as u8,
        };
        offset += 1;
    }
    all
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
    pub(crate) fn view<'a>(&'a self, start_rows: &'a Ints, instructions: Instructions) -> View<'a> {
        View { lines: self.lines.as_chunks().0, groups: &self.groups, start_rows, instructions }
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
    #[cfg_attr(not(target_arch = "x86_64"), expect(dead_code))]
    instructions: Instructions,
}

/// A row, and the line that holds it.
#[derive(Clone, Copy)]
struct Spot<'a> {
    line: &'a Line,
    index: usize,
    offset: &'static Offset,
}

/// The rows of the half at byte `half` of `line` that are written as `base`, among those of `mask`.
#[inline(always)]
fn matching(line: &Line, half: usize, base: usize, mask: [u64; 2]) -> usize {
    let half = &line[half & (2 * PLANE_BYTES)..];
    let word =
        |at: usize| u64::from_le_bytes(*half[at..].first_chunk().expect("counts follow the bits"));
    let (low, high) = ((base as u64 & 1).wrapping_sub(1), (base as u64 >> 1).wrapping_sub(1));
    let first = (word(0) ^ low) & (word(PLANE_BYTES) ^ high) & mask[0];
    let second = (word(WORD_ROWS / 8) ^ low) & (word(PLANE_BYTES + WORD_ROWS / 8) ^ high) & mask[1];
    (first.count_ones() + second.count_ones()) as usize
}

#[inline(always)]
fn field(line: &Line, index: usize) -> usize {
    usize::from(u16::from_le_bytes(line[COUNTS_AT..].as_chunks().0[index & 3]))
}

#[inline(always)]
fn count(line: &Line, base: usize) -> usize {
    field(line, base) % HAS_START
}

impl Spot<'_> {
    #[inline(always)]
    fn base(self) -> usize {
        let (byte, bit) = (usize::from(self.offset.byte), self.offset.bit % 8);
        let plane = |at: usize| usize::from(self.line[at % 64]) >> bit & 1;
        plane(byte) | plane(byte + PLANE_BYTES) << 1
    }
}

impl<'a> View<'a> {
    #[inline(always)]
    fn spot(self, row: usize) -> Spot<'a> {
        let (index, offset) = (row / LINE_ROWS, row % LINE_ROWS);
        Spot { line: &self.lines[index], index, offset: &OFFSETS[offset % 256] }
    }

    /// The row that `base` leads to from `spot`, and whether that has to be [mended](Self::mend).
    #[inline(always)]
    fn plain_rank(self, spot: Spot, base: usize) -> (usize, bool) {
        let Offset { between, sign, half, quarter, .. } = *spot.offset;
        let (between, count) =
            (matching(spot.line, half.into(), base, between), count(spot.line, base));
        let middle = self.groups[spot.index / GROUP_LINES][base & 3] + count;
        let is_flagged = (field(spot.line, quarter.into()) >= HAS_START) & (base == FILLER);
        (middle.wrapping_add(between.wrapping_mul(sign as usize)), is_flagged)
    }

    #[inline(always)]
    fn rank(self, row: usize, base: usize) -> usize {
        match self.plain_rank(self.spot(row), base) {
            (rank, false) => rank,
            (rank, true) => self.mend(row, rank).0,
        }
    }

    #[cfg(target_arch = "x86_64")]
    #[inline(always)]
    fn suits_avx2(self, rows: usize) -> bool {
        self.instructions.has_avx2()
            && rows >= ranks::WORTHWHILE
            && self.lines.len() <= ranks::MOST_LINES
    }

    /// The row that each base leads to from `row`.
    #[inline(always)]
    pub(super) fn ranks(self, row: usize) -> [usize; 4] {
        [self.rank(row, 0), self.rank(row, 1), self.rank(row, 2), self.rank(row, 3)]
    }

    /// Takes the rows that start a piece out of a plain rank of the filler. Also
    /// returns the number of such rows before `row`.
    #[inline(always)]
    fn mend(self, row: usize, rank: usize) -> (usize, usize) {
        std::hint::cold_path();
        let Spot { line, index, .. } = self.spot(row);
        let sum = |rows: [usize; 4]| rows[0] + rows[1] + rows[2] + rows[3];
        let counts = sum([count(line, 0), count(line, 1), count(line, 2), count(line, 3)]);
        // A row before the middle either has a base or starts a piece.
        let bases =
            (sum(self.groups[index / GROUP_LINES]) + counts).wrapping_sub(sum(self.groups[0]));
        let middle = index * LINE_ROWS + HALF_ROWS;
        let up_to_middle = middle.wrapping_sub(bases).min(self.start_rows.len());
        let mut before = up_to_middle;
        if row < middle {
            while before > 0 && self.start_rows.at(before - 1) >= row {
                before -= 1;
            }
        } else {
            while before < self.start_rows.len() && self.start_rows.at(before) < row {
                before += 1;
            }
        }
        (rank.wrapping_add(up_to_middle).wrapping_sub(before), before)
    }
}

impl Transform for View<'_> {
    const BITS: u32 = 2;

    #[inline(always)]
    fn extend(self, rows: Rows, letters: u64) -> Rows {
        let base = letters as usize & 3;
        Rows::between(self.rank(rows.start, base), self.rank(rows.end(), base))
    }

    #[inline(always)]
    fn back(self, row: usize) -> Result<usize, usize> {
        let spot = self.spot(row);
        let (rank, is_flagged) = self.plain_rank(spot, spot.base());
        if !is_flagged {
            return Ok(rank);
        }
        let (rank, before) = self.mend(row, rank);
        let is_start = before < self.start_rows.len() && self.start_rows.at(before) == row;
        if is_start { Err(before) } else { Ok(rank) }
    }

    #[cfg(target_arch = "x86_64")]
    #[inline(always)]
    fn extend_each(
        self,
        from: &[super::Column; 2],
        letters: &super::Column,
        len: usize,
        to: &mut [super::Column; 2],
    ) {
        if !self.suits_avx2(len) {
            return super::transform::extend_one_by_one(self, from, letters, len, to);
        }
        // SAFETY: the processor has AVX2, BMI1 and BMI2, which is all that `avx2` asks for.
        let [starts, ends] = unsafe { ranks::extend::avx2(self, from, letters, len, to) };
        for at in ends {
            let rank = self.rank(from[1].0[at] as usize, letters.0[at] as usize & 3);
            self.prefetch(rank);
            to[1].0[at] = rank as u64;
        }
        for at in starts {
            to[0].0[at] = self.mend(from[0].0[at] as usize, to[0].0[at] as usize).0 as u64;
        }
    }

    #[cfg(target_arch = "x86_64")]
    #[inline(always)]
    fn back_each(self, from: &super::Column, len: usize, to: &mut super::Column) -> super::Flags {
        if !self.suits_avx2(len) {
            return super::transform::back_one_by_one(self, from, 0..len, to);
        }
        // SAFETY: the processor has AVX2, BMI1 and BMI2, which is all that `avx2` asks for.
        let flagged = unsafe { ranks::back::avx2(self, from, len, to) };
        super::transform::back_one_by_one(self, from, flagged, to)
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

    /// Takes the next rows, whose letters are the lowest bits of `words`.
    #[inline(always)]
    pub(super) fn extend(&mut self, mut words: &[u64]) {
        while !words.is_empty() {
            let (now, mut planes);
            ((now, words), planes) =
                (words.split_at(words.len().min(WORD_ROWS - self.waiting)), [0; 2]);
            for (at, word) in now.iter().enumerate() {
                planes = [planes[0] | (word & 1) << at, planes[1] | (word >> 1 & 1) << at];
            }
            self.planes = [0, 1].map(|plane| self.planes[plane] | planes[plane] << self.waiting);
            self.waiting += now.len();
            if self.waiting == WORD_ROWS {
                self.flush();
            }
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
            let mut is_flagged = [false; 4];
            let [at_middle, _] = [0, 1].map(|half| {
                for (base, seen) in seen.iter_mut().enumerate() {
                    *seen += matching(line, 2 * PLANE_BYTES * half, base, OFFSETS[0].between);
                }
                let end = index * LINE_ROWS + (half + 1) * HALF_ROWS;
                while starts < start_rows.len() && start_rows.at(starts) < end {
                    is_flagged[start_rows.at(starts) % LINE_ROWS / WORD_ROWS] = true;
                    (starts, seen[FILLER]) = (starts + 1, seen[FILLER] - 1);
                }
                seen
            });
            is_flagged[0] |= is_flagged[1];
            is_flagged[3] |= is_flagged[2];
            for base in 0..4 {
                let flag = if is_flagged[base] { HAS_START } else { 0 };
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
