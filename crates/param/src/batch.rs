//! Slices are turned into codes, and scanned, in batches of a fixed length.

use std::ops::Range;

pub(crate) const BATCH: usize = 1024;

/// The ends of the matches in a batch, in ascending order.
pub(crate) struct Ends {
    ends: [u16; BATCH],
    len: usize,
}

impl Ends {
    pub(crate) fn new() -> Self {
        Self { ends: [0; BATCH], len: 0 }
    }

    #[inline]
    pub(crate) fn push(&mut self, end: usize) {
        self.ends[self.len] = end as u16;
        self.len += 1;
    }

    /// Adds `count` ends that follow `last` at intervals of `step`.
    pub(crate) fn push_laps(&mut self, last: usize, step: usize, count: usize) {
        let mut end = last as u16;
        for slot in &mut self.ends[self.len..][..count] {
            end += step as u16;
            *slot = end;
        }
        self.len += count;
    }

    /// Empties the list, and returns what it held.
    #[inline]
    pub(crate) fn take(&mut self) -> &[u16] {
        &self.ends[..std::mem::take(&mut self.len)]
    }

    /// Empties the list into stream positions, for a batch at `start`.
    #[inline]
    pub(crate) fn take_spans(&mut self, start: u64, len: u64) -> impl Iterator<Item = Range<u64>> {
        self.take().iter().map(move |&end| start + u64::from(end)).map(move |end| end - len..end)
    }

    /// Keeps the ends that are also in `others`.
    pub(crate) fn intersect(&mut self, others: &[u16]) {
        let mut others = others.iter().peekable();
        for index in 0..std::mem::take(&mut self.len) {
            let end = self.ends[index];
            while others.next_if(|&&other| other < end).is_some() {}
            if others.peek() == Some(&&end) {
                self.push(end.into());
            }
        }
    }
}
