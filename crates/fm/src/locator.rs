//! The positions of a range of rows, for a caller that waits for them.

use super::walks::Walk;
use crate::bwt::Bwt;
use crate::columns::IN_FLIGHT;
use crate::index::Fm;
use crate::rows::Rows;
use crate::text::Text;
use crate::walks::Walks;

/// A range of up to this many rows that parts goes on row by row, and a larger one base by base.
const FEW_ROWS: usize = 12;
/// Rows that have met no sampled prefix for this long look for the other samples, each by itself.
const LONGEST_TOGETHER: usize = 96;
/// The positions of a range of up to `RECALLED_ROWS` are kept, in a table that grows with its use.
const RECALLED_ROWS: usize = 512;
const MOST_RECENT: usize = 1 << 16;

/// The working memory for locating rows.
#[derive(Debug, Default)]
pub struct Locator {
    walks: Walks,
    /// Rows and their positions. Most rows of a k-mer are one step from those of the k-mer before.
    /// Row 0 is an empty suffix, which no one asks for.
    recent: Vec<[usize; 2]>,
    recalled: usize,
}

impl Locator {
    /// Replaces each of `rows` by its position.
    pub fn locate_each(&mut self, fm: &Fm, text: &Text, rows: &mut [usize]) {
        with_bwt!(fm, |bwt| {
            let mut next = 0;
            while next < rows.len() || !self.walks.is_empty() {
                while next < rows.len() && self.walks.len() < IN_FLIGHT {
                    self.walks.start(fm, bwt, rows[next], next);
                    next += 1;
                }
                self.walks.step(fm, bwt, text, |index, position| rows[index] = position);
            }
        });
    }

    /// Sets `out` to the positions of `rows`, none of which is empty, in ascending order.
    pub fn locate(&mut self, fm: &Fm, text: &Text, rows: Rows, out: &mut Vec<usize>) {
        out.clear();
        let rows = fm.checked(rows);
        if rows.len == 0 || fm.samples.are_prefixed(rows) {
            out.extend(fm.samples.prefixed_positions(rows));
        } else if rows.len <= RECALLED_ROWS {
            with_bwt!(fm, |bwt| self.recall(fm, bwt, text, rows, out));
        } else {
            with_bwt!(fm, |bwt| self.spread(fm, bwt, text, rows, out));
        }
        out.sort_unstable();
    }

    /// Walks only the rows that are neither recent nor one step from a recent one.
    #[inline(always)]
    fn recall(&mut self, fm: &Fm, bwt: impl Bwt, text: &Text, rows: Rows, out: &mut Vec<usize>) {
        const UNKNOWN: usize = usize::MAX;
        self.recalled += rows.len;
        let places = (self.recalled / 8).next_power_of_two().clamp(RECALLED_ROWS, MOST_RECENT);
        if self.recent.len() < places {
            self.recent = vec![[0; 2]; places];
        }
        let known = |row: usize| {
            Some(self.recent[row & (places - 1)]).filter(|kept| kept[0] == row).map(|kept| kept[1])
        };
        for row in rows.range() {
            out.push(match known(row) {
                Some(position) => position,
                None => bwt
                    .lf(row)
                    .ok()
                    .and_then(known)
                    .map_or(UNKNOWN, |before| fm.samples.in_text(before + 1)),
            });
        }
        if out.contains(&UNKNOWN) {
            let (moved, steps) = together(fm, bwt, text, rows, 0);
            for (tag, row) in moved.range().enumerate().filter(|&(index, _)| out[index] == UNKNOWN)
            {
                self.walks.resume(fm, bwt, Walk { row, steps, tag });
            }
            while !self.walks.is_empty() {
                self.walks.step(fm, bwt, text, |index, position| out[index] = position);
            }
        }
        for (row, &position) in rows.range().zip(&*out) {
            self.recent[row & (places - 1)] = [row, position];
        }
    }

    /// Walks many rows as few ranges, one for each string that stands before some of them.
    #[inline(always)]
    fn spread(&mut self, fm: &Fm, bwt: impl Bwt, text: &Text, rows: Rows, out: &mut Vec<usize>) {
        let mut ranges = vec![(rows, 0)];
        while let Some((rows, steps)) = ranges.pop() {
            let (rows, steps) = together(fm, bwt, text, rows, steps);
            if fm.samples.are_prefixed(rows) {
                out.extend(
                    fm.samples
                        .prefixed_positions(rows)
                        .map(|position| fm.samples.in_text(position + steps)),
                );
            } else if rows.len > FEW_ROWS && steps < LONGEST_TOGETHER && text.store.is_dna() {
                let mut parted = 0;
                for base in 0..4 {
                    let before = fm.checked(bwt.extend(rows, base));
                    bwt.prefetch_rows(before);
                    ranges.extend((before.len > 0).then_some((before, steps + 1)));
                    parted += before.len;
                }
                if parted > rows.len {
                    fm.damage.note("a range grows");
                    break;
                } else if parted < rows.len {
                    out.extend(
                        fm.piece_starts(text, rows).map(|start| fm.samples.in_text(start + steps)),
                    );
                }
            } else {
                for row in rows.range() {
                    self.walks.resume(fm, bwt, Walk { row, steps, tag: 0 });
                    while self.walks.len() >= IN_FLIGHT {
                        self.walks.step(fm, bwt, text, |_, position| out.push(position));
                    }
                }
            }
        }
        while !self.walks.is_empty() {
            self.walks.step(fm, bwt, text, |_, position| out.push(position));
        }
    }
}

/// Moves `rows`, which have taken `steps`, on as one range for as long as the same base stands before
/// all of them, and no sampled prefix is reached. They keep their order.
#[inline(always)]
fn together(
    fm: &Fm,
    bwt: impl Bwt,
    text: &Text,
    mut rows: Rows,
    mut steps: usize,
) -> (Rows, usize) {
    while text.store.is_dna() && steps < LONGEST_TOGETHER && !fm.samples.are_prefixed(rows) {
        let before = bwt.extend(rows, bwt.letter(rows.start));
        if before.len != rows.len {
            break;
        }
        (rows, steps) = (before, steps + 1);
    }
    (rows, steps)
}
