//! The store as *pieces*: stretches of the collection, in its order and on its forward strand.
//!
//! A match inside a piece is a match in the collection. Conversely, each string of the collection
//! up to some length, the *reach*, lies inside a piece on one of its strands. The pieces hold
//! both ends of every segment. Unless [paths](crate::paths) lead through them, they also hold the first
//! occurrence of each leaf, which is its *home*.

use std::ops::Range;

use bytemuck::{Pod, Zeroable, cast_slice, cast_slice_mut};
use memmap2::MmapMut;
use stringkin_core::internal::huge_zeros;
use stringkin_core::vector::prefetch_item as prefetch;

use crate::layout::Layout;
use crate::stored::Stored;
use crate::{Error, Occurrence, RecordId, Strand};

/// One stretch of a record in the store.
#[derive(Clone, Copy, Debug, Pod, Zeroable)]
#[repr(C, align(32))]
pub struct Piece {
    start: u64,
    end: u64,
    /// Where it starts in its record.
    offset: u64,
    record: u32,
    /// 2 if its segment starts with it, plus 1 if that ends with it.
    edges: u32,
}

impl Piece {
    /// Where it lies in the store.
    #[inline(always)]
    pub fn range(&self) -> Range<usize> {
        self.start as usize..self.end as usize
    }

    /// Whether the collection has no letter that could match before it or, if `after`, after it.
    #[inline(always)]
    pub fn is_at_edge(&self, after: bool) -> bool {
        self.edges >> u32::from(!after) & 1 != 0
    }

    /// The occurrence that starts at position `at` of the store.
    #[inline(always)]
    pub fn occurrence(&self, at: usize, reverse: bool) -> Occurrence {
        let strand = if reverse { Strand::Reverse } else { Strand::Forward };
        Occurrence::new(
            RecordId::new(self.record as usize),
            self.offset + (at as u64 - self.start),
            strand,
        )
    }
}

/// All pieces, with a directory from the store's positions to them.
#[derive(Debug)]
pub struct Pieces {
    /// The pieces, and after them the directory: the piece that holds each multiple of `1 << shift`, then
    /// the last piece. Both are read at random.
    memory: MmapMut,
    count: usize,
    shift: u32,
    reach: Option<usize>,
}

impl Pieces {
    pub(crate) fn new(stored: &Stored, layout: &Layout) -> Result<Self, Error> {
        let Layout { starts, origins, .. } = layout;
        let (records, len, wrong) =
            (&stored.record_starts, stored.store.len(), "its pieces do not fit its records");
        let fills_store = u32::try_from(starts.len()).is_ok()
            && (starts.at(0), starts.at(origins.len())) == (0, len);
        Error::unless(fills_store, wrong)?;
        let shift = (len / starts.len() / 2).max(1).ilog2();
        let (count, entries) = (origins.len(), len.div_ceil(1 << shift) + 1);
        let mut memory = huge_zeros((count + entries.div_ceil(8)) * size_of::<Piece>())?;
        let (pieces, directory) = cast_slice_mut::<_, Piece>(&mut memory).split_at_mut(count);
        let directory: &mut [u32] = cast_slice_mut(directory);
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
            Error::unless(origin + (end - start) as u64 <= records.get(record + 1), wrong)?;
            // The windows of paths overlap, and so may their pieces.
            reached = origin + if layout.paths.is_some() { 0 } else { (end - start) as u64 };
            directory[start.div_ceil(1 << shift)..=end.div_ceil(1 << shift)].fill(index as u32);
            let (offset, record, edges) =
                (origin - records.get(record), record as u32, flagged as u32 & 3);
            pieces[index] = Piece { start: start as u64, end: end as u64, offset, record, edges };
        }
        Ok(Self { memory, count, shift, reach: layout.reach })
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
        cast_slice(&self.memory[..self.count * size_of::<Piece>()])
    }

    #[inline(always)]
    fn directory(&self) -> &[u32] {
        cast_slice(&self.memory[self.count * size_of::<Piece>()..])
    }

    /// The index of the piece that holds position `at` of the store.
    #[inline(always)]
    pub fn index_at(&self, at: usize) -> usize {
        let (pieces, directory) = (self.all(), self.directory());
        let first = directory[at >> self.shift] as usize;
        let guess = first + usize::from(pieces[first].end <= at as u64);
        if (at as u64) < pieces[guess].end {
            return guess;
        }
        let last = directory[(at >> self.shift) + 1] as usize;
        guess + pieces[guess..last].partition_point(|piece| piece.end <= at as u64)
    }

    /// Prepares for [`Pieces::prefetch`].
    #[inline(always)]
    pub fn prefetch_directory(&self, at: usize) {
        prefetch(self.directory(), at >> self.shift);
    }

    /// Prepares for [`Pieces::at`].
    #[inline(always)]
    pub fn prefetch(&self, at: usize) {
        let first = self.directory().get(at >> self.shift).map_or(0, |&first| first as usize);
        prefetch(self.all(), first);
        prefetch(self.all(), first + 1);
    }

    /// The piece that holds position `at` of the store.
    #[inline(always)]
    pub fn at(&self, at: usize) -> &Piece {
        &self.all()[self.index_at(at)]
    }
}
