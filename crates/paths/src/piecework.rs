//! The store while it grows.

use std::ops::Range;

use stringkin_core::Packed;

/// Pieces in the making. The last one ends with the store.
pub(crate) struct Piecework {
    pub(crate) store: Packed,
    /// As those of a [`Layout`](crate::Layout), without the end of the last.
    pub(crate) starts: Vec<u64>,
    pub(crate) origins: Vec<u64>,
}

impl Piecework {
    pub(crate) fn new(dna: bool) -> Self {
        Self { store: Packed::new(dna), starts: Vec::new(), origins: Vec::new() }
    }

    /// Begins a piece that lies at `position` of the collection.
    pub(crate) fn begin(&mut self, position: u64, starts_segment: bool) {
        self.starts.push(self.store.len() as u64);
        self.origins.push(position << 2 | u64::from(starts_segment) << 1);
    }

    pub(crate) fn end_segment(&mut self) {
        self.origins.last_mut().into_iter().for_each(|origin| *origin |= 1);
    }

    /// The piece that holds position `at` of the store.
    pub(crate) fn around(&self, at: usize) -> Option<Range<usize>> {
        let next = self.starts.partition_point(|&start| start <= at as u64);
        let end = self.starts.get(next).map_or(self.store.len(), |&end| end as usize);
        (at < end).then(|| self.starts[next - 1] as usize..end)
    }
}
