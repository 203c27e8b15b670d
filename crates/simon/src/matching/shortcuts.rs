//! Passes the inner arches of a candidate without visiting them, where many candidates overlap.
//!
//! An inner piece runs from the end of an X-node to the start of a Y-node. The piece before it runs
//! from a child of the first to the parent of the second, so along one [chain](super::chains) of the
//! X-tree a piece determines all that come before it. A piece that has been visited keeps a note:
//! "the `len` pieces that end here have the classes of the pattern's that end at `end`". A later
//! candidate compares those with the ones that it needs, within the pattern, and jumps over them, as
//! Apostolico and Giancarlo do with letters. Then it makes each note that it used reach as far as
//! it got itself.
//!
//! A jump either covers half of what is left of the walk, or has its note doubled. So a walk along a
//! chain, and a note, each cost O(log k) jumps. In a tandem repeat a candidate takes two.

use rustc_hash::FxHashMap;
use stringkin_core::Letter;

use super::chains::Chains;
use super::class_word::ClassWord;
use super::classify::Classifier;
use super::trees::Trees;
use crate::steps;

#[derive(Clone, Debug, Default)]
pub(super) struct Shortcuts {
    x_chains: Chains,
    /// Of the Y-tree in a mirror, so that its parents too are later nodes.
    y_chains: Chains,
    mirrored_parents: Vec<usize>,
    /// The paper's checkpoints: for the two nodes of a piece, the index of its note.
    noted: FxHashMap<(usize, usize), usize>,
    notes: Vec<Note>,
    /// The notes that the current walk has used, each with the place that it had in the pattern.
    used: Vec<(usize, usize)>,
}

/// A `len` of 0 stands for a piece of no class.
#[derive(Clone, Copy, Debug, Default)]
struct Note {
    end: usize,
    len: usize,
}

impl Shortcuts {
    /// Turns to a new batch of nodes, in time linear in their number.
    pub(super) fn prepare(&mut self, trees: &Trees) {
        self.x_chains.build(trees.x_parents());
        trees.mirrored_y_parents(&mut self.mirrored_parents);
        self.y_chains.build(&self.mirrored_parents);
        self.noted.clear();
        self.notes.clear();
    }

    #[inline]
    pub(super) fn x_ancestor(&self, node: usize, levels: usize) -> Option<usize> {
        self.x_chains.ancestor(node, levels)
    }

    #[inline]
    pub(super) fn y_ancestor(&self, node: usize, levels: usize) -> Option<usize> {
        let last = self.mirrored_parents.len() - 1;
        Some(last - self.y_chains.ancestor(last - node, levels)?)
    }

    /// Tests all pieces but the first and the last, of the candidate whose first X-arch ends with
    /// the node `first` and whose last Y-arch starts with the node `last`.
    pub(super) fn check_inner_pieces<S: Letter>(
        &mut self,
        trees: &Trees,
        (first, last): (usize, usize),
        pattern: &ClassWord,
        classifier: &mut Classifier<S>,
    ) -> Option<()> {
        let (windows, inner_end) = (trees.windows(), pattern.classes().len() - 1);
        let (mut start, mut x) = (1, first);
        while start < inner_end {
            // The pieces from `start` to `stop` begin at the nodes of one chain.
            let (chain, next) = self.x_chains.chain(x);
            let stop = inner_end.min(start + chain.len());
            let (mut end, mut y) = (stop, self.y_ancestor(last, inner_end - stop)?);
            self.used.clear();
            while end > start {
                steps::note(1);
                let x = chain[end - 1 - start];
                let index = *self.noted.entry((x, y)).or_insert_with(|| {
                    let class = classifier.class(windows[x].end..windows[y].start);
                    self.notes.push(
                        class.map_or_else(Note::default, |class| Note { end: class + 1, len: 1 }),
                    );
                    self.notes.len() - 1
                });
                let note = self.notes[index];
                let len = note.len.min(end - start);
                if len == 0 || !pattern.ends_alike(end, note.end, len) {
                    break;
                }
                if len == note.len {
                    self.used.push((index, end));
                }
                end -= len;
                y = self.y_ancestor(y, len)?;
            }
            for &(index, note_end) in &self.used {
                self.notes[index] = Note { end: note_end, len: note_end - end };
            }
            if end > start {
                return None;
            }
            (start, x) = (stop, next);
        }
        Some(())
    }
}
