//! Decides which matches have their first arch end at a given node (Kim, Ko and Han, Algorithm 3).
//!
//! The X-tree gives the arches, and the Y-tree leads back from the last link. Popping the pattern's
//! last link gives the earliest end, and popping its first link the latest start. Every match of the
//! node holds this candidate, so it alone is tested, piece by piece, and then widened.
//!
//! Most candidates fail within a few arches, and are simply walked. Once the walks of a batch have
//! cost more than its [shortcuts](super::shortcuts) would, the rest of it takes those.

use std::ops::Range;

use stringkin_core::Letter;

use super::block::Block;
use super::classify::Classifier;
use super::embedding::Embedder;
use super::link_runs::LinkRuns;
use super::paths::{OUTER_ARCHES, Paths};
use super::shape::Shape;
use super::shortcuts::Shortcuts;
use super::trees::Trees;
use crate::alphabet::Alphabet;
use crate::steps;

/// What a batch may spend on walks, in arches, for each node that it holds and that it has passed.
const CREDIT_PER_HELD_NODE: usize = 2;
const CREDIT_PER_PASSED_NODE: usize = 16;

/// Looking up a piece costs as much as walking this many arches, and one more for so many letters.
const PIECE_COST: usize = 4;
const LETTERS_PER_COST: usize = 8;

#[derive(Clone, Debug)]
pub(super) struct Verifier<'a, S> {
    shape: &'a Shape,
    alphabet: &'a Alphabet<S>,
    text: &'a [S],
    embedder: Embedder,
    front_runs: LinkRuns<'a, S>,
    back_runs: LinkRuns<'a, S>,
    classifier: Classifier<'a, S>,
    paths: Paths<'a, S>,
    /// What the pieces of this batch have cost.
    spent: usize,
    shortcuts: Shortcuts,
}

impl<'a, S: Letter> Verifier<'a, S> {
    pub(super) fn new(shape: &'a Shape, alphabet: &'a Alphabet<S>, text: &'a [S]) -> Self {
        Self {
            shape,
            alphabet,
            text,
            embedder: Embedder::new(alphabet.len()),
            front_runs: LinkRuns::new(&shape.front.has_code, alphabet, text),
            back_runs: LinkRuns::new(&shape.back.has_code, alphabet, text),
            classifier: Classifier::new(shape, alphabet, text),
            paths: Paths::new(shape, alphabet, text),
            spent: 0,
            shortcuts: Shortcuts::default(),
        }
    }

    /// Appends the blocks of the first `nodes` nodes, whose matches lie within `bounds`.
    pub(super) fn search(
        &mut self,
        trees: &Trees,
        nodes: usize,
        bounds: Range<usize>,
        out: &mut Vec<Block>,
    ) {
        let windows = &trees.windows()[..nodes];
        // In a tandem repeat, where candidates are densest, the blocks repeat with the text. The
        // first node and the end of the stretch see what lies outside it, and are no models.
        let period = if trees.is_complete() { None } else { trees.period(self.text) };
        let tested = period.map_or(nodes, |(period, _)| nodes.min(period + 1));
        let walked = self.test::<false>(trees, 0..tested, bounds.clone(), out);
        if walked < tested {
            self.shortcuts.prepare(trees);
            self.test::<true>(trees, walked..tested, bounds, out);
        }
        if let Some((_, shift)) = period {
            let mut model = out.partition_point(|block| block.last_start <= windows[0].start);
            while let Some(copy) = out.get(model).map(|block| block.shifted(shift))
                && copy.last_start <= windows[nodes - 1].start
            {
                out.push(copy);
                model += 1;
            }
        }
    }

    /// Appends the blocks of `nodes`, and returns where it stopped: early, if it walks and that has
    /// become too costly. With `SKIPS` it takes the shortcuts.
    fn test<const SKIPS: bool>(
        &mut self,
        trees: &Trees,
        nodes: Range<usize>,
        bounds: Range<usize>,
        out: &mut Vec<Block>,
    ) -> usize {
        let (arches, windows) = (self.shape.arches(), trees.windows());
        let may_stop = !SKIPS && arches > 2 * OUTER_ARCHES;
        self.paths.restart();
        self.spent = 0;
        let Self { shape, alphabet, text, .. } = *self;
        let can_close = &shape.can_close[..];
        for (node, window) in nodes.clone().zip(&windows[nodes.clone()]) {
            // Most nodes fail at once, and are spared the accounting.
            if !can_close[alphabet.code(text[window.end - 1])] {
                continue;
            }
            if self.paths.climb(trees, SKIPS.then_some(&self.shortcuts), node).is_some() {
                let lowest =
                    node.checked_sub(1).map_or(bounds.start, |left| windows[left].start + 1);
                out.extend(self.block::<SKIPS>(trees, lowest..bounds.end));
            }
            let credit = CREDIT_PER_HELD_NODE * windows.len() + CREDIT_PER_PASSED_NODE * node;
            if may_stop && self.paths.climbed + self.spent > credit {
                return node + 1;
            }
        }
        nodes.end
    }

