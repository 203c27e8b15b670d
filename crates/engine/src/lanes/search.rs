//! A lane's backward searches: how each starts, and what it means when its cursor stops.

use std::num::NonZeroU64;
use std::ops::Range;

use stringkin_core::dispatch;
use stringkin_fm::{Bwt, IN_FLIGHT, Rows};

use super::cursors::Watch;
use super::lane::{AfterWalks, FEW_ROWS, Lane, MOST_DIAGONALS, Mode, Search};
use super::run::{Next, Run};
use crate::exact::Located;

impl<T: Bwt> Run<'_, '_, T> {
    /// The stage of the cursors that are under way.
    #[inline(always)]
    pub(super) fn step(&mut self) {
        let (cursors, bwt, limits) = (&mut self.work.cursors, self.bwt, self.limits);
        self.tally.steps += cursors.stepping() as u64;
        dispatch!(self.fm.instructions(), cursors.step(bwt, limits));
    }

    /// The stage of the new cursors.
    #[inline(always)]
    pub(super) fn look_up(&mut self) {
        let (cursors, fm) = (&mut self.work.cursors, self.fm);
        self.tally.searches += u64::from(cursors.looking_up.0.count_ones());
        dispatch!(
            fm.instructions(),
            cursors.look_up(self.bwt, &self.tables, fm.all(), self.limits.least)
        );
    }

    /// Starts a backward search of `span` of the query's text.
    #[inline(always)]
    pub(super) fn start_cursor(&mut self, lane: &mut Lane, search: Search, span: Range<usize>) {
        (lane.search, lane.from, lane.to) = (search, span.end, span.start);
        lane.watched_len = match (lane.mode, search) {
            (Mode::Counted, _) | (_, Search::Prefixed) => usize::MAX,
            (_, Search::Start) => self.watched_len,
            (_, Search::End) => self.watched_len.max(lane.end - lane.lower_bound),
        };
        let (letters, watch) = self.next_chunk(lane, span.end);
        self.work.cursors.start(lane.id, &self.tables, letters, watch);
    }

    /// Lets a cursor that has stopped at `at` go on.
    #[inline(always)]
    fn resume_cursor(&mut self, lane: &mut Lane, at: usize) -> Next {
        let (letters, watch) = self.next_chunk(lane, at);
        self.work.cursors.resume(lane.id, letters, watch);
        Next::Wait
    }

    /// The letters before `at` and their number, and where among them the cursor is to stop.
    #[inline(always)]
    fn next_chunk(&self, lane: &mut Lane, at: usize) -> ((u64, usize), Watch) {
        let (done, watched_len) = (lane.from - at, lane.watched_len);
        let mut left = (at - lane.to).min((u64::BITS / T::BITS) as usize);
        let mut known = match lane.search {
            _ if watched_len == usize::MAX => 0,
            Search::End => {
                lane.holders(&(lane.lower_bound..lane.lower_bound + done.max(watched_len)))
            }
            _ => lane.holders(&(at.min(lane.from.saturating_sub(watched_len))..lane.from)),
        };
        if lane.mode == Mode::Forward && lane.is_flat() && lane.search == Search::Start {
            // The strands of a long match's rows are looked at as soon as those are few.
            match self.goal.min_len.checked_sub(done).filter(|&missing| missing > 0) {
                Some(missing) => left = left.min(missing),
                None => known = MOST_DIAGONALS,
            }
        }
        lane.chunk_end = at - left;
        // A sampled prefix is worth a stop only once the string is rare.
        let lens = [watched_len, watched_len.max(self.rare_len)];
        let watch = Watch::new(left, known, lens.map(|len| len.saturating_sub(done)));
        ((self.query(lane).backward(at), left), watch)
    }

    /// The stage of the cursors that have stopped.
    #[inline(always)]
    pub(super) fn judge(&mut self, lanes: &mut [Lane]) {
        let stopped = self.work.cursors.stopped.drain();
        if stopped.0 == 0 {
            return;
        }
        self.tally.stages += u64::from(stopped.0.count_ones());
        dispatch!(self.fm.instructions(), {
            for id in stopped {
                let next = self.judge_cursor(&mut lanes[id]);
                self.waiting.ready.insert_if(next == Next::Advance, id);
            }
        });
    }

