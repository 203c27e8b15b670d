//! Records in flat buffers, as one job for a thread.

/// Whole records, end to end. Refilling a batch reuses its memory.
#[derive(Default)]
pub struct Batch {
    pub(super) names: Vec<u8>,
    pub(super) symbols: Vec<u8>,
    /// Where each record ends in `names` and in `symbols`.
    ends: Vec<(usize, usize)>,
}

impl Batch {
    /// The number of records.
    pub fn len(&self) -> usize {
        self.ends.len()
    }

    /// Whether there is no record.
    pub fn is_empty(&self) -> bool {
        self.ends.is_empty()
    }

    /// The name of record `i`.
    #[inline]
    pub fn name(&self, i: usize) -> &[u8] {
        &self.names[self.start(i).0..self.ends[i].0]
    }

    /// The symbols of record `i`.
    #[inline]
    pub fn sequence(&self, i: usize) -> &[u8] {
        &self.symbols[self.start(i).1..self.ends[i].1]
    }

    /// The symbols of each record.
    pub fn sequences(&self) -> impl ExactSizeIterator<Item = &[u8]> + Clone {
        (0..self.len()).map(|i| self.sequence(i))
    }

    /// The name and the symbols of each record.
    pub fn iter(&self) -> impl ExactSizeIterator<Item = (&[u8], &[u8])> {
        (0..self.len()).map(|i| (self.name(i), self.sequence(i)))
    }

    #[inline]
    fn start(&self, i: usize) -> (usize, usize) {
        if i == 0 { (0, 0) } else { self.ends[i - 1] }
    }

    /// The bytes in use, which even empty records add to.
    pub(super) fn size(&self) -> usize {
        self.names.len() + self.symbols.len() + size_of_val(&self.ends[..])
    }

    /// Makes a record of what was appended since the last one.
    pub(super) fn end_record(&mut self) {
        self.ends.push((self.names.len(), self.symbols.len()));
    }

    /// Keeps the first `len` records, and nothing of an unfinished one.
    pub(super) fn truncate(&mut self, len: usize) {
        let (names, symbols) = self.start(len);
        self.names.truncate(names);
        self.symbols.truncate(symbols);
        self.ends.truncate(len);
    }
}
