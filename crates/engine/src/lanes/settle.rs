//! How a lane gets from positions to matches.

use std::cmp::Reverse;
use std::num::NonZeroU64;
use std::ops::Range;

use stringkin_core::dispatch;
use stringkin_fm::{Bwt, IN_FLIGHT, Rows};

use super::diagonal::Diagonal;
use super::lane::{AfterWalks, Lane, MOST_DIAGONALS, Mode, Search};
use super::run::{Next, Run, Waiting};
use crate::exact::{Answer, Question};
use crate::mem::Mem;
use crate::occurrence_set::origin;
use crate::tuning::Tuning;

const OUTSIDE: &str = "a suffix array sample leads out of its piece";

impl<T: Bwt> Run<'_, '_, T> {
    /// The stage of the rows that are being located.
    #[inline(always)]
    pub(super) fn locate(&mut self, lanes: &mut [Lane]) {
        let Self { bwt, fm, ref text, .. } = *self;
        let (walks, Waiting { prefixed, located, .. }) = (&mut self.work.walks, &mut self.waiting);
        if walks.is_empty() && prefixed.0 == 0 {
            return;
        }
        self.tally.walk_steps += walks.stepping() as u64;
        dispatch!(fm.instructions(), {
            walks.step(fm, bwt, text, |id, position| {
                located.insert_if(lanes[id].arrive(position), id);
            });
            located.0 |= prefixed.0;
            for id in prefixed.drain() {
                let rows = Rows { start: lanes[id].first_row, len: lanes[id].walking };
                lanes[id].take(text, fm.samples().prefixed_positions(rows));
            }
            for id in *located {
                lanes[id].sift(text);
            }
        });
    }

    /// The stage of the lanes that have their positions.
    #[inline(always)]
    pub(super) fn compare(&mut self, lanes: &mut [Lane]) {
        let located = self.waiting.located.drain();
        if located.0 == 0 {
            return;
        }
        self.tally.stages += u64::from(located.0.count_ones());
        dispatch!(self.fm.instructions(), {
            for id in located {
                let next = self.use_positions(&mut lanes[id]);
                self.waiting.ready.insert_if(next == Next::Advance, id);
            }
        });
    }

    #[inline(always)]
    fn use_positions(&mut self, lane: &mut Lane) -> Next {
        let (query, text, walked) = (self.query(lane), &self.text, lane.walked.clone());
        let span = query.forward(&walked);
        if let AfterWalks::Place(count) = lane.then {
            let shift = Diagonal::shift(text, query, &walked, lane.positions[0]);
            let position = span.start.wrapping_add(shift).min(text.len() - 1);
            let occurrence = origin(text, position, span.len());
            let mem = Mem { start: span.start, end: span.end, occurrence, count };
            lane.accept(mem, true, self.goal.min_len);
            return Next::Advance;
        }
        if lane.mode == Mode::Filter {
            return self.ask_exact(lane, Some(span.start));
        }
        self.add_diagonals(lane, &span);
        let then = lane.then;
        match then {
            _ if lane.search == Search::Prefixed => Next::Advance,
            AfterWalks::Settle => self.settle(lane, span),
            _ if self.reach_lower_bound(lane) => Next::Advance,
            AfterWalks::Resume => {
                self.go_on(lane, walked, self.work.cursors.of_lane[lane.id % IN_FLIGHT].rows)
            }
            _ => self.ask_exact(lane, None),
        }
    }

