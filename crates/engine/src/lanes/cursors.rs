//! Backward searches of the FM-index that advance together.
//!
//! Each stage is one loop over the cursors that are in it. A cursor asks for its next cache line
//! and then waits while the others take their turn, and it is sorted into its next stage without a
//! branch.

use std::hint::select_unpredictable;

use stringkin_fm::{Bwt, Column, Flags, IN_FLIGHT, LookupTables, Rows};

/// A search for up to a chunk of letters.
#[derive(Clone, Copy, Debug, Default)]
#[repr(align(64))]
pub(super) struct Cursor {
    pub(super) rows: Rows,
    /// The rows before the last letter. Empty after a lookup.
    pub(super) before: Rows,
    /// The letters to come, the next in the lowest bits, and their number.
    pub(super) letters: u64,
    pub(super) left: usize,
    pub(super) watch: Watch,
}

/// Where a cursor stops before it has failed or read all its letters.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Watch(u64);

impl Watch {
    /// For a cursor with `left` letters. It stops at `known` rows or fewer once it has read
    /// `before_known` of them, and at a sampled prefix with few rows once it has read `before_prefix`.
    #[inline(always)]
    pub(super) fn new(
        left: usize,
        known: usize,
        [before_known, before_prefix]: [usize; 2],
    ) -> Self {
        let below = |read: usize| (left + 1).saturating_sub(read);
        Self((below(before_known) | below(before_prefix) << 8 | known << 16) as u64)
    }
}

/// When a cursor stops, whatever its lane.
#[derive(Clone, Copy)]
pub(super) struct Limits {
    /// A string with fewer rows counts as absent.
    pub(super) least: usize,
    /// The prefixed rows, and the most of them that are worth a stop.
    pub(super) prefixed: Rows,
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
    /// A byte each, from the lowest: `left`, the three of its [`Watch`], and the lane.
    controls: Column,
}

impl Stepping {
    /// There is a place for each lane, so the cursor is written whether it `belongs` or not.
    #[inline(always)]
    fn push_if(&mut self, belongs: bool, cursor: &Cursor, lane: usize) {
        let (at, [starts, ends]) = (self.len % IN_FLIGHT, &mut self.rows[self.turn % 2]);
        (starts.0[at], ends.0[at]) = (cursor.rows.start as u64, cursor.rows.end() as u64);
        self.letters.0[at] = cursor.letters;
        self.controls.0[at] = cursor.left as u64 | cursor.watch.0 << 8 | (lane as u64) << 32;
        self.len += usize::from(belongs);
    }

    /// Counts the step that each has taken, and returns a bit for the place of each that stops.
    #[inline(always)]
    fn count_step(&mut self, letter_bits: u32, limits: Limits) -> Flags {
        let ([starts, ends], mut stops) = (&self.rows[self.turn % 2], 0);
        let (first_prefixed, prefixed_end) =
            (limits.prefixed.start as i64, limits.prefixed.end() as i64);
        let too_few = (limits.least - 1).min(i64::MAX as usize) as i64;
        // Whole vectors, of signed numbers, suit AVX2.
        for at in 0..self.len.next_multiple_of(8).min(IN_FLIGHT) {
            self.letters.0[at] >>= letter_bits;
            let control = self.controls.0[at].wrapping_sub(1);
            self.controls.0[at] = control;
            let [left, for_known, for_prefix, known] =
                [0, 8, 16, 24].map(|shift| (control >> shift & 0xFF) as i64);
            let (start, end) = (starts.0[at] as i64, ends.0[at] as i64);
            let is_prefixed =
                (first_prefixed <= start) & (start < prefixed_end) & (left < for_prefix);
            let most = select_unpredictable(left < for_known, known | too_few, too_few);
            let most = select_unpredictable(is_prefixed, limits.few as i64, most);
            stops |= u64::from((end.wrapping_sub(start) <= most) | (left == 0)) << at;
        }
        Flags(stops).first(self.len)
    }

