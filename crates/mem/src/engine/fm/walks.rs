//! From rows to their positions: each row walks back through its piece until it has a
//! [sample](super::samples) or starts the piece. Many walks wait for memory together.

use super::{Fm, Rows, Transform, with_transform};
use crate::engine::text::Text;

/// The walks that are in flight when there are many to make.
const IN_FLIGHT: usize = 48;
/// A range of up to this many rows that parts goes on row by row, and a larger one base by base.
const FEW_ROWS: usize = 12;
/// Rows that have met no marker for this long look for the other samples, each by itself.
const LONGEST_TOGETHER: usize = 96;

#[derive(Clone, Copy, Debug)]
struct Walk {
    row: usize,
    steps: usize,
    tag: usize,
}

#[derive(Debug, Default)]
pub(crate) struct Walks {
    walking: Vec<Walk>,
    /// Those whose sample is on its way from memory.
    arrived: Vec<Walk>,
}

impl Walks {
    #[inline(always)]
    pub(crate) fn is_empty(&self) -> bool {
        self.walking.is_empty() && self.arrived.is_empty()
    }

    /// Starts the walk of `row`, which will report with `tag`.
    #[inline(always)]
    pub(crate) fn start(&mut self, fm: &Fm, transform: impl Transform, row: usize, tag: usize) {
        self.resume(fm, transform, Walk { row, steps: 0, tag });
    }

    #[inline(always)]
    fn resume(&mut self, fm: &Fm, transform: impl Transform, walk: Walk) {
        if fm.samples.has(walk.row) {
            fm.samples.prefetch(walk.row);
            self.arrived.push(walk);
        } else {
            transform.prefetch(walk.row);
            self.walking.push(walk);
        }
    }

    /// Moves each walk by a step, and calls `each` with the tag and the position of those that end.
    #[inline(always)]
    pub(crate) fn step(
        &mut self,
        fm: &Fm,
        transform: impl Transform,
        text: &Text,
        mut each: impl FnMut(usize, usize),
    ) {
        for Walk { row, steps, tag } in self.arrived.drain(..) {
            each(tag, fm.samples.position(row) + steps);
        }
        let mut index = 0;
        while let Some(walk) = self.walking.get_mut(index) {
            match transform.back(walk.row) {
                Ok(row) => {
                    (walk.row, walk.steps) = (row, walk.steps + 1);
                    if !fm.samples.has(row) {
                        transform.prefetch(row);
                        index += 1;
                        continue;
                    }
                    fm.samples.prefetch(row);
                    self.arrived.push(*walk);
                }
                Err(start) => each(walk.tag, fm.piece_start(text, start) + walk.steps),
            }
            self.walking.swap_remove(index);
        }
    }

    /// Replaces each of `rows` by its position.
    pub(crate) fn locate_each(&mut self, fm: &Fm, text: &Text, rows: &mut [usize]) {
        with_transform!(fm, |transform| {
            let mut next = 0;
            while next < rows.len() || !self.is_empty() {
                while next < rows.len() && self.walking.len() + self.arrived.len() < IN_FLIGHT {
                    self.start(fm, transform, rows[next], next);
                    next += 1;
                }
                self.step(fm, transform, text, |index, position| rows[index] = position);
            }
        });
    }

    /// Sets `out` to the positions of `rows`, none of which is empty, in ascending order. Rows walk
    /// as one range for as long as they have the same letter before them.
    pub(crate) fn locate(&mut self, fm: &Fm, text: &Text, rows: Rows, out: &mut Vec<usize>) {
        out.clear();
        let (mut ranges, mut next) = (Vec::new(), Some((rows, 0)));
        with_transform!(fm, |transform| {
            while let Some((rows, steps)) = next.take().or_else(|| ranges.pop()) {
                let is_marked = |row: usize| fm.samples.is_marked(row);
                if rows.len == 0 || is_marked(rows.start) && is_marked(rows.end() - 1) {
                    out.extend(rows.range().map(|row| fm.samples.position(row) + steps));
                    continue;
                }
                if rows.len > 1 && steps < LONGEST_TOGETHER && text.store.is_dna() {
                    let before = transform.extend(rows, transform.letter(rows.start));
                    if before.len == rows.len {
                        next = Some((before, steps + 1));
                        continue;
                    }
                    if rows.len > FEW_ROWS {
                        let mut parted = 0;
                        for base in 0..4 {
                            let before = transform.extend(rows, base);
                            transform.prefetch_rows(before);
                            ranges.push((before, steps + 1));
                            parted += before.len;
                        }
                        if parted < rows.len {
                            out.extend(fm.piece_starts(text, rows).map(|start| start + steps));
                        }
                        continue;
                    }
                }
                for row in rows.range() {
                    self.resume(fm, transform, Walk { row, steps, tag: 0 });
                    while self.walking.len() >= IN_FLIGHT {
                        self.step(fm, transform, text, |_, position| out.push(position));
                    }
                }
            }
            while !self.is_empty() {
                self.step(fm, transform, text, |_, position| out.push(position));
            }
        });
        out.sort_unstable();
    }
}
