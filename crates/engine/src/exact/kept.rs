//! What the searches for places keep from one query to the next.

use std::ops::Range;
use std::sync::Arc;

use rustc_hash::FxHashMap;
use stringkin_grammar::Occurrence;
use stringkin_paths::Paths;

/// The most positions and letters that are kept.
const MOST_KEPT: usize = 1 << 22;

/// What the pairs among the repeats come back to, and the alignments with one locus.
#[derive(Debug, Default)]
pub(crate) struct Kept {
    /// The positions of some visits of a k-mer.
    located: FxHashMap<(usize, Range<u32>), Arc<[u64]>>,
    /// The first letters beyond a stretch, by the gap at its end.
    pub(super) beyond: FxHashMap<Occurrence, Vec<u8>>,
    pub(super) size: usize,
}

impl Kept {
    /// The positions of `visits` of `kmer` by rank. They are one visit, or all.
    #[inline]
    pub(crate) fn positions(
        &mut self,
        paths: &Paths,
        kmer: usize,
        visits: Range<u32>,
    ) -> Arc<[u64]> {
        if self.size > MOST_KEPT {
            *self = Self::default();
        }
        let positions = self.located.entry((kmer, visits.clone())).or_insert_with(|| {
            let mut positions = Vec::new();
            match visits.len() {
                1 => positions.push(paths.position(kmer, visits.start)),
                _ => paths.locate_all(kmer, &mut positions),
            }
            self.size += positions.len();
            positions.into()
        });
        Arc::clone(positions)
    }
}
