//! Backward searches of the FM-index that advance together.
//!
//! Each stage is one loop over the cursors that are in it. A cursor asks for its next cache line
//! and then waits while the others take their turn, and it is sorted into its next stage without a
//! branch.

use std::hint::select_unpredictable;

use stringkin_fm::raw::{Column, Flags, IN_FLIGHT, JumpTables, Rows, Transform};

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

impl Cursor {
    /// `watch + 1` and `known`, a byte each.
    #[inline(always)]
    fn watched(&self) -> u64 {
        ((self.watch + 1).clamp(0, 0xFF) as usize | self.known << 8) as u64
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

/// The cursors that are under way, side by side without gaps.
#[derive(Debug, Default)]
struct Stepping {
    len: usize,
    /// The first rows and the ends: before one step, and after it, in turns.
    rows: [[Column; 2]; 2],
    turn: usize,
    letters: Column,
    /// A byte each, from the lowest: `left`, `watch + 1`, `known`, and the lane.
    controls: Column,
}

impl Stepping {
    /// There is a place for each lane, so the cursor is written whether it `belongs` or not.
    #[inline(always)]
    fn push_if(&mut self, belongs: bool, cursor: &Cursor, lane: usize) {
        let (at, [starts, ends]) = (self.len % IN_FLIGHT, &mut self.rows[self.turn % 2]);
        (starts.0[at], ends.0[at]) = (cursor.rows.start as u64, cursor.rows.end() as u64);
        self.letters.0[at] = cursor.letters;
        self.controls.0[at] = cursor.left as u64 | cursor.watched() << 8 | (lane as u64) << 24;
        self.len += usize::from(belongs);
    }

    /// Counts the step that each has taken, and returns a bit for the place of each that stops.
    #[inline(always)]
    fn count_step(&mut self, letter_bits: u32, limits: Limits) -> Flags {
        let ([starts, ends], mut stops) = (&self.rows[self.turn % 2], 0);
        let (first_marked, marked_end) = (limits.marked.start as i64, limits.marked.end() as i64);
        let too_few = (limits.least - 1).min(i64::MAX as usize) as i64;
        // Whole vectors, of signed numbers, suit AVX2.
        for at in 0..self.len.next_multiple_of(8).min(IN_FLIGHT) {
            self.letters.0[at] >>= letter_bits;
            let control = self.controls.0[at].wrapping_sub(1);
            self.controls.0[at] = control;
            let [left, watch, known] = [0, 8, 16].map(|shift| (control >> shift & 0xFF) as i64);
            let (start, end) = (starts.0[at] as i64, ends.0[at] as i64);
            let is_marked = (first_marked <= start) & (start < marked_end);
            let watched = select_unpredictable(is_marked, limits.few as i64, known);
            let most = select_unpredictable(left < watch, watched, too_few);
            stops |= u64::from((end.wrapping_sub(start) <= most) | (left == 0)) << at;
        }
        Flags(stops).first(self.len)
    }

    /// Hands the cursor at `at` back to its lane, which it returns. The last one takes its place.
    #[inline(always)]
    fn remove(&mut self, at: usize, of_lane: &mut [Cursor; IN_FLIGHT]) -> usize {
        let (control, now) = (self.controls.0[at] as usize, self.turn % 2);
        let lane = (control >> 24) % IN_FLIGHT;
        let cursor = &mut of_lane[lane];
        (cursor.rows, cursor.before) =
            (Rows::at(&self.rows[now], at), Rows::at(&self.rows[now ^ 1], at));
        cursor.left = (control & 0xFF) as isize;
        self.len -= 1;
        let [starts, ends] = &mut self.rows[now];
        for column in [starts, ends, &mut self.letters, &mut self.controls] {
            column.0[at] = column.0[self.len % IN_FLIGHT];
        }
        lane
    }
}

#[derive(Debug)]
pub(super) struct Cursors {
    pub(super) of_lane: [Cursor; IN_FLIGHT],
    stepping: Stepping,
    pub(super) jumping: Flags,
    pub(super) stopped: Flags,
    /// Those whose next search, if this one soon fails, is the same one further on.
    pub(super) scanning: Flags,
}

impl Default for Cursors {
    fn default() -> Self {
        let ([jumping, stopped, scanning], stepping) = Default::default();
        Self { of_lane: [Cursor::default(); IN_FLIGHT], stepping, jumping, stopped, scanning }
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
        let mut stopped = self.stopped;
        for lane in self.jumping.drain() {
            let mut cursor = self.of_lane[lane];
            let (len, entry) = tables.longest(cursor.letters, cursor.left as usize);
            let (mut rows, mut taken) = entry.outcome(len);
            if (rows.len < least) & (least > 1) | entry.is_unknown() {
                std::hint::cold_path();
                (rows, taken) = (all, 0);
            }
            transform.prefetch_rows(rows);
            cursor.rows = rows;
            cursor.letters >>= 2 * taken;
            cursor.left -= taken as isize;
            let stops = (taken > 0) & (rows.len == 0) | (cursor.left == 0);
            self.stepping.push_if(!stops, &cursor, lane);
            stopped.insert_if(stops, lane);
            let kept = &mut self.of_lane[lane];
            (kept.rows, kept.before.len, kept.left) = (rows, 0, cursor.left);
        }
        self.stopped = stopped;
    }

    /// Lets a cursor that has stopped, and has been given letters, go on.
    #[inline(always)]
    pub(super) fn resume(&mut self, lane: usize) {
        self.stepping.push_if(true, &self.of_lane[lane % IN_FLIGHT], lane);
    }

    /// Gives each cursor that is under way its next letter.
    #[inline(always)]
    pub(super) fn step<T: Transform>(&mut self, transform: T, limits: Limits) {
        let Stepping { len, rows: [even, odd], turn, letters, .. } = &mut self.stepping;
        if *len == 0 {
            return;
        }
        let (from, to) = if *turn % 2 == 0 { (even, odd) } else { (odd, even) };
        transform.extend_each(from, letters, *len, to);
        *turn ^= 1;
        let mut stopped = self.stopped;
        for at in self.stepping.count_step(T::BITS, limits).rev() {
            stopped.insert_if(true, self.stepping.remove(at, &mut self.of_lane));
        }
        self.stopped = stopped;
    }
}
