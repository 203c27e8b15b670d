//! Takes the lanes through their stages, round after round.

use stringkin_fm::{Bwt, Flags, Query, with_bwt};
use stringkin_grammar::Error;

use super::cursors::Limits;
use super::lane::{self, Lane, Mode};
use super::probing::Probing;
use super::results::Results;
use super::run::{Run, Waiting, Work};
use crate::exact::Exact;
use crate::index::Index;
use crate::tally::Tally;

/// The searches after which the lanes look for new lookup tables, and for a prefilter.
const SEARCHES_PER_LOOK: u64 = 1 << 10;

/// The working memory of the lanes, and what they have found.
#[derive(Debug, Default)]
pub(crate) struct Lanes {
    lanes: Vec<Lane>,
    work: Box<Work>,
    pub(crate) results: Results,
    pub(crate) tally: Tally,
}

impl Lanes {
    /// Sets the results to the MEMs of all `queries`, none of which is shorter than the goal's least
    /// length.
    ///
    /// If `enough` has a length for each, no less than that, a lane may stop at a match that is so long.
    /// Its segment is then [sated](Results::is_sated).
    pub(crate) fn run<'a>(
        &mut self,
        index: &'a Index,
        exact: &mut Exact<'a>,
        queries: &[Query],
        enough: &[usize],
    ) -> Result<(), Error> {
        let (fm, goal) = (&index.tables.fm, exact.goal());
        self.results.reset(queries.len());
        self.lanes.resize_with(index.tuning.lanes, Lane::default);
        let (mode, all) = (Mode::new(index, goal), Flags(u64::MAX).first(self.lanes.len()));
        let (longest_search, watched_len) = (mode.longest_search(index), fm.longest_table() + 1);
        let probing = Probing::new(index, mode, goal.min_len, longest_search, watched_len);
        let limits = Limits {
            least: match index.complete_len() {
                usize::MAX => usize::try_from(goal.min_count).unwrap_or(usize::MAX),
                _ => 1,
            },
            prefixed: fm.samples().prefixed(),
            few: if goal.min_count > 1 { lane::FEW_ROWS } else { lane::worthwhile_rows(index) },
        };
        let is_done = with_bwt!(fm, |bwt| {
            let mut run = Run {
                bwt,
                index,
                fm,
                text: index.text(),
                tables: fm.lookup_tables(),
                prefilter: None,
                queries,
                enough,
                exact,
                work: &mut self.work,
                results: &mut self.results,
                waiting: Waiting { idle: all, ..Waiting::default() },
                segments: 0..queries.len(),
                tally: Tally::default(),
                goal,
                mode,
                limits,
                probing,
                rare_len: fm.rare_len(),
                watched_len,
                longest_search,
            };
            run.look_for_tables(&mut self.tally);
            let mut is_done = queries.is_empty();
            while !is_done && !run.exact.is_halted() {
                run.round(&mut self.lanes);
                is_done = run.waiting.idle.0 == all.0 && !run.has_tasks();
                if run.tally.searches > SEARCHES_PER_LOOK {
                    run.look_for_tables(&mut self.tally);
                }
            }
            run.look_for_tables(&mut self.tally);
            is_done
        });
        self.results.finish();
        if is_done {
            return exact.check();
        }
        *self = Self { tally: self.tally, ..Self::default() };
        // The caller may have lowered its flag again by now.
        exact.check().and(Err(Error::Stopped))
    }
}

impl<T: Bwt> Run<'_, '_, T> {
    /// Takes each lane through the stages that it is ready for. A stage is one loop over its lanes,
    /// and runs between another one's request for memory and its use of that.
    #[inline(always)]
    fn round(&mut self, lanes: &mut [Lane]) {
        for id in self.waiting.located {
            lanes[id].positions.iter().for_each(|&position| self.text.prefetch_piece(position));
        }
        // A probe has stopped. If it found no L-mer, the lane tries a later end.
        self.seek(lanes);
        // Any other cursor has stopped. It goes on, or sends its rows for their positions.
        self.judge(lanes);
        // Positions have arrived, and the query is compared with the text there.
        self.compare(lanes);
        // A lane takes the matches that its diagonals show, and starts its next search or ends.
        self.advance(lanes);
        // An idle lane takes a task, and looks for its first diagonals.
        self.begin(lanes);
        // A seek passes the L-mers that the prefilter rules out.
        self.consult(lanes);
        // Each cursor reads a letter, each walk takes a step, and each new cursor reads its first few.
        self.step();
        self.locate(lanes);
        self.look_up();
    }

    /// Tells the index what the searches have cost, adds that to `total`, and takes the tables that
    /// have become worth building.
    fn look_for_tables(&mut self, total: &mut Tally) {
        let tally = std::mem::take(&mut self.tally);
        let lmer_len = self.probing.suits_prefilter.then_some(self.goal.min_len);
        self.prefilter = self.index.forecast.add(
            (self.fm, self.text.store.clone(), &self.index.tuning),
            tally,
            lmer_len,
        );
        self.tables = self.fm.lookup_tables();
        *total += tally;
    }
}
