//! Builds the read prefilter once it would have served enough letters, and uses it while most reads
//! have no match.

use std::sync::atomic::Ordering;

use stringkin_prefilter::ReadPrefilter;

use crate::index::Index;

/// A searcher's choice whether to prefilter its next batch, which goes by the last one.
#[derive(Debug, Default)]
pub(crate) struct Prefiltering {
    is_wanted: bool,
}

impl Prefiltering {
    pub(crate) fn read_prefilter<'a>(&self, index: &'a Index) -> Option<&'a ReadPrefilter> {
        index.read_prefilter.get()?.as_ref().filter(|_| self.is_wanted)
    }

    /// Learns that of a batch of `letters`, so many were in queries without a match.
    pub(crate) fn note(&mut self, index: &Index, min_len: usize, letters: usize, in_vain: usize) {
        let (tuning, store) = (&index.tuning, index.text().store);
        self.is_wanted = in_vain >= letters / 8 * tuning.filtered_eighths
            && min_len >= ReadPrefilter::SHORTEST
            && store.is_dna()
            && store.len() <= tuning.read_prefilter_store;
        if self.is_wanted
            && index.unmatched.fetch_add(in_vain, Ordering::Relaxed) + in_vain
                >= store.len() / tuning.read_prefilter_payback
        {
            index.read_prefilter.get_or_init(|| {
                index.forecast.restart();
                ReadPrefilter::new(&store, tuning.fm.instructions)
            });
        }
    }
}
