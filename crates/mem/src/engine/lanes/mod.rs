//! The search for MEMs, with many queries, or many stretches of a long one, in flight together.
//!
//! A *lane* asks one question again and again: where does the longest match start that ends at
//! `end`? If that match is too short, no MEM ends before its start plus the least length, so `end`
//! jumps there. Otherwise the lane extends the match to the right, and asks next for one letter more.
//! This is the forward-backward search of Li's ropebwt3, with Gagie's skips.
//!
//! Only the answer to the question must be exact. The extension may stop short, as it does when it
//! follows one occurrence of many: the next answer then has the same start, and the match grows.
//!
//! What a lane does depends on its query alone, never on the other lanes or on the jump tables.

mod cursors;
mod diagonal;
mod lane;
mod search;
mod settle;

use std::cmp::Reverse;
use std::ops::Range;

use cursors::{Cursors, Limits};
use lane::{Lane, Mode, Task};
use stringkin_core::vector::prefetch_item;
use stringkin_fm::raw::{
    Flags, Fm, JumpTables, Query, Rows, Text, Transform, Walks, with_transform,
};

use super::Goal;
use super::exact::Exact;
use crate::{Index, Mem};

/// The working memory of the lanes, and what they have found.
#[derive(Debug, Default)]
pub(crate) struct Lanes {
    lanes: Vec<Lane>,
    work: Box<Work>,
}

/// What the lanes share.
#[derive(Debug, Default)]
struct Work {
    cursors: Cursors,
    walks: Walks,
    /// The lanes whose rows need no walk, and those that have all their positions.
    marked: Flags,
    located: Flags,
    /// The stretches that lanes have given away.
    given: Vec<Task>,
    mems: Vec<Mem>,
    /// For each segment, the part of `mems` that the task which began it has found.
    first_parts: Vec<Range<usize>>,
    /// For each other task, its segment and first end, and its part.
    later_parts: Vec<((usize, usize), Range<usize>)>,
}

/// One run of the lanes over some segments.
struct Run<'r, 'a, T> {
    transform: T,
    index: &'a Index,
    fm: &'a Fm,
    text: Text<'a>,
    tables: JumpTables<'a>,
    queries: &'r [Query<'r>],
    enough: &'r [usize],
    exact: &'r mut Exact<'a>,
    work: &'r mut Work,
    goal: Goal,
    limits: Limits,
    rare_len: usize,
    /// A cursor stops early only from this length on, which no jump can pass.
    watched_len: usize,
    /// The segments that no lane has begun.
    waiting: Range<usize>,
    /// Since the FM-index was last told.
    searches: usize,
}

impl Lanes {
    /// Finds the MEMs of all `queries`, none of which is shorter than the goal's least length.
    ///
    /// If `enough` has a length for each, no less than that, a lane stops at the first match that is so
    /// long. Its matches then include that one, and are otherwise unspecified.
    pub(crate) fn run<'a>(
        &mut self,
        index: &'a Index,
        exact: &mut Exact<'a>,
        queries: &[Query],
        enough: &[usize],
    ) {
        let (fm, text, goal) = (&index.tables.fm, index.text(), exact.goal());
        self.work.mems.clear();
        self.work.first_parts.clear();
        self.work.first_parts.resize(queries.len(), 0..0);
        self.work.later_parts.clear();
        self.lanes.resize_with(index.tuning.lanes, Lane::default);
        let limits = Limits {
            least: if index.reach() == usize::MAX {
                usize::try_from(goal.min_count).unwrap_or(usize::MAX)
            } else {
                1
            },
            marked: fm.samples.marked(),
            few: if goal.min_count > 1 { lane::FEW_ROWS } else { lane::worthwhile_rows(index) },
        };
        with_transform!(fm, |transform| {
            let mut run = Run {
                transform,
                index,
                fm,
                text,
                tables: fm.jump_tables(),
                queries,
                enough,
                exact,
                work: &mut self.work,
                goal,
                limits,
                rare_len: fm.rare_len(),
                watched_len: fm.longest_jump() + 1,
                waiting: 0..queries.len(),
                searches: 0,
            };
            run.all(&mut self.lanes);
        });
        self.work.later_parts.sort_unstable_by_key(|part| Reverse(part.0));
    }

    /// Counts the MEMs of the last run, over `queries`, whose rows did not tell their number.
    pub(crate) fn count(&mut self, exact: &mut Exact, queries: &[Query]) {
        let Work { mems, first_parts, later_parts, .. } = &mut *self.work;
        let later_parts = later_parts.iter().map(|((segment, _), part)| (*segment, part));
        let mut segments = vec![0; mems.len()];
        for (segment, part) in first_parts.iter().enumerate().chain(later_parts) {
            segments[part.clone()].fill(segment);
        }
        let all = segments.into_iter().map(|segment| &queries[segment]).zip(mems);
        exact.count_each(&mut all.filter(|(_, mem)| mem.count.is_none()).collect());
    }

    /// Appends the MEMs that the last run found in `segment`. Call it for each in turn.
    #[inline]
    pub(crate) fn take(&mut self, segment: usize, out: &mut Vec<Mem>) {
        let Work { mems, first_parts, later_parts, .. } = &mut *self.work;
        out.extend(mems[first_parts[segment].clone()].iter().copied());
        while let Some((_, part)) = later_parts.pop_if(|part| part.0.0 == segment) {
            out.extend_from_slice(&mems[part]);
        }
    }
}

