//! Rank queries on the BWT of DNA.

use stringkin_core::internal::{Flags, Ints};
use stringkin_core::vector::{Instructions, prefetch_item};

use super::line::{
    FILLER, GROUP_LINES, HALF_ROWS, HAS_START, LINE_ROWS, Line, Lines, OFFSETS, Offset,
    PLANE_BYTES, count, field, matching,
};
#[cfg(target_arch = "x86_64")]
use super::ranks;
use crate::bwt::Bwt;
use crate::columns::Column;
use crate::rows::Rows;

/// The BWT of DNA.
#[derive(Clone, Copy, Debug)]
pub struct DnaBwt<'a> {
    pub(super) table: Lines<'a>,
    pub(super) start_rows: &'a Ints,
    #[cfg_attr(not(target_arch = "x86_64"), expect(dead_code))]
    pub(super) instructions: Instructions,
}

/// A row, and the line that holds it.
#[derive(Clone, Copy)]
struct Spot<'a> {
    line: &'a Line,
    index: usize,
    offset: &'static Offset,
}

impl Spot<'_> {
    #[inline(always)]
    fn base(self) -> usize {
        let (byte, bit) = (usize::from(self.offset.byte), self.offset.bit % 8);
        let plane = |at: usize| usize::from(self.line[at % 64]) >> bit & 1;
        plane(byte) | plane(byte + PLANE_BYTES) << 1
    }
}

