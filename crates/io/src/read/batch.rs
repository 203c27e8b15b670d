//! Records: one by itself, or many in flat buffers, as one job for a thread.

use std::ops::Range;
use std::panic::RefUnwindSafe;

/// Adds the record with a number to a batch.
pub(crate) type Push = dyn Fn(usize, &mut Batch) + Send + Sync + RefUnwindSafe;

/// A name and its letters.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Record {
    /// The header up to the first white space, or the path of a file without headers.
    pub name: Vec<u8>,
    /// Letters in upper case, or the bytes of a text.
    pub sequence: Vec<u8>,
}

impl Record {
    /// A record that comes from no file.
    pub fn new(name: impl Into<Vec<u8>>, sequence: impl Into<Vec<u8>>) -> Self {
        Self { name: name.into(), sequence: sequence.into() }
    }
}

/// Whole records, end to end. Refilling a batch reuses its memory.
#[derive(Clone, Debug, Default)]
pub struct Batch {
    pub(super) names: Vec<u8>,
    pub(super) letters: Vec<u8>,
    /// Where each record ends in `names` and in `letters`.
    ends: Vec<(usize, usize)>,
    pub(crate) shape: Shape,
    /// The records as the file has them, and where each ends, if the shape asks for that.
    pub(super) text: Vec<u8>,
    pub(super) text_ends: Vec<usize>,
}

/// What a reader puts into a batch.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Shape {
    pub(crate) keeps_text: bool,
    /// Whether it may only end after an even number of records, if the file goes on.
    pub(crate) has_pairs: bool,
    /// It has this many records, whatever their size, if the file goes on.
    pub(crate) len: Option<usize>,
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

    /// The letters of record `i`.
    #[inline]
    pub fn sequence(&self, i: usize) -> &[u8] {
        &self.letters[self.start(i).1..self.ends[i].1]
    }

    /// The letters of each record.
    pub fn sequences(&self) -> impl ExactSizeIterator<Item = &[u8]> + Clone {
        (0..self.len()).map(|i| self.sequence(i))
    }

    /// The name and the letters of each record.
    pub fn iter(&self) -> impl ExactSizeIterator<Item = (&[u8], &[u8])> {
        (0..self.len()).map(|i| (self.name(i), self.sequence(i)))
    }

    /// Adds a record that comes from no file. Tabs and line ends in its name are
    /// [spelled out](crate::rows::escape).
    #[inline]
    pub fn push(&mut self, name: &[u8], sequence: &[u8]) {
        crate::rows::push_escaped(name, &mut self.names);
        self.letters.extend_from_slice(sequence);
        self.end_record();
    }

    /// The bytes that record `i` has in its file.
    #[inline]
    pub(crate) fn text(&self, i: usize) -> &[u8] {
        &self.text[i.checked_sub(1).map_or(0, |last| self.text_ends[last])..self.text_ends[i]]
    }

    /// Whether it takes no more records, if it is to have `size` bytes.
    #[inline]
    pub(super) fn is_full(&self, size: usize) -> bool {
        match self.shape.len {
            Some(len) => self.len() >= len,
            None => self.size() >= size.max(1) && !(self.shape.has_pairs && self.len() % 2 == 1),
        }
    }

    /// As [`Batch::end_record`], where `text` is what is left of its bytes.
    #[inline]
    pub(super) fn end_record_with(&mut self, text: &[u8]) {
        self.end_record();
        if self.shape.keeps_text {
            self.text.extend_from_slice(text);
            self.text_ends.push(self.text.len());
        }
    }

    #[inline]
    fn start(&self, i: usize) -> (usize, usize) {
        if i == 0 { (0, 0) } else { self.ends[i - 1] }
    }

    /// Takes about `size` bytes of records in place of its own, from `push` for the next of `numbers`.
    pub(crate) fn refill(&mut self, numbers: &mut Range<usize>, push: &Push, size: usize) {
        self.truncate(0);
        while self.size() < size.max(1)
            && let Some(number) = numbers.next()
        {
            push(number, self);
        }
    }

    /// The bytes in use, which even empty records add to.
    fn size(&self) -> usize {
        self.names.len() + self.letters.len() + size_of_val(&self.ends[..])
    }

    /// Makes a record of what was appended since the last one.
    fn end_record(&mut self) {
        self.ends.push((self.names.len(), self.letters.len()));
    }

    /// Keeps the first `len` records, and nothing of an unfinished one.
    pub(crate) fn truncate(&mut self, len: usize) {
        let (names, letters) = self.start(len);
        self.names.truncate(names);
        self.letters.truncate(letters);
        self.ends.truncate(len);
        self.text_ends.truncate(len);
        self.text.truncate(self.text_ends.last().copied().unwrap_or(0));
    }
}