    /// Lays the query on the positions found, at which `span` of it matches.
    #[inline(always)]
    fn add_diagonals(&mut self, lane: &mut Lane, span: &Range<usize>) {
        let (query, text) = (self.query(lane), &self.text);
        let Lane { positions, diagonals, walked, .. } = lane;
        for &position in positions.iter() {
            let shift = Diagonal::shift(text, query, walked, position);
            let known = diagonals.iter().position(|diagonal| diagonal.has_shift(shift));
            if known.is_some_and(|known| diagonals[known].holds(span)) {
                continue;
            }
            match (Diagonal::new(text, query, span.clone(), shift), known) {
                (Some(new), Some(known)) => diagonals[known] = new,
                (Some(new), None) => diagonals.push(new),
                (None, _) => self.index.damage.note(OUTSIDE),
            }
        }
        if diagonals.len() > MOST_DIAGONALS {
            diagonals.sort_by_key(|diagonal| (!diagonal.holds(span), Reverse(diagonal.end)));
            diagonals.truncate(MOST_DIAGONALS);
        }
    }

    /// Every row of `span`, which reaches the lane's end, has a diagonal.
    #[inline(always)]
    pub(super) fn settle(&mut self, lane: &mut Lane, span: Range<usize>) -> Next {
        let min_len = self.goal.min_len;
        let (mut best, mut count): (Option<&Diagonal>, _) = (None, 0);
        for diagonal in
            lane.diagonals.iter().filter(|diagonal| diagonal.holds(&span) && lane.allows(diagonal))
        {
            let rank = |diagonal: &Diagonal| (diagonal.start, Reverse(diagonal.end));
            if best.is_none_or(|best| rank(diagonal) < rank(best)) {
                (best, count) = (Some(diagonal), 0);
            }
            count += u64::from(best.is_some_and(|best| rank(best) == rank(diagonal)));
        }
        let start = best.map_or(span.start + 1, |best| best.start).max(lane.lower_bound);
        let is_exact = match lane.mode {
            Mode::Plain => lane.end - start < lane.complete_len,
            _ => lane.is_flat() || best.is_none() && self.is_only_reverse(lane, &span),
        };
        if is_exact {
            if lane.end < start + min_len {
                lane.skip_to(start, min_len);
                return Next::Advance;
            }
            if let Some(best) = best.filter(|_| lane.is_flat()) {
                let mem = Mem { count: NonZeroU64::new(count), ..best.mem(&self.text, start) };
                lane.accept(mem, true, min_len);
                return Next::Advance;
            }
            lane.raise_lower_bound(start, min_len);
        }
        if self.reach_lower_bound(lane) || self.retreat(lane) {
            Next::Advance
        } else {
            self.ask_exact(lane, None)
        }
    }

    /// Whether `span`, each of whose rows has a diagonal on the reverse strand, is nowhere on the
    /// forward one: none of those rows stands for such an occurrence.
    #[inline(never)]
    fn is_only_reverse(&self, lane: &Lane, span: &Range<usize>) -> bool {
        let mut holders = lane.diagonals.iter().filter(|diagonal| diagonal.holds(span));
        span.len() <= self.exact.kmer_len
            && holders.all(|holder| {
                self.exact.weigher.set(holder.position(span.start), span.len()).is_none()
            })
    }

    /// Accepts a match from the lower bound to the end or beyond, if a diagonal leads to one.
    #[inline(always)]
    pub(super) fn reach_lower_bound(&mut self, lane: &mut Lane) -> bool {
        let (query, span) = (self.query(lane), lane.lower_bound..lane.end);
        let (mut best, mut is_cut_short): (Option<&Diagonal>, _) = (None, false);
        for diagonal in lane.diagonals.iter().filter(|diagonal| lane.allows(diagonal)) {
            if diagonal.holds(&span) && best.is_none_or(|best| best.end < diagonal.end) {
                best = Some(diagonal);
            }
            is_cut_short |= diagonal.is_cut_short(query, false);
        }
        let Tuning { guesses, longest_search, .. } = self.index.tuning;
        if lane.guesses >= guesses && (!lane.is_flat() || span.len() > longest_search) {
            return false;
        }
        let flat = best.map(|best| best.mem(&self.text, span.start));
        let found = match best {
            Some(best) if !best.is_cut_short(query, true) => flat,
            None if !is_cut_short => None,
            _ => self.follow(lane, flat),
        };
        found.inspect(|&mem| lane.accept(mem, false, self.goal.min_len)).is_some()
    }

