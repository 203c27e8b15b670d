//! Searching a text that arrives in chunks.

use stringkin_core::Letter;

use super::{Matcher, Scan};
use crate::Match;

/// Old letters are kept until there are this many pattern lengths, which repays restarting the scan.
const KEPT: usize = 4;

/// A search of a text that arrives in chunks, in memory for one chunk and O(m) more.
///
/// Matches come in order, with positions in the whole text, and each with the chunk that holds its
/// last letter.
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
/// assert_eq!(starts, [2]);
/// # Ok::<(), stringkin_abelian::Error>(())
/// ```
///
/// # Complexity
/// Any n letters take O(n) time, however small the chunks, but a single one may take O(m).
/// [`RealTimeMatcher`](crate::RealTimeMatcher) bounds the time of each.
#[derive(Clone, Debug)]
pub struct Stream<'a, S = u8> {
    scan: Scan<'a, S>,
    kept: usize,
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
        let kept = matcher.criteria.len.saturating_mul(KEPT);
        Self { scan: Scan::new(matcher), kept, buffer: Vec::new(), offset: 0, finished: false }
    }

    /// Appends `chunk` to the text, and calls `found` with each match that ends in it.
    #[allow(deprecated)]
    pub fn feed_with(&mut self, chunk: &[S], found: impl FnMut(Match)) {
        self.feed(chunk).for_each(found);
    }

    /// Ends the text, so that the next chunk starts a new one at 0. `found` gets the matches that
    /// have not been given yet: after [`Self::feed_with`] there are none.
    #[allow(deprecated)]
    pub fn finish_with(&mut self, found: impl FnMut(Match)) {
        self.finish().for_each(found);
    }

    /// Appends `chunk` to the text, and gives the matches that end in it. Any that are left in the
    /// iterator come again from the next call.
    #[must_use = "the text is searched, and its memory freed, as the iterator is read"]
    #[deprecated(note = "use `feed_with`, which every streaming matcher has")]
    pub fn feed(&mut self, chunk: &[S]) -> impl Iterator<Item = Match> + use<'_, 'a, S> {
        self.drop_judged();
        self.buffer.extend_from_slice(chunk);
        std::iter::from_fn(move || self.next())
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
        if judged > 0 && self.buffer.len() >= self.kept && 2 * judged >= self.buffer.len() {
            self.buffer.drain(..judged);
            self.offset += judged;
            self.scan.restart(self.scan.position() - judged);
        }
    }
}

#[cfg(test)]
mod tests {
    use stringkin_testkit::words::{Random, periodic};

    use crate::{Matcher, Options};

    #[test]
    fn the_letters_that_are_kept_do_not_grow_with_the_text() {
        for text in [Random::new(1).word(b"ACGT", 100_000), periodic(b"AC", 100_000)] {
            let matcher = Matcher::new(&text[..50], 3, Options::new().extended(true)).unwrap();
            for chunk_len in [1, 33, 1000] {
                let mut stream = matcher.stream();
                for chunk in text.chunks(chunk_len) {
                    stream.feed_with(chunk, drop);
                    assert!(stream.buffer.len() <= stream.kept + chunk_len);
                }
            }
        }
    }
}