impl<'a, T: Transform> Run<'_, 'a, T> {
    #[inline(always)]
    fn all(&mut self, lanes: &mut [Lane]) {
        let mut idle = Vec::from_iter((0..lanes.len()).rev());
        loop {
            // Each stage runs between another one's request for memory and its use of that.
            for id in self.work.located {
                lanes[id].positions.iter().for_each(|&position| self.text.prefetch_piece(position));
            }
            if self.work.cursors.stopped.0 & self.work.cursors.scanning.0 != 0 {
                self.fm.instructions.run(
                    #[inline(always)]
                    || self.scan(lanes),
                );
            }
            for id in self.work.cursors.stopped.drain() {
                if !self.cursor_stopped(&mut lanes[id]) {
                    idle.push(id);
                }
            }
            for id in self.work.located.drain() {
                if !self.walks_ended(&mut lanes[id]) {
                    idle.push(id);
                }
            }
            while let Some(&id) = idle.last()
                && let Some(task) = self.next_task()
            {
                if self.begin(&mut lanes[id], id, task) {
                    idle.pop();
                }
            }
            if idle.len() == lanes.len() {
                return self.fm.count_searches(self.searches);
            }
            self.step(lanes);
            if self.searches > 1 << 10 {
                self.fm.count_searches(std::mem::take(&mut self.searches));
                self.tables = self.fm.jump_tables();
            }
        }
    }

    /// Moves every cursor and every walk on. Each loop is compiled by itself, to have the registers.
    #[inline(always)]
    fn step(&mut self, lanes: &mut [Lane]) {
        let Self { transform, fm, limits, ref tables, ref text, .. } = *self;
        let Work { cursors, walks, marked, located, .. } = &mut *self.work;
        fm.instructions.run(
            #[inline(always)]
            || cursors.step(transform, limits),
        );
        if !walks.is_empty() || marked.0 != 0 {
            fm.instructions.run(
                #[inline(always)]
                || {
                    walks.step(fm, transform, text, |id, position| {
                        located.insert_if(lanes[id].arrive(position), id);
                    });
                    located.0 |= marked.0;
                    for id in marked.drain() {
                        let rows = Rows { start: lanes[id].first_row, len: lanes[id].walking };
                        lanes[id].take(text, fm.samples.marked_positions(rows));
                    }
                    for id in *located {
                        lanes[id].sift(text);
                    }
                },
            );
        }
        fm.instructions.run(
            #[inline(always)]
            || cursors.jump(transform, tables, fm.all(), limits.least),
        );
    }

    #[inline(always)]
    fn next_task(&mut self) -> Option<Task> {
        let whole = |segment: usize| {
            prefetch_item(self.queries, segment + 8);
            self.queries.get(segment + 4).inspect(|query| query.prefetch());
            Task { segment, first: self.goal.min_len, last: self.queries[segment].len }
        };
        self.work.given.pop().or_else(|| self.waiting.next().map(whole))
    }

    #[inline(always)]
    fn mode(&self) -> Mode {
        match self.goal.min_count {
            1 if self.goal.all_strands => Mode::Plain,
            1 => Mode::Forward,
            _ if self.goal.both_strands && self.index.reach() == usize::MAX => Mode::Counted,
            _ => Mode::Filter,
        }
    }
}
