//! A *seek* finds the next end before which the query's last letters, an *L-mer*, have rows. In a noisy
//! or a foreign query, that is most of the work.
//!
//! Each *probe* is the lane's backward search from one end. If it fails within the L-mer, the next one
//! starts as far on as that allows. The [prefilter](stringkin_prefilter::Prefilter) spares most probes.
//! The lane itself stays as it is until the seek ends, so it cannot tell which were made.

use std::hint::select_unpredictable;

use stringkin_core::dispatch;
use stringkin_fm::{Bwt, Flags, IN_FLIGHT};

use super::cursors::Watch;
use super::lane::{Lane, Mode, Search};
use super::probing::Probing;
use super::run::Run;

/// A seek counts as a search for each so many letters that it passes.
const LETTERS_PER_SEARCH: usize = 8;

impl<T: Bwt> Run<'_, '_, T> {
    /// Whether the lane only has to find an L-mer.
    #[inline(always)]
    pub(super) fn is_lmer_enough(&self, lane: &Lane) -> bool {
        let enough = self.enough.get(lane.task.segment);
        enough.is_some_and(|&enough| enough <= self.probing.lmer_len) && lane.mode == Mode::Plain
    }

    /// Starts a seek from the lane's end, unless a diagonal holds the L-mer there.
    #[inline(always)]
    pub(super) fn start_seek(&mut self, lane: &mut Lane) -> bool {
        let (lmer_len, most) =
            (self.probing.lmer_len, LETTERS_PER_SEARCH * self.index.tuning.split_searches);
        let mut limit = lane.task.last.clamp(lane.end, lane.end + most) + 1;
        let (mut held_from, mut holders) = (usize::MAX / 2, 0);
        for diagonal in &lane.diagonals {
            let is_long = diagonal.end - diagonal.start >= lmer_len;
            limit = limit
                .min(select_unpredictable(is_long, diagonal.start, diagonal.end + 1) + lmer_len);
            let start = select_unpredictable(is_long, diagonal.start, usize::MAX);
            holders = select_unpredictable(start < held_from, 0, holders)
                + usize::from(start <= held_from);
            held_from = held_from.min(start);
        }
        if limit <= lane.end {
            return false;
        }
        let holders = if self.limits.least > 1 { 0 } else { holders };
        (lane.seek.limit, lane.seek.held_from, lane.seek.holders) = (limit, held_from, holders);
        self.tally.seeks += 1;
        self.seek_from(lane, lane.end.max(lane.seek.reached));
        true
    }

    /// Goes on at `end`, before which the seek has found no L-mer.
    #[inline(always)]
    fn seek_from(&mut self, lane: &mut Lane, mut end: usize) {
        if self.prefilter.is_some() {
            end = lane.seek.first_passed(end);
        }
        lane.seek.end = end;
        if end >= lane.seek.limit {
            // How far the last probe leads past the limit depends on where it started, so only the next
            // seek may know.
            if self.probing.is_whole {
                (lane.seek.end, lane.seek.reached) = (lane.seek.limit, end);
            }
            self.leave_seek(lane);
            self.waiting.ready.insert_if(true, lane.id);
        } else if self.prefilter.is_some() && end >= lane.seek.checked.end {
            self.waiting.asking.insert_if(true, lane.id);
        } else {
            self.probe(lane, true);
        }
    }

    /// Starts the probe of the seek's end. If it `may_be_held`, it stops once its rows may be the
    /// holders.
    #[inline(always)]
    fn probe(&mut self, lane: &mut Lane, may_be_held: bool) {
        let (Probing { most, unprefixed, .. }, end) = (self.probing, lane.seek.end);
        let len = select_unpredictable(end == lane.end, end - lane.lower_bound, self.goal.min_len)
            .min(most);
        let is_held = may_be_held & (lane.seek.held_from + self.watched_len <= end);
        let known = select_unpredictable(is_held, lane.seek.holders, 0);
        let watch = Watch::new(len, known, [self.watched_len, unprefixed]);
        (lane.seek.len, lane.seek.may_be_held) = (len, is_held);
        self.work.cursors.start(
            lane.id,
            &self.tables,
            (self.query(lane).backward(end), len),
            watch,
        );
        self.waiting.seeking.insert_if(true, lane.id);
    }