    /// The matches along the X-path. Any start from `bounds.start` to the first window's leads there.
    fn block<const SKIPS: bool>(&mut self, trees: &Trees, bounds: Range<usize>) -> Option<Block> {
        let Self { shape, alphabet, text, .. } = *self;
        let (arches, windows) = (shape.arches(), trees.windows());
        let code_at = |index: usize| {
            steps::note(1);
            (index, alphabet.code(text[index]))
        };

        // A link lacks some letter, so none of the scans below leaves its arch.
        let (first, last) = (windows[self.paths.x[0]], windows[self.paths.x[arches - 1]]);
        let back = last.end..self.back_runs.end(last.end);
        let front_end = self.paths.descend(trees, SKIPS.then_some(&self.shortcuts), back.end)?;
        let front = self.front_runs.start(front_end)..front_end;
        if !(bounds.start..=first.start).contains(&front.start)
            || !shape.links[0].admits_len(front.len())
        {
            return None;
        }

        let (mut last_start, mut first_end) = (front.end, back.start);
        let (behind, ahead) = (front.rev().map(code_at), back.map(code_at));
        self.embedder.embed(shape.back.form.groups(), ahead, |index| first_end = index + 1)?;
        self.embedder.embed(shape.front.form.groups().rev(), behind, |index| last_start = index)?;
        self.check_pieces::<SKIPS>(trees, last_start..first_end)?;

        let before = (bounds.start..last_start).rev().map(code_at);
        let after = (first_end..bounds.end).map(code_at);
        Some(Block {
            first_start: last_start - before.take_while(|&(_, l)| shape.front.absorbs[l]).count(),
            last_start,
            first_end,
            last_end: first_end + after.take_while(|&(_, l)| shape.back.absorbs[l]).count(),
        })
    }

    /// Tests that each piece of the `candidate` has the class of the pattern's.
    #[inline]
    fn check_pieces<const SKIPS: bool>(
        &mut self,
        trees: &Trees,
        candidate: Range<usize>,
    ) -> Option<()> {
        let (pattern, windows) = (&self.shape.pieces, trees.windows());
        let last = self.shape.arches() - 1;
        let stride = if SKIPS { last } else { 1 };
        for (arch, &class) in pattern.classes().iter().enumerate().step_by(stride) {
            let start =
                if arch == 0 { candidate.start } else { windows[self.paths.x[arch - 1]].end };
            let end =
                if arch == last { candidate.end } else { windows[self.paths.y[arch + 1]].start };
            self.spent += PIECE_COST + (end - start) / LETTERS_PER_COST;
            if self.classifier.class(start..end)? != class {
                return None;
            }
        }
        if SKIPS {
            let outer = (self.paths.x[0], self.paths.y[last]);
            self.shortcuts.check_inner_pieces(trees, outer, pattern, &mut self.classifier)?;
        }
        Some(())
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;
    use stringkin_testkit::simon::{ends_by_start, quadratic_matches, repeat_with_defects};
    use stringkin_testkit::words::Random;

    use super::*;
    use crate::{Pattern, universality_index};

    /// The blocks of a text without foreign letters, as one batch in which no candidate is walked.
    fn blocks_by_shortcuts(pattern: &Pattern<u8>, shape: &Shape, text: &[u8]) -> Vec<Block> {
        let mut trees = Trees::new(pattern.alphabet.len());
        trees.restart(0..text.len());
        trees.grow(text, &pattern.alphabet, usize::MAX);
        let (mut verifier, mut blocks) =
            (Verifier::new(shape, &pattern.alphabet, text), Vec::new());
        verifier.shortcuts.prepare(&trees);
        verifier.test::<true>(&trees, 0..trees.windows().len(), 0..text.len(), &mut blocks);
        blocks
    }

    proptest! {
        #![proptest_config(stringkin_testkit::seeded(1500))]

        #[test]
        fn shortcuts_alone_agree_with_the_quadratic_matcher(
            seed: u64,
            letters in 1..6_usize,
            spare in prop_oneof![Just(0), 0..7_usize],
            gap in 2..80_usize,
            slack in prop_oneof![1..4_usize, Just(1000)],
        ) {
            let (random, letters) = (&mut Random::new(seed), &b"abcde"[..letters]);
            let root = [letters, &random.word(letters, spare)].concat();
            let text = repeat_with_defects(&root, 400, gap, random);
            let word = &text[random.below(200)..][..5 * root.len() + random.below(60)];
            let k = universality_index(word) + slack;
            let pattern = Pattern::new(word, k);
            let shape = pattern.shape.as_ref().unwrap();
            prop_assume!(shape.arches() > 2 * OUTER_ARCHES && pattern.alphabet.len() == letters.len());
            let blocks = blocks_by_shortcuts(&pattern, shape, &text);
            let found = ends_by_start(blocks.iter().map(|block| (block.starts(), block.ends())));
            prop_assert_eq!(found, quadratic_matches(word, &text, k));
        }
    }
}
