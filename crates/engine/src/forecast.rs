//! Builds the tables that are in no file, once the searches to come will pay for them: the
//! [prefilter](Prefilter), and the lookup tables of the FM-index.
//!
//! Those searches are taken to be like the ones so far. Unless their letters are known, they are taken
//! to be as many.

use std::sync::{Arc, Mutex, MutexGuard};

use stringkin_core::Packed;
use stringkin_core::internal::lock;
use stringkin_fm::Fm;
use stringkin_prefilter::{Prefilter, Syncmers};

use crate::tally::Tally;
use crate::tuning::Tuning;

/// The first few queries say little, so no more than this many times as much is foreseen.
const FARTHEST: f64 = 32.0;
/// Less for the lookup tables, which a prefilter that comes first makes needless.
const FARTHEST_FOR_TABLES: f64 = 4.0;
/// The letters by which a prefilter is first judged. A [read prefilter](crate::prefiltering) may come
/// before that.
const SAMPLE: u64 = 1 << 20;

/// The nanoseconds that a prefilter would have saved in `work`, and those that it takes to build. They
/// are measured on one machine, and only their ratio counts.
fn saving_and_cost(store_len: usize, syncmers: Syncmers, work: &Tally) -> (f64, f64) {
    // A random cache line takes a quarter longer for each doubling past the cache.
    let slowness = 1.0 + (store_len as f64 / f64::from(1 << 23)).log2().max(0.0) / 4.0;
    let share = syncmers.among(1 << 20) as f64 / f64::from(1 << 20);
    let without = 48.0 * work.misses as f64 + 12.0 * slowness * work.missed_steps as f64;
    let with = 100.0 * work.seeks as f64 + (2.2 + 9.0 * slowness * share) * work.sought as f64;
    (without - with, store_len as f64 * (0.65 + 9.0 * share))
}

/// What all searchers of an index know of its queries.
#[derive(Debug, Default)]
pub(crate) struct Forecast(Mutex<State>);

#[derive(Debug, Default)]
struct State {
    prefilter: Option<Arc<Prefilter>>,
    /// Set while a thread builds one, and for good if there was no memory for it.
    is_claimed: bool,
    /// The letters that are known to come.
    expected: u64,
    /// The work since the last filter of either kind was built.
    work: Tally,
}

impl Forecast {
    fn state(&self) -> MutexGuard<'_, State> {
        lock(&self.0)
    }

    /// Takes note that about so many `letters` are about to be searched.
    pub(crate) fn expect(&self, letters: u64) {
        self.state().expected = letters;
    }

    /// Takes note of `letters` that needed no search.
    pub(crate) fn pass(&self, letters: u64) {
        self.state().add(Tally { letters, ..Tally::default() });
    }

    /// Forgets the work so far, as what is to come will differ.
    pub(crate) fn restart(&self) {
        self.state().work = Tally::default();
    }

    /// Takes note of `more` work, and builds what has become worth it. Meanwhile the other threads go
    /// on without. Returns the prefilter, if the search has an `lmer_len` for one and there is one for
    /// that.
    pub(crate) fn add(
        &self,
        (fm, store, tuning): (&Fm, Packed<&[u8]>, &Tuning),
        more: Tally,
        lmer_len: Option<usize>,
    ) -> Option<Arc<Prefilter>> {
        let mut state = self.state();
        let suits = |prefilter: &Arc<Prefilter>| {
            lmer_len.is_some_and(|lmer_len| prefilter.lmer_len() <= lmer_len)
        };
        let prefilter = state.prefilter.clone().filter(suits);
        let lmer_len = lmer_len.filter(|_| prefilter.is_none() && !state.is_claimed);
        // Only the searches that could use one, and have none, tell what it would save.
        state.add(if lmer_len.is_some() {
            more
        } else {
            Tally { seeks: 0, sought: 0, misses: 0, missed_steps: 0, ..more }
        });
        let ahead = match state.expected {
            0 => 1.0,
            expected => (expected as f64 / state.work.letters.max(1) as f64).min(FARTHEST),
        };
        let is_worthwhile = |&syncmers: &Syncmers| {
            let (saving, cost) = saving_and_cost(store.len(), syncmers, &state.work);
            tuning.has_prefilter.unwrap_or(state.work.letters >= SAMPLE && saving * ahead >= cost)
        };
        let Some(syncmers) = lmer_len
            .and_then(|lmer_len| Syncmers::new(lmer_len, fm.rare_len()))
            .filter(is_worthwhile)
        else {
            let searches = state.work.searches as f64 * ahead.min(FARTHEST_FOR_TABLES);
            drop(state);
            fm.expect_searches(searches as usize);
            return prefilter;
        };
        state.is_claimed = true;
        drop(state);
        let prefilter = Some(Arc::new(Prefilter::new(&store, syncmers, fm.instructions())?));
        let mut state = self.state();
        *state =
            State { prefilter: prefilter.clone(), expected: state.expected, ..State::default() };
        prefilter
    }
}

impl State {
    fn add(&mut self, more: Tally) {
        self.work += more;
        self.expected = self.expected.saturating_sub(more.letters);
    }
}
