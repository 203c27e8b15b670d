//! Backward searches that take their steps in unison, for callers that know all their strings ahead.

use crate::columns::{Column, IN_FLIGHT};
use crate::index::Fm;
use crate::jumps::Jump;
use crate::rows::Rows;
use crate::transform::Transform;

/// Searches that have all read the same number of letters, and still have rows.
#[derive(Default)]
pub(super) struct Lockstep {
    /// The first rows and the ends: now, and after the next letter.
    now: [Column; 2],
    next: [Column; 2],
    letters: Column,
    ids: Column,
    len: usize,
    depth: usize,
}

impl Lockstep {
    /// Begins a search for each id below `count`, and jumps over up to `most` letters.
    ///
    /// Here and in each step, `letters(id, depth)` gives a chunk of those that come after `depth`.
    #[inline(always)]
    pub(super) fn begin(
        &mut self,
        fm: &Fm,
        transform: impl Transform,
        (count, most): (usize, usize),
        letters: impl Fn(usize, usize) -> u64,
    ) {
        let tables = fm.jump_tables();
        (self.len, self.depth) = (0, tables.longest(0, most).0);
        for id in 0..count {
            tables.prefetch(letters(id, 0), most);
        }
        for id in 0..count {
            let chunk = letters(id, 0);
            let rows = match tables.longest(chunk, most).1.get() {
                Jump::Rows(rows) => rows,
                Jump::Absent => continue,
                Jump::Unknown => (0..self.depth)
                    .fold(fm.all(), |rows, i| transform.extend(rows, chunk >> (2 * i))),
            };
            transform.prefetch_rows(rows);
            self.keep_if(rows.len > 0, id, rows);
        }
    }

    #[inline(always)]
    fn keep_if(&mut self, is_kept: bool, id: usize, rows: Rows) {
        let at = self.len % IN_FLIGHT;
        (self.now[0].0[at], self.now[1].0[at]) = (rows.start as u64, rows.end() as u64);
        self.ids.0[at] = id as u64;
        self.len += usize::from(is_kept);
    }

    /// The letters that each search has read, unless none is left.
    #[inline(always)]
    pub(super) fn depth(&self) -> Option<usize> {
        (self.len > 0).then_some(self.depth)
    }

    /// The id and the rows of each search.
    #[inline(always)]
    pub(super) fn searches(&self) -> impl Iterator<Item = (usize, Rows)> {
        (0..self.len).map(|at| (self.ids.0[at] as usize, Rows::at(&self.now, at)))
    }

    /// Reads a letter for each search, and tells `each` its id, and its rows before and after.
    #[inline(always)]
    pub(super) fn step(
        &mut self,
        transform: impl Transform,
        letters: impl Fn(usize, usize) -> u64,
        mut each: impl FnMut(usize, Rows, Rows),
    ) {
        let len = std::mem::take(&mut self.len).min(IN_FLIGHT);
        for at in 0..len {
            self.letters.0[at] = letters(self.ids.0[at] as usize, self.depth);
        }
        transform.extend_each(&self.now, &self.letters, len, &mut self.next);
        for at in 0..len {
            let (id, after) = (self.ids.0[at] as usize, Rows::at(&self.next, at));
            each(id, Rows::at(&self.now, at), after);
            self.keep_if(after.len > 0, id, after);
        }
        self.depth += 1;
    }
}

impl Fm {
    /// Sets each of up to [`IN_FLIGHT`] `rows` to those of a string of `len` letters.
    /// `letters(index, depth)` gives a chunk of them, backward, after the last `depth`.
    pub fn find_each(&self, len: usize, letters: impl Fn(usize, usize) -> u64, rows: &mut [Rows]) {
        let mut lockstep = Lockstep::default();
        self.count_searches(rows.len());
        with_transform!(self, |transform| {
            lockstep.begin(self, transform, (rows.len(), len), &letters);
            while lockstep.depth().is_some_and(|depth| depth < len) {
                lockstep.step(transform, &letters, |_, _, _| {});
            }
        });
        rows.fill(Rows::default());
        lockstep.searches().for_each(|(id, found)| rows[id] = found);
    }
}
