//! How a lane begins a task, chooses its next search, and ends.

use stringkin_core::dispatch;
use stringkin_core::vector::prefetch_item;
use stringkin_fm::{Bwt, Query};

use super::diagonal::Diagonal;
use super::lane::{Lane, Mode, Search, Seek, Task};
use super::run::Run;

/// The first stretch is looked for within this many letters of a task's start.
const PREFIXED_WITHIN: usize = 150;
/// A lane gives half of its stretch away if it is this many times what it last advanced.
const SPLIT_FACTOR: usize = 6;
/// It must also have made this many searches for each question to the exact search.
const SEARCHES_PER_QUESTION: usize = 8;

impl<'r, T: Bwt> Run<'r, '_, T> {
    #[inline(always)]
    pub(super) fn query(&self, lane: &Lane) -> &'r Query<'r> {
        &self.queries[lane.task.segment]
    }

    #[inline(always)]
    pub(super) fn has_tasks(&self) -> bool {
        !self.work.given.is_empty() || !self.segments.is_empty()
    }

    #[inline(always)]
    fn next_task(&mut self) -> Option<Task> {
        let whole = |segment: usize| {
            prefetch_item(self.queries, segment + 8);
            self.queries.get(segment + 4).inspect(|query| query.prefetch());
            Task { segment, first: self.goal.min_len, last: self.queries[segment].len }
        };
        self.work.given.pop().or_else(|| self.segments.next().map(whole))
    }

    /// The stage of the idle lanes.
    #[inline(always)]
    pub(super) fn begin(&mut self, lanes: &mut [Lane]) {
        if self.waiting.idle.0 == 0 || !self.has_tasks() {
            return;
        }
        dispatch!(self.fm.instructions(), {
            for id in self.waiting.idle {
                let Some(task) = self.next_task() else { break };
                self.waiting.idle.remove(id);
                self.take_task(&mut lanes[id], id, task);
            }
        });
    }

    #[inline(always)]
    fn take_task(&mut self, lane: &mut Lane, id: usize, task: Task) {
        (lane.id, lane.task, lane.end, lane.lower_bound) = (id, task, task.first, 0);
        (lane.mode, lane.complete_len, lane.seek) =
            (self.mode, self.index.complete_len(), Seek::default());
        (lane.until_split, lane.last_split) = (self.index.tuning.split_searches, task.first);
        (lane.guesses, lane.asked, lane.farthest) = (0, 0, (0, 0));
        lane.diagonals.clear();
        lane.located.clear();
        self.tally.stages += 1;
        let (query, start) = (self.query(lane), task.first - self.goal.min_len);
        // Where a prefilter has paid off, most queries have no L-mer, and that is all that is asked.
        let is_sifted = self.prefilter.is_some() && self.is_lmer_enough(lane);
        let prefixed = match lane.mode {
            Mode::Plain | Mode::Forward if !is_sifted => {
                let span = start..query.len.min(start + PREFIXED_WITHIN);
                self.fm.samples().prefixed_stretch(
                    query,
                    span,
                    self.rare_len.min(lane.complete_len),
                )
            }
            _ => None,
        };
        match prefixed {
            Some(prefixed) => self.start_cursor(lane, Search::Prefixed, prefixed),
            None => self.waiting.ready.insert_if(true, id),
        }
    }

    /// The stage of the lanes that are ready for their next search.
    #[inline(always)]
    pub(super) fn advance(&mut self, lanes: &mut [Lane]) {
        if self.waiting.ready.0 == 0 {
            return;
        }
        self.tally.stages += u64::from(self.waiting.ready.0.count_ones());
        dispatch!(self.fm.instructions(), {
            for id in self.waiting.ready.drain() {
                let lane = &mut lanes[id];
                match self.follow_diagonals(lane) {
                    true => self.search_next(lane),
                    false => self.finish(lane),
                }
            }
        });
    }

    /// Goes on for as long as the diagonals tell the answers. False if that ends the task.
    #[inline(always)]
    fn follow_diagonals(&mut self, lane: &mut Lane) -> bool {
        let query = self.query(lane);
        loop {
            if self.has_enough(lane) {
                self.results.sate(lane.task.segment);
                return false;
            } else if lane.end > lane.task.last && (lane.open.is_none() || lane.end > query.len) {
                return false;
            } else if lane.diagonals.is_empty() {
                return true;
            }
            for index in (0..lane.diagonals.len()).rev() {
                if !lane.diagonals[index].move_to(&self.text, query, lane.end) {
                    lane.diagonals.swap_remove(index);
                }
            }
            // A count needs all the rows, which only a search tells.
            if self.goal.weighed && lane.is_flat() || !self.reach_lower_bound(lane) {
                return true;
            }
        }
    }

    #[inline(always)]
    fn search_next(&mut self, lane: &mut Lane) {
        lane.until_split -= 1;
        if lane.until_split == 0 {
            self.review(lane);
        }
        if !self.start_seek(lane) {
            self.start_cursor(lane, Search::Start, self.searched_from(lane)..lane.end);
        }
    }

    /// Where the backward search from the lane's end stops at the latest.
    #[inline(always)]
    pub(super) fn searched_from(&self, lane: &Lane) -> usize {
        lane.lower_bound.max(lane.end.saturating_sub(self.longest_search))
    }

    /// Whether the lane has a match that is long enough to end its search.
    #[inline(always)]
    fn has_enough(&self, lane: &Lane) -> bool {
        let Some(&enough) = self.enough.get(lane.task.segment) else { return false };
        let is_long =
            |diagonal: &Diagonal| diagonal.end - diagonal.start >= enough && lane.allows(diagonal);
        lane.mode != Mode::Filter && lane.diagonals.iter().any(is_long)
            || lane.open.iter().chain(lane.mems.last()).any(|mem| mem.end - mem.start >= enough)
    }

    #[inline(always)]
    pub(super) fn finish(&mut self, lane: &mut Lane) {
        let Task { segment, first, last } = lane.task;
        lane.close(self.goal.min_len);
        if let found @ 1.. = lane.mems.len() {
            self.results.add(segment, (first > self.goal.min_len).then_some(first), &mut lane.mems);
            if !lane.located.is_empty() {
                self.results.assign(self.query(lane), found, &mut lane.located);
            }
        }
        self.tally.letters += (last + self.goal.min_len).saturating_sub(lane.last_split) as u64;
        self.waiting.idle.insert_if(true, lane.id);
    }

    /// Gives away half of a stretch that will take many more searches.
    #[cold]
    fn review(&mut self, lane: &mut Lane) {
        let tuning = &self.index.tuning;
        // Each search moves the lower bound or the end on, but for one retreat by less than the least
        // length.
        let now = (lane.lower_bound, lane.end);
        lane.stalls = if now > lane.farthest { 0 } else { lane.stalls + 1 };
        lane.farthest = lane.farthest.max(now);
        if lane.stalls > self.goal.min_len + 1 {
            self.index.damage.note("a search does not advance");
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
        self.tally.letters += lane.end.saturating_sub(lane.last_split) as u64;
        (lane.until_split, lane.last_split) = (tuning.split_searches, lane.end);
    }
}