    /// Hands the cursor at `at` back to its lane, which it returns. The last one takes its place.
    #[inline(always)]
    fn remove(&mut self, at: usize, of_lane: &mut [Cursor; IN_FLIGHT]) -> usize {
        let (control, now) = (self.controls.0[at] as usize, self.turn % 2);
        let lane = (control >> 32) % IN_FLIGHT;
        let cursor = &mut of_lane[lane];
        (cursor.rows, cursor.before) =
            (Rows::at(&self.rows[now], at), Rows::at(&self.rows[now ^ 1], at));
        cursor.left = control & 0xFF;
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
    pub(super) looking_up: Flags,
    pub(super) stopped: Flags,
}

impl Default for Cursors {
    fn default() -> Self {
        let ([looking_up, stopped], stepping) = Default::default();
        Self { of_lane: [Cursor::default(); IN_FLIGHT], stepping, looking_up, stopped }
    }
}

impl Cursors {
    /// Gives each new cursor its first letters at once.
    #[inline(always)]
    pub(super) fn look_up(
        &mut self,
        bwt: impl Bwt,
        tables: &LookupTables,
        all: Rows,
        least: usize,
    ) {
        let mut stopped = self.stopped;
        for lane in self.looking_up.drain() {
            let mut cursor = self.of_lane[lane];
            let (len, entry) = tables.longest(cursor.letters, cursor.left);
            let (mut rows, mut taken) = entry.outcome(len);
            if (rows.len < least) & (least > 1) | entry.is_unknown() {
                std::hint::cold_path();
                (rows, taken) = (all, 0);
            }
            bwt.prefetch_rows(rows);
            cursor.rows = rows;
            cursor.letters >>= 2 * taken;
            cursor.left -= taken;
            let stops = (taken > 0) & (rows.len == 0) | (cursor.left == 0);
            self.stepping.push_if(!stops, &cursor, lane);
            stopped.insert_if(stops, lane);
            let kept = &mut self.of_lane[lane];
            (kept.rows, kept.before.len, kept.left) = (rows, 0, cursor.left);
        }
        self.stopped = stopped;
    }

    /// Begins the search of `lane` for `left` of `letters`.
    #[inline(always)]
    pub(super) fn start(
        &mut self,
        lane: usize,
        tables: &LookupTables,
        (letters, left): (u64, usize),
        watch: Watch,
    ) {
        let cursor = &mut self.of_lane[lane % IN_FLIGHT];
        (cursor.letters, cursor.left, cursor.watch) = (letters, left, watch);
        tables.prefetch(letters, left);
        self.looking_up.insert_if(true, lane);
    }

    /// The number of those that are under way.
    #[inline(always)]
    pub(super) fn stepping(&self) -> usize {
        self.stepping.len
    }

    /// Lets a cursor that has stopped go on with `left` of `letters`.
    #[inline(always)]
    pub(super) fn resume(&mut self, lane: usize, (letters, left): (u64, usize), watch: Watch) {
        let cursor = Cursor { letters, left, watch, ..self.of_lane[lane % IN_FLIGHT] };
        self.stepping.push_if(true, &cursor, lane);
    }

    /// Gives each cursor that is under way its next letter.
    #[inline(always)]
    pub(super) fn step<T: Bwt>(&mut self, bwt: T, limits: Limits) {
        let Stepping { len, rows: [even, odd], turn, letters, .. } = &mut self.stepping;
        if *len == 0 {
            return;
        }
        let (from, to) = if *turn % 2 == 0 { (even, odd) } else { (odd, even) };
        bwt.extend_each(from, letters, *len, to);
        *turn ^= 1;
        let mut stopped = self.stopped;
        for at in self.stepping.count_step(T::BITS, limits).rev() {
            stopped.insert_if(true, self.stepping.remove(at, &mut self.of_lane));
        }
        self.stopped = stopped;
    }
}
