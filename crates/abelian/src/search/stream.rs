//! Searching a text that arrives in chunks.

use stringkin_core::Letter;

use super::{Matcher, Scan};
use crate::Match;

/// Letters are held back until there are this many pattern lengths, which repays starting a scan.
const BATCH: usize = 4;

/// A search of a text that arrives in chunks, in memory for one chunk and O(m) more.
///
/// Matches come in order, with positions in the whole text, and up to 4m letters late. For an
/// answer after each letter, see [`RealTimeMatcher`](crate::RealTimeMatcher).
///
/// ```
/// use stringkin_abelian::{Matcher, Options};
///
/// let matcher = Matcher::new(b"ACAGA", 2, Options::new())?;
/// let mut stream = matcher.stream();
/// let mut starts = Vec::new();
/// for chunk in [&b"TTAG"[..], b"ACAGTT"] {
///     stream.feed_with(chunk, |found| starts.push(found.start()));
/// }
/// stream.finish_with(|found| starts.push(found.start()));
/// assert_eq!(starts, [2]);
/// # Ok::<(), stringkin_abelian::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Stream<'a, S = u8> {
    scan: Scan<'a, S>,
    batch: usize,
    buffer: Vec<S>,
    /// How many letters of the text came before the buffer.
    offset: usize,
    finished: bool,
}

impl<S: Letter> Matcher<S> {
    /// Starts a search of a text that arrives in chunks.
    pub fn stream(&self) -> Stream<'_, S> {
        Stream::new(self)
    }
}

impl<'a, S: Letter> Stream<'a, S> {
    fn new(matcher: &'a Matcher<S>) -> Self {
        let batch = matcher.criteria.len.saturating_mul(BATCH);
        Self { scan: Scan::new(matcher), batch, buffer: Vec::new(), offset: 0, finished: false }
    }

    /// Appends `chunk` to the text, and calls `found` with each match that is due.
    #[allow(deprecated)]
    pub fn feed_with(&mut self, chunk: &[S], found: impl FnMut(Match)) {
        self.feed(chunk).for_each(found);
    }

    /// Ends the text, and calls `found` with its remaining matches. The next chunk starts a new text at 0.
    #[allow(deprecated)]
    pub fn finish_with(&mut self, found: impl FnMut(Match)) {
        self.finish().for_each(found);
    }

    /// Appends `chunk` to the text, and gives the matches that are due. Any that are left in the
    /// iterator come again from the next call.
    #[must_use = "the text is searched, and its memory freed, as the iterator is read"]
    #[deprecated(note = "use `feed_with`, which every streaming matcher has")]
    pub fn feed(&mut self, chunk: &[S]) -> impl Iterator<Item = Match> + use<'_, 'a, S> {
        self.drop_judged();
        self.buffer.extend_from_slice(chunk);
        let is_due = self.buffer.len() >= self.batch;
        std::iter::from_fn(move || if is_due { self.next() } else { None })
    }

    /// Ends the text and gives its remaining matches. The next call starts a new text at 0.
    #[must_use = "the last matches are in the iterator"]
    #[deprecated(note = "use `finish_with`")]
    pub fn finish(&mut self) -> impl Iterator<Item = Match> + use<'_, 'a, S> {
        self.drop_judged();
        self.finished = true;
        std::iter::from_fn(move || self.next())
    }

    #[inline]
    fn next(&mut self) -> Option<Match> {
        Some(self.scan.next(&self.buffer)?.shifted(self.offset))
    }

    fn drop_judged(&mut self) {
        if std::mem::take(&mut self.finished) {
            self.buffer.clear();
            self.offset = 0;
            self.scan.restart(0);
        }
        let judged = self.scan.position().min(self.buffer.len());
        // Moving the rest to the front costs no more than what is dropped.
        if judged > 0 && 2 * judged >= self.buffer.len() {
            self.buffer.drain(..judged);
            self.offset += judged;
            self.scan.restart(self.scan.position() - judged);
        }
    }
}
