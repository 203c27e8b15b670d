//! The store as *pieces*: stretches of the collection, in its order and on its forward strand.
//!
//! A match inside a piece is a match in the collection. Conversely, each string of the collection
//! up to some length, the *reach*, lies inside a piece on one of its strands. The pieces hold the
//! first occurrence of each leaf, which is its *home*, and both ends of every segment.

use std::ops::Range;

use stringkin_core::vector::prefetch_item as prefetch;

use crate::layout::Layout;
use crate::stored::Stored;
use crate::{Error, Occurrence, RecordId, Strand};

/// One stretch of a record in the store.
#[derive(Clone, Copy, Debug)]
#[repr(align(32))]
pub struct Piece {
    start: usize,
    end: usize,
    /// Where it starts in its record.
    offset: u64,
    record: RecordId,
    /// Whether its segment starts with it, and whether that ends with it.
    edges: [bool; 2],
}

impl Piece {
    /// Where it lies in the store.
    #[inline(always)]
    pub fn range(&self) -> Range<usize> {
        self.start..self.end
    }

    /// Whether the collection has no letter that could match before it or, if `after`, after it.
    #[inline(always)]
    pub fn is_at_edge(&self, after: bool) -> bool {
        self.edges[usize::from(after)]
    }

    /// The occurrence that starts at position `at` of the store.
    #[inline(always)]
    pub fn occurrence(&self, at: usize, reverse: bool) -> Occurrence {
        let strand = if reverse { Strand::Reverse } else { Strand::Forward };
        Occurrence::new(self.record, self.offset + (at - self.start) as u64, strand)
    }
}

/// All pieces, with a directory from the store's positions to them.
#[derive(Debug, Default)]
pub struct Pieces {
    pieces: Vec<Piece>,
    /// The piece that holds each multiple of `1 << shift`, then the last piece.
    directory: Vec<u32>,
    shift: u32,
    reach: Option<usize>,
}

impl Pieces {
    pub(crate) fn new(stored: &Stored, layout: &Layout) -> Result<Self, Error> {
        let Layout { starts, origins, .. } = layout;
        let (records, len, wrong) =
            (&stored.record_starts, stored.store.len(), "its pieces do not fit its records");
        let fills_store = starts.len() == origins.len() + 1
            && u32::try_from(starts.len()).is_ok()
            && (starts.at(0), starts.at(origins.len())) == (0, len);
        Error::unless(fills_store, wrong)?;
        let shift = (len / starts.len() / 2).max(1).ilog2();
        let (mut pieces, mut directory) = (Vec::with_capacity(origins.len()), Vec::new());
        let (mut record, mut reached) = (0, 0);
        for (index, flagged) in origins.iter().enumerate() {
            let (Range { start, end }, origin) = (starts.range(index), flagged >> 2);
            Error::unless(
                start < end && end <= len && (reached..stored.len()).contains(&origin),
                wrong,
            )?;
            while records.get(record + 1) <= origin {
                record += 1;
            }
            reached = origin + (end - start) as u64;
            Error::unless(reached <= records.get(record + 1), wrong)?;
            let (offset, edges) =
                (origin - records.get(record), [flagged & 2 != 0, flagged & 1 != 0]);
            pieces.push(Piece { start, end, offset, record: RecordId::new(record), edges });
            directory.resize(end.div_ceil(1 << shift), index as u32);
        }
        directory.push(pieces.len().saturating_sub(1) as u32);
        Ok(Self { pieces, directory, shift, reach: layout.reach })
    }

    /// The length up to which every string of the collection lies in a piece. `None` if the pieces
    /// are the whole collection.
    #[inline(always)]
    pub fn reach(&self) -> Option<usize> {
        self.reach
    }

    /// In the order of the store.
    #[inline(always)]
    pub fn all(&self) -> &[Piece] {
        &self.pieces
    }

    /// The index of the piece that holds position `at` of the store.
    #[inline(always)]
    pub fn index_at(&self, at: usize) -> usize {
        let first = self.directory[at >> self.shift] as usize;
        let guess = first + usize::from(self.pieces[first].end <= at);
        if at < self.pieces[guess].end {
            return guess;
        }
        let last = self.directory[(at >> self.shift) + 1] as usize;
        guess + self.pieces[guess..last].partition_point(|piece| piece.end <= at)
    }

    /// Prepares for [`Pieces::prefetch`].
    #[inline(always)]
    pub fn prefetch_directory(&self, at: usize) {
        prefetch(&self.directory, at >> self.shift);
    }

    /// Prepares for [`Pieces::at`].
    #[inline(always)]
    pub fn prefetch(&self, at: usize) {
        let first = self.directory.get(at >> self.shift).map_or(0, |&first| first as usize);
        prefetch(&self.pieces, first);
        prefetch(&self.pieces, first + 1);
    }

    /// The piece that holds position `at` of the store.
    #[inline(always)]
    pub fn at(&self, at: usize) -> &Piece {
        &self.pieces[self.index_at(at)]
    }
}
