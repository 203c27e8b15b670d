//! Backward searches of the FM-index that advance together.
//!
//! Each stage is one loop over the cursors that are in it. A cursor asks for its next cache line
//! and then waits while the others take their turn, and it is sorted into its next stage without a
//! branch.

use std::hint::select_unpredictable;

use super::MOST_LANES;
use crate::engine::fm::{Jump, JumpTables, Rows, Transform};

/// A search for up to a chunk of letters.
#[derive(Clone, Copy, Debug, Default)]
#[repr(align(64))]
pub(super) struct Cursor {
    pub(super) rows: Rows,
    /// The rows before the last letter. Empty after a jump.
    pub(super) before: Rows,
    /// The letters to come, the next in the lowest bits, and their number.
    pub(super) letters: u64,
    pub(super) left: isize,
    /// Once at most this many letters are left, it also stops at `known` rows or fewer, and at a
    /// marker if its rows are few.
    pub(super) watch: isize,
    pub(super) known: usize,
}

/// Lanes that wait for the same stage.
#[derive(Clone, Debug)]
pub(super) struct Queue {
    lanes: [u8; MOST_LANES],
    len: usize,
}

impl Default for Queue {
    fn default() -> Self {
        Self { lanes: [0; MOST_LANES], len: 0 }
    }
}

impl Queue {
    /// There is always a free place, so the lane is written whether it `belongs` or not.
    #[inline(always)]
    pub(super) fn push_if(&mut self, belongs: bool, lane: usize) {
        self.lanes[self.len % MOST_LANES] = lane as u8;
        self.len += usize::from(belongs);
    }

    /// Empties it, and returns the lanes that it held.
    #[inline(always)]
    pub(super) fn take(&mut self) -> impl Iterator<Item = usize> + use<> {
        let (lanes, len) = (self.lanes, std::mem::take(&mut self.len));
        (0..len).map(move |index| usize::from(lanes[index % MOST_LANES]) % MOST_LANES)
    }
}

/// When a cursor stops, whatever its lane.
#[derive(Clone, Copy)]
pub(super) struct Limits {
    /// A string with fewer rows counts as absent.
    pub(super) least: usize,
    /// The marked rows, and the most of them that are worth a stop.
    pub(super) marked: Rows,
    pub(super) few: usize,
}

#[derive(Debug)]
pub(super) struct Cursors {
    pub(super) of_lane: [Cursor; MOST_LANES],
    pub(super) jumping: Queue,
    pub(super) stepping: Queue,
    pub(super) stopped: Queue,
}

impl Default for Cursors {
    fn default() -> Self {
        let [jumping, stepping, stopped] = Default::default();
        Self { of_lane: [Cursor::default(); MOST_LANES], jumping, stepping, stopped }
    }
}

impl Cursors {
    /// Gives each new cursor its first letters at once.
    #[inline(always)]
    pub(super) fn jump(
        &mut self,
        transform: impl Transform,
        tables: &JumpTables,
        all: Rows,
        least: usize,
    ) {
        let (mut stepping, mut stopped) = (self.stepping.clone(), self.stopped.clone());
        for lane in self.jumping.take() {
            let cursor = &mut self.of_lane[lane];
            let (len, entry) = tables.longest(cursor.letters, cursor.left as usize);
            let (rows, taken) = match entry.get() {
                Jump::Rows(rows) if rows.len >= least => (rows, len),
                Jump::Absent { matched } if least == 1 => (Rows::default(), matched + 1),
                _ => (all, 0),
            };
            transform.prefetch_rows(rows);
            (cursor.rows, cursor.before.len) = (rows, 0);
            cursor.letters >>= 2 * taken;
            cursor.left -= taken as isize;
            let stops = (taken > 0) & (rows.len == 0) | (cursor.left == 0);
            stepping.push_if(!stops, lane);
            stopped.push_if(stops, lane);
        }
        (self.stepping, self.stopped) = (stepping, stopped);
    }

    /// Gives each cursor that is under way its next letter.
    #[inline(always)]
    pub(super) fn step<T: Transform>(&mut self, transform: T, limits: Limits) {
        let lanes = self.stepping.take();
        let (mut stepping, mut stopped) = (Queue::default(), self.stopped.clone());
        for lane in lanes {
            let cursor = &mut self.of_lane[lane];
            let rows = transform.extend(cursor.rows, cursor.letters);
            transform.prefetch_rows(rows);
            (cursor.before, cursor.rows) = (cursor.rows, rows);
            cursor.letters >>= T::BITS;
            cursor.left -= 1;
            let is_marked = rows.start.wrapping_sub(limits.marked.start) < limits.marked.len;
            let watched = select_unpredictable(is_marked, limits.few, cursor.known);
            let most = select_unpredictable(cursor.left <= cursor.watch, watched, limits.least - 1);
            let stops = (rows.len <= most) | (cursor.left == 0);
            stepping.push_if(!stops, lane);
            stopped.push_if(stops, lane);
        }
        (self.stepping, self.stopped) = (stepping, stopped);
    }
}
