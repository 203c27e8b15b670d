//! The strings that are indexed, as *pieces* of one packed *store*.

use std::io;
use std::ops::Range;

use bytemuck::{Pod, Zeroable, cast_slice, cast_slice_mut};
use memmap2::MmapMut;
use stringkin_core::internal::huge_zeros;
use stringkin_core::vector::prefetch_item as prefetch;

/// One string of the store. It is a stretch of some *source*, of which the index knows nothing else.
#[derive(Clone, Copy, Debug, Pod, Zeroable)]
#[repr(C, align(32))]
pub struct Piece {
    start: u64,
    end: u64,
    /// Where it starts in its source.
    offset: u64,
    source: u32,
    /// 2 if nothing can match before it, plus 1 if nothing can after it.
    edges: u32,
}

impl Piece {
    /// The one at `range` of the store, which starts at `offset` of `source`. `edges` tell whether no
    /// letter could match before it there, and after it.
    pub fn new(range: Range<usize>, (source, offset): (u32, u64), edges: [bool; 2]) -> Self {
        let edges = 2 * u32::from(edges[0]) + u32::from(edges[1]);
        Self { start: range.start as u64, end: range.end as u64, offset, source, edges }
    }

    /// Where it lies in the store.
    #[inline(always)]
    pub fn range(&self) -> Range<usize> {
        self.start as usize..self.end as usize
    }

    /// Whether its source has no letter that could match before it or, if `after`, after it.
    #[inline(always)]
    pub fn is_at_edge(&self, after: bool) -> bool {
        self.edges >> u32::from(!after) & 1 != 0
    }

    /// Its source, and where that has position `at` of the store.
    #[inline(always)]
    pub fn origin(&self, at: usize) -> (u32, u64) {
        (self.source, self.offset + (at as u64 - self.start))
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
}

impl Pieces {
    /// `all` lie end to end and fill a store of `len` letters. None is empty, and there are fewer
    /// than 2³².
    pub fn new(len: usize, all: impl ExactSizeIterator<Item = Piece>) -> io::Result<Self> {
        let (count, shift) = (all.len(), (len / (all.len() + 1) / 2).max(1).ilog2());
        let entries = len.div_ceil(1 << shift) + 1;
        let mut memory = huge_zeros((count + entries.div_ceil(8)) * size_of::<Piece>())?;
        let (pieces, directory) = cast_slice_mut::<_, Piece>(&mut memory).split_at_mut(count);
        let directory: &mut [u32] = cast_slice_mut(directory);
        for (index, piece) in all.enumerate() {
            let Range { start, end } = piece.range();
            directory[start.div_ceil(1 << shift)..=end.div_ceil(1 << shift)].fill(index as u32);
            pieces[index] = piece;
        }
        Ok(Self { memory, count, shift })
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
