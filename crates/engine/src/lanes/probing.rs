//! The lengths that the probes of a [seek](super::seek) go by.

use super::lane::Mode;
use crate::index::Index;

/// What all probes of a run have in common.
#[derive(Clone, Copy)]
pub(super) struct Probing {
    /// The letters of an L-mer: the least length, if a cursor and a piece can hold that.
    pub(super) lmer_len: usize,
    /// The most letters that a probe starts with.
    pub(super) most: usize,
    /// Those that it reads before it stops at a sampled prefix.
    pub(super) unprefixed: usize,
    /// Whether an L-mer is all of a shortest match, so that the seek passes no end that has one.
    pub(super) is_whole: bool,
    pub(super) suits_prefilter: bool,
}

impl Probing {
    pub(super) fn new(
        index: &Index,
        mode: Mode,
        min_len: usize,
        longest_search: usize,
        watched_len: usize,
    ) -> Self {
        let (fm, is_dna) = (&index.tables.fm, index.text().store.is_dna());
        let mut most = longest_search.min(if is_dna { 32 } else { 8 });
        if mode == Mode::Forward && index.complete_len() == usize::MAX {
            most = most.min(min_len);
        }
        let lmer_len = min_len.min(most).min(index.complete_len());
        let is_whole = lmer_len == min_len;
        let unprefixed = match mode {
            Mode::Counted => usize::MAX,
            _ => fm.rare_len().max(watched_len).max(if is_whole { lmer_len } else { 0 }),
        };
        Self { lmer_len, most, unprefixed, is_whole, suits_prefilter: is_dna && is_whole }
    }
}