    #[inline(always)]
    fn judge_cursor(&mut self, lane: &mut Lane) -> Next {
        let cursor = self.work.cursors.of_lane[lane.id % IN_FLIGHT];
        let (at, rows) = (lane.chunk_end + cursor.left, cursor.rows);
        let (query, span) = (self.query(lane), at..lane.from);
        if rows.len < self.limits.least {
            // No match that ends after an absent string holds it.
            let absent = query.forward(&span);
            let is_ruled_out =
                absent.end <= lane.end && lane.end <= absent.start + self.goal.min_len;
            if lane.search != Search::End && is_ruled_out && span.len() <= lane.complete_len {
                lane.skip_to(absent.start + 1, self.goal.min_len);
                return Next::Advance;
            } else if lane.search == Search::Prefixed {
                // The first stretch may hold a sequencing error, so the lane goes on without a diagonal.
                return Next::Advance;
            }
            let span = at + 1..lane.from;
            // A lookup leaves no rows of the letter before.
            let before = match cursor.before.len {
                0 => self.fm.find(query, span.clone()),
                _ => cursor.before,
            };
            return self.cursor_ended(lane, span, before, true);
        }
        if lane.search == Search::Prefixed {
            return match at == lane.to {
                false => self.resume_cursor(lane, at),
                true if lane.is_flat() && rows.len > FEW_ROWS => Next::Advance,
                true => self.walk(lane, span, (rows, self.limits.few), AfterWalks::Resume),
            };
        }
        if span.len() >= lane.watched_len {
            let held = query.forward(&span);
            if lane.holders(&held) == rows.len {
                return self.settle(lane, held);
            }
            if self.fm.samples().is_prefixed(rows.start)
                && rows.len <= self.limits.few
                && span.len() >= self.rare_len
            {
                let then =
                    if rows.len <= FEW_ROWS { AfterWalks::Settle } else { AfterWalks::Resume };
                return self.walk(lane, span, (rows, rows.len), then);
            }
        }
        if lane.mode == Mode::Forward
            && lane.is_flat()
            && span.len() >= self.goal.min_len
            && rows.len <= MOST_DIAGONALS
        {
            return self.walk(lane, span, (rows, rows.len), AfterWalks::Settle);
        }
        self.go_on(lane, span, rows)
    }

    /// Resumes the cursor, which has `rows` for `span`, unless it has no letter left.
    #[inline(always)]
    pub(super) fn go_on(&mut self, lane: &mut Lane, span: Range<usize>, rows: Rows) -> Next {
        // Past the complete length, many rows are those of a repeat, and more letters would not part
        // them.
        let is_repeat =
            span.len() >= lane.complete_len && rows.len > self.index.tables.budget.close_rows;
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
        let query = self.query(lane);
        if lane.search == Search::End
            && span.len() < lane.complete_len
            && (has_failed || span.start == query.len)
        {
            let count = NonZeroU64::new(rows.len as u64).filter(|_| lane.is_flat());
            return self.walk(lane, span, (rows, 1), AfterWalks::Place(count));
        }
        if lane.search == Search::Start {
            let is_exact =
                span.start == lane.lower_bound || has_failed && span.len() < lane.complete_len;
            if is_exact {
                lane.raise_lower_bound(span.start, self.goal.min_len);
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
                    let (from, longest) = (query.mirror(lane.lower_bound), self.longest_search);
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
        match rows.len <= FEW_ROWS {
            true => self.walk(lane, span, (rows, rows.len), AfterWalks::Settle),
            // The middle row halves the rows that may still do better.
            false if lane.is_flat() || T::BITS != 2 => {
                self.walk(lane, span, (rows, 1), AfterWalks::GiveUp)
            }
            false => self.walk(lane, span, (rows, FEW_ROWS), AfterWalks::GiveUp),
        }
    }

    /// Sends up to `most` of `all` rows of `span` of the query's text for their positions. Where most
    /// are variants of one string, that one is in the middle.
    #[inline(always)]
    fn walk(
        &mut self,
        lane: &mut Lane,
        span: Range<usize>,
        (all, most): (Rows, usize),
        then: AfterWalks,
    ) -> Next {
        let rows =
            Rows { start: all.start + all.len.saturating_sub(most) / 2, len: all.len.min(most) };
        // A path extension from the other strand finds the occurrences of the reverse complement.
        let is_on_strand = self.goal.both_strands || span.start < self.query(lane).len;
        let is_whole = all.len <= most.min(Located::MOST_ROWS) && span.len() <= lane.complete_len;
        lane.is_kept = self.goal.weighed && !lane.is_flat() && is_whole && is_on_strand;
        (lane.walked, lane.walking, lane.then) = (span, rows.len, then);
        lane.positions.clear();
        self.tally.located += rows.len as u64;
        if self.fm.samples().are_prefixed(rows) {
            self.fm.samples().prefetch(rows.start);
            self.fm.samples().prefetch(rows.end() - 1);
            lane.first_row = rows.start;
            self.waiting.prefixed.insert_if(true, lane.id);
        } else {
            for row in rows.range() {
                self.work.walks.start(self.fm, self.bwt, row, lane.id);
            }
        }
        Next::Wait
    }
}
