//! A candidate's paths up the X-tree and back along the Y-tree, which cut it into pieces.
//!
//! Each arch that is walked gets a test in constant time, and most candidates end there.

use std::ops::Range;

use stringkin_core::Letter;

use super::shape::Shape;
use super::shortcuts::Shortcuts;
use super::trees::Trees;
use crate::alphabet::Alphabet;
use crate::steps;

/// With shortcuts, only this many arches at each end are walked: those that border the outer pieces.
pub(super) const OUTER_ARCHES: usize = 2;

#[derive(Clone, Debug)]
pub(super) struct Paths<'a, S> {
    shape: &'a Shape,
    alphabet: &'a Alphabet<S>,
    text: &'a [S],
    /// The node at which each X-arch ends, and at which each Y-arch starts, if it was walked.
    pub(super) x: Vec<usize>,
    pub(super) y: Vec<usize>,
    /// The X-arches that have been walked in this batch.
    pub(super) climbed: usize,
}

impl<'a, S: Letter> Paths<'a, S> {
    pub(super) fn new(shape: &'a Shape, alphabet: &'a Alphabet<S>, text: &'a [S]) -> Self {
        Self { shape, alphabet, text, x: Vec::new(), y: Vec::new(), climbed: 0 }
    }

    /// Turns to a new batch. Until the first, a short text has cost nothing for each arch.
    pub(super) fn restart(&mut self) {
        self.x.resize(self.shape.arches(), 0);
        self.y.resize(self.shape.arches(), 0);
        self.climbed = 0;
    }

    /// Finds the X-arches of the candidate whose first one ends at `node`.
    #[inline(always)]
    pub(super) fn climb(
        &mut self,
        trees: &Trees,
        shortcuts: Option<&Shortcuts>,
        node: usize,
    ) -> Option<()> {
        let arches = self.shape.arches();
        let Some(shortcuts) = shortcuts else {
            return self.walk_up(trees, node, 0..arches);
        };
        self.walk_up(trees, node, 0..OUTER_ARCHES)?;
        let resumed = arches - OUTER_ARCHES;
        self.walk_up(trees, shortcuts.x_ancestor(node, resumed)?, resumed..arches)
    }

    /// Walks up the X-tree, as long as each arch ends in a letter that it can end in.
    #[inline(always)]
    fn walk_up(&mut self, trees: &Trees, mut node: usize, arches: Range<usize>) -> Option<()> {
        let (windows, parents) = (trees.windows(), trees.x_parents());
        let codes = self.alphabet.len();
        let mut row = arches.start * codes;
        let path = &mut self.x[arches];
        let mut walked = 0;
        for slot in path.iter_mut() {
            let Some(window) = windows.get(node) else { break };
            if !self.shape.can_close[row + self.alphabet.code(self.text[window.end - 1])] {
                break;
            }
            (*slot, node) = (node, parents[node]);
            (walked, row) = (walked + 1, row + codes);
        }
        steps::note(walked + 1);
        self.climbed += walked;
        (walked == path.len()).then_some(())
    }

    /// Finds the Y-arches that lead back from `end`, and returns where the first starts.
    #[inline(always)]
    pub(super) fn descend(
        &mut self,
        trees: &Trees,
        shortcuts: Option<&Shortcuts>,
        end: usize,
    ) -> Option<usize> {
        let arches = self.shape.arches();
        let Some(shortcuts) = shortcuts else {
            return self.walk_back(trees, end, 0..arches);
        };
        self.walk_back(trees, end, arches - OUTER_ARCHES..arches)?;
        let resumed = shortcuts.y_ancestor(self.y[arches - 1], arches - 1 - OUTER_ARCHES)?;
        self.walk_back(trees, trees.windows()[resumed].start, 0..OUTER_ARCHES)
    }

    /// Walks up the Y-tree from `position`, where the last of `arches` ends, to their start.
    #[inline(always)]
    fn walk_back(
        &mut self,
        trees: &Trees,
        mut position: usize,
        arches: Range<usize>,
    ) -> Option<usize> {
        let windows = trees.windows();
        for arch in arches.rev() {
            steps::note(1);
            let node = self.x[arch];
            if !self.shape.links[arch + 1].admits_len(position - windows[node].end) {
                return None;
            }
            self.y[arch] = trees.y_parent(position, node);
            position = windows[self.y[arch]].start;
        }
        Some(position)
    }
}
