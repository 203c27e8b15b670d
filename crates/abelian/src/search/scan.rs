//! One pass over a text, which jumps where it can and slides where it must.
//!
//! It jumps over the windows that their ends or the backward filter rule out. Where neither does, it
//! *slides* over a stretch of windows with exact counts, as in Ehlers et al., Theorem 1. Each set-up, which
//! costs O(m), is paid for by m windows passed, so the whole takes O(n) time. A slide that meets
//! the end of the text waits there, so that holds too if the text grows a letter at a time.

use stringkin_core::Letter;

use super::backward::{BackwardFilter, Tally};
use super::{EndsMemo, Matcher};
use crate::Match;
use crate::kmers::{Numbered, Numbering};
use crate::window::Window;

/// Slides in close succession grow to this many pattern lengths, or to [`LONG_SLIDE`] windows.
const SLIDE_GROWTH: usize = 8;
const LONG_SLIDE: usize = 2048;

#[derive(Clone, Debug)]
pub(crate) struct Scan<'a, S> {
    matcher: &'a Matcher<S>,
    /// The start of the first window that is not yet judged.
    position: usize,
    /// The starts of the windows of the latest slide, which may reach beyond the text.
    slide_start: usize,
    slide_end: usize,
    /// The k-mers of that slide's windows that start before `numbered_end`.
    numbered: Numbered,
    numbered_end: usize,
    /// During a slide, all k-mers at `position` but the last; otherwise empty.
    window: Window,
    tally: Tally,
    memo: EndsMemo,
}

impl<'a, S: Letter> Scan<'a, S> {
    pub fn new(matcher: &'a Matcher<S>) -> Self {
        Self {
            matcher,
            position: 0,
            slide_start: 0,
            slide_end: 0,
            numbered: Numbered::default(),
            numbered_end: 0,
            window: matcher.empty_window.clone(),
            tally: matcher.filter.as_ref().map(BackwardFilter::tally).unwrap_or_default(),
            memo: EndsMemo::default(),
        }
    }

    pub fn position(&self) -> usize {
        self.position
    }

    /// Turns to another text, from `position` on.
    pub fn restart(&mut self, position: usize) {
        if self.position < self.slide_end {
            self.empty_window();
        }
        (self.position, self.slide_start, self.slide_end) = (position, 0, 0);
        (self.numbered_end, self.memo) = (0, EndsMemo::default());
    }

    /// The next match. Between restarts, `text` may only grow.
    #[inline]
    pub fn next(&mut self, text: &[S]) -> Option<Match> {
        let len = self.matcher.criteria.len;
        let stop = (text.len() + 1).saturating_sub(len);
        let Some(numbering) = &self.matcher.numbering else {
            let start = (self.position < stop).then_some(self.position)?;
            self.position += 1;
            return Some(Match::new(start, len, 0));
        };
        loop {
            if self.position >= self.numbered_end {
                self.number_more(numbering, text, stop)?;
            }
            if let Some(found) = self.slide(text) {
                return Some(found);
            }
        }
    }

    /// Numbers the k-mers of more windows, of this slide or the next, if any start before `stop`.
    #[inline(never)]
    fn number_more(&mut self, numbering: &Numbering, text: &[S], stop: usize) -> Option<()> {
        if self.position >= self.slide_end {
            self.jump(numbering, text, stop)?;
            self.start_slide(numbering, text);
        }
        self.numbered_end = self.slide_end.min(stop);
        let last = self.matcher.criteria.len - 1;
        numbering.extend(&text[self.position + last..self.numbered_end + last], &mut self.numbered);
        (self.position < self.numbered_end).then_some(())
    }

    /// Moves to the next window that neither its ends nor the backward filter rule out, if there is one.
    fn jump(&mut self, numbering: &Numbering, text: &[S], stop: usize) -> Option<()> {
        let Matcher { criteria, ends, filter, .. } = self.matcher;
        loop {
            let Some(start) = ends.find(text, self.position, stop, &mut self.memo) else {
                self.position = self.position.max(stop);
                return None;
            };
            self.position = start;
            let (Some(filter), window) = (filter, &text[start..start + criteria.len]) else {
                return Some(());
            };
            match filter.skip(numbering.alphabet(), window, &mut self.tally) {
                Some(ruled_out) => self.position += ruled_out,
                None => return Some(()),
            }
        }
    }

