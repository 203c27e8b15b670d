//! Records: one by itself, or many in flat buffers, as one job for a thread.

use stringkin_core::internal::reserve;

use crate::error::Result;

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
    pub(super) shape: Shape,
    /// The records as the file has them, and where each ends, if the shape asks for that.
    pub(super) text: Vec<u8>,
    pub(super) text_ends: Vec<usize>,
}

/// What a reader puts into a batch, for reads that are copied out again or have mates.
#[derive(Clone, Copy, Debug, Default)]
#[must_use]
pub struct Shape {
    pub(super) keeps_text: bool,
    has_pairs: bool,
    len: Option<usize>,
}

impl Shape {
    /// Any number of records, each with its [text](Batch::text).
    pub fn with_text() -> Self {
        Self { keeps_text: true, ..Self::default() }
    }

    /// Whether a batch may only end after an even number of records, if the file goes on.
    pub fn in_pairs(self, has_pairs: bool) -> Self {
        Self { has_pairs, ..self }
    }

    /// A batch has this many records, whatever their size, if the file goes on.
    pub fn records(self, len: usize) -> Self {
        Self { len: Some(len), ..self }
    }
}

impl Batch {
    /// The number of records.
    #[inline]
    pub fn len(&self) -> usize {
        self.ends.len()
    }

    /// Whether there is no record.
    #[inline]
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
        crate::rows::fields::push_escaped(name, &mut self.names);
        self.letters.extend_from_slice(sequence);
        self.end_record();
    }

    /// As [`Batch::push`].
    ///
    /// # Errors
    ///
    /// If there is no memory for the letters.
    #[inline]
    pub fn try_push(&mut self, name: &[u8], sequence: &[u8]) -> Result<()> {
        reserve(&mut self.letters, sequence.len())?;
        self.push(name, sequence);
        Ok(())
    }

    /// Sets what a reader puts into it from the next refill on.
    #[doc(hidden)]
    pub fn set_shape(&mut self, shape: Shape) {
        self.shape = shape;
    }

    /// The bytes that record `i` has in its file. They are empty unless the [shape](Shape) keeps them.
    #[inline]
    #[doc(hidden)]
    pub fn text(&self, i: usize) -> &[u8] {
        let Some(&end) = self.text_ends.get(i) else { return &[] };
        &self.text[i.checked_sub(1).map_or(0, |last| self.text_ends[last])..end]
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

    /// The bytes in use, which even empty records add to.
    #[inline]
    pub fn size(&self) -> usize {
        self.names.len() + self.letters.len() + size_of_val(&self.ends[..])
    }

    /// Makes a record of what was appended since the last one.
    fn end_record(&mut self) {
        self.ends.push((self.names.len(), self.letters.len()));
    }

    /// Removes all records, and what there is of an unfinished one. The shape stays.
    pub fn clear(&mut self) {
        self.truncate(0);
    }

    /// Keeps the first `len` records, and nothing of an unfinished one.
    pub(super) fn truncate(&mut self, len: usize) {
        let (names, letters) = self.start(len);
        self.names.truncate(names);
        self.letters.truncate(letters);
        self.ends.truncate(len);
        self.text_ends.truncate(len);
        self.text.truncate(self.text_ends.last().copied().unwrap_or(0));
    }
}
