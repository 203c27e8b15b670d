//! Writes the BWT of DNA, a row at a time.

use stringkin_core::internal::Ints;

use super::line::{
    COUNTS_AT, FILLER, GROUP_LINES, HALF_ROWS, HAS_START, LINE_ROWS, Line, OFFSETS, PLANE_BYTES,
    WORD_ROWS, line_count, matching,
};
use super::table::{Bases, in_memory};
use crate::storage::freeze;
use std::io;
use stringkin_core::internal::huge_zeros;

pub(crate) struct Writer {
    lines: memmap2::MmapMut,
    words: usize,
    /// The low and the high bits of the rows that do not fill a word yet.
    planes: [u64; 2],
    waiting: usize,
    rows: usize,
}

impl Writer {
    pub(crate) const FILLER: u8 = FILLER as u8;

    pub(crate) fn new(rows: usize) -> io::Result<Self> {
        let lines = huge_zeros(line_count(rows) * size_of::<Line>())?;
        Ok(Self { lines, words: 0, planes: [0; 2], waiting: 0, rows })
    }

    /// Takes the next rows, whose letters are the lowest bits of `words`.
    #[inline(always)]
    pub(crate) fn extend(&mut self, mut words: &[u64]) {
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
    pub(crate) fn finish(mut self, start_rows: &Ints) -> io::Result<Bases> {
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
        Ok(Bases {
            lines: freeze(self.lines, count * size_of::<Line>()),
            groups: in_memory(groups.into_flattened().into_iter())?,
        })
    }
}