    /// Looks beyond the pieces for a match from the lower bound that is longer than `flat`, by the
    /// diagonals that their pieces cut short.
    #[inline(never)]
    fn follow(&mut self, lane: &mut Lane, flat: Option<Mem>) -> Option<Mem> {
        const TRIED: usize = 2;
        let (query, lower_bound, end, kmer_len) =
            (self.query(lane), lane.lower_bound, lane.end, self.exact.kmer_len);
        let is_promising = |diagonal: &&mut Diagonal| {
            let may_reach_lower_bound =
                diagonal.start <= lower_bound || diagonal.is_cut_short(query, false);
            !diagonal.is_followed
                && diagonal.end - diagonal.start >= kmer_len
                && match flat {
                    Some(flat) => diagonal.end == flat.end && diagonal.start <= lower_bound,
                    None => may_reach_lower_bound && diagonal.holds(&(end - 1..end)),
                }
        };
        let wanted = lower_bound..flat.map_or(end, |flat| flat.end + 1);
        let mut promising = lane.diagonals.iter_mut().filter(is_promising).take(TRIED);
        let followed = promising.find_map(|diagonal| {
            diagonal.is_followed = true;
            self.tally.questions += 1;
            let span = diagonal.start..diagonal.end;
            self.exact.follow(query, diagonal.position(span.start), span, wanted.clone())
        });
        followed.or(flat)
    }

    /// Moves the end back to where the FM-index has the last word, if it has only just skipped ahead.
    #[inline(always)]
    pub(super) fn retreat(&mut self, lane: &mut Lane) -> bool {
        let len = lane.end - lane.lower_bound;
        let does = lane.mode == Mode::Plain
            && lane.open.is_none()
            && lane.complete_len < len
            && len == self.goal.min_len;
        if does {
            lane.end = lane.lower_bound + lane.complete_len;
        }
        does
    }

    /// Leaves the lane's question to the exact search. If `known` is given, the lane has the
    /// positions of all rows of the stretch from there to its end.
    #[inline(never)]
    pub(super) fn ask_exact(&mut self, lane: &mut Lane, mut known: Option<usize>) -> Next {
        while self.ask(lane, known.take()) && lane.end <= lane.task.last && !self.exact.is_halted()
        {
        }
        Next::Advance
    }

    /// Asks one question, and returns whether the next is best left to the exact search too. In a long
    /// repeat the matches may overlap so much that even a comparison of each would take quadratic time.
    #[inline(always)]
    fn ask(&mut self, lane: &mut Lane, known: Option<usize>) -> bool {
        lane.asked += usize::from(known.is_none());
        self.tally.questions += 1;
        let (min_len, end) = (self.goal.min_len, lane.end);
        let kmer = end.saturating_sub(self.exact.kmer_len)..end;
        let leads =
            lane.diagonals.iter().filter(|diagonal| diagonal.holds(&kmer) && lane.allows(diagonal));
        let lead = leads.min_by_key(|lead| (lead.start, Reverse(lead.end)));
        let question = Question {
            end,
            lower_bound: lane.lower_bound,
            lead: lead.map(|lead| lead.mem(&self.text, lead.start.max(lane.lower_bound))),
            known: known.map(|start| (start, &lane.positions[..])),

            is_thorough: lane.guesses >= self.index.tuning.guesses,
        };
        let answer = self.exact.answer(self.query(lane), question);
        match answer {
            Answer::Short { start } | Answer::Rare { start } => lane.skip_to(start, min_len),
            Answer::Match { mem, is_maximal } => lane.accept(mem, is_maximal, min_len),
            Answer::Repeat { mem } => lane.accept(mem, false, min_len),
        }
        match answer {
            Answer::Repeat { mem } => mem.span().len() > self.index.tuning.longest_search,
            other => matches!(other, Answer::Rare { .. }),
        }
    }
}
