//! Backward searches that take their steps in unison, for callers that know all their strings ahead.

use crate::bwt::Bwt;
use crate::columns::{Column, IN_FLIGHT};
use crate::index::Fm;
use crate::lookup::TableEntry;
use crate::rows::Rows;
use stringkin_core::internal::Flags;

/// Searches that have all read the same number of letters, and still have rows.
#[derive(Default)]
pub(super) struct Lockstep {
    /// The first rows and the ends: before one step, and after it, in turns.
    rows: [[Column; 2]; 2],
    /// The letters to come, and the depth up to which those reach.
    letters: Column,
    loaded: usize,
    ids: Column,
    len: usize,
    depth: usize,
}

impl Lockstep {
    /// Begins a search for each id below `count`, and looks up its first letters, `most` at most.
    ///
    /// Here and in each step, `letters(id, depth)` gives a word of those that come after `depth`.
    #[inline(always)]
    pub(super) fn begin(
        &mut self,
        fm: &Fm,
        bwt: impl Bwt,
        (count, most): (usize, usize),
        letters: impl Fn(usize, usize) -> u64,
    ) {
        let (tables, count) = (fm.lookup_tables(), count.min(IN_FLIGHT));
        (self.len, self.depth, self.loaded) = (0, tables.longest(0, most).0, 0);
        for id in 0..count {
            self.letters.0[id] = letters(id, 0);
        }
        self.letters.0[..count].iter().for_each(|&word| tables.prefetch(word, most));
        for id in 0..count {
            let word = self.letters.0[id];
            let rows = match tables.longest(word, most).1.get() {
                TableEntry::Rows(rows) => rows,
                TableEntry::Absent => continue,
                TableEntry::Unknown => {
                    (0..self.depth).fold(fm.all(), |rows, i| bwt.extend(rows, word >> (2 * i)))
                }
            };
            let (at, [starts, ends]) = (self.len % IN_FLIGHT, &mut self.rows[self.depth % 2]);
            (starts.0[at], ends.0[at], self.ids.0[at]) =
                (rows.start as u64, rows.end() as u64, id as u64);
            bwt.prefetch_rows(rows);
            self.len += usize::from(rows.len > 0);
        }
    }

    /// The letters that each search has read, unless none is left.
    #[inline(always)]
    pub(super) fn depth(&self) -> Option<usize> {
        (self.len > 0).then_some(self.depth)
    }

    /// The id and the rows of each search.
    #[inline(always)]
    pub(super) fn searches(&self) -> impl Iterator<Item = (usize, Rows)> {
        (0..self.len).map(|at| (self.ids.0[at] as usize, Rows::at(&self.rows[self.depth % 2], at)))
    }

    /// Ends the searches for whose id and rows `goes_on` is false.
    #[inline(always)]
    pub(super) fn retain(&mut self, mut goes_on: impl FnMut(usize, Rows) -> bool) {
        for at in (0..self.len).rev() {
            if !goes_on(self.ids.0[at] as usize, Rows::at(&self.rows[self.depth % 2], at)) {
                self.remove(at);
            }
        }
    }

    /// The last search takes the place of the one at `at`.
    #[inline(always)]
    fn remove(&mut self, at: usize) {
        self.len -= 1;
        let [starts, ends] = &mut self.rows[self.depth % 2];
        for column in [starts, ends, &mut self.letters, &mut self.ids] {
            column.0[at] = column.0[self.len % IN_FLIGHT];
        }
    }

    /// Reads a letter for each search. If `REPORTS`, it tells `shrunk` the id of each that loses rows,
    /// and the rows that it had.
    #[inline(always)]
    pub(super) fn step<T: Bwt, const REPORTS: bool>(
        &mut self,
        bwt: T,
        letters: impl Fn(usize, usize) -> u64,
        mut shrunk: impl FnMut(usize, Rows),
    ) {
        let (len, [even, odd]) = (self.len.min(IN_FLIGHT), &mut self.rows);
        let (from, to) = if self.depth.is_multiple_of(2) { (even, odd) } else { (odd, even) };
        if self.depth >= self.loaded {
            (0..len)
                .for_each(|at| self.letters.0[at] = letters(self.ids.0[at] as usize, self.depth));
            self.loaded = self.depth + (u64::BITS / T::BITS) as usize;
        }
        bwt.extend_each(from, &self.letters, len, to);
        let (mut fewer, mut empty) = (0, 0);
        // Whole vectors suit AVX2.
        for at in 0..len.next_multiple_of(8).min(IN_FLIGHT) {
            self.letters.0[at] >>= T::BITS;
            fewer |= u64::from(REPORTS && Rows::at(to, at).len != Rows::at(from, at).len) << at;
            empty |= u64::from(to[0].0[at] == to[1].0[at]) << at;
        }
        for at in Flags(fewer).first(len) {
            shrunk(self.ids.0[at] as usize, Rows::at(from, at));
        }
        self.depth += 1;
        Flags(empty).first(len).rev().for_each(|at| self.remove(at));
    }

    /// Takes steps until the searches have read `len` letters.
    #[inline(always)]
    pub(super) fn read(
        &mut self,
        bwt: impl Bwt,
        len: usize,
        letters: impl Fn(usize, usize) -> u64,
    ) {
        while self.depth().is_some_and(|depth| depth < len) {
            self.step::<_, false>(bwt, &letters, |_, _| {});
        }
    }
}

impl Fm {
    /// Sets each of up to [`IN_FLIGHT`] `rows` to those of a string of `len` letters.
    /// `letters(index, depth)` gives a word of them, backward, after the last `depth`.
    pub fn find_each(&self, len: usize, letters: impl Fn(usize, usize) -> u64, rows: &mut [Rows]) {
        let mut lockstep = Lockstep::default();
        self.count_searches(rows.len());
        with_bwt!(self, |bwt| {
            lockstep.begin(self, bwt, (rows.len(), len), &letters);
            lockstep.read(bwt, len, &letters);
        });
        rows.fill(Rows::default());
        lockstep.searches().for_each(|(id, found)| rows[id] = found);
    }
}
