//! From rows to their positions: each row walks back through its piece until it has a
//! [sample](super::samples) or starts the piece. Many walks wait for memory together.

use crate::bwt::Bwt;
use crate::columns::{Column, IN_FLIGHT};
use crate::index::Fm;
use crate::text::Text;
use stringkin_core::internal::Flags;

/// The steps between two checks that the walks are not too long.
const CHECKED_STEPS: usize = 1 << 12;

#[derive(Clone, Copy, Debug)]
pub(super) struct Walk {
    pub(super) row: usize,
    pub(super) steps: usize,
    pub(super) tag: usize,
}

/// The walks that are under way.
#[derive(Debug, Default)]
pub struct Walks {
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
    /// Whether all have ended.
    #[inline(always)]
    pub fn is_empty(&self) -> bool {
        self.len() == 0
    }

    /// Those that will take a step next.
    #[inline(always)]
    pub fn stepping(&self) -> usize {
        self.walking.len()
    }

    #[inline(always)]
    pub(super) fn len(&self) -> usize {
        self.walking.len() + self.waiting.len() + self.arrived.len()
    }

    /// Starts the walk of `row`, which will report with `tag`.
    #[inline(always)]
    pub fn start(&mut self, fm: &Fm, bwt: impl Bwt, row: usize, tag: usize) {
        self.resume(fm, bwt, Walk { row, steps: 0, tag });
    }

    #[inline(always)]
    pub(super) fn resume(&mut self, fm: &Fm, bwt: impl Bwt, walk: Walk) {
        if fm.samples.has(walk.row) {
            fm.samples.prefetch(walk.row);
            self.arrived.push(walk);
        } else if let Some(place) = self.rows[self.clock % 2].0.get_mut(self.walking.len()) {
            bwt.prefetch(walk.row);
            *place = walk.row as u64;
            self.walking.push((walk.steps.wrapping_sub(self.clock), walk.tag));
        } else {
            self.waiting.push(walk);
        }
    }

    /// A wrong BWT can lead round in a circle that has no sample. All walks then end at the first.
    #[cold]
    fn check_progress(&mut self, fm: &Fm) {
        let is_endless = |&(steps, _): &(usize, _)| steps.wrapping_add(self.clock) > fm.rows;
        if fm.damage.is_found() || self.walking.iter().any(is_endless) {
            fm.damage.note("a walk does not end");
            let ended = self.walking.drain(..).map(|(_, tag)| Walk { row: 0, steps: 0, tag });
            self.arrived.extend(ended);
        }
    }

    /// Moves each walk by a step, and calls `each` with the tag and the position of those that end.
    #[inline(always)]
    pub fn step(
        &mut self,
        fm: &Fm,
        bwt: impl Bwt,
        text: &Text,
        mut each: impl FnMut(usize, usize),
    ) {
        for Walk { row, steps, tag } in self.arrived.drain(..) {
            each(tag, fm.samples.position(row, steps));
        }
        let ([even, odd], len) = (&mut self.rows, self.walking.len());
        if len == 0 {
            return;
        }
        let (from, rows) = if self.clock.is_multiple_of(2) { (even, odd) } else { (odd, even) };
        let at_start = bwt.lf_each(from, len, rows);
        self.clock += 1;
        for at in Flags(at_start.0 | fm.samples.has_each(rows, len).0).rev() {
            let (row, (steps, tag)) = (rows.0[at] as usize, self.walking.swap_remove(at));
            rows.0[at] = rows.0[self.walking.len() % IN_FLIGHT];
            let steps = steps.wrapping_add(self.clock);
            if at_start.contains(at) {
                each(tag, fm.samples.in_text(fm.piece_start(text, row) + steps - 1));
            } else {
                self.arrived.push(Walk { row, steps, tag });
            }
        }
        self.arrived.iter().for_each(|walk| fm.samples.prefetch(walk.row));
        if self.clock.is_multiple_of(CHECKED_STEPS) {
            self.check_progress(fm);
        }
        while self.walking.len() < IN_FLIGHT
            && let Some(walk) = self.waiting.pop()
        {
            self.resume(fm, bwt, walk);
        }
    }
}
