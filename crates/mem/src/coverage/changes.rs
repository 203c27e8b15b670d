//! The genomes of the L-mers of each [tile](super::tiles).
//!
//! They are a list of changes: at which L-mer which genomes start or stop holding. Those at the
//! first L-mer are all that hold it.

use stringkin_core::vector::prefetch_item;
use stringkin_engine::{Chunk, HeavyStrings, Holding, Search};
use stringkin_grammar::Error;

use super::tiles::Tiles;
use crate::options::Options;

#[derive(Clone, Copy, Debug)]
pub(super) struct Change {
    pub(super) lmer: u32,
    pub(super) genomes: Chunk,
}

/// The changes of all tiles.
#[derive(Debug, Default)]
pub(super) struct Changes {
    /// Where those of each tile end.
    ends: Vec<usize>,
    changes: Vec<Change>,
    heavy: HeavyStrings,
}

impl Changes {
    #[inline]
    pub(super) fn of(&self, tile: usize) -> &[Change] {
        &self.changes[tile.checked_sub(1).map_or(0, |last| self.ends[last])..self.ends[tile]]
    }

    /// Asks for the changes of one tile, and for where those of a `later` one lie.
    #[inline]
    pub(super) fn prefetch(&self, tile: usize, later: usize) {
        prefetch_item(self.of(tile), 0);
        prefetch_item(&self.ends, later);
    }

    pub(super) fn size(&self) -> usize {
        self.changes.len() + self.heavy.size()
    }

    /// Adds those of the tiles that it lacks.
    pub(super) fn catch_up(
        &mut self,
        tiles: &Tiles,
        search: &mut Search,
        options: Options,
    ) -> Result<(), Error> {
        let texts =
            Vec::from_iter((self.ends.len()..tiles.count()).map(|tile| tiles.letters(tile)));
        let mut held = search.holdings(&texts, options.grouping, &mut self.heavy)?;
        self.extend(texts.iter().map(|text| text.len() + 1 - options.min_len), &mut held);
        Ok(())
    }

    /// Adds tiles with these numbers of L-mers.
    fn extend(&mut self, lens: impl Iterator<Item = usize>, held: &mut [Holding]) {
        held.sort_unstable_by_key(|held| (held.text, held.genomes.word));
        let (mut rest, mut bits) = (&*held, Vec::new());
        for (tile, len) in lens.enumerate() {
            bits.resize(len, 0);
            let (start, own) =
                (self.changes.len(), rest.iter().take_while(|held| held.text == tile).count());
            for same_word in rest[..own].chunk_by(|a, b| { a.genomes.word } == { b.genomes.word }) {
                for held in same_word {
                    bits[held.starts.clone()]
                        .iter_mut()
                        .for_each(|bits| *bits |= held.genomes.bits);
                }
                let (word, mut before) = (same_word[0].genomes.word, 0);
                for (lmer, now) in (0..).zip(bits.iter_mut().map(std::mem::take)) {
                    let bits = now ^ std::mem::replace(&mut before, now);
                    if bits != 0 {
                        self.changes.push(Change { lmer, genomes: Chunk { bits, word } });
                    }
                }
            }
            self.changes[start..].sort_unstable_by_key(|change| change.lmer);
            self.ends.push(self.changes.len());
            rest = &rest[own..];
        }
    }
}
