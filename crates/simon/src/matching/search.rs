//! Moves through a text: from one stretch over the pattern's letters to the next, and through
//! each stretch in batches of tree nodes.

use std::iter::FusedIterator;
use std::ops::Range;

use stringkin_core::Letter;

use super::block::Block;
use super::pattern::Pattern;
use super::trees::Trees;
use super::verify::Verifier;

/// Nodes settled at a time, unless the pattern needs more: few enough to stay in the cache.
const BATCH: usize = 1024;

/// The iterator of [`Pattern::blocks`].
#[derive(Clone, Debug)]
#[must_use = "the text is searched only as blocks are taken"]
pub struct Blocks<'a, S> {
    pattern: &'a Pattern<S>,
    text: &'a [S],
    trees: Trees,
    verifier: Option<Verifier<'a, S>>,
    /// From the first start that is not settled to the end of its stretch.
    open: Range<usize>,
    ancestors: Vec<usize>,
    ready: Vec<Block>,
    taken: usize,
}

impl<'a, S: Letter> Blocks<'a, S> {
    pub(super) fn new(pattern: &'a Pattern<S>, text: &'a [S]) -> Self {
        let alphabet = &pattern.alphabet;
        Self {
            pattern,
            text,
            trees: Trees::new(alphabet.len()),
            verifier: pattern.shape.as_ref().map(|shape| Verifier::new(shape, alphabet, text)),
            open: 0..0,
            ancestors: Vec::new(),
            ready: Vec::new(),
            taken: 0,
        }
    }

    /// Settles one more batch, which may have no block. Returns `None` at the end of the text.
    fn advance(&mut self) -> Option<()> {
        self.ready.clear();
        self.taken = 0;
        let Pattern { alphabet, form, k, shape } = self.pattern;
        if form.codes().is_empty() {
            return self.match_empty_form();
        }
        if self.trees.is_complete() {
            self.open = self.next_stretch()?;
            self.trees.restart(self.open.clone());
        }
        // All that a node's matches touch lies within this many nodes of it.
        let reach = alphabet.len() * (shape.as_ref().map_or(*k, |shape| shape.arches()) + 1);
        // The last `reach` nodes are worked on again in the next batch, so they are at most a third.
        self.trees.grow(self.text, alphabet, reach + BATCH.max(2 * reach));
        let nodes = self.trees.windows().len() - if self.trees.is_complete() { 0 } else { reach };
        match &mut self.verifier {
            Some(verifier) if nodes > 0 => {
                verifier.search(&self.trees, nodes, self.open.clone(), &mut self.ready);
                self.open.start = self.trees.windows()[nodes - 1].start + 1;
            }
            Some(_) => {}
            None => self.match_universal(nodes),
        }
        self.trees.forget(nodes);
        Some(())
    }

    /// The next maximal range of the pattern's letters that is long enough to hold a match.
    fn next_stretch(&self) -> Option<Range<usize>> {
        let is_foreign = |&letter: &S| self.pattern.alphabet.find(letter).is_none();
        let min_len = self.pattern.form.codes().len();
        let mut start = self.open.end;
        loop {
            // Read backwards, a foreign letter rules out the most starts.
            match self.text.get(start..start + min_len)?.iter().rposition(is_foreign) {
                Some(foreign) => start += foreign + 1,
                None => {
                    let rest = &self.text[start + min_len..];
                    let more = rest.iter().position(is_foreign).unwrap_or(rest.len());
                    return Some(start..start + min_len + more);
                }
            }
        }
    }

    /// The empty word is congruent to every word at k = 0, and otherwise to itself alone.
    fn match_empty_form(&mut self) -> Option<()> {
        let len = self.text.len();
        self.open = self.open.end..(self.open.end + BATCH).min(len + 1);
        self.ready.extend(self.open.clone().map(|start| Block {
            first_start: start,
            last_start: start,
            first_end: start,
            last_end: if self.pattern.k == 0 { len } else { start },
        }));
        (!self.open.is_empty()).then_some(())
    }

    /// A pattern with k arches matches whatever has k arches.
    fn match_universal(&mut self, nodes: usize) {
        self.trees.x_ancestors(self.pattern.k - 1, &mut self.ancestors);
        let windows = self.trees.windows();
        for (window, tops) in windows[..nodes].iter().zip(self.ancestors.windows(2)) {
            // Neighbours whose paths have met share a block, which the last of them reports.
            if tops[0] != tops[1] {
                self.ready.push(Block {
                    first_start: self.open.start,
                    last_start: window.start,
                    first_end: windows[tops[0]].end,
                    last_end: self.open.end,
                });
                self.open.start = window.start + 1;
            }
        }
    }
}

impl<S: Letter> Iterator for Blocks<'_, S> {
    type Item = Block;

    #[inline]
    fn next(&mut self) -> Option<Block> {
        while self.taken == self.ready.len() {
            self.advance()?;
        }
        self.taken += 1;
        Some(self.ready[self.taken - 1])
    }
}

impl<S: Letter> FusedIterator for Blocks<'_, S> {}

#[cfg(test)]
mod tests {
    use stringkin_testkit::Sample;
    use stringkin_testkit::simon::repeat_with_defects;
    use stringkin_testkit::words::{Random, fibonacci, periodic, thue_morse};

    use crate::{Pattern, steps, universality_index};

    const LEN: usize = 20_000;

    /// Tries each kind of k: the pattern's arches, just above them, and its length.
    fn most_steps_per_letter(pattern: &[u8], text: &[u8]) -> usize {
        let arches = universality_index(pattern);
        let steps = |k| steps::count(|| _ = Pattern::new(pattern, k).count(text));
        [arches, arches + 1, pattern.len()].map(steps).into_iter().max().unwrap() / text.len()
    }

    #[test]
    fn the_steps_for_each_letter_do_not_follow_the_pattern_or_k() {
        let sample = Sample::one_in(19);
        let random = &mut Random::new(1);
        let roots = [&b"ab"[..], b"aab", b"abc", b"GATTACA", b"abcdefghijklmnop"];
        let mut texts =
            vec![vec![b'a'; LEN], fibonacci(b'a', b'b', LEN), thue_morse(b'a', b'b', LEN)];
        for gap in [3, 30, 300, 3000] {
            texts.extend(roots.map(|root| repeat_with_defects(root, LEN, gap, random)));
        }
        for (text, root) in texts.iter().zip(roots[..3].iter().chain(roots.iter().cycle())) {
            for len in [20, 200, 2000] {
                let mut spoilt = periodic(root, len);
                spoilt.remove(len / 2);
                for pattern in sample.of([&periodic(root, len), &spoilt, &text[LEN / 2..][..len]]) {
                    let steps = most_steps_per_letter(pattern, text);
                    assert!(steps <= 40, "{steps} for {}", pattern.escape_ascii());
                }
            }
        }
    }

    #[test]
    fn the_steps_for_each_letter_do_not_follow_the_alphabet_when_every_letter_ends_an_arch() {
        for letters in [4, 32, 255] {
            let root = Vec::from_iter(0..letters);
            let text = repeat_with_defects(&root, LEN, 1000, &mut Random::new(2));
            let (head, tail) = (&root[..root.len() - 1], &root[1..]);
            for parts in [[&[][..], &root, tail], [head, &root, &[]], [&root, &root, head]] {
                let steps = most_steps_per_letter(&parts.concat(), &text);
                assert!(steps <= 40, "{steps} for {letters} letters");
            }
        }
    }
}