    fn start_slide(&mut self, numbering: &Numbering, text: &[S]) {
        let len = self.matcher.criteria.len;
        // A lone candidate is judged alone; the gap before it pays for that.
        let windows = if self.position - self.slide_end >= len {
            1
        } else {
            let doubled = 2 * (self.slide_end - self.slide_start);
            doubled.clamp(len, len.saturating_mul(SLIDE_GROWTH).max(LONG_SLIDE))
        };
        (self.slide_start, self.slide_end) = (self.position, self.position + windows);
        numbering.number(&text[self.position..][..len - 1], &mut self.numbered);
        self.numbered.ids.iter().for_each(|&id| self.window.add(id));
    }

    /// The next match among the numbered windows of the current slide.
    #[inline]
    fn slide(&mut self, text: &[S]) -> Option<Match> {
        let Matcher { criteria, ends, .. } = self.matcher;
        let mut found = None;
        while found.is_none() && self.position < self.numbered_end {
            let ids = &self.numbered.ids[self.position - self.slide_start..];
            let (passed, distance) = self.window.slide(&ids[criteria.width - 1..], ids);
            self.position += passed;
            let start = self.position - 1;
            let distance = distance.filter(|_| ends.agree(text, start, &mut self.memo));
            found = distance.map(|distance| Match::new(start, criteria.len, distance));
        }
        if self.position == self.slide_end {
            self.empty_window();
        }
        found
    }

    fn empty_window(&mut self) {
        let ids = &self.numbered.ids[self.position - self.slide_start..];
        let held = &ids[..self.matcher.criteria.width - 1];
        held.iter().for_each(|&id| self.window.remove(id));
    }
}

#[cfg(test)]
mod tests {
    use stringkin_testkit::Sample;
    use stringkin_testkit::words::{Random, fibonacci, periodic};

    use crate::{Matcher, Options, steps};

    /// The steps for a text in memory, and for one that arrives letter by letter.
    fn steps_per_letter(pattern: &[u8], text: &[u8], k: usize, options: Options) -> [f64; 2] {
        let matcher = Matcher::new(pattern, k, options).unwrap();
        let mut stream = matcher.stream();
        let whole = steps::count(|| matcher.matches(text).for_each(drop));
        let trickled = steps::count(|| text.chunks(1).for_each(|one| stream.feed_with(one, drop)));
        [whole, trickled].map(|steps| steps as f64 / text.len() as f64)
    }

    #[test]
    fn the_steps_for_each_letter_do_not_grow_with_the_pattern_or_k() {
        let sample = Sample::one_in(13);
        for len in [10, 100, 1000] {
            let mut spoilt = vec![b'a'; len];
            spoilt[len / 2] = b'b';
            let texts = [
                vec![b'a'; 20_000],
                periodic(&spoilt[1..], 20_000),
                fibonacci(b'a', b'b', 20_000),
                Random::new(1).word(b"ab", 20_000),
            ];
            for text in &texts {
                for pattern in [&text[..len], &spoilt] {
                    for k in sample.of([1, 3, len / 3, len / 2, len]) {
                        for options in [Options::new(), Options::new().extended(true).delta(4)] {
                            let steps = steps_per_letter(pattern, text, k, options);
                            let is_bounded = steps.iter().all(|&steps| steps < 20.0);
                            assert!(is_bounded, "{steps:?} with m = {len}, k = {k}, {options:?}");
                        }
                    }
                }
            }
        }
    }

    #[test]
    fn most_of_a_random_text_is_skipped() {
        let text = Random::new(2).word(b"ACGT", 100_000);
        let steps = steps_per_letter(&text[..1000], &text, 9, Options::new().extended(true));
        assert!(steps.iter().all(|&steps| steps < 0.2), "{steps:?}");
    }
}
