//! Lays segments out in a store.

use stringkin_core::internal::Ints;
use stringkin_sections::Error;

use crate::choose::Chooser;
use crate::layout::Layout;
use crate::part::Part;
use crate::piecework::Piecework;
use crate::routes::Routes;
use crate::shape::PathShape;
use crate::write::write_paths;

/// Makes a [`Layout`] of the segments of a collection, which arrive in order.
pub struct LayoutBuilder {
    shape: PathShape,
    kind: Kind,
}

enum Kind {
    Shared(Box<Chooser>),
    Whole(Piecework),
}

impl LayoutBuilder {
    /// The segments are to be paths through pieces that they share. Their [anchors](crate::Anchor)
    /// have numbers below `anchors`.
    pub fn shared(is_dna: bool, shape: PathShape, anchors: usize) -> Self {
        Self { shape, kind: Kind::Shared(Box::new(Chooser::new(is_dna, shape, anchors))) }
    }

    /// Each segment is to be a piece.
    pub fn whole(is_dna: bool, shape: PathShape) -> Self {
        Self { shape, kind: Kind::Whole(Piecework::new(is_dna)) }
    }

    /// Takes the next part of the collection, in time linear in its length.
    ///
    /// # Errors
    ///
    /// If memory is refused.
    pub fn add(&mut self, part: &Part) -> Result<(), Error> {
        match &mut self.kind {
            Kind::Shared(chooser) => {
                chooser.graph.pieces.store.try_reserve(2 * part.len)?;
                chooser.add(part);
            }
            Kind::Whole(pieces) => {
                if part.starts_segment {
                    pieces.begin(part.position, true);
                }
                pieces.store.try_reserve(part.len)?;
                pieces.store.extend_from(&part.text, 0..part.len);
                if part.ends_segment {
                    pieces.end_segment();
                }
            }
        }
        Ok(())
    }

    /// The layout, and the ways of the segments through it. `record_starts` has where each record of the
    /// collection starts, and then its length. `digest` is kept for the caller.
    ///
    /// # Errors
    ///
    /// [`Error::TooLarge`] if shared pieces are copied 2³² times.
    pub fn finish(self, record_starts: Ints, digest: u64) -> Result<(Layout, Routes), Error> {
        let (pieces, paths, routes) = match self.kind {
            Kind::Shared(chooser) => {
                let Chooser { graph, copies, short, .. } = *chooser;
                u32::try_from(copies.len())
                    .map_err(|_| Error::TooLarge("2^32 copies of pieces"))?;
                let pieces = graph.into_pieces();
                let (paths, routes) =
                    write_paths(&record_starts, &pieces.store, self.shape, copies, &short);
                (pieces, Some(paths), routes)
            }
            Kind::Whole(pieces) => {
                let ends = pieces.starts.iter().skip(1).copied().chain([pieces.store.len() as u64]);
                let all = pieces.starts.iter().zip(ends).zip(&pieces.origins);
                let all =
                    all.map(|((&start, end), origin)| (start as usize..end as usize, origin >> 2));
                let routes = Routes::along(all, pieces.store.len(), self.shape.kmer_len);
                (pieces, None, routes)
            }
        };
        Ok((Layout::new(pieces, paths, record_starts, digest), routes))
    }
}
