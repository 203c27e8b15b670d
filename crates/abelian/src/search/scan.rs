//! One pass over a text, which jumps where it can and slides where it must.
//!
//! A *probe* reads a window's k-mers from the right. Once they hold more surplus than is allowed,
//! no window that contains them all can match, and the scan jumps to the first that does not. A
//! probe gives up before it would read more than [`READS_PER_SKIP`] symbols for each one skipped.
//! The scan then *slides* over a stretch of windows, as in Ehlers et al., Theorem 1. Each set-up,
//! which costs O(m), is paid for by m windows passed, so the whole takes O(n) time.

use stringkin_core::Symbol;

use super::{EndsMemo, Matcher};
use crate::criteria::Criteria;
use crate::factors::Numbering;
use crate::window::Window;
use crate::{Match, steps};

/// About the cost of sliding by one window, in symbols read by a probe.
const READS_PER_SKIP: usize = 3;
/// Slides in close succession grow to this many pattern lengths, or to [`LONG_SLIDE`] windows.
const SLIDE_GROWTH: usize = 8;
const LONG_SLIDE: usize = 2048;

#[derive(Clone, Debug)]
pub(crate) struct Scan<'a, S> {
    matcher: &'a Matcher<S>,
    /// The start of the first window that is not yet judged.
    position: usize,
    /// The starts of the windows of the latest slide.
    slide_start: usize,
    slide_end: usize,
    /// The numbers of the k-mers of that slide.
    ids: Vec<u32>,
    /// During a slide, all k-mers at `position` but the last; otherwise empty.
    window: Window,
    /// Room for the k-mers that a probe may read.
    probed: Vec<u32>,
    memo: EndsMemo,
}

impl<'a, S: Symbol> Scan<'a, S> {
    pub fn new(matcher: &'a Matcher<S>) -> Self {
        let Criteria { k, width, budget, .. } = matcher.criteria;
        // Reading r k-mers costs r + k − 1 symbols, and skips width − r + 1 windows.
        let reach = (READS_PER_SKIP * (width + 1)).saturating_sub(k - 1) / (READS_PER_SKIP + 1);
        Self {
            matcher,
            position: 0,
            slide_start: 0,
            slide_end: 0,
            ids: Vec::new(),
            window: matcher.empty_window.clone(),
            probed: vec![0; if reach > budget { reach.min(width) } else { 0 }],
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
        self.memo = EndsMemo::default();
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
            if self.position >= self.slide_end {
                self.jump(numbering, text, stop)?;
                self.start_slide(numbering, text, stop);
            }
            if let Some(found) = self.slide(text) {
                return Some(found);
            }
        }
    }

    /// Moves to the next window that neither its ends nor a probe rule out, if there is one.
    fn jump(&mut self, numbering: &Numbering, text: &[S], stop: usize) -> Option<()> {
        let Matcher { criteria, ends, .. } = self.matcher;
        loop {
            let Some(start) = ends.find(text, self.position, stop, &mut self.memo) else {
                self.position = self.position.max(stop);
                return None;
            };
            let unread = criteria.width - self.probed.len();
            let right_part = &text[start + unread..start + criteria.len];
            let Some(excess) = probe(numbering, right_part, &mut self.window, &mut self.probed)
            else {
                self.position = start;
                return Some(());
            };
            self.position = start + unread + excess + 1;
        }
    }

    fn start_slide(&mut self, numbering: &Numbering, text: &[S], stop: usize) {
        let Criteria { len, width, .. } = self.matcher.criteria;
        // A lone candidate is judged alone; the gap before it pays for that.
        let windows = if self.position - self.slide_end >= len {
            1
        } else {
            let doubled = 2 * (self.slide_end - self.slide_start);
            doubled.clamp(len, len.saturating_mul(SLIDE_GROWTH).max(LONG_SLIDE))
        };
        (self.slide_start, self.slide_end) = (self.position, stop.min(self.position + windows));
        numbering.number_all(&text[self.slide_start..self.slide_end - 1 + len], &mut self.ids);
        self.ids[..width - 1].iter().for_each(|&id| self.window.add(id));
    }

    /// The next match of the current slide.
    #[inline]
    fn slide(&mut self, text: &[S]) -> Option<Match> {
        let Matcher { criteria, ends, .. } = self.matcher;
        let leaving = &self.ids[self.position - self.slide_start..];
        let entering = &leaving[criteria.width - 1..];
        let mut start = self.position;
        let mut found = None;
        for (&last, &first) in entering.iter().zip(leaving) {
            self.window.add(last);
            let distance = self.window.distance();
            self.window.remove(first);
            start += 1;
            if let Some(distance) = distance
                && ends.agree(text, start - 1, &mut self.memo)
            {
                found = Some(Match::new(start - 1, criteria.len, distance));
                break;
            }
        }
        self.position = start;
        if start == self.slide_end {
            self.empty_window();
        }
        found
    }

    fn empty_window(&mut self) {
        let held = &self.ids[self.position - self.slide_start..][..self.matcher.criteria.width - 1];
        held.iter().for_each(|&id| self.window.remove(id));
    }
}

/// Where the shortest suffix of `text` with too much surplus starts, if there is one. `probed` has
/// an entry for each k-mer of the text, and the window is empty before and after.
#[inline]
fn probe<S: Symbol>(
    numbering: &Numbering,
    text: &[S],
    window: &mut Window,
    probed: &mut [u32],
) -> Option<usize> {
    steps::note(1);
    if probed.is_empty() {
        return None;
    }
    let mut reached = 0;
    numbering.visit_backward(text, |position, id| {
        (probed[position], reached) = (id, position);
        window.add(id);
        !window.is_over_budget()
    });
    let excess = window.is_over_budget().then_some(reached);
    probed[reached..].iter().for_each(|&id| window.remove(id));
    excess
}

#[cfg(test)]
mod tests {
    use stringkin_testkit::words::{Random, fibonacci, periodic};

    use crate::{Matcher, Options, steps};

    fn steps_per_symbol(pattern: &[u8], text: &[u8], k: usize, options: Options) -> f64 {
        let matcher = Matcher::new(pattern, k, options).unwrap();
        steps::count(|| matcher.matches(text).for_each(drop)) as f64 / text.len() as f64
    }

    #[test]
    fn the_steps_for_each_symbol_do_not_grow_with_the_pattern_or_k() {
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
                    for k in [1, 3, len / 3, len / 2, len] {
                        for options in [Options::new(), Options::new().extended(true).delta(4)] {
                            let steps = steps_per_symbol(pattern, text, k, options);
                            assert!(steps < 20.0, "{steps} with m = {len}, k = {k}, {options:?}");
                        }
                    }
                }
            }
        }
    }

    #[test]
    fn most_of_a_random_text_is_skipped() {
        let text = Random::new(2).word(b"ACGT", 100_000);
        let steps = steps_per_symbol(&text[..1000], &text, 9, Options::new().extended(true));
        assert!(steps < 0.2, "{steps}");
    }
}
