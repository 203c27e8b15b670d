//! A lane's searches of the FM-index: which comes next, and what it means when a cursor stops.
//!
//! A method that returns `bool` tells whether the lane is waiting, or else has finished its task.

use std::num::NonZeroU64;
use std::ops::Range;

use stringkin_fm::raw::{Flags, IN_FLIGHT, Query, Rows, Transform};
use stringkin_grammar::raw::damaged;

use super::diagonal::Diagonal;
use super::lane::{AfterWalks, FEW_ROWS, Lane, MOST_DIAGONALS, Search, Task};
use super::{Mode, Run};

/// Past the reach, a search can only find diagonals. It is given this many letters for that.
const PAST_REACH: usize = 40;
/// The first stretch is looked for within this many letters of a task's start.
const MARKED_WITHIN: usize = 150;
/// A lane gives half of its stretch away if it is this many times what it last advanced.
const SPLIT_FACTOR: usize = 6;
/// It must also have made this many searches for each question to the exact search.
const SEARCHES_PER_QUESTION: usize = 8;

/// What a lane does after it has dealt with an event.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Next {
    /// Its cursor or its walks are under way.
    Wait,
    /// It has moved on, and starts its next search.
    Advance,
}

impl<'r, T: Transform> Run<'r, '_, T> {
    #[inline(always)]
    pub(super) fn query(&self, lane: &Lane) -> &'r Query<'r> {
        &self.queries[lane.task.segment]
    }

    #[inline(always)]
    pub(super) fn begin(&mut self, lane: &mut Lane, id: usize, task: Task) -> bool {
        let tuning = &self.index.tuning;
        (lane.id, lane.task, lane.end, lane.floor) = (id, task, task.first, 0);
        (lane.mode, lane.reach) = (self.mode(), self.index.reach());
        (lane.until_split, lane.last_split) = (tuning.split_searches, task.first);
        (lane.guesses, lane.asked, lane.farthest) = (0, 0, (0, 0));
        lane.diagonals.clear();
        let (query, start) = (self.query(lane), task.first - self.goal.min_len);
        let marked = self.fm.samples.marked_stretch(
            query,
            start..query.len.min(start + MARKED_WITHIN),
            self.rare_len.min(lane.reach),
        );
        match marked.filter(|_| matches!(lane.mode, Mode::Plain | Mode::Forward)) {
            Some(marked) => {
                self.start_cursor(lane, Search::Marked, marked);
                true
            }
            None => self.out_of_line(
                lane,
                #[inline(always)]
                |run, lane| run.advance(lane),
            ),
        }
    }

    /// Runs a rarer `step` in a function of its own, which keeps the frequent ones small.
    #[inline(always)]
    pub(super) fn out_of_line<R>(
        &mut self,
        lane: &mut Lane,
        step: impl FnOnce(&mut Self, &mut Lane) -> R,
    ) -> R {
        self.fm.instructions.run(
            #[inline(always)]
            || step(self, lane),
        )
    }

    /// Goes on until the lane needs the FM-index, and starts that search.
    #[inline(always)]
    pub(super) fn advance(&mut self, lane: &mut Lane) -> bool {
        let (query, min_len) = (self.query(lane), self.goal.min_len);
        loop {
            if self.has_enough(lane)
                || lane.end > lane.task.last && (lane.open.is_none() || lane.end > query.len)
            {
                self.finish(lane);
                return false;
            }
            if lane.diagonals.is_empty() {
                break;
            }
            for index in (0..lane.diagonals.len()).rev() {
                if !lane.diagonals[index].move_to(&self.text, query, lane.end) {
                    lane.diagonals.swap_remove(index);
                }
            }
            // A count needs all the rows, which only a search tells.
            if self.goal.weighed && lane.is_flat() || !self.reach_floor(lane) {
                break;
            }
        }
        lane.until_split -= 1;
        if lane.until_split == 0 {
            self.review(lane);
        }
        let longest = self.longest_search(lane);
        self.start_cursor(
            lane,
            Search::Start,
            lane.floor.max(lane.end.saturating_sub(longest))..lane.end,
        );
        let is_bare = lane.diagonals.is_empty() && lane.open.is_none();
        self.work.cursors.scanning.insert_if(is_bare && lane.end - lane.floor == min_len, lane.id);
        true
    }

    /// The most letters of a backward search.
    #[inline(always)]
    fn longest_search(&self, lane: &Lane) -> usize {
        match lane.mode {
            Mode::Filter => self.exact.window,
            _ => lane.reach.saturating_add(PAST_REACH).min(self.index.tuning.longest_search),
        }
    }

    /// Whether the lane has a match that is long enough to end its search, among those it will report.
    #[inline(always)]
    fn has_enough(&self, lane: &mut Lane) -> bool {
        let Some(&enough) = self.enough.get(lane.task.segment) else { return false };
        let is_long =
            |diagonal: &&Diagonal| diagonal.end - diagonal.start >= enough && lane.allows(diagonal);
        if let Some(diagonal) =
            lane.diagonals.iter().find(is_long).filter(|_| lane.mode != Mode::Filter)
        {
            lane.open = Some(diagonal.mem(&self.text, diagonal.start));
        }
        lane.open.iter().chain(lane.mems.last()).any(|mem| mem.end - mem.start >= enough)
    }

    /// Moves on the lanes that know nothing and have found nothing, as most in a noisy query have.
    #[inline(always)]
    pub(super) fn scan(&mut self, lanes: &mut [Lane]) {
        let (cursors, min_len, mut moved) =
            (&mut self.work.cursors, self.goal.min_len, Flags::default());
        for id in Flags(cursors.stopped.0 & cursors.scanning.0) {
            let (lane, cursor) = (&mut lanes[id], &mut cursors.of_lane[id]);
            let (chunk, floor) =
                (lane.end - lane.chunk_end, lane.chunk_end + cursor.left as usize + 1);
            let end = floor + min_len;
            let is_short = (cursor.rows.len < self.limits.least) & (lane.end - floor < lane.reach);
            if is_short & (end <= lane.task.last) & (lane.until_split > 1) {
                (lane.to, lane.chunk_end) = (lane.to + (end - lane.end), end - chunk);
                (lane.floor, lane.end, lane.from, lane.guesses) = (floor, end, end, 0);
                lane.until_split -= 1;
                (cursor.letters, cursor.left) =
                    (self.queries[lane.task.segment].backward(end), chunk as isize);
                self.tables.prefetch(cursor.letters, chunk);
                moved.insert_if(true, id);
            }
        }
        cursors.stopped.0 &= !moved.0;
        cursors.jumping.0 |= moved.0;
        self.searches += moved.0.count_ones() as usize;
    }

    #[inline(always)]
    fn finish(&mut self, lane: &mut Lane) {
        lane.close(self.goal.min_len);
        if !lane.mems.is_empty() {
            let (Task { segment, first, .. }, start) = (lane.task, self.work.mems.len());
            self.work.mems.append(&mut lane.mems);
            let part = start..self.work.mems.len();
            match first == self.goal.min_len {
                true => self.work.first_parts[segment] = part,
                false => self.work.later_parts.push(((segment, first), part)),
            }
        }
    }

    /// Gives away half of a stretch that will take many more searches.
    #[cold]
    fn review(&mut self, lane: &mut Lane) {
        let tuning = &self.index.tuning;
        // Each search moves the floor or the end on, but for one retreat by less than the least length.
        let now = (lane.floor, lane.end);
        lane.stalls = if now > lane.farthest { 0 } else { lane.stalls + 1 };
        lane.farthest = lane.farthest.max(now);
        if lane.stalls > self.goal.min_len + 1 {
            damaged("a search does not advance");
        }
        // A lane that has retreated may stand before its stretch.
        let end = lane.end.max(lane.task.first);
        let rest = lane.task.last.saturating_sub(end);
        // The exact search takes one question at a time, and is fastest along one stretch.
        let is_waiting_for_memory =
            SEARCHES_PER_QUESTION * std::mem::take(&mut lane.asked) <= tuning.split_searches;
        if is_waiting_for_memory
            && rest
                > SPLIT_FACTOR * lane.end.saturating_sub(lane.last_split).max(tuning.split_searches)
        {
            let first = end + rest / 2;
            self.work.given.push(Task { first, ..lane.task });
            lane.task.last = first - 1;
        }
        (lane.until_split, lane.last_split) = (tuning.split_searches, lane.end);
    }

    /// Starts a backward search of `span` of the query's text.
    #[inline(always)]
    fn start_cursor(&mut self, lane: &mut Lane, search: Search, span: Range<usize>) {
        (lane.search, lane.from, lane.to) = (search, span.end, span.start);
        self.load_chunk(lane, span.end);
        let cursor = &self.work.cursors.of_lane[lane.id % IN_FLIGHT];
        self.tables.prefetch(cursor.letters, cursor.left as usize);
        self.work.cursors.jumping.insert_if(true, lane.id);
        self.searches += 1;
    }

    /// Lets a cursor that has stopped at `at` go on.
    #[inline(always)]
    pub(super) fn resume_cursor(&mut self, lane: &mut Lane, at: usize) -> Next {
        self.load_chunk(lane, at);
        self.work.cursors.resume(lane.id);
        Next::Wait
    }

    #[inline(always)]
    fn load_chunk(&mut self, lane: &mut Lane, at: usize) {
        let (query, done) = (self.query(lane), lane.from - at);
        let mut left = (at - lane.to).min((56 / T::BITS) as usize);
        let (watched_len, mut known) = match (lane.mode, lane.search) {
            (Mode::Counted, _) | (_, Search::Marked) => (isize::MAX as usize, 0),
            (_, Search::Start) => (
                self.watched_len,
                lane.holders(&(at.min(lane.from.saturating_sub(self.watched_len))..lane.from)),
            ),
            (_, Search::End) => {
                let watched_len = self.watched_len.max(lane.end - lane.floor);
                (watched_len, lane.holders(&(lane.floor..lane.floor + done.max(watched_len))))
            }
        };
        if lane.mode == Mode::Forward && lane.is_flat() && lane.search == Search::Start {
            // The strands of a long match's rows are looked at as soon as those are few.
            match self.goal.min_len.checked_sub(done).filter(|&missing| missing > 0) {
                Some(missing) => left = left.min(missing),
                None => known = MOST_DIAGONALS,
            }
        }
        lane.chunk_end = at - left;
        self.work.cursors.scanning.remove(lane.id);
        let cursor = &mut self.work.cursors.of_lane[lane.id % IN_FLIGHT];
        (cursor.letters, cursor.left, cursor.known) = (query.backward(at), left as isize, known);
        // Without a diagonal only a marker stops it, and not before its string is rare.
        let watched_len = if known == 0 { watched_len.max(self.rare_len) } else { watched_len };
        cursor.watch = (done + left) as isize - watched_len as isize;
    }

    /// The stretch of the query that `span` of its text is, on either strand.
    #[inline(always)]
    pub(super) fn in_query(query: &Query, span: &Range<usize>) -> Range<usize> {
        if span.start < query.len { span.clone() } else { query.mirrored(span) }
    }

    #[inline(always)]
    pub(super) fn cursor_stopped(&mut self, lane: &mut Lane) -> bool {
        let cursor = &self.work.cursors.of_lane[lane.id % IN_FLIGHT];
        let at = lane.chunk_end + cursor.left as usize;
        let has_failed = cursor.rows.len < self.limits.least;
        // Most searches of a noisy query end like this.
        if has_failed
            && lane.search == Search::Start
            && lane.from - at <= self.goal.min_len.min(lane.reach)
        {
            lane.skip_to(at + 1, self.goal.min_len);
        } else if has_failed && lane.search == Search::Marked {
            // The first stretch may hold a sequencing error, so the lane goes on without a diagonal.
        } else if self.out_of_line(
            lane,
            #[inline(always)]
            |run, lane| run.judge_cursor(lane),
        ) == Next::Wait
        {
            return true;
        }
        self.advance(lane)
    }

    #[inline(always)]
    fn judge_cursor(&mut self, lane: &mut Lane) -> Next {
        let cursor = self.work.cursors.of_lane[lane.id % IN_FLIGHT];
        let (at, rows) = (lane.chunk_end + cursor.left as usize, cursor.rows);
        let (query, span) = (self.query(lane), at..lane.from);
        if rows.len < self.limits.least {
            let span = at + 1..lane.from;
            // A jump leaves no rows of the letter before.
            let before = match cursor.before.len {
                0 => self.fm.find(query, span.clone()),
                _ => cursor.before,
            };
            return self.cursor_ended(lane, span, before, true);
        }
        if lane.search == Search::Marked {
            return match at == lane.to {
                false => self.resume_cursor(lane, at),
                true if lane.is_flat() && rows.len > FEW_ROWS => Next::Advance,
                true => self.walk(lane, span, middle(rows, self.limits.few), AfterWalks::Resume),
            };
        }
        if cursor.left <= cursor.watch {
            let held = Self::in_query(query, &span);
            if lane.holders(&held) == rows.len {
                return self.settle(lane, held);
            }
            if self.fm.samples.is_marked(rows.start)
                && rows.len <= self.limits.few
                && span.len() >= self.rare_len
            {
                let then =
                    if rows.len <= FEW_ROWS { AfterWalks::Settle } else { AfterWalks::Resume };
                return self.walk(lane, span, rows, then);
            }
        }
        if lane.mode == Mode::Forward
            && lane.is_flat()
            && span.len() >= self.goal.min_len
            && rows.len <= MOST_DIAGONALS
        {
            return self.walk(lane, span, rows, AfterWalks::Settle);
        }
        self.go_on(lane, span, rows)
    }

    /// Resumes the cursor, which has `rows` for `span`, unless it has no letter left.
    #[inline(always)]
    pub(super) fn go_on(&mut self, lane: &mut Lane, span: Range<usize>, rows: Rows) -> Next {
        // Past the reach, many rows are those of a repeat, and more letters would not part them.
        let is_repeat = span.len() >= lane.reach && rows.len > self.index.tables.budget.close_rows;
        match span.start > lane.to && !is_repeat {
            true => self.resume_cursor(lane, span.start),
            false => self.cursor_ended(lane, span, rows, false),
        }
    }

    /// The cursor can go no further than `span`, which has `rows`.
    #[inline(always)]
    fn cursor_ended(
        &mut self,
        lane: &mut Lane,
        span: Range<usize>,
        rows: Rows,
        has_failed: bool,
    ) -> Next {
        let (query, few) = (self.query(lane), middle(rows, FEW_ROWS));

        if lane.search == Search::End
            && span.len() < lane.reach
            && (has_failed || span.start == query.len)
        {
            let count = NonZeroU64::new(rows.len as u64).filter(|_| lane.is_flat());
            return self.walk(lane, span, middle(rows, 1), AfterWalks::Place(count));
        }
        if lane.search == Search::Start {
            let is_exact = span.start == lane.floor || has_failed && span.len() < lane.reach;
            if is_exact {
                lane.raise_floor(span.start, self.goal.min_len);
            } else if self.retreat(lane) {
                return Next::Advance;
            }
            let has_other_strand = T::BITS == 2;
            match lane.mode {
                Mode::Filter if rows.len <= FEW_ROWS => {}
                Mode::Filter => return self.ask_exact(lane, None),
                Mode::Forward if lane.is_flat() => return self.ask_exact(lane, None),
                Mode::Forward => {}
                Mode::Plain if !is_exact || !has_other_strand || rows.len == 1 => {}
                Mode::Counted if !is_exact => return self.ask_exact(lane, None),
                Mode::Plain | Mode::Counted => {
                    let (from, longest) = (query.mirror(lane.floor), self.longest_search(lane));
                    self.start_cursor(
                        lane,
                        Search::End,
                        query.len.max(from.saturating_sub(longest))..from,
                    );
                    return Next::Wait;
                }
            }
        } else if lane.mode == Mode::Counted {
            return self.ask_exact(lane, None);
        }
        match few == rows {
            true => self.walk(lane, span, rows, AfterWalks::Settle),
            // The middle row halves the rows that may still do better.
            false if lane.is_flat() || T::BITS != 2 => {
                self.walk(lane, span, middle(rows, 1), AfterWalks::GiveUp)
            }
            false => self.walk(lane, span, few, AfterWalks::GiveUp),
        }
    }

    /// Sends `rows`, which are those of `span` of the query's text, for their positions.
    #[inline(always)]
    fn walk(&mut self, lane: &mut Lane, span: Range<usize>, rows: Rows, then: AfterWalks) -> Next {
        (lane.walked, lane.walking, lane.then) = (span, rows.len, then);
        lane.positions.clear();
        if self.fm.samples.are_marked(rows) {
            self.fm.samples.prefetch(rows.start);
            self.fm.samples.prefetch(rows.end() - 1);
            lane.first_row = rows.start;
            self.work.marked.insert_if(true, lane.id);
        } else {
            for row in rows.range() {
                self.work.walks.start(self.fm, self.transform, row, lane.id);
            }
        }
        Next::Wait
    }
}

/// Up to `most` of `rows`. Where most are variants of one string, that one is in the middle.
#[inline(always)]
fn middle(rows: Rows, most: usize) -> Rows {
    let len = rows.len.min(most);
    Rows { start: rows.start + (rows.len - len) / 2, len }
}