    /// Moves the lane to the seek's end.
    #[inline(always)]
    fn leave_seek(&mut self, lane: &mut Lane) {
        let (passed, min_len) = (lane.seek.end - lane.end, self.goal.min_len);
        if passed > 0 {
            self.tally.sought += passed as u64;
            lane.skip_to(lane.seek.end - min_len, min_len);
            let searches = passed / LETTERS_PER_SEARCH.max(min_len - self.probing.lmer_len);
            lane.until_split = lane.until_split.saturating_sub(searches).max(1);
        }
    }

    /// The stage of the probes that have stopped. One that has found its L-mer goes on as the lane's
    /// search for the start of that match.
    #[inline(always)]
    pub(super) fn seek(&mut self, lanes: &mut [Lane]) {
        let stopped = Flags(self.work.cursors.stopped.0 & self.waiting.seeking.0);
        if stopped.0 == 0 {
            return;
        }
        self.work.cursors.stopped.0 ^= stopped.0;
        self.waiting.seeking.0 ^= stopped.0;
        self.tally.stages += u64::from(stopped.0.count_ones());
        dispatch!(self.fm.instructions(), {
            for id in stopped {
                self.probe_stopped(&mut lanes[id]);
            }
        });
    }

    #[inline(always)]
    fn probe_stopped(&mut self, lane: &mut Lane) {
        let (cursor, seek) = (&self.work.cursors.of_lane[lane.id % IN_FLIGHT], &lane.seek);
        let (read, has_failed) = (seek.len - cursor.left, cursor.rows.len < self.limits.least);
        let is_short = read - usize::from(has_failed) < self.probing.lmer_len;
        let is_held = (cursor.rows.len == seek.holders) & (seek.held_from + read <= seek.end);
        if is_short & (has_failed | is_held) {
            let start = select_unpredictable(has_failed, seek.end - read + 1, seek.held_from);
            let is_absent = u64::from(cursor.rows.len == 0 || !has_failed);
            self.tally.misses += is_absent;
            self.tally.missed_steps +=
                is_absent * (read + 1).saturating_sub(self.watched_len) as u64;
            self.seek_from(lane, start + self.goal.min_len);
        } else if is_short && self.probing.is_whole && seek.may_be_held {
            // Its few rows were not those of the holders.
            self.probe(lane, false);
        } else if self.is_lmer_enough(lane) {
            self.results.sate(lane.task.segment);
            self.finish(lane);
        } else {
            self.leave_seek(lane);
            (lane.search, lane.from, lane.to) = (Search::Start, lane.end, self.searched_from(lane));
            lane.chunk_end = lane.end - lane.seek.len;
            lane.watched_len =
                if lane.mode == Mode::Counted { usize::MAX } else { self.watched_len };
            self.work.cursors.stopped.insert_if(true, lane.id);
        }
    }

    /// The stage of the seeks that ask the prefilter about their next ends.
    #[inline(always)]
    pub(super) fn consult(&mut self, lanes: &mut [Lane]) {
        let (asking, lmer_len) = (self.waiting.asking.drain(), self.probing.lmer_len);
        let Some(prefilter) = self.prefilter.as_deref().filter(|_| asking.0 != 0) else { return };
        let (lookups, queries) = (&mut self.work.lookups, self.queries);
        dispatch!(self.fm.instructions(), {
            lookups.clear();
            for id in asking {
                let Lane { task, seek, .. } = &mut lanes[id];
                let starts = seek.end - lmer_len..seek.limit - lmer_len;
                let taken = lookups.ask(prefilter, &queries[task.segment].text, starts, lmer_len);
                seek.checked = seek.end..seek.end + taken;
            }
            for (id, passed) in asking.zip(lookups.answer(prefilter, lmer_len)) {
                lanes[id].seek.passed = passed;
            }
        });
        self.tally.lookups += lookups.words_read() as u64;
        self.tally.stages += u64::from(asking.0.count_ones());
        dispatch!(self.fm.instructions(), {
            for id in asking {
                let lane = &mut lanes[id];
                self.seek_from(lane, lane.seek.end);
            }
        });
    }
}