impl<'a> DnaBwt<'a> {
    /// Any number is taken for a row, as wrong counts in a file can lead to one.
    #[inline(always)]
    fn spot(self, row: usize) -> Spot<'a> {
        let (index, offset) = ((row / LINE_ROWS).min(self.table.lines.len() - 1), row % LINE_ROWS);
        Spot { line: &self.table.lines[index], index, offset: &OFFSETS[offset % 256] }
    }

    /// The row that `base` leads to from `spot`, and whether that has to be [mended](Self::mend).
    #[inline(always)]
    fn plain_rank(self, spot: Spot, base: usize) -> (usize, bool) {
        let Offset { between, sign, half, quarter, .. } = *spot.offset;
        let (between, count) =
            (matching(spot.line, half.into(), base, between), count(spot.line, base));
        let middle = self.table.groups[spot.index / GROUP_LINES][base & 3] + count;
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
            && self.table.lines.len() <= ranks::MOST_LINES
    }

    /// [`Bwt::extend_each`], on a processor that [suits](Self::suits_avx2) it.
    #[cfg(target_arch = "x86_64")]
    #[inline(always)]
    fn extend_by_vectors(
        self,
        from: &[Column; 2],
        letters: &Column,
        len: usize,
        to: &mut [Column; 2],
    ) {
        // SAFETY: the processor has AVX2, BMI1 and BMI2, which is all that `avx2` asks for.
        let [starts, mut ends] = unsafe { ranks::extend::avx2(self.table, from, letters, len, to) };
        self.prefetch_mends(&from[0], starts);
        for at in starts {
            let (rows, plain) = (Rows::at(from, at), to[0].0[at]);
            let (rank, before) = self.mend(rows.start, plain as usize);
            to[0].0[at] = rank as u64;
            // If the range has no start in it, its plain ranks in one half are wrong alike.
            let is_clear =
                before >= self.start_rows.len() || self.start_rows.at(before) >= rows.end();
            if is_clear && rows.len < HALF_ROWS - rows.start % HALF_ROWS {
                to[1].0[at] = to[1].0[at].wrapping_add(rank as u64).wrapping_sub(plain);
                ends.remove(at);
            }
        }
        for at in ends {
            to[1].0[at] = self.mend(from[1].0[at] as usize, to[1].0[at] as usize).0 as u64;
        }
    }

    /// Asks for the memory that it takes to mend the ranks of the `flagged` rows.
    #[cfg(target_arch = "x86_64")]
    #[inline(always)]
    fn prefetch_mends(self, rows: &Column, flagged: Flags) {
        for at in flagged {
            self.start_rows.prefetch(self.starts_up_to_middle(rows.0[at] as usize));
        }
    }

    /// The row that each base leads to from `row`.
    #[inline(always)]
    pub(crate) fn ranks(self, row: usize) -> [usize; 4] {
        [self.rank(row, 0), self.rank(row, 1), self.rank(row, 2), self.rank(row, 3)]
    }

    /// The rows that start a piece, before the middle of the line of `row`.
    #[inline(always)]
    fn starts_up_to_middle(self, row: usize) -> usize {
        let Spot { line, index, .. } = self.spot(row);
        let sum = |rows: [usize; 4]| rows[0] + rows[1] + rows[2] + rows[3];
        let counts = sum([count(line, 0), count(line, 1), count(line, 2), count(line, 3)]);
        // A row before the middle either has a base or starts a piece.
        let bases = (sum(self.table.groups[index / GROUP_LINES]) + counts)
            .wrapping_sub(sum(self.table.groups[0]));
        (index * LINE_ROWS + HALF_ROWS).wrapping_sub(bases).min(self.start_rows.len())
    }

    /// Takes the rows that start a piece out of a plain rank of the filler. Also
    /// returns the number of such rows before `row`.
    #[inline(always)]
    fn mend(self, row: usize, rank: usize) -> (usize, usize) {
        std::hint::cold_path();
        let up_to_middle = self.starts_up_to_middle(row);
        let mut before = up_to_middle;
        if row % LINE_ROWS < HALF_ROWS {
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

impl Bwt for DnaBwt<'_> {
    const BITS: u32 = 2;

    #[inline(always)]
    fn extend(self, rows: Rows, letters: u64) -> Rows {
        let base = letters as usize & 3;
        Rows::between(self.rank(rows.start, base), self.rank(rows.end(), base))
    }

    #[inline(always)]
    fn lf(self, row: usize) -> Result<usize, usize> {
        let spot = self.spot(row);
        let (rank, is_flagged) = self.plain_rank(spot, spot.base());
        if !is_flagged {
            return Ok(rank);
        }
        let (rank, before) = self.mend(row, rank);
        let is_start = before < self.start_rows.len() && self.start_rows.at(before) == row;
        if is_start { Err(before) } else { Ok(rank) }
    }

    #[inline(always)]
    fn extend_each(self, from: &[Column; 2], letters: &Column, len: usize, to: &mut [Column; 2]) {
        #[cfg(target_arch = "x86_64")]
        if self.suits_avx2(len) {
            return self.extend_by_vectors(from, letters, len, to);
        }
        for at in 0..len {
            let rows = self.extend(Rows::at(from, at), letters.0[at]);
            self.prefetch_rows(rows);
            (to[0].0[at], to[1].0[at]) = (rows.start as u64, rows.end() as u64);
        }
    }

    #[inline(always)]
    fn lf_each(self, from: &Column, len: usize, to: &mut Column) -> Flags {
        let (mut errors, mut left) = (Flags::default(), Flags(u64::MAX).first(len));
        #[cfg(target_arch = "x86_64")]
        if self.suits_avx2(len) {
            // SAFETY: the processor has AVX2, BMI1 and BMI2, which is all that `avx2` asks for.
            left = unsafe { ranks::lf::avx2(self.table, from, len, to) };
            self.prefetch_mends(from, left);
        }
        for at in left {
            let earlier = self.lf(from.0[at] as usize);
            let (Ok(row) | Err(row)) = earlier;
            self.prefetch(row);
            to.0[at] = row as u64;
            errors.insert_if(earlier.is_err(), at);
        }
        errors
    }

    #[inline(always)]
    fn letter(self, row: usize) -> u64 {
        self.spot(row).base() as u64
    }

    #[inline(always)]
    fn prefetch(self, row: usize) {
        prefetch_item(self.table.lines, row / LINE_ROWS);
        self.table.prefetch_group(row / LINE_ROWS);
    }

    #[inline(always)]
    fn prefetch_rows(self, rows: Rows) {
        let (first, last) = (rows.start / LINE_ROWS, rows.end() / LINE_ROWS);
        self.prefetch(rows.start);
        // The first line is always at hand, and asking twice for another would take two look-ups.
        prefetch_item(self.table.lines, std::hint::select_unpredictable(first == last, 0, last));
    }
}
