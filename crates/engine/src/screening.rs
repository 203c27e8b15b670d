//! Builds the screen once it would have served enough letters, and uses it while most reads have no match.

use std::sync::atomic::Ordering;

use stringkin_prefilter::Screen;

use crate::index::Index;

/// A searcher's choice whether to screen its next batch, which goes by the last one.
#[derive(Debug, Default)]
pub(crate) struct Screening {
    is_wanted: bool,
}

impl Screening {
    pub(crate) fn screen<'a>(&self, index: &'a Index) -> Option<&'a Screen> {
        index.screen.get()?.as_ref().filter(|_| self.is_wanted)
    }

    /// Learns that of a batch of `letters`, so many were in queries without a match.
    pub(crate) fn note(&mut self, index: &Index, min_len: usize, letters: usize, in_vain: usize) {
        let (tuning, store) = (&index.tuning, index.text().store);
        self.is_wanted = in_vain >= letters / 8 * tuning.screened_eighths
            && min_len >= Screen::SHORTEST
            && store.is_dna()
            && store.len() <= tuning.screened_store;
        if self.is_wanted
            && index.unmatched.fetch_add(in_vain, Ordering::Relaxed) + in_vain
                >= store.len() / tuning.screen_payback
        {
            index.screen.get_or_init(|| {
                index.forecast.restart();
                Screen::new(&store, tuning.fm.instructions)
            });
        }
    }
}
