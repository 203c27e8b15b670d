//! From rows to their positions: each row walks back through its piece until it has a
//! [sample](super::samples) or starts the piece. Many walks wait for memory together.

use super::{Column, Flags, Fm, IN_FLIGHT, Rows, Transform, with_transform};
use crate::engine::text::Text;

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
    /// The rows of those that are under way: before one step, and after it, in turns.
    rows: [Column; 2],
    /// The steps that have been taken together.
    clock: usize,
    /// For each of those rows: its steps less the clock, and its tag.
    walking: Vec<(usize, usize)>,
    /// Those for which there is no room yet.
    waiting: Vec<Walk>,
    /// Those whose sample is on its way from memory.
    arrived: Vec<Walk>,
}

impl Walks {
    #[inline(always)]
    pub(crate) fn is_empty(&self) -> bool {
        self.len() == 0
    }

    #[inline(always)]
    fn len(&self) -> usize {
        self.walking.len() + self.waiting.len() + self.arrived.len()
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
        } else if let Some(place) = self.rows[self.clock % 2].0.get_mut(self.walking.len()) {
            transform.prefetch(walk.row);
            *place = walk.row as u64;
            self.walking.push((walk.steps.wrapping_sub(self.clock), walk.tag));
        } else {
            self.waiting.push(walk);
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
        let ([even, odd], len) = (&mut self.rows, self.walking.len());
        if len == 0 {
            return;
        }
        let (from, rows) = if self.clock.is_multiple_of(2) { (even, odd) } else { (odd, even) };
        let at_start = transform.back_each(from, len, rows);
        self.clock += 1;
        for at in Flags(at_start.0 | fm.samples.has_each(rows, len).0).rev() {
            let (row, (steps, tag)) = (rows.0[at] as usize, self.walking.swap_remove(at));
            rows.0[at] = rows.0[self.walking.len() % IN_FLIGHT];
            let steps = steps.wrapping_add(self.clock);
            if at_start.contains(at) {
                each(tag, fm.piece_start(text, row) + steps - 1);
            } else {
                fm.samples.prefetch(row);
                self.arrived.push(Walk { row, steps, tag });
            }
        }
        while self.walking.len() < IN_FLIGHT
            && let Some(walk) = self.waiting.pop()
        {
            self.resume(fm, transform, walk);
        }
    }

    /// Replaces each of `rows` by its position.
    pub(crate) fn locate_each(&mut self, fm: &Fm, text: &Text, rows: &mut [usize]) {
        with_transform!(fm, |transform| {
            let mut next = 0;
            while next < rows.len() || !self.is_empty() {
                while next < rows.len() && self.len() < IN_FLIGHT {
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
                if rows.len == 0 || fm.samples.are_marked(rows) {
                    out.extend(fm.samples.marked_positions(rows).map(|position| position + steps));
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
